package dev.reckoner.adapters.marketdata.format;

import static dev.reckoner.adapters.marketdata.format.Fixtures.LONG;
import static dev.reckoner.adapters.marketdata.format.Fixtures.VALUES;
import static dev.reckoner.adapters.marketdata.format.Fixtures.WIDE;
import static dev.reckoner.adapters.marketdata.format.Fixtures.read;
import static dev.reckoner.adapters.marketdata.format.Fixtures.refusal;
import static dev.reckoner.adapters.marketdata.format.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.intake.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  @Test
  void valuesKnowTheirLineAndShareTheirNames() {
    Reading reading = read("Title\n\n" + LONG);
    assertThat(reading.vendor()).isEqualTo("file");
    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.values()).extracting(Reading.Value::line).containsExactly(4, 5, 6, 7);
    assertThat(reading.values().get(2).series()).isSameAs(reading.values().get(0).series());
    assertThat(reading.values().get(1).date()).isSameAs(reading.values().get(0).date());
  }

  @Test
  void keepsEveryDigit() {
    assertThat(values("date,A,B\n2021-01-04,1234567890.12345678901234567890,100.00000000"))
        .containsExactly(
            "2021-01-04,A,1234567890.12345678901234567890", "2021-01-04,B,100.00000000");
  }

  @Test
  void anUnsettledDateNamesTheOption() {
    String file = "date,A\n07/05/2021,1\n08/05/2021,2\n";
    assertThat(refusal(file))
        .contains("f:2: '07/05/2021' is ambiguous", "day-first or month-first with --date-order");
    assertThat(values(file, "date-order", "day-first")).startsWith("2021-05-07,A,1");
    assertThat(values(file, "date-order", "month-first")).startsWith("2021-07-05,A,1");
  }

  @Test
  void theLastRowCanSettleTheFirst() {
    assertThat(values("date;A\n07/05/2021;1.234\n13/05/2021;2,5\n"))
        .containsExactly("2021-05-07,A,1234", "2021-05-13,A,2.5");
  }

  @Test
  void anUnsettledMarkNamesTheOption() {
    String file = "date;A\n2021-01-04;1,234\n";
    assertThat(refusal(file))
        .contains("f:2: '1,234' is ambiguous", "point or comma with --decimal-mark");
    assertThat(values(file, "decimal-mark", "comma")).containsExactly("2021-01-04,A,1.234");
    assertThat(values(file, "decimal-mark", "point")).containsExactly("2021-01-04,A,1234");
    assertThat(values(file.replace(";A", ";ESTRON"))).containsExactly("2021-01-04,ESTRON,1.234");
    assertThat(values("date,A\n2021-01-04,1.234\n")).containsExactly("2021-01-04,A,1.234");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          date,A~13/01/2021,1~01/14/2021,2                     # f:3: '01/14/2021' has the month first, but '13/01/2021' on line 2
          date;A~2021-01-04;1,5~2021-01-05;1.5                 # f:3: '1.5' has a decimal point, but '1,5' on line 2
          date,A~21/01/04,1~21/01/05,2                         # the year may come first
          date,A~2021-02-30,1                                  # f:2: '2021-02-30' is not a date
          date,A~2021-01-04,1~2021-01-0                        # f:3: the row has 1 cells
          date,A~2021-01-04,1~,-2                              # f:3: the date is missing
          date,A~2021-01-04,1~soon,2                           # f:3: 'soon' is not a date
          date,A~2021-01-04,12.5\u00B2                         # is not a number
          date,A~2021-01-04,"12,34.5"                          # is not a number
          date,A~2021-01-04,1e999                              # is not a number
          date,A,B~2021-01-04,1                                # f:2: the row has 2 cells and the header 3
          date,series,value~2021-01-04,A,1,5                   # f:2: '5' stands beyond the last heading
          date,series,value~2021-01-04,,1                      # f:2: the name of the series is missing
          date,,B~2021-01-04,1,2                               # column 2, which has no heading
          date,A~2021-01-04,1~date,B~2021-01-05,2              # f:3: 'date' is not a date
          2021-01-03,1~date,A~2021-01-04,1                     # f:1: this row stands above the header
          date,A,note~2021-01-04,1,"x~2021-01-05,2,y           # f:2: a quotation mark is not closed
          date,A,when,B~2021-01-04,1,2021-01-05,2              # column 'when' holds other dates
          date,what,A~2021-01-04,x,1~2021-01-05,y,1~2021-01-06,z,1 # head it 'series'
          date,value~2021-01-04,1                              # name it with --series
          date,series,bid,ask~2021-01-04,A,1,2                 # of 'bid', 'ask', pick one with --column
          date,series,value                                    # f:1: the table has a header and no rows
          observation_date,DFF                                 # f:1: the table has a header and no rows
          <!DOCTYPE html><html><body>Sign in</body></html>     # this is an HTML or XML page
          just some words                                      # f:1: no header was found
          ~~                                                   # the file is empty
          """)
  void refusesNamingTheCause(String file, String cause) {
    assertThat(refusal(file.replace('~', '\n'))).contains(cause);
  }

  @Test
  void reportsEveryBadRow() {
    assertThat(
            refusal(LONG + "2021-13-01,A,1\n2021-01-14,A,x\n2021-01-15,A,1\n2021-01-16,A,1..2\n")
                .lines())
        .extracting(line -> line.substring(0, 4))
        .containsExactly("f:6:", "f:7:", "f:9:");
  }

  @Test
  void twoValuesForOneDayNameBothLines() {
    assertThat(refusal(LONG + "2021-01-04,gold,1234.5679\n"))
        .isEqualTo(
            "f:6: GOLD on 2021-01-04 is 1234.5679 on line 6 but 1234.5678 on line 2; keep one of"
                + " the two");
    assertThat(values(LONG + "2021-01-13,GOLD,1240.1\n")).isEqualTo(VALUES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#N/A", "#N/A N/A", "#VALUE!", "N.A.", "n/a", "NaN", "null", ".", "-"})
  void placeholdersGiveNoValueAndAWarning(String placeholder) {
    Reading reading = read("date,A\n2021-01-04," + placeholder + "\n");
    assertThat(reading.values()).isEmpty();
    assertThat(reading.warnings()).anyMatch(warning -> warning.startsWith("f:2: a placeholder"));
  }

  @ParameterizedTest
  @CsvSource({
    "CLZ6,2006-03-01,CLZ2006",
    "CLZ6,2016-12-01,CLZ2016",
    "CLZ6,2017-01-03,CLZ2026",
    "CLF0,2019-11-01,CLF2020",
    "CLK0,2020-04-20,CLK2020",
    "CLK2020,2020-04-20,CLK2020",
    "CLZ99,1999-01-04,CLZ1999",
    "IDX1,2020-04-20,IDX1",
    "FF1 Comdty,2020-04-20,FF1"
  })
  void aContractsDecadeComesFromItsRow(String symbol, String date, String series) {
    assertThat(values("date," + symbol + "\n" + date + ",1"))
        .containsExactly(date + "," + series + ",1");
  }

  @Test
  void optionsNameAndPick() {
    String bars = "Date,Open,Close,Volume\n2021-01-04,1,2,3\n";
    assertThat(values(bars, "series", "A")).containsExactly("2021-01-04,A,2");
    assertThat(values(bars, "series", "A", "column", "open")).containsExactly("2021-01-04,A,1");
    assertThat(values("2021-01-04,1\n2021-01-05,2", "series", "A"))
        .containsExactly("2021-01-04,A,1", "2021-01-05,A,2");
    assertThat(values(LONG, "series", "gold")).containsExactly(VALUES.get(0), VALUES.get(2));
    assertThat(values(WIDE, "column", "GOLD", "series", "AU"))
        .containsExactly("2021-01-04,AU,1234.5678", "2021-01-13,AU,1240.10");
    assertThat(refusal(LONG, "series", "AU")).contains("names several series");
    assertThat(refusal(WIDE, "column", "TIN")).contains("no column or field 'TIN'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date,A,,Date,B~2021-01-04,1,,2021-02-01,2",
        "Date,A,Date.1,B~2021-01-04,1,2021-02-01,2",
        ",A Index,,,B Index~2021-01-04,1,,2021-02-01,2",
        "A Index,,,B Index,~2021-01-04,1,,2021-02-01,2",
        "A Index,,,,B Index,~Date,PX_OPEN,PX_LAST,,Date,PX_LAST~2021-01-04,9,1,,2021-02-01,2",
        "Security,A Index,,Security,B Index~Date,PX_LAST,,Date,PX_LAST~2021-01-04,1,,2021-02-01,2",
        ",A Index,,B"
            + " Index,~Dates,PX_SETTLE,PX_LAST,PX_SETTLE,PX_LAST~2021-01-04,#N/A,1,,~2021-02-01,#N/A,,2,9",
        "date,ticker,field,value~2021-01-04,A,PX_OPEN,9~2021-01-04,A,PX_LAST,1~2021-02-01,B,PX_LAST,2",
        ",date,A,B~0,2021-01-04,1,~1,2021-02-01,,2",
        "2021-01-04,A,1~2021-02-01,B,2",
        "[{\"date\":\"2021-01-04\",\"A\":1},{\"date\":\"2021-02-01\",\"B\":\"2\"}]"
      })
  void eachValueGetsItsOwnSeriesAndDate(String file) {
    assertThat(values(file.replace('~', '\n'))).containsExactly("2021-01-04,A,1", "2021-02-01,B,2");
  }

  @Test
  void refusesPastTheLimitsOnALine() {
    assertThat(refusal(WIDE + "x".repeat(1_000_001)))
        .contains("f:4: the line is longer than the limit");
    assertThat(refusal(WIDE + "1,".repeat(20_001)))
        .contains("f:4: the row has more than the limit");
    assertThat(refusal("{\"a\":" + "[".repeat(10_000))).contains("nests deeper than 50");
  }
}
