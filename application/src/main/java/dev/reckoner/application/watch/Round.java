package dev.reckoner.application.watch;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets what stands now against the open alerts: which close, which are new, and which are due. */
final class Round {
  final List<Message> messages = new ArrayList<>();
  final List<String> deeds = new ArrayList<>();

  private final Warnings warnings;
  private final Predicate<Message> taken;
  private final Instant now;
  private final List<Alert> open = new ArrayList<>();
  private int raised;

  /** Nothing is escalated unless some channel would take it, as {@code taken} tells. */
  Round(Warnings warnings, Predicate<Message> taken, Instant now) {
    this.warnings = warnings;
    this.taken = taken;
    this.now = now;
  }

  /** It is worth recording only if there are deeds. */
  OpenAlerts after(OpenAlerts before, List<Concern> standing, Predicate<String> unseen) {
    raised = before.raised();
    Map<String, List<Concern>> fresh =
        standing.stream()
            .collect(Collectors.groupingBy(Concern::key, LinkedHashMap::new, Collectors.toList()));
    for (Alert alert : before.alerts()) {
      List<Concern> own =
          alert.keys().stream()
              .flatMap(key -> Stream.ofNullable(fresh.remove(key)).flatMap(List::stream))
              .toList();
      if (!own.isEmpty()) {
        Alert left = alert.about(own);
        if (!left.keys().equals(alert.keys())) {
          deeds.add(alert.id() + " is partly over");
        }
        follow(left);
      } else if (alert.keys().stream().anyMatch(unseen)) {
        follow(alert);
      } else {
        deeds.add(alert.id() + " is over");
      }
    }
    fresh.values().stream()
        .flatMap(List::stream)
        .collect(
            Collectors.groupingBy(
                each -> each.title() + " " + each.toldAt(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::raise);
    return new OpenAlerts(raised, List.copyOf(open));
  }

  private void raise(List<Concern> alike) {
    Instant toldAt = alike.get(0).toldAt();
    raised++;
    Alert alert = Alert.of("A" + raised, alike, toldAt == null ? now : toldAt);
    if (toldAt == null) {
      messages.add(alert.first(PublicationTime.dayOf(now)));
    }
    deeds.add(alert.title());
    follow(alert);
  }

  private void follow(Alert alert) {
    LocalDate today = PublicationTime.dayOf(now);
    Message escalation = alert.again(Message.Kind.ESCALATION, today);
    boolean escalates =
        !now.isBefore(alert.raisedAt().plus(warnings.escalateAfter())) && taken.test(escalation);
    boolean due =
        !now.isBefore(alert.toldAt().plus(warnings.repeat())) || (escalates && !alert.escalated());
    if (alert.acknowledgedBy() != null || !due) {
      open.add(alert);
      return;
    }
    messages.add(alert.again(Message.Kind.ALERT, today));
    if (escalates) {
      messages.add(escalation);
    }
    deeds.add(alert.id() + (escalates ? " is escalated" : " is repeated"));
    open.add(alert.told(now, escalates));
  }
}
