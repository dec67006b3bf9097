package dev.reckoner.application.watch;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.governance.Actor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Tells operators of each concern once. The ledger remembers, so neither a restart nor another
 * agent repeats it.
 */
public final class Alerts {
  public static final Kind<Told> TOLD = new Kind<>("alerted", Told.class);

  /** The action of a commit that only raises alerts. */
  public static final String ALERT = "alert";

  /** Kept under the concern's key. */
  public record Told(String title) {}

  private final Ledger ledger;

  public Alerts(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Gives the messages that it posted. With nothing new it writes nothing. */
  public List<Message> raise(List<Concern> concerns) {
    if (untold(ledger.view(), concerns).isEmpty()) {
      return List.of();
    }
    return ledger.write(
        Request.by(Actor.AGENT),
        ALERT,
        draft -> {
          List<Message> messages = new ArrayList<>();
          untold(draft.view(), concerns).stream()
              .collect(Collectors.groupingBy(Concern::title, TreeMap::new, Collectors.toList()))
              .forEach(
                  (title, alike) -> {
                    alike.stream()
                        .map(Concern::key)
                        .distinct()
                        .forEach(key -> draft.add(TOLD, key, new Told(title)));
                    messages.add(
                        new Message(
                            Message.Kind.ALERT,
                            draft.today(),
                            title,
                            alike.stream()
                                .map(Concern::text)
                                .distinct()
                                .collect(Collectors.joining("\n", "", "\n")),
                            alike.stream()
                                .flatMap(each -> each.indices().stream())
                                .distinct()
                                .sorted()
                                .toList(),
                            List.of()));
                  });
          messages.forEach(message -> Outbox.post(draft, message));
          draft.describe(messages.stream().map(Message::title).collect(Collectors.joining("; ")));
          return messages;
        });
  }

  private static List<Concern> untold(View view, List<Concern> concerns) {
    if (concerns.isEmpty()) {
      return concerns;
    }
    Set<String> told =
        view
            .find(
                TOLD,
                concerns.stream().map(Concern::key).collect(Collectors.toSet()),
                Ledger.EARLIEST,
                Ledger.LATEST)
            .stream()
            .map(Recorded::subject)
            .collect(Collectors.toSet());
    return concerns.stream().filter(concern -> !told.contains(concern.key())).toList();
  }
}
