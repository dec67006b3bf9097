package dev.reckoner.domain.market;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each series its commodity and, if it is known, its exchange's calendar. */
public final class SeriesTable {
  private final Map<String, SeriesEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private boolean hasCalendars;

  private SeriesTable() {}

  public static SeriesTable of(Collection<SeriesEntry> entries) {
    SeriesTable table = new SeriesTable();
    entries.forEach(entry -> table.entries.put(entry.series(), entry));
    table.hasCalendars = entries.stream().anyMatch(entry -> entry.calendar() != null);
    return table;
  }

  /** Whether it gives any series its exchange's calendar. */
  public boolean hasCalendars() {
    return hasCalendars;
  }

  public Collection<SeriesEntry> entries() {
    return Collections.unmodifiableCollection(entries.values());
  }

  /** A futures root, and any series that is not in the table, is a commodity of its own. */
  public SeriesEntry get(String series) {
    SeriesEntry own = entries.get(series);
    if (own != null) {
      return new SeriesEntry(series, own.commodity(), own.calendar());
    }
    String root = Contract.find(series).map(Contract::root).orElse(series);
    SeriesEntry entry = entries.get(root);
    return entry == null
        ? new SeriesEntry(series, root, null)
        : new SeriesEntry(series, entry.commodity(), entry.calendar());
  }

  /** The names by which an event can mean a series: its own, its root's and its commodity's. */
  public Set<String> namesOf(String series) {
    return Stream.of(
            series,
            Contract.find(series).map(Contract::root).orElse(series),
            get(series).commodity())
        .map(name -> name.toUpperCase(Locale.ROOT))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
