package dev.reckoner.bootstrap.console;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.inquiry.StatusInquiry;
import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.oversight.Agenda;
import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.governance.Role;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.SuspectValue;
import dev.reckoner.domain.publication.PublicationTime;
import dev.reckoner.domain.vendor.ManualPrice;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one user, in their roles, is asked to do. */
final class Tasks {
  private Tasks() {}

  /** Those with a deadline first, and the soonest of them. */
  static List<TodayPage.Task> of(
      Visit visit, StatusInquiry.Overview status, List<TodayPage.Wait> waits) {
    Set<Role> roles = visit.actor().roles();
    List<TodayPage.Task> tasks = new ArrayList<>();
    visit.get(Agenda.class).awaiting(visit.actor()).forEach(item -> tasks.add(of(item, status)));
    if (roles.contains(Role.CALCULATION_AGENT)) {
      tasks.addAll(ofData(visit, status, waits));
    }
    if (roles.contains(Role.CALCULATION_AGENT) || roles.contains(Role.ADMINISTRATOR)) {
      visit.get(ManualPrices.class).list().stream()
          .filter(
              price ->
                  price.state() == ManualPrice.State.PENDING
                      && !price.enteredBy().equals(visit.actor().name()))
          .forEach(
              price ->
                  tasks.add(
                      new TodayPage.Task(
                          "Check a manual price", price.describe(), "/data/manual", null)));
      tasks.addAll(WatchPages.tasks(visit));
      DeliveryPage.backlogs(visit).stream()
          .filter(backlog -> backlog.failure() != null)
          .forEach(
              backlog ->
                  tasks.add(
                      new TodayPage.Task(
                          "Mend the channel " + backlog.channel(),
                          requireNonNull(backlog.failure()),
                          "/deliveries",
                          null)));
    }
    tasks.sort(Comparator.comparing(task -> Objects.requireNonNullElse(task.by(), Instant.MAX)));
    return tasks;
  }

  private static TodayPage.Task of(Agenda.Item item, StatusInquiry.Overview status) {
    String verb =
        switch (item.task()) {
          case "vote" -> "Vote on";
          case "vote again" -> "Vote again, as the count has changed, on";
          case "add a voter" -> "Too few people can vote on";
          case "load data" -> "Load data for";
          case "run" -> "Follow";
          default -> Figures.sentence(item.task());
        };
    Instant windowEnd =
        status.openCases().stream()
            .filter(each -> each.id().equals(item.id()) && each.isInsideWindow())
            .findFirst()
            .map(ErrorCase::windowEnd)
            .orElse(null);
    return switch (item.topic()) {
      case CASE ->
          new TodayPage.Task(
              verb + " case " + item.id(), item.summary(), Links.errorCase(item.id()), windowEnd);
      case PROPOSAL ->
          new TodayPage.Task(
              verb + " proposal " + item.id(), item.summary(), Links.proposal(item.id()), null);
      case ADJUSTMENT_EVENT ->
          new TodayPage.Task(
              "Act on an adjustment event, or close it", item.summary(), "/proposals", null);
      case REVIEW ->
          new TodayPage.Task(
              "Submit the yearly review",
              "It is due on " + item.since(),
              "/proposals/new?act=review",
              PublicationTime.endOf(item.since()));
    };
  }

  private static List<TodayPage.Task> ofData(
      Visit visit, StatusInquiry.Overview status, List<TodayPage.Wait> waits) {
    List<TodayPage.Task> tasks = new ArrayList<>();
    List<SuspectValue> held = visit.get(HeldValues.class).held();
    if (!held.isEmpty()) {
      tasks.add(
          new TodayPage.Task(
              "Accept or reject " + Figures.count(held.size(), "held price", "held prices"),
              held.get(0).describe(),
              "/data/held",
              earliest(waits, Set.of(Obstacle.Kind.HELD))));
    }
    Set<Obstacle.Kind> absent = Set.of(Obstacle.Kind.LATE, Obstacle.Kind.NO_DATA);
    List<TodayPage.Wait> missing =
        waits.stream().filter(wait -> absent.contains(wait.obstacle().kind())).toList();
    if (!missing.isEmpty()) {
      tasks.add(
          new TodayPage.Task(
              "See to " + Figures.count(missing.size(), "missing input", "missing inputs"),
              missing.get(0).obstacle().message(),
              "/data",
              earliest(waits, absent)));
    }
    status.determinations().stream()
        .filter(StatusInquiry.Wanted::due)
        .forEach(
            wanted ->
                tasks.add(
                    new TodayPage.Task(
                        "Make a determination",
                        wanted.description(),
                        "/proposals/new?act=price",
                        wanted.by())));
    waits.stream()
        .filter(wait -> wait.obstacle().kind() == Obstacle.Kind.STOPPED)
        .forEach(
            wait ->
                tasks.add(
                    new TodayPage.Task(
                        "Propose how a stopped index goes on",
                        wait.obstacle().message(),
                        "/proposals/new",
                        wait.deadline())));
    return tasks;
  }

  private static @Nullable Instant earliest(List<TodayPage.Wait> waits, Set<Obstacle.Kind> kinds) {
    return waits.stream()
        .filter(wait -> kinds.contains(wait.obstacle().kind()))
        .map(TodayPage.Wait::deadline)
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }
}
