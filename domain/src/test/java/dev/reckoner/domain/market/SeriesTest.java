package dev.reckoner.domain.market;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.fact.Fact;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
  private static final LocalDate DAY = LocalDate.of(2024, 1, 10);

  @ParameterizedTest
  @CsvSource({
    "'',  '', a=1 b=2,        2",
    "'',  '', a=1 b=2 a=3,    3",
    "'',  '', a=1 b=2 b=-,    1",
    "'',  '', a=1 a=2 a=-,    none",
    "'',  '', a=1 a=- a=2,    2",
    "'',  b,  a=1 b=2,        1",
    "a b, '', a=1 b=2,        1",
    "a b, '', b=2,            2 as a fallback",
    "a b, '', a=1 b=2 a=-,    2 as a fallback",
    "a b, '', c=3,            none",
    "a b, '', manual=9 a=1,   9",
    "a b, '', a=1 manual=9 manual=-, 1"
  })
  void choosesAmongVendors(String vendors, String shadow, String received, String chosen) {
    List<Observation> said =
        words(received).stream()
            .map(word -> word.split("=", -1))
            .map(pair -> said(DAY, pair[0], pair[1]))
            .toList();

    Series.Point point =
        Series.of(said, date -> new VendorOrder("S", Fact.ALWAYS, words(vendors), words(shadow)))
            .on(DAY);

    assertThat(point == null ? "none" : point.value() + (point.fallback() ? " as a fallback" : ""))
        .isEqualTo(chosen);
  }

  @ParameterizedTest
  @CsvSource({
    "CLG2024, -1, ''",
    "CLG2024, 0, own",
    "CLH2024, 0, root",
    "GOLD, 0, every",
    "CLG2024, 5, later"
  })
  void theOrderThatBeganLastAppliesAndThenTheMoreParticular(
      String series, int days, String vendor) {
    VendorOrders orders =
        VendorOrders.of(
            List.of(
                order("CLG2024", 0, "own"),
                order("CL", 0, "root"),
                order("*", 0, "every"),
                order("*", 5, "later")));

    assertThat(orders.forSeries(series).apply(DAY.plusDays(days)).vendors())
        .isEqualTo(words(vendor));
  }

  @ParameterizedTest
  @CsvSource({"-1, , true", "0, 1, true", "4, 1, true", "5, 2, false", "9, 2, false"})
  void looksBackAlikeWhereverItsRecentPartBegins(int days, BigDecimal value, boolean hasLater) {
    Series whole =
        Series.of(
            List.of(said(DAY.plusDays(5), "a", "2"), said(DAY, "a", "1")),
            date -> order("S", 0, "a"));

    for (int from = -2; from < 12; from++) {
      Series series = whole.completeFrom(DAY.plusDays(from), () -> whole);
      assertThat(
              Optional.ofNullable(series.onOrBefore(DAY.plusDays(days))).map(Series.Point::value))
          .isEqualTo(Optional.ofNullable(value));
      assertThat(series.hasValueAfter(DAY.plusDays(days), day -> true)).isEqualTo(hasLater);
    }
  }

  private static VendorOrder order(String series, int days, String vendor) {
    return new VendorOrder(series, DAY.plusDays(days), List.of(vendor), List.of());
  }

  private static Observation said(LocalDate date, String vendor, String value) {
    return new Observation(
        date,
        value.equals("-") ? null : new BigDecimal(value),
        new Origin("file", "", vendor, 0, Instant.EPOCH),
        1);
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }
}
