package dev.reckoner.application.delivery;

import dev.reckoner.application.ledger.Kind;
import java.util.Locale;

/** The messages that are frozen in the ledger. */
public final class Messages {
  public static final Kind<Message> KIND = new Kind<>("message", Message.class);

  private Messages() {}

  /** From where a message stands in the ledger. Ids sort in the order of publication. */
  public static String idOf(long commit, int position) {
    return String.format(Locale.ROOT, "%08d-%07d", commit, position);
  }
}
