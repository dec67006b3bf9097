package dev.reckoner.application.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.application.inquiry.StatusInquiry;
import dev.reckoner.application.intake.HeldValues;
import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.oversight.Act;
import dev.reckoner.application.oversight.Proposals;
import dev.reckoner.application.oversight.Votes;
import dev.reckoner.application.people.Users;
import dev.reckoner.application.preview.DataPreviews;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.application.vendor.ManualPrices;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Role;
import dev.reckoner.domain.governance.Vote;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.SuspectValue;
import dev.reckoner.domain.vendor.ManualPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The people of a simulated life. They act only through the workflows, and know the true prices.
 */
final class Staff {
  static final Request AGENT = as("agent-1", Role.CALCULATION_AGENT);
  static final Request OTHER_AGENT = as("agent-2", Role.CALCULATION_AGENT);
  static final Request ADMINISTRATOR = as("admin", Role.ADMINISTRATOR);
  static final List<Request> MEMBERS =
      List.of(as("member-1", Role.VOTING_MEMBER), as("member-2", Role.VOTING_MEMBER));
  static final List<Request> ALL =
      List.of(AGENT, OTHER_AGENT, ADMINISTRATOR, MEMBERS.get(0), MEMBERS.get(1));

  private static final Pattern ABSENT = Pattern.compile("^(\\w+) has no value for (\\S{10})");
  private static final int MOST_ROUNDS = 40;

  /** The vendors whose files are taken. */
  final List<String> vendors = new ArrayList<>(List.of("acme"));

  /** Each series and day whose price a person has accepted or entered. */
  final Set<List<Object>> confirmed = new HashSet<>();

  private final Set<List<Object>> rejected = new HashSet<>();
  private final Trial trial;
  private final Exchange exchange;
  private final Consumer<String> count;
  private int files;

  Staff(Trial trial, Exchange exchange, Consumer<String> count) {
    this.trial = trial;
    this.exchange = exchange;
    this.count = count;
    ALL.forEach(
        each ->
            trial
                .get(Users.class)
                .add(Request.by(Actor.SANDBOX), each.actor().name(), each.actor().roles(), null));
  }

  private static Request as(String name, Role role) {
    return Request.by(new Actor(name, Set.of(role)), "It seems right");
  }

  static ReadOptions from(String vendor) {
    return new ReadOptions(null, null, null, null, null, vendor);
  }

  void load(String content, String vendor) {
    trial.get(Intake.class).load(AGENT, file(content), from(vendor));
  }

  Effect preview(String content, String vendor) {
    return trial.get(DataPreviews.class).load(AGENT, file(content), from(vendor)).effect();
  }

  private List<SourceFile> file(String content) {
    return List.of(new SourceFile("by-hand-" + ++files + ".csv", content.getBytes(UTF_8)));
  }

  /** Does just what the messages of status say, until nothing waits. */
  void followStatus(Runnable afterEachRun) {
    Set<String> said = Set.of();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      trial.run();
      afterEachRun.run();
      StatusInquiry.Overview status = trial.status();
      List<Obstacle> waits =
          status.indices().stream()
              .flatMap(each -> each.state().obstacles().stream())
              .distinct()
              .toList();
      Set<String> now = new TreeSet<>(waits.stream().map(Obstacle::message).toList());
      status.casesAwait().values().forEach(now::addAll);
      if (now.isEmpty()) {
        return;
      }
      assertThat(now).as("what status says, after doing what it said").isNotEqualTo(said);
      said = now;
      now.forEach(this::follow);
    }
    throw new AssertionError("indices still wait after " + MOST_ROUNDS + " rounds: " + said);
  }

  private void follow(String message) {
    Matcher absent = ABSENT.matcher(message);
    if (message.endsWith("accept or reject it")) {
      count.accept("waits for a held value");
      reviewHeld(1, message);
    } else if (message.contains("record a determination")) {
      count.accept("waits for a determination");
      String series = message.substring(0, message.indexOf(' '));
      LocalDate day = LocalDate.parse(message.replaceFirst(".* disrupted on (\\S{10}).*", "$1"));
      determine(series, day);
    } else if (message.contains("awaits a second person")) {
      count.accept("waits for a manual price");
      trial
          .get(ManualPrices.class)
          .approve(OTHER_AGENT, message.replaceFirst(".*manual price (M\\d+).*", "$1"), true);
    } else if (absent.find()) {
      count.accept("waits for a value");
      supply(absent.group(1), LocalDate.parse(absent.group(2)), message);
    } else {
      throw new AssertionError("nobody could act on this: " + message);
    }
  }

  private void determine(String series, LocalDate day) {
    // One determination serves all that wait for it, and a day that is made good makes it needless.
    boolean needed =
        trial.status().indices().stream()
            .flatMap(each -> each.state().obstacles().stream())
            .anyMatch(
                each ->
                    each.kind() == Obstacle.Kind.DETERMINATION
                        && each.subject().equals(series)
                        && each.date().equals(day));
    if (needed) {
      String value = exchange.latest(series, day).multiply(new BigDecimal("1.01")).toPlainString();
      trial
          .get(Proposals.class)
          .propose(
              AGENT, Act.of(Act.Type.PRICE, Map.of("subject", series, "value", value)), List.of());
    }
  }

  private void supply(String series, LocalDate day, String message) {
    if (rejected.contains(List.of(series, day))) {
      assertThat(message).as("the true cause").containsAnyOf("was rejected", "was withdrawn");
    }
    assertThat(trial.get(ManualPrices.class).list(Trial.OPERATOR))
        .as("manual prices that are the true cause of: %s", message)
        .noneMatch(
            price ->
                price.state() == ManualPrice.State.PENDING
                    && price.series().equals(series)
                    && price.date().equals(day));
    BigDecimal price = exchange.price(series, day);
    for (String vendor : vendors) {
      load(
          price == null
              ? "date,subject,event\n" + day + "," + series + ",no-settlement\n"
              : "date,series,value\n" + day + "," + series + "," + price.toPlainString() + "\n",
          vendor);
    }
  }

  /** Accepts the true values among the earliest that are held and named, and rejects the others. */
  void reviewHeld(int most, String namedIn) {
    for (int done = 0; done < most; done++) {
      SuspectValue value =
          trial.held().stream()
              .filter(
                  each ->
                      namedIn == null
                          || (namedIn.startsWith(each.series())
                              && namedIn.contains(
                                  " for " + each.date() + " from " + each.vendor())))
              .findFirst()
              .orElse(null);
      if (value == null) {
        return;
      }
      HeldValues.Choice choice =
          new HeldValues.Choice(value.series(), value.date(), value.vendor());
      if (isTrue(value)) {
        count.accept("held values accepted");
        confirmed.add(List.of(value.series(), value.date()));
        trial.get(HeldValues.class).accept(AGENT, choice);
        nothingStaysHeldThatFollowsFrom(value);
      } else {
        count.accept("held values rejected");
        rejected.add(List.of(value.series(), value.date()));
        trial.get(HeldValues.class).reject(AGENT, choice);
      }
    }
  }

  private boolean isTrue(SuspectValue value) {
    BigDecimal truth = exchange.price(value.series(), value.date());
    return truth != null && truth.compareTo(value.value()) == 0;
  }

  private void nothingStaysHeldThatFollowsFrom(SuspectValue accepted) {
    assertThat(trial.held())
        .as("the next day's value, once a jump is accepted")
        .noneMatch(
            next ->
                next.series().equals(accepted.series())
                    && next.vendor().equals(accepted.vendor())
                    && next.date().equals(accepted.date().plusDays(1))
                    && next.why().equals(accepted.why())
                    && next.why().startsWith("it jumps")
                    && isTrue(next)
                    && trial
                        .get(Rulebooks.class)
                        .of(trial.view())
                        .calendars()
                        .get("NYMEX")
                        .isOpen(accepted.date())
                    && vendors.size() == 1);
  }

  /** Whoever has the matter on their agenda votes, until it is decided. */
  void decide(String matter, boolean approve) {
    for (Request person : List.of(MEMBERS.get(0), MEMBERS.get(1), ADMINISTRATOR)) {
      boolean asked =
          trial.agendaOf(person).stream()
              .anyMatch(
                  item ->
                      item.id().equals(matter)
                          && List.of("vote", "vote again", "check", "approve")
                              .contains(item.task()));
      if (asked) {
        trial
            .get(Votes.class)
            .cast(person, matter, approve ? Vote.Choice.APPROVE : Vote.Choice.REJECT, null);
      }
    }
  }
}
