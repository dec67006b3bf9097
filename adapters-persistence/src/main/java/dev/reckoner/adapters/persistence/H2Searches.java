package dev.reckoner.adapters.persistence;

import static dev.reckoner.adapters.persistence.generated.tables.LedgerRow.LEDGER_ROW;

import dev.reckoner.application.ledger.Commit;
import dev.reckoner.application.ledger.RowFilter;
import dev.reckoner.domain.fact.Fact;
import java.util.List;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.OrderField;
import org.jooq.impl.DSL;

/** Chooses the index for a filter, as H2's planner does not know which range is the narrow one. */
final class H2Searches {
  private static final int FEW_COMMITS = 16;
  private static final int FEW_SUBJECTS = 4;

  private H2Searches() {}

  static List<Search> of(DSLContext sql, RowFilter filter) {
    Condition where = Search.apartFromSubjects(filter);
    Set<String> subjects = filter.subjects();
    if (prefersCommits(sql, filter)) {
      // H2 looks literals up in a set, but tries bound values one by one.
      Condition named =
          subjects.isEmpty()
              ? DSL.noCondition()
              : LEDGER_ROW.SUBJECT.in(subjects.stream().map(DSL::inline).toList());
      return List.of(search("row_by_commit", where.and(named), LEDGER_ROW.LAST_DAY.desc()));
    }
    if (subjects.isEmpty()) {
      return List.of(
          search("row_by_day", where, LEDGER_ROW.KIND.desc(), LEDGER_ROW.LAST_DAY.desc()));
    }
    // H2 cannot seek a list of values in an index's second column.
    return subjects.stream()
        .map(
            subject ->
                search(
                    "row_by_subject",
                    where.and(LEDGER_ROW.SUBJECT.eq(subject)),
                    LEDGER_ROW.KIND.desc(),
                    LEDGER_ROW.SUBJECT.desc(),
                    LEDGER_ROW.LAST_DAY.desc()))
        .toList();
  }

  private static boolean prefersCommits(DSLContext sql, RowFilter filter) {
    int subjects = filter.subjects().size();
    if (filter.afterCommit() <= 0 || (subjects > 0 && subjects <= FEW_SUBJECTS)) {
      return false;
    }
    if (subjects == 0 && !filter.from().isAfter(Fact.ALWAYS)) {
      return true;
    }
    long head = CommitTable.head(sql).map(Commit::number).orElse(0L);
    return Math.min(head, filter.upToCommit()) - filter.afterCommit() <= FEW_COMMITS;
  }

  private static Search search(String index, Condition where, OrderField<?>... latestFirst) {
    return new Search(LEDGER_ROW.useIndex(index), where, List.of(latestFirst));
  }
}
