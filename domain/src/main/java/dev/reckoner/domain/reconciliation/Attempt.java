package dev.reckoner.domain.reconciliation;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What a change does to the breaking days that are still unexplained. */
final class Attempt {
  /**
   * The most explained first, then one with no solved number, then by cause, then the closer fit.
   */
  static final Comparator<Attempt> PREFERENCE =
      Comparator.comparingInt((Attempt each) -> -each.days())
          .thenComparing(each -> each.change.numbers() > 0)
          .thenComparing(each -> each.change.cause())
          .thenComparingDouble(each -> -each.gain);

  /** A miss of so many times what is allowed is not fitted by chance. */
  private static final double TELLING = 50;

  /** Within so many days on either side, more than a few other breaking days offer chance fits. */
  private static final int NEAR = 10;

  private static final int FEW = 4;

  final Change change;

  /** By index, the days that it explains. */
  final Map<String, NavigableSet<LocalDate>> explained = new TreeMap<>();

  private int removed;
  private int made;
  private int left;
  private double gain;

  Attempt(Change change) {
    this.change = change;
  }

  /** Takes in one index's steps without the change and with it. */
  void weigh(String index, Steps before, Steps after, Span span, Set<LocalDate> unexplained) {
    NavigableSet<LocalDate> gone = new TreeSet<>();
    int movedInVain = 0;
    double squaresBefore = 0;
    double squaresAfter = 0;
    for (int i = before.ceiling(span.from()); i < before.size() && span.has(before.date(i)); i++) {
      int j = after.find(before.date(i));
      boolean breaks =
          j < 0 ? !(before.isOneSided(i) && change.cause() == Cause.CALENDAR) : after.breaks(j);
      boolean measured = j >= 0 && !before.isOneSided(i) && !after.isOneSided(j);
      if (!before.breaks(i)) {
        made += breaks ? 1 : 0;
      } else if (!breaks) {
        gone.add(before.date(i));
        squaresBefore += measured ? square(before.miss(i)) : 0;
        squaresAfter += measured ? square(after.miss(j)) : 0;
      } else if (measured && Math.abs(after.miss(j) - before.miss(i)) > 0.5) {
        movedInVain++;
      }
      gain +=
          measured ? Math.min(square(before.miss(i)), 4) - Math.min(square(after.miss(j)), 4) : 0;
    }
    // Among days that break anyway, or only just break, any change removes a few by chance.
    boolean beyondChance =
        gone.size() >= 4 * movedInVain
            && 4 * squaresAfter <= squaresBefore
            && (change.numbers() == 0 || standOut(gone, before));
    gone.retainAll(unexplained);
    removed += gone.size();
    left += movedInVain;
    if (beyondChance && !gone.isEmpty()) {
      explained.put(index, gone);
    }
  }

  /**
   * Whether they are fitted too closely for chance, or are a whole run of breaking days with few
   * others near.
   */
  private boolean standOut(NavigableSet<LocalDate> gone, Steps before) {
    if (gone.stream().filter(day -> Math.abs(before.miss(before.find(day))) > TELLING).count()
        > change.numbers()) {
      return true;
    }
    return !gone.isEmpty()
        && othersWithin(1, gone, before) == 0
        && othersWithin(NEAR, gone, before) <= FEW;
  }

  private static long othersWithin(int days, NavigableSet<LocalDate> gone, Steps before) {
    return IntStream.range(
            Math.max(0, before.find(gone.first()) - days),
            Math.min(before.size(), before.find(gone.last()) + days + 1))
        .filter(i -> before.breaks(i) && !gone.contains(before.date(i)))
        .count();
  }

  int days() {
    return explained.values().stream().mapToInt(Set::size).sum();
  }

  boolean makesBreaks() {
    return made > 0;
  }

  boolean leavesNothingThatItMoves() {
    return left == 0;
  }

  boolean isProof() {
    return made == 0 && days() > change.numbers();
  }

  /** The greater, the nearer it came to a proof. */
  int merit() {
    return removed - made - change.numbers();
  }

  /** Why it is no proof. */
  String shortfall() {
    return "That removes "
        + removed
        + (removed == 1 ? " breaking day" : " breaking days")
        + (made > 0
            ? " but makes at least " + made + " more."
            : removed <= change.numbers()
                ? ", which is no more than the numbers that were solved for it."
                : ", which may be chance, as others near them stay.");
  }

  private static double square(double number) {
    return number * number;
  }
}
