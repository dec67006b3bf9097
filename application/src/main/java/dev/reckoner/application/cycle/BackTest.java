package dev.reckoner.application.cycle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reckoner.application.catalogue.Selection;
import dev.reckoner.application.intake.Overlaps;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.intake.ValueList;
import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Families;
import dev.reckoner.application.ledger.TextBuffer;
import dev.reckoner.domain.calculation.Recalculation;
import dev.reckoner.domain.calculation.Remark;
import dev.reckoner.domain.calculation.Snapshot;
import dev.reckoner.domain.calculation.Track;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.index.Rulebook;
import dev.reckoner.domain.market.DisruptionEvent;
import dev.reckoner.domain.market.Flag;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Obstacle;
import dev.reckoner.domain.market.Origin;
import dev.reckoner.domain.methodology.Close;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calculates from files, with no store. */
public final class BackTest {
  /**
   * One index's levels.
   *
   * @param lines "date,index,level" for each
   * @param flagged how many levels carry each flag
   */
  public record Result(
      String index,
      TextBuffer lines,
      int levels,
      Map<Flag, Integer> flagged,
      Set<String> disrupted,
      List<String> undetermined,
      List<Obstacle> obstacles) {}

  private BackTest() {}

  /** Hands over a result for each index in play, up to a date or else as far as the data goes. */
  public static void run(
      Selection selection,
      List<Reading> readings,
      @Nullable LocalDate to,
      Consumer<String> warnings,
      Consumer<Result> receiver) {
    Map<String, List<List<Observation>>> parts = new HashMap<>();
    Map<String, Fact> facts = new LinkedHashMap<>();
    Map<Rule, String> rules = new LinkedHashMap<>();
    LocalDate last = Fact.ALWAYS;
    for (Reading reading : readings) {
      Origin origin = new Origin(reading.file(), "", reading.vendor(), 0, Instant.EPOCH);
      ValueList own = ValueList.of(reading.values());
      own.bySeries(value -> new Observation(value.date(), value.value(), origin, value.line()))
          .forEach(
              (series, said) -> parts.computeIfAbsent(series, key -> new ArrayList<>()).add(said));
      last = own.lastDate().filter(last::isBefore).orElse(last);
      for (Reading.Stated stated : reading.facts()) {
        if (stated.fact() instanceof Rule rule) {
          rules.put(rule, reading.file() + ":" + stated.line());
        } else {
          facts.put(Facts.identity(stated.fact()), stated.fact());
          last =
              stated.fact() instanceof DisruptionEvent event && event.date().isAfter(last)
                  ? event.date()
                  : last;
        }
      }
    }
    Overlaps.among(readings).forEach(warnings);
    Rulebook book =
        rules.isEmpty()
            ? selection.rules()
            : Rulebook.of(
                Stream.concat(selection.rules().rules().stream(), rules.keySet().stream()).toList(),
                rules);
    UnreadInputs.among(readings, book, facts.values()).forEach(warnings);
    Map<String, List<Observation>> values = new HashMap<>();
    parts.forEach(
        (series, all) ->
            values.put(
                series,
                all.size() == 1 ? all.get(0) : all.stream().flatMap(List::stream).toList()));
    Snapshot snapshot = Snapshot.of(book, values, facts.values());
    LocalDate end = to == null ? last : to;
    Set<String> inPlay = Set.copyOf(selection.inPlay());
    Families.each(
        book.graph().families(selection.inPlay()),
        family -> {
          List<Result> results = new ArrayList<>();
          new Recalculation(snapshot, Recalculation.Checkpoints.NONE, end)
              .run(
                  family,
                  id -> Fact.ALWAYS,
                  track -> {
                    if (inPlay.contains(track.id())) {
                      results.add(result(track));
                    }
                  });
          results.sort(Comparator.comparing(Result::index));
          return results;
        },
        results -> results.forEach(receiver));
  }

  private static Result result(Track track) {
    byte[] id = ("," + track.id() + ",").getBytes(UTF_8);
    TextBuffer lines = new TextBuffer(track.closes().size() * (track.id().length() + 26));
    Map<Flag, Integer> flagged = new EnumMap<>(Flag.class);
    Set<String> disrupted = new TreeSet<>();
    Undetermined undetermined = new Undetermined(track.id());
    for (Close close : track.closes()) {
      lines.append(close.date()).append(id).append(close.level()).append('\n');
      if (close.flags() != 0) {
        Arrays.stream(Flag.values())
            .filter(flag -> flag.in(close.flags()))
            .forEach(flag -> flagged.merge(flag, 1, Integer::sum));
        for (Remark remark : Remark.on(close)) {
          undetermined.note(close.date(), remark);
          if (remark.flag() == Flag.DISRUPTED || remark.flag() == Flag.CARRIED_PRICE) {
            disrupted.add(remark.subject());
          }
        }
      }
    }
    return new Result(
        track.id(),
        lines,
        track.closes().size(),
        flagged,
        disrupted,
        undetermined.warnings(),
        track.obstacles());
  }
}
