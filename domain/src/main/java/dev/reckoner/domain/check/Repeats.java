package dev.reckoner.domain.check;

import dev.reckoner.domain.market.Contract;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Finds the days on which every contract of a root has the price of the day before. */
public final class Repeats {
  public static final String WARNING =
      "every contract of these roots repeats the day before, as if the file were an old one";

  /** One unchanged contract is chance. */
  private static final int LEAST_CONTRACTS = 2;

  private static final int MOVED = Integer.MIN_VALUE;

  private final Map<String, Map<LocalDate, Integer>> unchanged = new TreeMap<>();

  /** Takes, for each date of one series, whether it repeats. Only a contract counts. */
  public BiConsumer<LocalDate, Boolean> of(String series) {
    Optional<Contract> contract = Contract.find(series);
    if (contract.isEmpty()) {
      return (date, repeats) -> {};
    }
    Map<LocalDate, Integer> own =
        unchanged.computeIfAbsent(contract.get().root(), root -> new HashMap<>());
    return (date, repeats) ->
        own.merge(date, repeats ? 1 : MOVED, (was, now) -> was < 0 || now < 0 ? MOVED : was + now);
  }

  /** Each as "HO on 2009-06-16". */
  public List<String> found() {
    List<String> found = new ArrayList<>();
    unchanged.forEach(
        (root, days) ->
            days.entrySet().stream()
                .filter(day -> day.getValue() >= LEAST_CONTRACTS)
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(date -> found.add(root + " on " + date)));
    return found;
  }
}
