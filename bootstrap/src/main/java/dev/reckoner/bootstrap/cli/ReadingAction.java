package dev.reckoner.bootstrap.cli;

/** A command that only reads the ledger. */
public abstract class ReadingAction extends HomeAction {
  @Override
  protected final boolean writes() {
    return false;
  }
}
