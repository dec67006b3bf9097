package dev.reckoner.bootstrap.cli;

/** A command that may add to the ledger. */
public abstract class WritingAction extends HomeAction {
  @Override
  protected final boolean writes() {
    return true;
  }
}
