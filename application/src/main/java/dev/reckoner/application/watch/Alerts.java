package dev.reckoner.application.watch;

import dev.reckoner.application.delivery.Channel;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Messages;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.publication.PublicationTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells operators of each concern, and again until it is answered. The ledger remembers, so neither
 * a restart nor another agent starts afresh.
 */
public final class Alerts {
  public static final Kind<Told> TOLD =
      new Kind<>("alerted", Told.class, Told::title, Disclosure.never());
  public static final Kind<OpenAlerts> OPEN =
      new Kind<>("open-alerts", OpenAlerts.class, OpenAlerts::describe, Disclosure.never());

  /** The action of a commit that only raises, repeats or closes alerts. */
  public static final String ALERT = "alert";

  public static final String ACKNOWLEDGE = "acknowledge alert";

  /** How far back alerts that no channel takes are counted. */
  private static final int UNHEARD_DAYS = 7;

  /** Kept under the key of a concern that is told only once. */
  public record Told(String title) {}

  private final Ledger ledger;
  private final Warnings warnings;
  private final List<Channel> channels;

  public Alerts(Ledger ledger, Warnings warnings, List<Channel> channels) {
    this.ledger = ledger;
    this.warnings = warnings;
    this.channels = channels;
  }

  /**
   * Gives the messages that it posted. With nothing new, over or due it writes nothing.
   *
   * @param unseen the keys of which the caller cannot tell whether they stand. Any other that is
   *     not among the concerns is over
   */
  public List<Message> raise(List<Concern> concerns, Predicate<String> unseen) {
    List<Concern> standing = concerns.stream().filter(each -> !each.informs()).toList();
    List<Concern> news = concerns.stream().filter(Concern::informs).toList();
    View view = ledger.view();
    // Tried first without the lock, which a long write may hold.
    Round trial = new Round(warnings, this::isTaken, ledger.now());
    trial.after(open(view), standing, unseen);
    if (trial.deeds.isEmpty() && untold(view, news).isEmpty()) {
      return List.of();
    }
    return ledger.write(
        Request.by(Actor.AGENT),
        ALERT,
        draft -> {
          Round round = new Round(warnings, this::isTaken, draft.now());
          OpenAlerts after = round.after(open(draft.view()), standing, unseen);
          if (!round.deeds.isEmpty()) {
            draft.add(OPEN, "", after);
          }
          List<Message> once = tellOnce(draft, news);
          List<Message> messages = Stream.concat(round.messages.stream(), once.stream()).toList();
          messages.forEach(message -> Outbox.post(draft, message));
          draft.describe(
              Stream.concat(round.deeds.stream(), once.stream().map(Message::title))
                  .collect(Collectors.joining("; ")));
          return messages;
        });
  }

  /** Those whose cause stood when it was last looked at, oldest first. */
  public List<Alert> open(Request request) {
    request.require(Permission.READ_OUTBOX);
    return open(ledger.view()).alerts();
  }

  /** Ends an alert's repeats. It stays listed for as long as its cause stands. */
  public Alert acknowledge(Request request, String id) {
    request.require(Permission.ACKNOWLEDGE);
    return ledger.write(
        request,
        ACKNOWLEDGE,
        draft -> {
          OpenAlerts before = open(draft.view());
          Alert alert =
              before.alerts().stream()
                  .filter(each -> each.id().equalsIgnoreCase(id))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          Refusal.of(
                              Refusal.Kind.NOT_FOUND,
                              "there is no open alert '" + id + "'; check the list",
                              Remedy.Use.ALERTS));
          if (alert.acknowledgedBy() != null) {
            throw Refusal.of(
                alert.acknowledgedBy()
                    + " has acknowledged "
                    + alert.id()
                    + " already; it closes when its cause has gone");
          }
          Alert answered = alert.acknowledged(request.actor().name());
          draft.add(
              OPEN,
              "",
              new OpenAlerts(
                  before.raised(),
                  before.alerts().stream()
                      .map(each -> each.equals(alert) ? answered : each)
                      .toList()));
          draft.describe(alert.id() + " " + alert.title());
          return answered;
        });
  }

  /** A warning, if there have lately been alerts that no channel takes. */
  public Optional<String> unheard(Request request) {
    request.require(Permission.READ_OUTBOX);
    LocalDate today = PublicationTime.dayOf(ledger.now());
    long lost =
        ledger
            .view()
            .find(
                Messages.KIND,
                Set.of(Words.of(Message.Kind.ALERT)),
                today.minusDays(UNHEARD_DAYS),
                today)
            .stream()
            .filter(each -> !isTaken(each.entry()))
            .count();
    return lost == 0
        ? Optional.empty()
        : Optional.of(
            "alerts of the last week that no channel takes: "
                + lost
                + "; give a channel in reckoner.yaml 'messages: [alert]' and no 'indices'");
  }

  /** As {@link #unheard}, and also if no alert has been lost yet, but any would be. */
  public Optional<String> unheardOrUnhearable(Request request) {
    request.require(Permission.READ_OUTBOX);
    Message any = new Message(Message.Kind.ALERT, Ledger.EARLIEST, "", "", List.of(), List.of());
    return unheard(request)
        .or(
            () ->
                isTaken(any)
                    ? Optional.empty()
                    : Optional.of(
                        "no channel takes alerts, so nobody would hear of one; give a channel in"
                            + " reckoner.yaml 'messages: [alert]'"));
  }

  private boolean isTaken(Message message) {
    return channels.stream().anyMatch(channel -> channel.takes(message));
  }

  /** What was raised under a fast clock is forgotten, and is raised afresh if it is true. */
  private static OpenAlerts open(View view) {
    return view.latest(OPEN, Set.of())
        .map(
            last ->
                new OpenAlerts(
                    last.entry().raised(),
                    last.entry().alerts().stream()
                        .filter(
                            alert ->
                                view.setBackAfter(last.commit())
                                    .filter(alert.toldAt()::isAfter)
                                    .isEmpty())
                        .toList()))
        .orElse(new OpenAlerts(0, List.of()));
  }

  private static List<Message> tellOnce(Draft draft, List<Concern> news) {
    List<Message> messages = new ArrayList<>();
    untold(draft.view(), news).stream()
        .collect(Collectors.groupingBy(Concern::title, TreeMap::new, Collectors.toList()))
        .forEach(
            (title, alike) -> {
              Alert all = Alert.of("", alike, draft.now());
              all.keys().forEach(key -> draft.add(TOLD, key, new Told(title)));
              messages.add(
                  new Message(
                      Message.Kind.ALERT,
                      draft.today(),
                      title,
                      all.text() + "\n",
                      all.indices(),
                      List.of()));
            });
    return messages;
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
            .filter(
                each ->
                    view.setBackAfter(each.commit())
                        .filter(to -> to.isBefore(view.header(each.commit()).at()))
                        .isEmpty())
            .map(Recorded::subject)
            .collect(Collectors.toSet());
    return concerns.stream().filter(concern -> !told.contains(concern.key())).toList();
  }
}
