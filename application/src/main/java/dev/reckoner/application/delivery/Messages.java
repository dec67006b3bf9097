package dev.reckoner.application.delivery;

import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.domain.Words;
import java.util.List;
import java.util.Locale;

/** The messages that are frozen in the ledger. */
public final class Messages {
  public static final Kind<Message> KIND =
      new Kind<>("message", Message.class, Message::title, Disclosure.when(Messages::isNoticeFor));

  private Messages() {}

  /** From where a message stands in the ledger. Ids sort in the order of publication. */
  public static String idOf(long commit, int position) {
    return String.format(Locale.ROOT, "%08d-%07d", commit, position);
  }

  private static boolean isNoticeFor(Disclosure.Candidate<Message> each) {
    if (!each.subject().equals(Words.of(Message.Kind.NOTICE))
        || !(each.comesWithADecision() || each.isOfThePeriod())) {
      return false;
    }
    List<String> indices = each.entry().indices();
    return indices.isEmpty() || each.needsAnyOf(indices);
  }
}
