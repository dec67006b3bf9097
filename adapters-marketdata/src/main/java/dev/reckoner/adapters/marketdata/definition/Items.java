package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.port.setting.Node;
import dev.reckoner.application.port.setting.Problems;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.fact.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The items of some definition files: hands each to the reader of its type, and refuses repeats.
 */
final class Items {
  /** What an item can state. */
  enum Type {
    BASKET,
    TOTAL_RETURN,
    FX_CONVERTED,
    FUTURES,
    CALENDAR,
    CURRENCY,
    CURRENCY_PAIR,
    UNIVERSE,
    CORE_SET,
    SERIES,
    OPENING_STATE
  }

  private final Problems problems = new Problems();
  private final IndexItems indices = new IndexItems(this);
  private final BasketKeys baskets = new BasketKeys();
  private final Function<String, Type> types = remembering(text -> Words.parse(Type.class, text));
  private final List<Rule> rules = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final Map<String, String> claimed = new HashMap<>();

  private Items() {}

  static Items read(List<SourceFile> files) {
    Items items = new Items();
    for (SourceFile file : files) {
      Yaml.parse(file.content(), file.name(), items.problems).ifPresent(items::readFile);
    }
    items.problems.refuseIfAny();
    return items;
  }

  /** A catalogue says the same few phrases thousands of times, so each is parsed once. */
  static <T> Function<String, T> remembering(Function<String, T> parser) {
    Map<String, T> known = new HashMap<>();
    return text -> known.computeIfAbsent(text, parser);
  }

  List<Rule> rules() {
    return rules;
  }

  Map<Rule, String> places() {
    Map<Rule, String> placed = new LinkedHashMap<>();
    for (int i = 0; i < rules.size(); i++) {
      placed.put(rules.get(i), places.get(i));
    }
    return Collections.unmodifiableMap(placed);
  }

  void add(Rule rule, String place) {
    rules.add(rule);
    places.add(place);
  }

  /** Letter case does not tell two things apart, since it does not in all file systems. */
  void claim(String what, String place) {
    String first = claimed.putIfAbsent(what.toLowerCase(Locale.ROOT), place);
    if (first != null) {
      problems.add(
          place, what + " is stated twice, here and at " + first + "; remove or rename one");
    }
  }

  private void readFile(Node root) {
    if (root instanceof Node.Sequence list && !list.items().isEmpty()) {
      list.items().forEach(this::readItem);
    } else if (root instanceof Node.Mapping
        && Section.of(root, problems).node("type").isPresent()) {
      readItem(root);
    } else {
      problems.add(
          root.place(),
          "expected a list of definitions; start each with '- id: NAME' at the left margin");
    }
  }

  private void readItem(Node node) {
    if (!(node instanceof Node.Mapping)) {
      problems.add(
          node.place(), "expected a definition here, as 'key: value' lines with an id and a type");
      return;
    }
    Section item = Section.of(node, problems);
    Type type = item.required("type", types).orElse(null);
    if (type == null) {
      // Without a type nobody can say which keys belong, but an index's common ones can be checked.
      if (item.node("start-date").isPresent()) {
        indices.read(item, unknown -> Optional.empty());
      }
      return;
    }
    switch (type) {
      case BASKET -> indices.read(item, baskets);
      case TOTAL_RETURN -> indices.read(item, new TotalReturnKeys());
      case FX_CONVERTED -> indices.read(item, new FxKeys());
      case FUTURES -> indices.read(item, new FuturesKeys());
      case CALENDAR -> CalendarItems.read(item, this);
      case CURRENCY -> CurrencyItems.funding(item, this);
      case CURRENCY_PAIR -> CurrencyItems.pair(item, this);
      case UNIVERSE -> CommodityItems.universe(item, this);
      case CORE_SET -> CommodityItems.coreSet(item, this);
      case OPENING_STATE -> OpeningStateItems.read(item, this);
      case SERIES -> CommodityItems.series(item, this);
    }
    item.refuseUnknownKeys();
  }
}
