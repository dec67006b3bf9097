package dev.reckoner.application.cycle;

import dev.reckoner.domain.calculation.Remark;
import dev.reckoner.domain.market.Flag;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the days on which one index went on without a determination that was due. */
final class Undetermined {
  private final String index;
  private final Map<Remark, List<LocalDate>> spells = new LinkedHashMap<>();

  Undetermined(String index) {
    this.index = index;
  }

  void note(LocalDate date, Remark remark) {
    // An index that only holds the undetermined one names itself, and needs no warning of its own.
    if (remark.flag() == Flag.UNDETERMINED && !remark.subject().equals(index)) {
      spells.computeIfAbsent(remark, key -> new ArrayList<>()).add(date);
    }
  }

  List<String> warnings() {
    return spells.entrySet().stream()
        .map(
            spell ->
                index
                    + ": "
                    + spell.getKey().subject()
                    + " was "
                    + spell.getKey().text()
                    + ", from "
                    + spell.getValue().get(0)
                    + " to "
                    + spell.getValue().get(spell.getValue().size() - 1)
                    + "; it went on carrying and deferring")
        .toList();
  }
}
