package dev.reckoner.domain.market;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import dev.reckoner.domain.edition.Correction;
import dev.reckoner.domain.edition.Edition;
import dev.reckoner.domain.fact.Fact;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A person's decision where the manuals call for one.
 *
 * @param subject a series; for a longstop date also a futures root or a commodity
 * @param value the price or the fixing, as its series is quoted; null for a longstop date
 * @param indices those that it binds; none means all
 * @param forOwnLeaves true if it prices an index's frozen leaves under any edition, whatever its
 *     components use. A proposal says so, since it must free an index that stays on edition 1 too
 */
public record Determination(
    Kind kind,
    String subject,
    LocalDate date,
    @Nullable BigDecimal value,
    List<String> indices,
    String author,
    String reason,
    @Nullable Boolean forOwnLeaves)
    implements Fact {
  /** What was decided. */
  public enum Kind {
    PRICE,
    LONGSTOP_DATE,
    FX_ESTIMATE
  }

  public Determination {
    indices = indices.stream().sorted().distinct().toList();
    if ((value == null) != (kind == Kind.LONGSTOP_DATE)) {
      throw Refusal.of(
          value == null
              ? "this determination needs a value"
              : "a longstop date takes no value; leave it out");
    }
    if (author.isBlank() || reason.isBlank()) {
      throw Refusal.of("a determination needs an author and a reason");
    }
  }

  public Determination(
      Kind kind,
      String subject,
      LocalDate date,
      @Nullable BigDecimal value,
      List<String> indices,
      String author,
      String reason) {
    this(kind, subject, date, value, indices, author, reason, null);
  }

  /** Whether an index takes it for a frozen leaf that a component prices otherwise. */
  public boolean overridesComponents(Edition edition) {
    return edition.has(Correction.OWN_DETERMINATION) || Boolean.TRUE.equals(forOwnLeaves);
  }

  boolean binds(String index) {
    return indices.isEmpty() || indices.contains(index);
  }

  @Override
  public LocalDate bearsFrom() {
    return date;
  }

  @Override
  public String key() {
    return kind + " " + subject + " " + date + " " + indices;
  }

  @Override
  public String describe() {
    return Words.of(kind)
        + (value == null ? "" : " " + value.toPlainString())
        + " for "
        + subject
        + " on "
        + date
        + ", determined by "
        + author
        + ": "
        + reason;
  }
}
