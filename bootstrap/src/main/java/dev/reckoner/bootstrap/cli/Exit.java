package dev.reckoner.bootstrap.cli;

/** The exit statuses. */
public final class Exit {
  public static final int DONE = 0;
  public static final int REFUSED = 1;
  public static final int USAGE = 2;

  /** Done, except for indices that wait for data. */
  public static final int WAITING = 3;

  /** A reconciliation found breaks. */
  public static final int BREAKS = 4;

  private Exit() {}
}
