package dev.reckoner.application.intake;

import dev.reckoner.domain.check.Precedents;
import dev.reckoner.domain.market.VendorOrder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every vendor has said of one series over a period, what is in use, and what is trusted. */
final class SeriesRecord {
  /** A vendor's last word on a date. */
  record Word(String vendor, BigDecimal value, Trust trust) {
    boolean isTrusted() {
      return trust != Trust.REPORTED;
    }
  }

  final Precedents precedents =
      new Precedents(
          new TreeMap<>(), new TreeMap<>(), new HashMap<>(), new HashMap<>(), new TreeSet<>());

  private final Function<LocalDate, VendorOrder> order;

  /** For each date, in the order received. */
  private final Map<LocalDate, List<Word>> said = new HashMap<>();

  private final Map<String, NavigableMap<LocalDate, BigDecimal>> yardsticksOfUnused =
      new HashMap<>();

  SeriesRecord(Function<LocalDate, VendorOrder> order) {
    this.order = order;
  }

  /** The word that counts for a date, as the calculation chooses it. */
  @Nullable Word inUse(LocalDate date) {
    VendorOrder ranks = order.apply(date);
    Word best = null;
    for (Word word : said.getOrDefault(date, List.of())) {
      int rank = ranks.rank(word.vendor());
      if (rank >= 0 && (best == null || rank <= ranks.rank(best.vendor()))) {
        best = word;
      }
    }
    return best;
  }

  boolean uses(String vendor, LocalDate date) {
    return order.apply(date).rank(vendor) >= 0;
  }

  /** A vendor that is not in use is measured from its own values too, and nobody else is. */
  Precedents precedentsOf(String vendor, LocalDate date) {
    return uses(vendor, date)
        ? precedents
        : new Precedents(
            precedents.inUse(),
            yardsticksOfUnused.computeIfAbsent(vendor, this::withOwn),
            precedents.first(),
            precedents.confirmed(),
            precedents.doubted());
  }

  /** The other vendors' trusted values for a date. One in shadow has no say. */
  Map<String, BigDecimal> others(String vendor, LocalDate date) {
    Map<String, BigDecimal> others = new TreeMap<>();
    for (Word word : said.getOrDefault(date, List.of())) {
      if (!word.vendor().equals(vendor) && word.isTrusted() && uses(word.vendor(), date)) {
        others.put(word.vendor(), word.value());
      }
    }
    return others;
  }

  void add(LocalDate date, Word word) {
    List<Word> words = said.computeIfAbsent(date, key -> new ArrayList<>(1));
    words.removeIf(each -> each.vendor().equals(word.vendor()));
    words.add(word);
    if (word.isTrusted() && uses(word.vendor(), date)) {
      precedents.first().putIfAbsent(date, word.value());
      if (word.trust() == Trust.CONFIRMED) {
        precedents.confirmed().put(date, word.value());
        precedents.first().put(date, word.value());
      }
      yardsticksOfUnused.values().forEach(own -> own.put(date, word.value()));
    } else if (word.isTrusted() && yardsticksOfUnused.containsKey(word.vendor())) {
      yardsticksOfUnused.get(word.vendor()).putIfAbsent(date, word.value());
    }
    choose(date);
  }

  void withdraw(LocalDate date, String vendor) {
    List<Word> words = said.getOrDefault(date, new ArrayList<>());
    for (Word word : List.copyOf(words)) {
      if (word.vendor().equals(vendor)) {
        words.remove(word);
        precedents.first().remove(date);
        precedents.confirmed().remove(date, word.value());
      }
    }
    choose(date);
  }

  private void choose(LocalDate date) {
    Word word = inUse(date);
    if (word == null) {
      precedents.inUse().remove(date);
    } else {
      precedents.inUse().put(date, word.value());
    }
    if (word == null || !word.isTrusted()) {
      precedents.trusted().remove(date);
    } else {
      precedents.trusted().put(date, word.value());
      precedents.first().putIfAbsent(date, word.value());
    }
  }

  private NavigableMap<LocalDate, BigDecimal> withOwn(String vendor) {
    NavigableMap<LocalDate, BigDecimal> values = new TreeMap<>(precedents.trusted());
    said.forEach(
        (date, words) ->
            words.stream()
                .filter(word -> word.vendor().equals(vendor) && word.isTrusted())
                .forEach(word -> values.putIfAbsent(date, word.value())));
    return values;
  }
}
