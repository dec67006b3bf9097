package dev.reckoner.application.reference;

import dev.reckoner.application.intake.MarketFiles;
import dev.reckoner.application.intake.OtherSide;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.Receipts;
import dev.reckoner.application.intake.ReferenceInlet;
import dev.reckoner.application.intake.ReferenceOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.application.intake.SourceFiles;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.Complaint;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.index.Index;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Records the other side's levels. Loading the same ones again changes nothing. */
public final class ReferenceIntake implements ReferenceInlet {

  private record Read(SourceFile file, String hash, Reading reading) {}

  private final Ledger ledger;
  private final Rulebooks rulebooks;
  private final MarketFiles reader;

  public ReferenceIntake(Ledger ledger, Rulebooks rulebooks, MarketFiles reader) {
    this.ledger = ledger;
    this.rulebooks = rulebooks;
    this.reader = reader;
  }

  /** Reads the files, and gives the act that stores all of them. */
  public Function<Draft, List<Receipt>> loading(
      Request request, List<SourceFile> files, ReadOptions options, ReferenceOptions reference) {
    request.require(Permission.LOAD_DATA);
    List<Read> read = read(files, options);
    return draft -> record(draft, read, reference, "", true);
  }

  @Override
  public List<Receipt> receive(
      Request request,
      String source,
      SourceFile file,
      ReadOptions options,
      ReferenceOptions reference,
      boolean afresh) {
    request.require(Permission.LOAD_DATA);
    List<Read> read = read(List.of(file), options);
    return ledger.write(
        request, Values.FETCH, draft -> record(draft, read, reference, source, afresh));
  }

  /** Stops reconciling an index with one side. The levels that were loaded no longer stand. */
  public Pairing end(Request request, String index, OtherSide side) {
    request.require(Permission.LOAD_DATA);
    request.requireReason("end a reconciliation");
    return ledger.write(
        request,
        "end reconciliation",
        draft -> {
          Pairing pairing = Pairing.get(draft.view(), index, side);
          draft.add(
              Pairing.KIND,
              pairing.index(),
              new Pairing(pairing.index(), side, null, BigDecimal.ZERO));
          draft.describe(pairing.index() + " with " + side.title());
          return pairing;
        });
  }

  private List<Read> read(List<SourceFile> files, ReadOptions options) {
    List<Read> read = new ArrayList<>();
    List<Complaint> problems = new ArrayList<>();
    for (SourceFile file : files) {
      try {
        String hash = Chain.sha256(file.content());
        reader.read(file, options).forEach(reading -> read.add(new Read(file, hash, reading)));
      } catch (Refusal refusal) {
        problems.addAll(refusal.complaints());
      }
    }
    if (!problems.isEmpty()) {
      throw Refusal.ofAll(problems);
    }
    return read;
  }

  private List<Receipt> record(
      Draft draft, List<Read> read, ReferenceOptions reference, String source, boolean afresh) {
    View view = draft.view();
    OtherSide side = reference.whose();
    List<Reading> readings = read.stream().map(Read::reading).toList();
    readings.forEach(reading -> check(reading, draft.today()));
    Map<String, Pairing> pairings =
        Pairings.of(view, rulebooks.of(view), readings, reference, source.isEmpty());
    Map<String, Pairing> before = Pairing.of(view, side);
    pairings.values().stream()
        .filter(each -> !each.equals(before.get(each.index())))
        .forEach(each -> draft.add(Pairing.KIND, each.index(), each));
    LocalDate first =
        readings.stream()
            .flatMap(each -> each.values().stream())
            .map(Reading.Value::date)
            .min(Comparator.naturalOrder())
            .orElse(draft.today());
    Map<String, Map<LocalDate, BigDecimal>> known = new HashMap<>();
    ReferenceLevels.standing(view, side, pairings.keySet(), first)
        .forEach(
            (id, levels) ->
                levels.forEach(
                    (date, stated) ->
                        known
                            .computeIfAbsent(id, key -> new HashMap<>())
                            .put(date, stated.level())));
    Set<String> kept = new HashSet<>();
    List<Receipt> receipts = new ArrayList<>();
    for (Read each : read) {
      // A source hands old files over again, which must not undo what has replaced them.
      boolean repeat = !afresh && Receipts.isRepeat(view, each.reading().file(), each.hash());
      Receipt receipt = take(draft, each, pairings.values(), side, known, source, repeat);
      receipts.add(receipt);
      if (receipt.hasNews()) {
        Receipts.record(draft, receipt);
        if (kept.add(each.hash())) {
          SourceFiles.keep(draft, each.file());
        }
      }
    }
    draft.describe(
        "levels of "
            + side.title()
            + " for "
            + Words.some(pairings.keySet())
            + ", from "
            + Words.some(readings.stream().map(Reading::file).toList()));
    return List.copyOf(receipts);
  }

  private Receipt take(
      Draft draft,
      Read read,
      Collection<Pairing> pairings,
      OtherSide side,
      Map<String, Map<LocalDate, BigDecimal>> known,
      String source,
      boolean repeat) {
    Reading reading = read.reading();
    Map<String, List<Reading.Value>> bySeries =
        reading.values().stream().collect(Collectors.groupingBy(Reading.Value::series));
    Set<String> unpaired = new TreeSet<>(bySeries.keySet());
    List<String> warnings = new ArrayList<>(reading.warnings());
    int added = 0;

    int changed = 0;
    int unchanged = 0;
    for (Pairing pairing : pairings) {
      unpaired.remove(pairing.series());
      Map<LocalDate, BigDecimal> own =
          known.computeIfAbsent(pairing.index(), key -> new HashMap<>());
      List<Reading.Value> news = new ArrayList<>();
      for (Reading.Value value : bySeries.getOrDefault(pairing.series(), List.of())) {
        if (side == OtherSide.AGENT && value.value().signum() <= 0) {
          throw Refusal.of(
              reading.file()
                  + ":"
                  + value.line()
                  + ": a level of "
                  + pairing.index()
                  + " must be above zero; leave out a day that has none");
        }
        BigDecimal old = own.get(value.date());
        if (old != null && (repeat || old.compareTo(value.value()) == 0)) {
          unchanged++;
        } else {
          added += old == null ? 1 : 0;
          changed += old == null ? 0 : 1;
          own.put(value.date(), value.value());
          news.add(value);
        }
      }
      ReferenceLevels.record(draft, pairing.index(), side, reading.file(), read.hash(), news);
      if (side == OtherSide.AGENT) {
        againstInherited(rulebooks.of(draft.view()).index(pairing.index()), reading.file(), news)
            .ifPresent(warnings::add);
      }
    }
    if (!unpaired.isEmpty()) {
      warnings.add(
          reading.file()
              + ": passed over the series that no index is paired with: "
              + Words.some(unpaired));
    }
    return new Receipt(
        reading.file(),
        read.hash(),
        reading.vendor(),
        Receipt.REFERENCE + side.title(),
        source,
        draft.actor().name(),
        draft.now(),
        added,
        changed,
        unchanged,
        0,
        List.of(),
        List.copyOf(warnings),
        List.of(),
        null);
  }

  private static Optional<String> againstInherited(
      Index index, String file, List<Reading.Value> news) {
    List<String> days =
        news.stream()
            .filter(
                value ->
                    index
                            .inherited()
                            .all()
                            .getOrDefault(value.date(), value.value())
                            .compareTo(value.value())
                        != 0)
            .map(value -> value.date().toString())
            .toList();
    return days.isEmpty()
        ? Optional.empty()
        : Optional.of(
            file
                + ": "
                + index.id()
                + " has inherited another level for "
                + Words.some(days)
                + ", which stands. If this is their correction, report an error in its definition,"
                + " with this file as the levels to inherit");
  }

  private static void check(Reading reading, LocalDate today) {
    if (!reading.facts().isEmpty()) {
      throw Refusal.of(
          reading.file()
              + ":"
              + reading.facts().get(0).line()
              + ": this is an event or reference data, and no level; load it as market data",
          Remedy.Use.LOAD);
    }
    for (Reading.Value value : reading.values()) {
      if (value.date().isAfter(today)) {
        throw Refusal.of(
            reading.file()
                + ":"
                + value.line()
                + ": "
                + value.date()
                + " has not come yet in New York; check the date");
      }
    }
  }
}
