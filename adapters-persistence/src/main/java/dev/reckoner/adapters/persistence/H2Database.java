package dev.reckoner.adapters.persistence;

import dev.reckoner.application.ledger.Leadership;
import dev.reckoner.application.ledger.RowFilter;
import dev.reckoner.domain.Refusal;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** An open H2 database. H2 does not sync a commit, so this does, before anyone learns of it. */
final class H2Database implements Database {
  private static final int ROWS_AT_A_TIME = 20_000;

  private final H2Site site;
  // Keeps the database open whatever the pool does, and closes it on the caller's thread.
  private final Connection anchor;
  private final Access access;
  private final Witness witness;
  private final Pool pool;
  private final Object appending = new Object();
  private final Object syncing = new Object();
  private volatile boolean unsynced;

  H2Database(
      H2Site site,
      Connection anchor,
      DataSource source,
      Access access,
      Witness witness,
      @Nullable MeterRegistry metrics) {
    this.site = site;
    this.anchor = anchor;
    this.access = access;
    this.witness = witness;
    pool = new Pool(source, SQLDialect.H2, 8, Duration.ofSeconds(30), metrics);
    // A process that was killed may have written a commit that it never synced.
    unsynced = access == Access.WRITE;
  }

  @Override
  public <T> T read(Function<DSLContext, T> queries) {
    try {
      return pool.run(
          sql -> {
            T result = queries.apply(sql);
            sync(sql);
            return result;
          });
    } catch (DataAccessException e) {
      throw failed(e);
    }
  }

  @Override
  public List<Search> searches(DSLContext sql, RowFilter filter) {
    return H2Searches.of(sql, filter);
  }

  @Override
  public void append(Addition addition) {
    if (access == Access.READ) {
      throw Failures.openedToRead(site);
    }
    synchronized (appending) {
      try {
        long number =
            pool.transact(
                sql -> {
                  addition.insert(sql);
                  synchronized (syncing) {
                    unsynced = true;
                    Pool.commit(sql);
                    sync(sql);
                  }
                  return addition.commit().number();
                });
        witness.note(number);
      } catch (DataAccessException e) {
        throw failed(e);
      }
    }
  }

  @Override
  public void appendAll(Iterator<Addition> additions) {
    try {
      long last =
          pool.transact(
              sql -> {
                long number = 0;
                for (int rows = 0; additions.hasNext(); ) {
                  Addition addition = additions.next();
                  addition.insert(sql);
                  number = addition.commit().number();
                  rows += addition.rows().size();
                  if (rows >= ROWS_AT_A_TIME) {
                    Pool.commit(sql);
                    rows = 0;
                  }
                }
                Pool.commit(sql);
                unsynced = true;
                sync(sql);
                return number;
              });
      witness.note(last);
    } catch (DataAccessException e) {
      throw failed(e);
    }
  }

  @Override
  public Leadership leadership(String agent) {
    return new SoleAgent(agent, JooqStore.view(this, this::append));
  }

  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    try (anchor) {
      pool.close();
    } catch (SQLException e) {
      // Every commit is on disk already, so only the tidying of the file has failed.
      LoggerFactory.getLogger(H2Database.class).warn("{}", site.refusal(e).getMessage());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** H2 shuts down after a failed write, and only a new connection opens it again. */
  private Refusal failed(DataAccessException failure) {
    pool.renew();
    return site.refusal(failure);
  }

  private void sync(DSLContext sql) {
    if (unsynced) {
      synchronized (syncing) {
        if (unsynced) {
          sql.execute("CHECKPOINT SYNC");
          unsynced = false;
        }
      }
    }
  }
}
