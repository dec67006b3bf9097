package dev.reckoner.application.intake;

import dev.reckoner.application.knowledge.Facts;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.knowledge.Values;
import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.domain.fact.Rule;
import dev.reckoner.domain.governance.Role;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Records market data and events. Loading the same values again changes nothing. */
public final class Intake {
  /** What became of one file. */
  public record Loaded(
      String file,
      String format,
      String vendor,
      int added,
      int changed,
      int unchanged,
      List<String> warnings) {}

  private final Ledger ledger;
  private final Rulebooks rulebooks;
  private final MarketFiles reader;

  public Intake(Ledger ledger, Rulebooks rulebooks, MarketFiles reader) {
    this.ledger = ledger;
    this.rulebooks = rulebooks;
    this.reader = reader;
  }

  /** Stores all of the files in one commit, or none of them. */
  public List<Loaded> load(Request request, List<SourceFile> files, ReadOptions options) {
    request.actor().require("load data", Role.CALCULATION_AGENT);
    List<List<Reading>> readings = files.stream().map(file -> reader.read(file, options)).toList();
    return ledger.write(
        request,
        "load",
        draft -> {
          Map<String, Map<List<Object>, BigDecimal>> known = new HashMap<>();
          List<Loaded> loaded = new ArrayList<>();
          for (int i = 0; i < files.size(); i++) {
            for (Reading reading : readings.get(i)) {
              loaded.add(record(draft, files.get(i), reading, known));
            }
          }
          draft.describe(files.stream().map(SourceFile::name).collect(Collectors.joining(", ")));
          return loaded;
        });
  }

  private Loaded record(
      Draft draft,
      SourceFile file,
      Reading reading,
      Map<String, Map<List<Object>, BigDecimal>> known) {
    Origin origin =
        new Origin(
            reading.file(),
            Chain.sha256(file.content()),
            reading.vendor(),
            draft.number(),
            draft.now());
    int added = 0;
    int changed = 0;
    for (List<Reading.Value> values :
        reading.values().stream()
            .collect(
                Collectors.groupingBy(Reading.Value::series, TreeMap::new, Collectors.toList()))
            .values()) {
      String series = values.get(0).series();
      Map<List<Object>, BigDecimal> said =
          known.computeIfAbsent(
              series,
              key -> {
                Map<List<Object>, BigDecimal> all = new HashMap<>();
                Values.observations(draft.view().find(Values.KIND, series))
                    .forEach(
                        each ->
                            all.put(List.of(each.origin().vendor(), each.date()), each.value()));
                return all;
              });
      List<Observation> news = new ArrayList<>();
      for (Reading.Value value : values) {
        BigDecimal before = said.put(List.of(reading.vendor(), value.date()), value.value());
        if (before == null || before.compareTo(value.value()) != 0) {
          news.add(new Observation(value.date(), value.value(), origin, value.line()));
          added += before == null ? 1 : 0;
          changed += before == null ? 0 : 1;
        }
      }
      Values.record(draft, series, news);
    }
    Map<String, Facts.Known> standing =
        new HashMap<>(Facts.standing(draft.view(), Facts.MARKET, each -> true));
    standing.putAll(Facts.standing(draft.view(), Facts.RULES, each -> true));
    List<Facts.Item> facts =
        reading.facts().stream()
            .filter(
                stated ->
                    Optional.ofNullable(standing.get(Facts.identity(stated.fact())))
                        .filter(old -> old.fact().equals(stated.fact()))
                        .isEmpty())
            .map(
                stated ->
                    new Facts.Item(
                        stated.fact(), false, reading.file() + ":" + stated.line(), origin.hash()))
            .toList();
    rulebooks
        .of(draft.view())
        .with(
            facts.stream()
                .map(Facts.Item::fact)
                .filter(Rule.class::isInstance)
                .map(Rule.class::cast)
                .toList());
    Facts.record(draft, facts);
    added += facts.size();
    if (added + changed > 0) {
      SourceFiles.keep(draft, file);
    }
    return new Loaded(
        reading.file(),
        reading.format(),
        reading.vendor(),
        added,
        changed,
        reading.values().size() + reading.facts().size() - added - changed,
        reading.warnings());
  }
}
