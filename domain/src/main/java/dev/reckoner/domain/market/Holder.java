package dev.reckoner.domain.market;

import dev.reckoner.domain.calendar.Calendar;

/** The index for which a price is asked. */
public interface Holder {
  /** A determination may bind only some indices. */
  String id();

  /** Only a price of one of its business days shows an earlier one to be missing. */
  Calendar calendar();
}
