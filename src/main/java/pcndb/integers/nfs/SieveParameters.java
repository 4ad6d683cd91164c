package pcndb.integers.nfs;

/**
 * The sizes of a sieve.
 *
 * @param idealBound the largest norm in the algebraic factor base
 * @param width the largest |a|
 * @param sieveBound the largest rational prime that is sieved with, at most 2^16
 * @param rationalBound the largest prime in the rational factor base
 * @param surplus the candidates wanted for each element of the two factor bases. Many large ideals
 *     occur in no relation, so about 1 is enough; more makes the dense matrix smaller.
 */
record SieveParameters(
    int idealBound, int width, int sieveBound, int rationalBound, double surplus) {

  /** Tuned on the largest bases of the standard pairs. */
  static SieveParameters forDegree(int degree) {
    return switch (degree) {
      case 4 -> new SieveParameters(1 << 14, 1 << 12, 1 << 14, 1 << 15, 1.1);
      case 5 -> new SieveParameters(1 << 16, 1 << 13, 1 << 15, 50_000, 1.1);
      default -> new SieveParameters(370_000, 1 << 16, 1 << 16, 190_000, 1.08);
    };
  }

  /** The b at which the sieve gives up. Few pairs are smooth that far beyond the width. */
  int lastLine() {
    return 2 * width;
  }
}
