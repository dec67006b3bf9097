package dev.reckoner.adapters.marketdata.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Rows that can be gone through more than once, and are never all held. Blank ones are left out.
 */
public interface Table {
  /** How many rows are searched for a header. */
  int HEAD = 200;

  /** Hands over each row until the reader answers false. */
  void scan(Predicate<Row> reader);

  /** Whether a point in a number is surely a decimal point. */
  default boolean hasDecimalPoints() {
    return false;
  }

  default List<Row> head() {
    List<Row> head = new ArrayList<>();
    scan(row -> head.add(row) && head.size() < HEAD);
    return head;
  }
}
