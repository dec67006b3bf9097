package dev.reckoner.application.reconciliation;

import dev.reckoner.application.catalogue.Selection;
import dev.reckoner.application.cycle.FileInputs;
import dev.reckoner.application.intake.Reading;
import dev.reckoner.application.knowledge.Basis;
import dev.reckoner.application.knowledge.Rulebooks;
import dev.reckoner.application.ledger.Ledger;
import dev.reckoner.application.ledger.Request;
import dev.reckoner.domain.fact.Fact;
import dev.reckoner.domain.governance.Permission;
import dev.reckoner.domain.reconciliation.Findings;
import java.util.List;
import java.util.function.Consumer;

/** Reconciles with the other side's files, and records nothing. */
public final class Reconciler {
  private final Ledger ledger;
  private final Rulebooks rulebooks;

  public Reconciler(Ledger ledger, Rulebooks rulebooks) {
    this.ledger = ledger;
    this.rulebooks = rulebooks;
  }

  /** On definitions and market data from files, with no store. */
  public static Findings fromFiles(
      Selection selection, List<Reading> data, Against against, Consumer<String> warnings) {
    FileInputs inputs = FileInputs.of(selection, data, warnings);
    return against.reconcile(inputs.snapshot(), inputs.rules(), selection.inPlay(), warnings);
  }

  /**
   * On the rules and the market data that give the installation's levels. Its accounts quote
   * prices.
   */
  public Findings reconcile(Request request, Against against, Consumer<String> warnings) {
    request.require(Permission.READ_DATA);
    Basis basis = Basis.of(ledger.view(), rulebooks, Fact.ALWAYS).withoutUnassessedCorrections();
    return against.reconcile(
        basis,
        basis.rules(),
        against.indices().isEmpty() ? basis.rules().ids() : against.indices(),
        warnings);
  }
}
