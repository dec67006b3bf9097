package dev.reckoner.application.intake;

/** Whose levels ours are compared with. */
public enum OtherSide {
  /** Another calculation agent. */
  AGENT("the other agent"),
  /** Our own levels, as a vendor's ticker shows them (heavy manual, 9.2). */
  TICKER("the ticker");

  private final String title;

  OtherSide(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
