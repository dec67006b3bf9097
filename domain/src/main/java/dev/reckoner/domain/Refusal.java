package dev.reckoner.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request that cannot be met. Each problem names its place and its remedy, for a user to read.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What a caller could do about it. */
  public enum Kind {
    INVALID,
    NOT_FOUND,
    NOT_SIGNED_IN,
    FORBIDDEN,
    CONFLICT,
    UNAVAILABLE
  }

  private final Kind kind;
  private final List<String> problems;

  private Refusal(Kind kind, List<String> problems, @Nullable Throwable cause) {
    super(String.join("\n", problems), cause);
    this.kind = kind;
    this.problems = List.copyOf(problems);
  }

  public static Refusal of(String problem) {
    return of(Kind.INVALID, problem);
  }

  public static Refusal of(List<String> problems) {
    return new Refusal(Kind.INVALID, problems, null);
  }

  public static Refusal of(Kind kind, String problem) {
    return new Refusal(kind, List.of(problem), null);
  }

  public static Refusal of(Kind kind, String problem, Throwable cause) {
    return new Refusal(kind, List.of(problem), cause);
  }

  public Kind kind() {
    return kind;
  }

  public List<String> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return String.join("\n", problems);
  }
}
