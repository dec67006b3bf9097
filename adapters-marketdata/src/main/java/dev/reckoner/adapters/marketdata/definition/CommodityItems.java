package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.index.CoreSet;
import dev.reckoner.domain.index.Universe;
import dev.reckoner.domain.market.SeriesEntry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads universes, their core sets and the series table. */
final class CommodityItems {
  private CommodityItems() {}

  static void universe(Section item, Items items) {
    Optional<String> id = item.required("id", Names::universe);
    List<Universe.Commodity> commodities = new ArrayList<>();
    Map<String, String> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<String> components = new ArrayList<>();
    for (Section row : item.sections("commodities")) {
      String name = row.required("name", Names::label).orElse("");
      // The rules compare groups exactly, so each keeps its first spelling.
      Optional<String> group =
          row.optional("group", text -> groups.computeIfAbsent(text, Names::label));
      Optional<String> f0 = row.required("f0", Names::label);
      Optional<String> f3 = row.optional("f3", Names::label);
      row.refuseUnknownKeys();
      f0.ifPresent(components::add);
      f3.ifPresent(components::add);
      commodities.add(
          new Universe.Commodity(name, group.orElse(null), f0.orElse(""), f3.orElse(null)));
    }
    checkList(item, "commodities", commodities.stream().map(Universe.Commodity::name).toList());
    checkOnceEach(item, "commodities", components);
    if (id.isPresent()) {
      items.claim("universe " + id.get(), item.place());
      items.add(new Universe(id.get(), commodities), item.place());
    }
  }

  static void coreSet(Section item, Items items) {
    Optional<String> universe = item.required("universe", Names::universe);
    Optional<LocalDate> from = item.optional("from", Spellings::date);
    List<String> commodities = item.list("commodities", Names::label);
    checkList(item, "commodities", commodities);
    if (universe.isPresent()) {
      items.claim(
          "the core set of " + universe.get() + (from.isPresent() ? " from " + from.get() : ""),
          item.place());
      items.add(new CoreSet(universe.get(), from.orElse(Fact.ALWAYS), commodities), item.place());
    }
  }

  static void series(Section item, Items items) {
    List<String> ids = item.list("id", Names::label);
    String commodity = item.required("commodity", Names::label).orElse("");
    String calendar = item.optional("calendar", Names::calendar).orElse(null);
    checkList(item, "id", ids);
    for (String id : new LinkedHashSet<>(ids)) {
      items.claim("series " + id, item.place());
      items.add(new SeriesEntry(id, commodity, calendar), item.place());
    }
  }

  private static void checkList(Section item, String key, List<String> names) {
    if (names.isEmpty()) {
      item.problem(key, "'" + key + "' is missing or empty; name at least one");
    }
    checkOnceEach(item, key, names);
  }

  /** A repeat would take two of a rule's equal parts and be given only one. */
  private static void checkOnceEach(Section item, String key, List<String> names) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      if (!name.isEmpty() && !seen.add(name)) {
        item.problem(key, key + ": '" + name + "' is listed twice; remove one");
      }
    }
  }
}
