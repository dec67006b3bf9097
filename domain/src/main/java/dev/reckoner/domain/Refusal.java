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

  @SuppressWarnings("serial") // A refusal never leaves its process.
  private final List<Complaint> complaints;

  private Refusal(Kind kind, List<Complaint> complaints, @Nullable Throwable cause) {
    super(null, cause);
    this.kind = kind;
    this.complaints = List.copyOf(complaints);
  }

  public static Refusal of(String problem) {
    return of(Kind.INVALID, problem);
  }

  public static Refusal of(List<String> problems) {
    return ofAll(problems.stream().map(Complaint::of).toList());
  }

  public static Refusal of(String problem, Remedy remedy) {
    return of(Kind.INVALID, problem, remedy);
  }

  public static Refusal of(Kind kind, String problem, Remedy remedy) {
    return new Refusal(kind, List.of(new Complaint(problem, remedy)), null);
  }

  public static Refusal of(Kind kind, String problem) {
    return new Refusal(kind, List.of(Complaint.of(problem)), null);
  }

  public static Refusal of(Kind kind, String problem, Throwable cause) {
    return new Refusal(kind, List.of(Complaint.of(problem)), cause);
  }

  public static Refusal ofAll(List<Complaint> complaints) {
    return new Refusal(Kind.INVALID, complaints, null);
  }

  public Kind kind() {
    return kind;
  }

  public List<String> problems() {
    return complaints.stream().map(Complaint::text).toList();
  }

  /** As a front end puts them. */
  public List<String> problems(Remedy.Wording wording) {
    return complaints.stream().map(each -> each.in(wording)).toList();
  }

  public List<Complaint> complaints() {
    return complaints;
  }

  @Override
  public String getMessage() {
    return String.join("\n", problems());
  }
}
