package dev.reckoner.domain.index;

import dev.reckoner.domain.edition.Adoption;
import dev.reckoner.domain.fact.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The rules of an installation in which some corrections are kept from some indices.
 *
 * @param latest with every correction, as an index has them that no hold covers
 * @param agreed the reference data without any correction that is kept from any index
 * @param own the books of the indices that a hold covers
 */
record Divergence(Rulebook latest, List<Rule> agreed, Map<String, Rulebook> own) {
  Rulebook of(String index) {
    return own.getOrDefault(index, latest);
  }

  /** The agreed reference data, and each index's own versions and acts. */
  List<Rule> inForce() {
    List<Rule> rules = new ArrayList<>(agreed);
    rules.removeIf(rule -> Index.isOwn(rule) || rule instanceof Adoption);
    latest.rules().stream().filter(Adoption.class::isInstance).forEach(rules::add);
    Stream.concat(Stream.of(latest), own.values().stream())
        .distinct()
        .forEach(
            book ->
                book.rules().stream()
                    .filter(rule -> Index.isOwn(rule) && of(rule.subject()).equals(book))
                    .forEach(rules::add));
    return rules;
  }

  /** With the same change made in each book. */
  Divergence amended(UnaryOperator<List<Rule>> change, Objections objections) {
    Rulebook next = new Rulebook(change.apply(latest.rules()), objections, null);
    Map<Rulebook, Rulebook> done = new HashMap<>();
    Map<String, Rulebook> books = new HashMap<>();
    own.forEach(
        (id, book) ->
            books.put(
                id, done.computeIfAbsent(book, old -> amended(old, change, next, objections))));
    return new Divergence(next, change.apply(agreed), books);
  }

  /** A hold's book has only the indices of its time, and those that they have come to hold. */
  private static Rulebook amended(
      Rulebook book, UnaryOperator<List<Rule>> change, Rulebook next, Objections objections) {
    Set<String> added = new HashSet<>(book.ids());
    for (int size = 0; size < added.size(); ) {
      size = added.size();
      List.copyOf(added).forEach(id -> added.addAll(next.graph().componentsOf(id)));
    }
    added.removeAll(book.ids());
    return new Rulebook(
        Stream.concat(
                change.apply(book.rules()).stream()
                    .filter(rule -> !Index.isOwn(rule) || book.defines(rule.subject())),
                next.rules().stream()
                    .filter(rule -> Index.isOwn(rule) && added.contains(rule.subject())))
            .toList(),
        objections,
        null);
  }
}
