package dev.reckoner.application.intake;

import dev.reckoner.application.ledger.Chain;
import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Draft;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import java.util.Optional;
import java.util.Set;

/** Source files, kept whole under their hashes. */
public final class SourceFiles {
  /** An evidence pack has a file only when an entry that it shows comes from that file. */
  public static final Kind<byte[]> KIND =
      new Kind<>(
          "source-file",
          byte[].class,
          file -> "a file of " + file.length + " bytes",
          Disclosure.never());

  private SourceFiles() {}

  /** Keeps a file unless it is kept already, and gives its hash. */
  public static String keep(Draft draft, SourceFile file) {
    String hash = Chain.sha256(file.content());
    if (draft.view().lastDay(KIND, Set.of(hash)).isEmpty()) {
      draft.add(KIND, hash, file.content());
    }
    return hash;
  }

  public static Optional<byte[]> find(View view, String hash) {
    return view.find(KIND, hash).stream().map(Recorded::entry).findFirst();
  }
}
