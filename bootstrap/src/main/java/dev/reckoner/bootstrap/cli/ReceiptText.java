package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.intake.Receipt;
import dev.reckoner.domain.Words;
import java.util.List;
import java.util.stream.Stream;

/** Prints what became of a file. */
public final class ReceiptText {
  private static final int EXAMPLES = 3;

  private ReceiptText() {}

  /** With every held value, and a few examples of each other finding. */
  public static void print(Terminal terminal, Receipt receipt) {
    receipt.problems().forEach(problem -> terminal.note("error: " + problem));
    receipt.warnings().forEach(terminal::warn);
    for (Receipt.Failures failures : receipt.report()) {
      List<Receipt.Note> shown =
          Stream.concat(
                  failures.notes().stream().filter(Receipt.Note::held),
                  failures.notes().stream().filter(note -> !note.held()).limit(EXAMPLES))
              .toList();
      shown.forEach(note -> terminal.warn(note.describe(receipt.file())));
      if (failures.count() > shown.size()) {
        terminal.warn(
            receipt.file()
                + ": "
                + (failures.count() - shown.size())
                + " more are kept despite the "
                + Words.of(failures.check())
                + " check; see 'receipts'");
      }
    }
    terminal.sayPlain(receipt.summary());
    if (receipt.held() > 0) {
      terminal.note("Review what is held with 'held', then 'held accept' or 'held reject'.");
    }
  }
}
