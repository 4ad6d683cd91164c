package pcndb.normal;

/**
 * How many of some elements are normal, and how many completely normal.
 *
 * @param normal the first count
 * @param completelyNormal the second
 */
record Tally(long normal, long completelyNormal) {
  static final Tally NONE = new Tally(0, 0);

  Tally plus(Tally other) {
    return new Tally(
        Math.addExact(normal, other.normal),
        Math.addExact(completelyNormal, other.completelyNormal));
  }

  Tally times(long weight) {
    return new Tally(
        Math.multiplyExact(normal, weight), Math.multiplyExact(completelyNormal, weight));
  }
}
