package dev.reckoner.adapters.marketdata.text;

import org.jspecify.annotations.Nullable;

/**
 * What a cell means under each of two conventions: day or month first, decimal point or comma.
 * Under a convention that the cell cannot be written in, it means null.
 */
record Spelling<T>(@Nullable T first, @Nullable T second) {
  static <T> Spelling<T> plain(@Nullable T meaning) {
    return new Spelling<>(meaning, meaning);
  }

  boolean isValid() {
    return first != null || second != null;
  }

  boolean isAmbiguous() {
    return first != null && second != null && !first.equals(second);
  }
}
