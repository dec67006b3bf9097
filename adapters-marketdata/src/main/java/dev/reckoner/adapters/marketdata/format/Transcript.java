package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.TableRow;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.adapters.marketdata.text.Findings;
import dev.reckoner.adapters.marketdata.text.Notation;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.fact.Fact;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One pass over one file: a format hands it cells, and it keeps their meaning or their fault. */
final class Transcript {
  private static final int LONGEST_NAME = 200;

  private final ReadOptions options;
  private final VendorMappings mappings;
  private final Allowance allowance;
  private final Findings findings;
  private final Notation notation;
  private final Values values = new Values();
  private final Map<String, Reading.Stated> facts = new LinkedHashMap<>();
  private final Map<String, Symbol> resolved = new HashMap<>();
  private String format = "";
  private String vendor = VendorMappings.FILE;
  private Symbols symbols;
  private boolean namedByOption;

  private Transcript(
      ReadOptions options,
      VendorMappings mappings,
      Allowance allowance,
      Findings findings,
      Notation notation) {
    this.options = options;
    this.mappings = mappings;
    this.allowance = allowance;
    this.findings = findings;
    this.notation = notation;
    this.symbols = new Symbols(mappings, vendor, options.vendor());
  }

  /** Runs a format over a file: twice, if an early cell's meaning hangs on a later one. */
  static Reading of(
      String file,
      ReadOptions options,
      VendorMappings mappings,
      Allowance allowance,
      Consumer<Transcript> format) {
    Findings findings = new Findings(file);
    Notation notation = new Notation(options, findings);
    while (true) {
      Transcript pass = new Transcript(options, mappings, allowance, findings, notation);
      format.accept(pass);
      if (!notation.settle()) {
        return pass.finish();
      }
      findings = new Findings(file);
      notation = notation.again(findings);
    }
  }

  /** Call before any symbol is resolved. */
  void recognise(String formatName, String formatVendor) {
    format = formatName;
    vendor = formatVendor;
    symbols = new Symbols(mappings, vendor, options.vendor());
  }

  ReadOptions options() {
    return options;
  }

  Findings findings() {
    return findings;
  }

  Notation notation() {
    return notation;
  }

  Symbols symbols() {
    return symbols;
  }

  VendorMappings mappings() {
    return mappings;
  }

  /** Null, with a problem noted, if the cell cannot be a name. */
  @Nullable Symbol symbol(String cell, int line) {
    Symbol symbol = resolved.get(cell);
    if (symbol == null && isName(cell, line)) {
      if (resolved.size() >= Allowance.SERIES) {
        throw Allowance.tooMany(findings, line, Allowance.SERIES, "series");
      }
      symbol = symbols.resolve(cell);
      resolved.put(cell, symbol);
    }
    return symbol;
  }

  /** Null, and passed over, if the exchange's product code cannot be a root. */
  @Nullable Symbol contract(String product, YearMonth month, int line) {
    if (!isName(product, line)) {
      return null;
    }
    if (!Symbol.isRoot(Cells.name(product))) {
      findings.warn(
          line, "passed over a product whose code is not one to eight letters and digits");
      return null;
    }
    return symbols.contract(Cells.name(product), month);
  }

  /** The series of a file that does not name one. */
  Symbol unnamed(int line) {
    String series = options.series();
    Symbol symbol = series == null ? null : symbol(series, 0);
    if (symbol == null) {
      throw findings.refusal(
          line, "the file does not say which series it holds; name it", Remedy.Give.SERIES);
    }
    namedByOption = true;
    return symbol;
  }

  @Nullable LocalDate date(TableRow row, int column) {
    return notation.date(row.cell(column), row.line());
  }

  @Nullable BigDecimal number(TableRow row, int column, boolean small) {
    return row.isStored(column)
        ? notation.stored(row.cell(column), row.line())
        : notation.number(row.cell(column), row.line(), small);
  }

  /** The cell is checked even where the symbol or the date was bad, so that all is reported. */
  void value(@Nullable Symbol symbol, @Nullable LocalDate date, TableRow row, int column) {
    BigDecimal number = number(row, column, symbol != null && symbol.isSmall());
    if (symbol != null && date != null && number != null) {
      value(symbol, date, number, row.line());
    }
  }

  void value(Symbol symbol, LocalDate date, BigDecimal number, int line) {
    if (values.size() >= allowance.valuesLeft()) {
      throw Allowance.tooMany(findings, line, Allowance.VALUES, "values");
    }
    values.add(symbol.seriesOn(date), date, symbol.scaled(number), line);
  }

  void fact(Fact fact, int line) {
    Reading.Stated earlier = facts.putIfAbsent(fact.key(), new Reading.Stated(fact, line));
    if (earlier != null && !earlier.fact().equals(fact)) {
      findings.problem(
          line,
          "line "
              + line
              + " contradicts line "
              + earlier.line()
              + " ("
              + earlier.fact().describe()
              + "); keep one of the two");
    }
  }

  private boolean isName(String cell, int line) {
    if (Cells.key(cell).isEmpty() || cell.startsWith("#")) {
      findings.problem(line, "the name of the series is missing; add it");
      return false;
    }
    if (cell.length() > LONGEST_NAME
        || cell.endsWith(".")
        || cell.chars()
            .anyMatch(c -> Character.isISOControl(c) || "<>*`\"\uFFFD".indexOf(c) >= 0)) {
      findings.problem(
          line, Cells.quote(cell) + " is not the name of a series; remove the stray characters");
      return false;
    }
    return true;
  }

  private Reading finish() {
    List<Reading.Value> distinct = values.distinct(findings);
    findings.refuseIfAny();
    String series = options.series();
    if (series != null && !namedByOption && !distinct.isEmpty()) {
      distinct = only(Cells.name(series), distinct);
    }
    refuseImpostors(distinct);
    if (distinct.isEmpty() && facts.isEmpty()) {
      findings.warn(0, "no values: every row was passed over or has none");
    }
    allowance.spendValues(distinct.size());
    return new Reading(
        findings.file(),
        format,
        options.vendor() == null ? apparentVendor() : options.vendor(),
        distinct,
        List.copyOf(facts.values()),
        findings.warnings());
  }

  /** In a file that names its series, the option picks one of several, or renames the only one. */
  private List<Reading.Value> only(String wanted, List<Reading.Value> all) {
    String mapped = symbols.resolve(wanted).seriesOn(all.get(0).date());
    String series = values.series().contains(wanted) ? wanted : mapped;
    if (values.series().contains(series)) {
      if (values.series().size() > 1) {
        findings.warn(0, "passed over all series but " + series + ", as was asked");
      }
      return all.stream().filter(value -> value.series().equals(series)).toList();
    }
    if (values.series().size() > 1) {
      throw findings.refusal(
          0,
          "the file names several series, and "
              + Cells.quote(wanted)
              + " is not among them; name no series, or pick the column to rename",
          Remedy.Give.COLUMN);
    }
    if (!isName(wanted, 0)) {
      findings.refuseIfAny();
    }
    findings.warn(0, all.get(0).series() + " is read as " + series + ", as was asked");
    return all.stream()
        .map(value -> new Reading.Value(series, value.date(), value.value(), value.line()))
        .toList();
  }

  private void refuseImpostors(List<Reading.Value> kept) {
    boolean named = options.series() != null && !kept.isEmpty();
    boolean renamed = named && !values.series().contains(kept.get(0).series());
    if (named
        ? !kept.get(0).series().equals(BillRate.SERIES)
        : !values.series().contains(BillRate.SERIES)) {
      return;
    }
    String file = findings.file();
    boolean impostor =
        BillRate.isImpostor(BillRate.SERIES, "", vendor)
            || BillRate.isImpostor(BillRate.SERIES, "", String.valueOf(options.vendor()))
            || (namedByOption && BillRate.isMarketRate(file.substring(file.lastIndexOf('/') + 1)))
            || (namedByOption && BillRate.isMarketRate(String.valueOf(options.column())))
            || (renamed && resolved.keySet().stream().anyMatch(BillRate::isMarketRate));
    if (impostor) {
      throw findings.refusal(0, BillRate.REASON);
    }
  }

  private String apparentVendor() {
    if (!vendor.equals(VendorMappings.FILE) || !facts.isEmpty()) {
      return vendor;
    }
    Set<String> vendors = new HashSet<>();
    for (String symbol : resolved.keySet()) {
      vendors.add(Symbols.vendorOf(symbol));
    }
    return vendors.size() == 1 ? vendors.iterator().next() : vendor;
  }
}
