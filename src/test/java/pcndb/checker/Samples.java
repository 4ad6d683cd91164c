package pcndb.checker;

/** True datasets, computed once. Change them only through {@link Forger#then}. */
final class Samples {
  /** Degree 2 in full, with its claim. */
  static final Forger DEGREE_TWO =
      new Forger().smallest(2, 2, 3, 4, 5, 7, 8, 9, 11, 13).claim(2, 2, 15);

  /** Prime and other fields, a weight above 3, and both kinds of primality proof. */
  static final Forger MIXED = new Forger().smallest(3, 4).smallest(6, 2, 3).withChain();

  private Samples() {}
}
