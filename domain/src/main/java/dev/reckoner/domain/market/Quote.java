package dev.reckoner.domain.market;

import dev.reckoner.domain.number.Quantity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A component on one day, as the index that holds it sees it. */
public interface Quote {
  String id();

  /** The price or level to use; null if it has never had one. */
  @Nullable Quantity price();

  /** See {@link Flag}. */
  int flags();

  /** What one unit holds at the close, with zero units of what it let go or is due to hold. */
  List<Leaf> leaves();
}
