package dev.reckoner.application.restatement;

import dev.reckoner.application.delivery.Sheet;
import dev.reckoner.application.ledger.Disclosure;
import dev.reckoner.application.ledger.Kind;
import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.correction.LevelChange;
import dev.reckoner.domain.fact.Fact;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a case would change, in full. It is kept under the case's id.
 *
 * @param id as in {@link ErrorCase.Shown}
 * @param inputs every changed input that it would absorb
 * @param obstacles what must come before it can be calculated to the end
 * @param lines "index date before after" for each official level, with "-" for none
 */
public record Impact(String id, List<Input> inputs, List<String> obstacles, String lines) {
  /** Of a case that has not been assessed yet. */
  public static final Impact NONE = new Impact("", List.of(), List.of(), "");

  public static final Kind<Impact> KIND =
      new Kind<>("impact", Impact.class, Impact::describe, Disclosure.decision());

  /** All that is said in public of what it waits for. */
  public static final String AWAITED = "Some data has not come, or is being checked.";

  /**
   * A changed value or fact, or one changed term of a rule. Before or after is empty where there
   * was or is none.
   *
   * @param term its key, for a rule
   * @param replaces which rule that was, and where it came from
   */
  public record Input(
      String subject,
      LocalDate date,
      String before,
      String after,
      String place,
      String vendor,
      @Nullable String term,
      @Nullable String replaces) {
    public Input(
        String subject, LocalDate date, String before, String after, String place, String vendor) {
      this(subject, date, before, after, place, vendor, null, null);
    }

    public String describe() {
      return subject
          + (term != null ? " " + term : date.equals(Fact.ALWAYS) ? "" : " " + date)
          + ": "
          + (before.isEmpty() ? "none" : before)
          + " -> "
          + afterInWords()
          + " ("
          + source()
          + ")";
    }

    Input inPublic() {
      return new Input(
          subject,
          date,
          before,
          after,
          withoutFolders(place),
          vendor,
          term,
          replaces == null ? null : withoutFolders(replaces));
    }

    public String afterInWords() {
      return !after.isEmpty() ? after : term == null ? "withdrawn" : "none";
    }

    public String source() {
      return place + (replaces == null ? "" : "; it replaces " + replaces);
    }
  }

  /** The impact that a case shows now, or showed when it was settled. */
  public static Optional<Impact> of(View view, String caseId) {
    return view.latest(KIND, Set.of(caseId)).map(Recorded::entry);
  }

  /** Of some lines alone. */
  public static Impact ofLevels(String lines) {
    return new Impact("", List.of(), List.of(), lines);
  }

  /** For subscribers and readers, who are told of no held price, and of no folder on the server. */
  public Impact inPublic() {
    return new Impact(
        id,
        inputs.stream().map(Input::inPublic).toList(),
        obstacles.isEmpty() ? List.of() : List.of(AWAITED),
        lines);
  }

  /** Of text that may end in a "file:line". */
  public static String withoutFolders(String place) {
    return place.replaceFirst("(^|, of )(?:(?!, of ).)*[/\\\\](?=[^/\\\\]*:\\d+$)", "$1");
  }

  public static String pack(Stream<LevelChange> changes) {
    StringBuilder lines = new StringBuilder();
    changes.forEach(
        change ->
            lines
                .append(change.index())
                .append(' ')
                .append(change.date())
                .append(' ')
                .append(text(change.before()))
                .append(' ')
                .append(text(change.after()))
                .append('\n'));
    return lines.toString();
  }

  public Stream<LevelChange> changes() {
    return lines
        .lines()
        .map(line -> line.split(" ", -1))
        .map(
            cells ->
                new LevelChange(
                    cells[0], LocalDate.parse(cells[1]), number(cells[2]), number(cells[3])));
  }

  /** Each index and date, old and new, in points and basis points. */
  public Sheet sheet() {
    Sheet.Builder sheet =
        new Sheet.Builder(
            Sheet.Kind.NOTICE,
            "impact",
            "date",
            Sheet.INDEX,
            "old",
            "new",
            "points",
            "basis-points");
    changes()
        .forEach(
            change ->
                sheet.add(
                    change.date(),
                    change.index(),
                    cell(Optional.ofNullable(change.before())),
                    cell(Optional.ofNullable(change.after())),
                    cell(change.points()),
                    cell(change.basisPoints())));
    return sheet.build();
  }

  private static String cell(Optional<BigDecimal> number) {
    return number.map(BigDecimal::toPlainString).orElse("");
  }

  private static String text(@Nullable BigDecimal number) {
    return number == null ? "-" : number.toPlainString();
  }

  private static @Nullable BigDecimal number(String text) {
    return text.equals("-") ? null : new BigDecimal(text);
  }

  private String describe() {
    return "impact "
        + id
        + " on "
        + lines.lines().count()
        + " levels, of "
        + Kind.firstOf(inputs.stream().map(Input::describe).toList());
  }
}
