package pcndb.tables.syntax;

import java.util.stream.IntStream;

/** Which end of a coefficient list is the constant term. */
public enum ListOrder implements Choice {
  /** Not stated: a list is read in the one direction that makes it monic, or refused. */
  UNSTATED,
  /** Constant term first, as Sage's {@code list} and PARI's {@code Vecrev} print. */
  ASCENDING,
  /** Leading coefficient first, as PARI's {@code Vec} and SymPy's {@code all_coeffs} print. */
  DESCENDING;

  static Doubt doubt(ListOrder first) {
    String problem = "the coefficient list is ambiguous, as either end could be the constant term";
    return new Doubt(problem, first, first == ASCENDING ? DESCENDING : ASCENDING);
  }

  /** The entries of a list in this order, with the constant term first. */
  int[] ascending(int[] entries) {
    var reversed = IntStream.range(0, entries.length).map(i -> entries[entries.length - 1 - i]);
    return this == DESCENDING ? reversed.toArray() : entries;
  }
}
