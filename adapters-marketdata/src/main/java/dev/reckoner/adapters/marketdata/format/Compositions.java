package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.text.Findings;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.market.Composition;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Gathers the rows of a composition file, one for each contract, into whole compositions. */
final class Compositions {
  private record Holding(BigDecimal units, int line) {}

  private record Day(LocalDate date, String component) {}

  private final Findings findings;
  private final Map<Day, Map<String, Holding>> days = new LinkedHashMap<>();

  Compositions(Findings findings) {
    this.findings = findings;
  }

  void add(Composition part, int line) {
    Map<String, Holding> holdings =
        days.computeIfAbsent(new Day(part.date(), part.component()), day -> new LinkedHashMap<>());
    part.units()
        .forEach(
            (contract, units) -> {
              Holding earlier = holdings.putIfAbsent(contract, new Holding(units, line));
              if (earlier != null && earlier.units().compareTo(units) != 0) {
                findings.problem(
                    line,
                    "line "
                        + line
                        + " and line "
                        + earlier.line()
                        + " give different units of "
                        + contract
                        + "; keep one of the two");
              }
            });
  }

  /** Each composition, with the line of its first row. */
  void forEach(ObjIntConsumer<Fact> taker) {
    days.forEach(
        (day, holdings) -> {
          Map<String, BigDecimal> units = new HashMap<>();
          holdings.forEach((contract, holding) -> units.put(contract, holding.units()));
          taker.accept(
              new Composition(day.date(), day.component(), units),
              holdings.values().iterator().next().line());
        });
  }
}
