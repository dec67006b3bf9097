package dev.reckoner.domain.reconciliation;

import dev.reckoner.domain.index.Index;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.Contract;
import java.time.YearMonth;
import java.util.Map;
import java.util.TreeMap;

/** Tries another contract as the one with which a month begins. */
final class OtherContract {
  private static final int FURTHEST_MONTHS = 60;

  private OtherContract() {}

  static void tryOn(Lead lead) {
    for (Index index : lead.suspects) {
      if (index.definitionOn(lead.eve).terms() instanceof Terms.Futures terms) {
        tryMonth(lead, index, terms, YearMonth.from(lead.eve).plusMonths(1));
        tryMonth(lead, index, terms, YearMonth.from(lead.eve));
      }
    }
  }

  private static void tryMonth(Lead lead, Index index, Terms.Futures terms, YearMonth month) {
    String ours = terms.contractAtStartOf(month);
    Span days = new Span(month.minusMonths(1).atDay(1), month.atEndOfMonth());
    for (int ahead = -1; ahead <= FURTHEST_MONTHS; ahead++) {
      String contract = new Contract(terms.root(), month.plusMonths(ahead)).series();
      if (!contract.equals(ours) && lead.market().hasValue(contract, lead.day)) {
        lead.screen(
            Change.ofRules(
                Cause.CONTRACT,
                contract,
                days,
                index.id(),
                Amendments.always(
                    index, Amendments.ofFutures(old -> holding(old, month, contract))),
                "They seem to hold "
                    + contract
                    + " as "
                    + month
                    + " begins, where "
                    + index.id()
                    + " holds "
                    + ours
                    + ".",
                "contract-exceptions: {" + month + ": " + contract + "}"));
      }
    }
  }

  private static Terms.Futures holding(Terms.Futures old, YearMonth month, String contract) {
    Map<YearMonth, String> exceptions = new TreeMap<>(old.exceptions());
    exceptions.put(month, contract);
    return new Terms.Futures(
        old.root(),
        old.contracts(),
        old.monthsForward(),
        old.rollStart(),
        old.rollDays(),
        exceptions);
  }
}
