package dev.reckoner.bootstrap.api;

import dev.reckoner.domain.Refusal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Part of a list.
 *
 * @param total in the whole list
 * @param nextOffset null on the last page
 */
record ResultPage(List<?> items, int total, @Nullable Integer nextOffset) {
  static final Parameter OFFSET = Parameter.optional("offset", Integer.class);
  static final Parameter LIMIT = Parameter.optional("limit", Integer.class);

  /** Some forty years of one index. */
  static final int LONGEST = 10_000;

  static boolean isAskedFor(Arguments arguments) {
    return Stream.of(OFFSET, LIMIT)
        .anyMatch(each -> arguments.find(each.name(), Integer.class).isPresent());
  }

  static ResultPage of(List<?> all, Arguments arguments) {
    return of(all.stream(), all.size(), arguments, item -> item);
  }

  static <T> ResultPage of(Stream<T> all, int total, Arguments arguments, Function<T, ?> shown) {
    int offset = arguments.find(OFFSET.name(), Integer.class).orElse(0);
    int limit = arguments.find(LIMIT.name(), Integer.class).orElse(LONGEST);
    if (limit < 1 || limit > LONGEST) {
      throw Refusal.of("limit: give 1 to " + LONGEST);
    }
    return new ResultPage(
        all.skip(offset).limit(limit).map(shown).toList(),
        total,
        total - offset > limit ? Integer.valueOf(offset + limit) : null);
  }
}
