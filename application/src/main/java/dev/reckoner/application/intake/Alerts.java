package dev.reckoner.application.intake;

import dev.reckoner.application.delivery.Message;
import dev.reckoner.application.delivery.Outbox;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.domain.market.SuspectValue;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells operators what went wrong on the way in, in the commit that records it. */
final class Alerts {
  private static final int NAMED = 10;

  private Alerts() {}

  static void held(Draft draft, List<SuspectValue> held, Set<String> indices) {
    post(
        draft,
        held.size() == 1
            ? "A value of " + held.get(0).series() + " is held for review"
            : held.size() + " values are held for review",
        some(
                held.stream()
                    .map(each -> each.file() + ":" + each.line() + ": " + each.describe())
                    .toList(),
                "\n")
            + "\n"
            + "An index that has no other value for the day waits. Decide with 'held accept' or"
            + " 'held reject'.",
        indices);
  }

  static void refused(Draft draft, Receipt receipt) {
    post(
        draft,
        "A file from source " + receipt.source() + " was refused",
        some(receipt.problems(), "\n")
            + "\nNone of its values was stored. 'receipts --refused' lists it.",
        Set.of());
  }

  static void failed(Draft draft, String source, String why) {
    post(draft, "Source " + source + " failed", why, Set.of());
  }

  /** The first few, and how many more there are. */
  static String some(Collection<String> items, String separator) {
    return items.stream().limit(NAMED).collect(Collectors.joining(separator))
        + (items.size() > NAMED ? separator + "and " + (items.size() - NAMED) + " more" : "");
  }

  private static void post(Draft draft, String title, String text, Set<String> indices) {
    Outbox.post(
        draft,
        new Message(
            Message.Kind.ALERT,
            draft.today(),
            title,
            text,
            indices.stream().sorted().toList(),
            List.of()));
  }
}
