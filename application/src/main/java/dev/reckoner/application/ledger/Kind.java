package dev.reckoner.application.ledger;

import dev.reckoner.domain.Refusal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A kind of entry, with all that the audit needs to know of it.
 *
 * @param name part of the stored format
 * @param summary an entry in one line, for the audit trail and for evidence packs
 */
public record Kind<T>(
    String name, Class<T> type, Function<T, String> summary, Disclosure<T> disclosure) {
  private static final int ITEMS_SHOWN = 3;

  /** One whose entries are never spelled out, and are in no evidence pack. */
  public static <T> Kind<T> secret(String name, Class<T> type) {
    return new Kind<>(name, type, entry -> "", Disclosure.never());
  }

  /** Keeps a list in a summary short. */
  public static String firstOf(List<String> items) {
    return items.stream().limit(ITEMS_SHOWN).collect(Collectors.joining("; "))
        + (items.size() > ITEMS_SHOWN ? "; and " + (items.size() - ITEMS_SHOWN) + " more" : "");
  }

  public String summarise(byte[] body, Codec codec) {
    try {
      return summary.apply(codec.decode(body, type));
    } catch (Refusal damaged) {
      return "cannot be read; verify the ledger";
    }
  }
}
