package dev.reckoner.adapters.persistence;

import static dev.reckoner.adapters.persistence.generated.tables.LeaderLease.LEADER_LEASE;

import java.time.Duration;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/**
 * One agent's dealings with the lease's row. Only the database's clock is read.
 *
 * @param session the name under which the server lists this process's connections
 */
record LeaseTable(String agent, String session) implements Fence {
  private static final Field<Long> NOW =
      DSL.field("cast(extract(epoch from clock_timestamp()) * 1000 as bigint)", Long.class);

  /** Renews the lease, or takes one that has run out. Says whether this agent now has it. */
  boolean claim(DSLContext sql, Duration term) {
    // The second test is for a database whose clock has been put back.
    Condition lapsed =
        LEADER_LEASE
            .EXPIRES_MILLIS
            .le(NOW)
            .or(LEADER_LEASE.EXPIRES_MILLIS.gt(NOW.plus(term.multipliedBy(2).toMillis())));
    // A frozen holder's transaction would keep its locks, and no timeout covers a half-sent batch.
    sql.fetch(
        "select pg_terminate_backend(pid) from pg_stat_activity, {0} where application_name = {1}"
            + " and datname = current_database() and usename = current_user and state <> 'idle' and"
            + " {2}",
        LEADER_LEASE, LEADER_LEASE.HOLDER, lapsed.andNot(mine()));
    return sql.update(LEADER_LEASE)
            .set(LEADER_LEASE.AGENT, agent)
            .set(LEADER_LEASE.HOLDER, session)
            .set(LEADER_LEASE.EXPIRES_MILLIS, NOW.plus(term.toMillis()))
            .where(mine().or(lapsed))
            .execute()
        == 1;
  }

  Optional<String> leader(DSLContext sql) {
    return sql.select(LEADER_LEASE.AGENT)
        .from(LEADER_LEASE)
        .where(LEADER_LEASE.EXPIRES_MILLIS.gt(NOW))
        .fetchOptional(LEADER_LEASE.AGENT);
  }

  int release(DSLContext sql) {
    return sql.update(LEADER_LEASE)
        .set(LEADER_LEASE.HOLDER, "")
        .set(LEADER_LEASE.EXPIRES_MILLIS, 0L)
        .where(mine())
        .execute();
  }

  @Override
  public void check(DSLContext sql) {
    refuseUnless(sql.fetchExists(LEADER_LEASE, mine()));
  }

  /** A takeover updates the row, so it comes wholly before this commit or wholly after it. */
  @Override
  public void hold(DSLContext sql) {
    refuseUnless(sql.selectOne().from(LEADER_LEASE).where(mine()).forShare().fetch().isNotEmpty());
  }

  private Condition mine() {
    return LEADER_LEASE.HOLDER.eq(session);
  }

  private void refuseUnless(boolean leads) {
    if (!leads) {
      throw Failures.unavailable(
          agent + " does not lead, so it recorded nothing; the leading agent does this work");
    }
  }
}
