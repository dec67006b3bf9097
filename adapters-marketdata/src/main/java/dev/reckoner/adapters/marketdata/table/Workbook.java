package dev.reckoner.adapters.marketdata.table;

import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.domain.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The sheets of an xlsx file, with each cell as the value that it stores. */
public final class Workbook implements AutoCloseable {
  private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_EVEN);
  private static final int SURELY_TYPED = 12;
  private static final int LARGEST_SCALE = 60;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");

  private final String file;
  private final ReadableWorkbook book;
  private final Map<String, String> codes = new HashMap<>();

  private Workbook(String file, ReadableWorkbook book) {
    this.file = file;
    this.book = book;
  }

  public static Workbook open(String file, byte[] content) {
    try {
      return new Workbook(
          file,
          new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, false)));
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  /** The library makes room for every column before a cell, and no real column has four letters. */
  public static void checkSheet(String file, byte[] xml) {
    for (int i = 0; i + 8 < xml.length; i++) {
      if (xml[i] <= ' ' && xml[i + 1] == 'r' && xml[i + 2] == '=') {
        int letters = 0;
        while (letters < 4 && Character.isLetter(xml[i + 4 + letters])) {
          letters++;
        }
        if (letters == 4) {
          throw damaged(file, new IOException("a cell lies beyond the last column"));
        }
      }
    }
  }

  /** By name, in the workbook's order. */
  public Map<String, Table> sheets(boolean hiddenToo) {
    Map<String, Table> sheets = new LinkedHashMap<>();
    book.getSheets()
        .filter(sheet -> hiddenToo || sheet.getVisibility() == SheetVisibility.VISIBLE)
        .forEach(
            sheet -> sheets.put(String.valueOf(sheet.getName()), reader -> scan(sheet, reader)));
    return sheets;
  }

  @Override
  public void close() {
    try {
      book.close();
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  private void scan(Sheet sheet, Predicate<TableRow> reader) {
    try (Stream<Row> rows = guarded(sheet::openStream)) {
      Iterator<Row> each = rows.iterator();
      while (guarded(each::hasNext)) {
        TableRow row = guarded(() -> convert(each.next()));
        if (!row.isBlank() && !reader.test(row)) {
          return;
        }
      }
    }
  }

  /** The library fails in many ways on damaged XML, and they all mean the same to a user. */
  private <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      throw damaged(file, e);
    }
  }

  private TableRow convert(Row row) {
    String[] cells = new String[row.getCellCount()];
    BitSet stored = new BitSet();
    for (int column = 0; column < cells.length; column++) {
      Cell cell = row.getCell(column);
      if (cell != null && cell.getValue() instanceof BigDecimal number) {
        cells[column] = number(cell, number);
        stored.set(column);
      } else {
        cells[column] = cell == null ? "" : text(cell);
      }
    }
    return new TableRow(row.getRowNum(), cells, stored);
  }

  private static String text(Cell cell) {
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      // Never calculated, which is not the same as empty.
      return "=" + cell.getFormula();
    }
    Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
    return value == null ? "" : Cells.clean(value.toString());
  }

  private String number(Cell cell, BigDecimal number) {
    if (Math.abs(number.scale()) > LARGEST_SCALE || number.precision() > LARGEST_SCALE) {
      return number.toString();
    }
    String format = cell.getDataFormatString();
    String code = format == null ? "" : codes.computeIfAbsent(format, Workbook::withoutLiterals);
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    if (code.contains("y") || code.contains("d") || isBuiltInDate(id)) {
      boolean inRange = number.signum() > 0 && number.precision() - number.scale() <= 6;
      return inRange ? cell.asDate().toLocalDate().toString() : number.toPlainString();
    }
    BigDecimal typed = asTyped(number);
    return code.contains("%") || id == 9 || id == 10
        ? typed.movePointRight(2).toPlainString() + "%"
        : typed.toPlainString();
  }

  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 17)
        || id == 22
        || (id >= 27 && id <= 31)
        || id == 36
        || (id >= 50 && id <= 58);
  }

  private static String withoutLiterals(String format) {
    return LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT).replace("standard", "");
  }

  /** A spreadsheet stores 52.35 as 52.350000000000001: the last digits are binary noise. */
  private static BigDecimal asTyped(BigDecimal number) {
    BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
    if (number.precision() <= SHOWN.getPrecision()) {
      return shown.scale() <= 0 ? shown : number;
    }
    return shown.precision() <= SURELY_TYPED || shown.doubleValue() == number.doubleValue()
        ? shown
        : number;
  }

  private static Refusal damaged(String file, Exception cause) {
    return Refusal.of(
        Refusal.Kind.INVALID,
        file + ": the workbook is damaged; save it again as xlsx or CSV",
        cause);
  }
}
