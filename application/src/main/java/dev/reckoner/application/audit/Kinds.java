package dev.reckoner.application.audit;

import dev.reckoner.application.cycle.Raised;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.intake.SourceFiles;
import dev.reckoner.application.knowledge.Calculation;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.CheckpointBook;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Installation;
import dev.reckoner.application.knowledge.Levels;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.people.Roster;
import dev.reckoner.application.restatement.Impact;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every kind of entry that this version writes. A test keeps the list complete. */
public final class Kinds {
  public static final List<Kind<?>> ALL =
      Stream.<List<Kind<?>>>of(
              Roster.KINDS,
              List.of(
                  Calculation.KIND,
                  Cases.KIND,
                  Cases.POLICY,
                  Cases.VERDICTS,
                  CheckpointBook.KIND,
                  Facts.MARKET,
                  Facts.RULES,
                  Impact.KIND,
                  Installation.KIND,
                  Levels.KIND,
                  Outbox.DELIVERIES,
                  Outbox.MESSAGES,
                  Raised.KIND,
                  SourceFiles.KIND,
                  Values.KIND))
          .flatMap(List::stream)
          .toList();

  private static final Map<String, Kind<?>> BY_NAME =
      ALL.stream().collect(Collectors.toMap(Kind::name, kind -> kind));

  private Kinds() {}

  static Optional<Kind<?>> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }
}
