package dev.reckoner.adapters.persistence;

import org.jooq.DSLContext;

/** A condition on an append, tested inside its transaction. */
interface Fence {
  Fence NONE =
      new Fence() {
        @Override
        public void check(DSLContext sql) {}

        @Override
        public void hold(DSLContext sql) {}
      };

  /** Refuses unless the condition is met now. */
  void check(DSLContext sql);

  /** Refuses unless the condition is met, and keeps it so until the transaction ends. */
  void hold(DSLContext sql);
}
