package dev.reckoner.adapters.persistence;

import static dev.reckoner.adapters.persistence.Samples.NO_MIGRATION;
import static dev.reckoner.adapters.persistence.Samples.commit;
import static dev.reckoner.adapters.persistence.Samples.head;
import static dev.reckoner.adapters.persistence.Samples.login;
import static dev.reckoner.adapters.persistence.Samples.rows;

import dev.reckoner.application.ledger.Leadership;
import dev.reckoner.application.ledger.Row;
import dev.reckoner.application.ledger.Store;
import dev.reckoner.domain.Refusal;
import dev.reckoner.testing.Postgres;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;

/** What a {@link Child} does. It prints each step, and then any refusal. */
final class ChildMain {
  private ChildMain() {}

  public static void main(String[] arguments) {
    try {
      switch (arguments[0]) {
        case "append" -> append(Path.of(arguments[1]), Integer.parseInt(arguments[2]));
        case "overfill" -> overfill(Path.of(arguments[1]));
        case "lead" -> lead(arguments[1]);
        default -> throw new IllegalArgumentException(arguments[0]);
      }
    } catch (Refusal e) {
      System.out.println(e.kind() + " " + e.getMessage());
    }
  }

  /** Every third commit is large enough for H2 to write some of it before it commits. */
  static List<Row> rowsOf(long number) {
    return rows(number, 20, number % 3 == 0 ? 500_000 : 100);
  }

  private static void append(Path directory, int commits) {
    try (Store store = Stores.h2(directory).open(NO_MIGRATION)) {
      for (int i = 0; i < commits; i++) {
        long number = head(store) + 1;
        store.append(commit(number), rowsOf(number));
        System.out.println(number);
      }
    }
  }

  /** Appends more than there is room for, and then, in the same process, something that fits. */
  private static void overfill(Path directory) {
    try (Store store = Stores.h2(directory).open(NO_MIGRATION)) {
      try {
        store.append(commit(2), rows(2, 20, 500_000));
      } catch (Refusal e) {
        System.out.println(e.kind() + " " + e.getMessage());
      }
      store.append(commit(2), rowsOf(2));
      System.out.println(head(store));
    }
  }

  /** Takes the lead, and stops for a word from its parent just before its commit. */
  private static void lead(String url) {
    Stores stores = Stores.postgres(url, login(Postgres.AGENT, System.getenv("PASSWORD")), null);
    try (JooqStore store = stores.open(NO_MIGRATION);
        Leadership leadership = store.leadership("agent-1")) {
      leadership.fenced().append(commit(1, "agent-1"), List.of());
      try {
        leadership.fenced().append(commit(2, "agent-1"), new PausingRows(rows(2, 2000, 10)));
        System.out.println("appended");
      } catch (Refusal e) {
        System.out.println(e.kind() + " " + e.getMessage());
      }
      System.out.println("leads: " + leadership.leads());
      leadership.fenced().append(commit(head(store) + 1, "agent-1"), List.of());
    }
  }

  /** Rows are gone through once to check them, and then again inside the transaction. */
  private static final class PausingRows extends AbstractList<Row> {
    private final List<Row> rows;
    private int passes;

    PausingRows(List<Row> rows) {
      this.rows = rows;
    }

    @Override
    public Row get(int index) {
      if (index == size() - 1 && ++passes == 2) {
        System.out.println("appending");
        try {
          System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return rows.get(index);
    }

    @Override
    public int size() {
      return rows.size();
    }
  }
}
