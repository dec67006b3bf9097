package dev.reckoner.bootstrap.cycle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.catalogue.Selection;
import dev.reckoner.application.catalogue.Setup;
import dev.reckoner.application.cycle.Cycle;
import dev.reckoner.application.cycle.CycleReport;
import dev.reckoner.application.cycle.IndexState;
import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.inquiry.LevelInquiry;
import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.knowledge.Cases;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.application.restatement.Impact;
import dev.reckoner.bootstrap.config.Home;
import dev.reckoner.bootstrap.config.HomeClock;
import dev.reckoner.bootstrap.wiring.Formats;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.bootstrap.wiring.Workplaces;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.correction.ErrorCase;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.governance.Actor;
import dev.reckoner.domain.governance.Policy;
import dev.reckoner.domain.governance.Verdict;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import dev.reckoner.domain.publication.PublicationTime;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A sandbox on H2, with a clock that the test sets in New York time.
 *
 * <p>Its usual indices are easy to work by hand. With AU at 100 and AG at 50 on each rebalancing
 * date, MIX is AU / 2 + AG, and TWICE moves two points for each of MIX's. OIL is 1.25 × CL.
 */
final class Trial implements AutoCloseable {
  static final String USUAL =
      basket("MIX", "{AU: 0.5, AG: 0.5}") + basket("TWICE", "{MIX: 2}") + basket("OIL", "{CL: 1}");

  private static final Request OPERATOR = Request.by(Actor.SANDBOX);

  private final Home home;
  private final Map<String, String> quotes =
      new TreeMap<>(Map.of("AU", "100", "AG", "50", "CL", "80"));
  private Workplace workplace;
  private Instant now;
  private int files;

  Trial(Path directory, String definitions, String time) {
    home = new Home(directory.resolve("home"));
    now = instant(time);
    workplace = Workplace.create(home, Map.of());
    Workplaces.get(workplace, HomeClock.class).set(true, now, Optional.empty(), true);
    List<SourceFile> own = List.of(new SourceFile("indices.yaml", definitions.getBytes(UTF_8)));
    get(Setup.class)
        .create(OPERATOR, true, Selection.of(Formats.definitions(), own, List.of()), own);
  }

  Trial(Path directory, String definitions) {
    this(directory, definitions, "2024-01-02T09:00");
  }

  /** Starts on 2 January 2024, and rebalances on each month's first business day. */
  static String basket(String id, String weights, String... more) {
    Map<String, String> keys = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(
                "id: " + id,
                "type: basket",
                "calendar: NYMEX",
                "currency: USD",
                "start-date: 2024-01-02",
                "start-level: 100",
                "rounding: 2 decimals",
                "rebalance-on: business day 1",
                "rebalance-type: perfect-weight",
                "weights: " + weights),
            Arrays.stream(more))
        .forEach(line -> keys.put(line.substring(0, line.indexOf(':')), line));
    return "- " + String.join("\n  ", keys.values()) + "\n";
  }

  static Instant instant(String newYork) {
    return java.time.LocalDateTime.parse(newYork).atZone(PublicationTime.NEW_YORK).toInstant();
  }

  /** "01-31" is in 2024. */
  static LocalDate date(String text) {
    return LocalDate.parse(text.length() == 5 ? "2024-" + text : text);
  }

  <T> T get(Class<T> type) {
    return Workplaces.get(workplace, type);
  }

  Workplace workplace() {
    return workplace;
  }

  View view() {
    return get(Ledger.class).view();
  }

  Trial at(String time) {
    return at(instant(time.charAt(2) == '-' ? "2024-" + time : time));
  }

  Trial at(Instant instant) {
    now = instant;
    Workplaces.setClock(workplace, now, false);
    return this;
  }

  void restart() {
    workplace.close();
    workplace = Workplace.open(home, Map.of(), true);
    at(now);
  }

  /** Loads lines such as "01-31,AU,101". */
  Trial load(String... lines) {
    return file("date,series,value", lines);
  }

  Trial declare(String... lines) {
    return file("date,subject,event", lines);
  }

  private Trial file(String header, String... lines) {
    String text =
        Arrays.stream(lines)
            .map(line -> line.charAt(2) == '-' ? "2024-" + line : line)
            .collect(Collectors.joining("\n", header + "\n", "\n"));
    get(Intake.class)
        .load(
            OPERATOR,
            List.of(new SourceFile("file-" + ++files + ".csv", text.getBytes(UTF_8))),
            ReadOptions.NONE);
    return this;
  }

  /**
   * Loads the usual prices for each NYMEX day of a period, but for changes such as "AU=102", or
   * "AU=" for none.
   */
  Trial prices(String from, String to, String... changes) {
    Map<String, String> said = new TreeMap<>(quotes);
    Arrays.stream(changes)
        .map(change -> change.split("=", -1))
        .forEach(pair -> said.put(pair[0], pair[1]));
    said.values().removeIf(String::isEmpty);
    return load(
        date(from)
            .datesUntil(date(to).plusDays(1))
            .filter(get(Rulebooks.class).of(view()).calendars().get("NYMEX")::isOpen)
            .flatMap(
                day ->
                    said.entrySet().stream()
                        .map(each -> day + "," + each.getKey() + "," + each.getValue()))
            .toArray(String[]::new));
  }

  /** The evening of a day: its prices come, and the cycle runs. */
  CycleReport evening(String day, String... changes) {
    return at(date(day) + "T18:00").prices(day, day, changes).run();
  }

  /** Catches up on a period in the evening of its last day. */
  CycleReport catchUp(String from, String to, String... changes) {
    return at(date(to) + "T18:00").prices(from, to, changes).run();
  }

  CycleReport run() {
    return get(Cycle.class).run(OPERATOR);
  }

  Trial write(Consumer<Draft> entries) {
    get(Ledger.class)
        .write(
            OPERATOR,
            "test",
            draft -> {
              entries.accept(draft);
              return draft;
            });
    return this;
  }

  Trial withdraw(String series, String day) {
    Origin said = Values.observations(view().find(Values.KIND, series)).get(0).origin();
    return write(
        draft -> Values.record(draft, series, List.of(new Observation(date(day), null, said, 0))));
  }

  Trial state(Fact... facts) {
    return write(
        draft ->
            Facts.record(
                draft, Arrays.stream(facts).map(fact -> Facts.Item.of(fact, "decided")).toList()));
  }

  Trial define(String yaml) {
    return state(
        Formats.definitions()
            .read(List.of(new SourceFile("more.yaml", yaml.getBytes(UTF_8))))
            .keySet()
            .toArray(Fact[]::new));
  }

  Trial askForSecondPerson() {
    return write(draft -> draft.add(Cases.POLICY, "", new Policy(2, true)));
  }

  /** Records a verdict on the impact that a case shows now. */
  Trial decide(String id, boolean approved) {
    Verdict verdict =
        new Verdict(id, errorCase(id).impact().id(), approved, List.of("member-1", "member-2"));
    return write(draft -> draft.add(Cases.VERDICTS, id, verdict));
  }

  ErrorCase errorCase(String id) {
    return Cases.get(view(), id);
  }

  /** Each as "E1 restated". */
  List<String> cases() {
    return Cases.of(view()).stream().map(each -> each.id() + " " + Words.of(each.state())).toList();
  }

  /** Each as "MIX 2024-01-04 100.00 101.00". */
  List<String> impact(String id) {
    return Impact.of(view(), id).orElseThrow().lines().lines().toList();
  }

  /** As "101.00 official", or "none". */
  String level(String index, String day) {
    return levels(index, day, day).stream().findFirst().orElse("none");
  }

  List<String> levels(String index, String from, String to) {
    List<String> found = new ArrayList<>();
    get(LevelInquiry.class)
        .levels(
            Request.by(Actor.AGENT),
            List.of(index),
            date(from),
            date(to),
            null,
            line ->
                found.add(
                    line.level().value().toPlainString() + " " + Words.of(line.level().status())));
    return found;
  }

  /** Those frozen after a commit. */
  List<Recorded<Message>> messagesSince(long commit) {
    return view().since(Outbox.MESSAGES, commit);
  }

  List<String> notices() {
    return messagesSince(0).stream()
        .map(Recorded::entry)
        .filter(message -> message.kind() == Message.Kind.NOTICE)
        .map(Message::title)
        .toList();
  }

  static IndexState stateOf(CycleReport report, String index) {
    return report.indices().stream()
        .filter(state -> state.index().equals(index))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void close() {
    workplace.close();
  }
}
