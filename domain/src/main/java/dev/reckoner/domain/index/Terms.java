package dev.reckoner.domain.index;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.calendar.Schedule;
import dev.reckoner.domain.market.Contract;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What sets the four methodologies apart. */
public sealed interface Terms {
  /** The word for it in a definition file. */
  String type();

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
  }

  /** An excess-return index plus interest on 13-week bills. */
  record TotalReturn(String underlying, String rate) implements Terms {
    @Override
    public String type() {
      return "total-return";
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

    @Override
    public String type() {
      return "futures";
    }
  }
}
