package pcndb.checker;

/** For each degree, the values of q that a run looks at. */
interface Scope {
  Range NOTHING = new Range(1, 0);

  /** From min to max, inclusive. */
  record Range(long min, long max) {}

  Range of(long n);

  default boolean contains(CheckedPair pair) {
    Range range = of(pair.n());
    return range.min <= pair.q() && pair.q() <= range.max;
  }
}
