package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.index.Terms;
import java.time.LocalDate;
import java.util.Optional;

/** Reads the keys of one methodology. */
interface TermsKeys<T extends Terms> {
  /** Nothing if a key that it needs is missing or wrong, which it notes as a problem. */
  Optional<T> read(Section item);

  /** Notes a problem if the terms do not reach back to the first day that they calculate. */
  default void checkCover(Section item, T terms, LocalDate firstDay) {}
}
