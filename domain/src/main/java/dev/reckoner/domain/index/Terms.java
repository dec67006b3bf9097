package dev.reckoner.domain.index;

import static java.util.Map.entry;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.calendar.Calendar;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.market.Contract;
import dev.reckoner.domain.market.CurrencyPair;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a definition says under one methodology. Each record describes itself and names what it
 * reads; its formulas are its step's, in the methodology package.
 */
public sealed interface Terms {
  /** The word for it in a definition file. */
  String type();

  /** The manual of a definition that names none. */
  Manual usualManual();

  /** Each term under its key in a definition file. One that is not given is empty. */
  List<Map.Entry<String, String>> inWords();

  /** Tells a version of an index what it holds and reads, and when it trades. */
  void resolve(Version version);

  <R> R match(Cases<R> cases);

  /** A case for each methodology, so that one without a step does not compile. It is internal. */
  interface Cases<R> {
    R basket(Basket terms);

    R totalReturn(TotalReturn terms);

    R fxConverted(FxConverted terms);

    R futures(Futures terms);
  }

  /** Which day's levels size the target holdings. */
  enum RebalanceType {
    PERFECT_WEIGHT,
    PERFECT_HEDGING
  }

  /** A basket of components. */
  record Basket(
      Weighting weighting,
      Schedule rebalanceOn,
      RebalanceType rebalanceType,
      int rebalanceDays,
      List<String> alsoOpen)
      implements Terms {
    public Basket {
      alsoOpen = List.copyOf(alsoOpen);
    }

    @Override
    public String type() {
      return "basket";
    }

    @Override
    public Manual usualManual() {
      return Manual.COMPOSITE;
    }

    @Override
    public List<Map.Entry<String, String>> inWords() {
      return List.of(
          entry("weighting", weighting.inWords()),
          entry("rebalance-on", rebalanceOn.text()),
          entry("rebalance-type", Words.of(rebalanceType)),
          entry("rebalance-days", Integer.toString(rebalanceDays)),
          entry("rebalance-also-open", String.join(", ", alsoOpen)));
    }

    @Override
    public void resolve(Version version) {
      version.weighting = weighting;
      weighting.resolve(version);
      version.rebalances = version.calendar.datesOf(rebalanceOn, version.daysOpenWith(alsoOpen));
      version.rebalanceDays = rebalanceDays;
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.basket(this);
    }
  }

  /** An excess-return index plus interest on 13-week bills. */
  record TotalReturn(String underlying, String rate) implements Terms {
    @Override
    public String type() {
      return "total-return";
    }

    @Override
    public Manual usualManual() {
      return Manual.COMPOSITE;
    }

    @Override
    public List<Map.Entry<String, String>> inWords() {
      return List.of(entry("underlying", underlying), entry("rate", rate));
    }

    @Override
    public void resolve(Version version) {
      version.underlyings.add(underlying);
      version.billRates.add(rate);
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.totalReturn(this);
    }
  }

  /** A base index whose gains are converted to another currency from time to time. */
  record FxConverted(
      String underlying,
      String underlyingCurrency,
      Schedule rebalanceOn,
      Schedule convertOn,
      List<String> alsoOpen)
      implements Terms {
    public FxConverted {
      alsoOpen = List.copyOf(alsoOpen);
    }

    @Override
    public String type() {
      return "fx-converted";
    }

    @Override
    public Manual usualManual() {
      return Manual.FX;
    }

    @Override
    public List<Map.Entry<String, String>> inWords() {
      return List.of(
          entry("underlying", underlying),
          entry("underlying-currency", underlyingCurrency),
          entry("rebalance-on", rebalanceOn.text()),
          entry("convert-on", convertOn.text()),
          entry("rebalance-also-open", String.join(", ", alsoOpen)));
    }

    @Override
    public void resolve(Version version) {
      CurrencyPair pair = version.convertsFrom(underlyingCurrency);
      Calendar allOpen =
          version.daysOpenWith(alsoOpen).and(version.rules.calendars().get(pair.calendar()));
      version.underlyings.add(underlying);
      version.isFundedIn(underlyingCurrency);
      version.isFundedIn(version.definition.currency());
      version.rebalances = version.calendar.datesOf(rebalanceOn, allOpen);
      version.converts = version.calendar.datesOf(convertOn, allOpen);
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.fxConverted(this);
    }
  }

  /**
   * One commodity's futures, rolled each month.
   *
   * @param contracts the month code held as each month begins, January first; "F+" is next year's
   * @param exceptions the contract held as a given month begins, in place of the table's
   */
  record Futures(
      String root,
      List<String> contracts,
      int monthsForward,
      int rollStart,
      int rollDays,
      Map<YearMonth, String> exceptions)
      implements Terms {
    public Futures {
      contracts = List.copyOf(contracts);
      exceptions = Collections.unmodifiableMap(new TreeMap<>(exceptions));
      if (contracts.size() != 12
          || !contracts.stream()
              .allMatch(code -> code.matches("[" + Contract.MONTH_CODES + "]\\+{0,9}"))) {
        throw Refusal.of(
            "the contract table needs 12 month codes from "
                + Contract.MONTH_CODES
                + ", January first, with + for next year");
      }
    }

    /** The series of the contract held as a month begins. */
    public String contractAtStartOf(YearMonth month) {
      String exception = exceptions.get(month);
      if (exception != null) {
        return exception;
      }
      YearMonth read = month.plusMonths(monthsForward);
      String code = contracts.get(read.getMonthValue() - 1);
      return root + code.charAt(0) + (read.getYear() + code.length() - 1);
    }

    /** Which day of its month's roll a business day is: under 1 before it begins. */
    public int dayOfRoll(LocalDate date, Calendar calendar) {
      return calendar.dayOfMonth(date) - rollStart + 1;
    }

    private Optional<String> rollOn(LocalDate date, Calendar calendar) {
      String outgoing = contractAtStartOf(YearMonth.from(date));
      String incoming = contractAtStartOf(YearMonth.from(date).plusMonths(1));
      int day = dayOfRoll(date, calendar);
      return outgoing.equals(incoming) || day < 1 || day > rollDays
          ? Optional.empty()
          : Optional.of(outgoing + " to " + incoming + ", day " + day + " of " + rollDays);
    }

    @Override
    public String type() {
      return "futures";
    }

    @Override
    public Manual usualManual() {
      return Manual.OWN;
    }

    @Override
    public List<Map.Entry<String, String>> inWords() {
      return List.of(
          entry("root", root),
          entry("contracts", String.join(" ", contracts)),
          entry("months-forward", Integer.toString(monthsForward)),
          entry("roll-start", Integer.toString(rollStart)),
          entry("roll-days", Integer.toString(rollDays)),
          entry("contract-exceptions", Words.pairs(exceptions)));
    }

    @Override
    public void resolve(Version version) {
      version.roots.add(root);
      version.roll = date -> rollOn(date, version.calendar);
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.futures(this);
    }
  }
}
