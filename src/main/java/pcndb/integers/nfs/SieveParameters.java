package pcndb.integers.nfs;

/**
 * The sizes of a sieve.
 *
 * @param idealBound the largest norm in the algebraic factor base
 * @param width the largest |a|
 * @param sieveBound the largest rational prime that is sieved with, at most 2^15
 * @param rationalBound the largest prime in the rational factor base
 * @param surplus the candidates wanted for each element of the two factor bases
 */
record SieveParameters(
    int idealBound, int width, int sieveBound, int rationalBound, double surplus) {

  /** Tuned on bases near 2^18 to 2^19. */
  static SieveParameters forDegree(int degree) {
    return switch (degree) {
      case 4 -> new SieveParameters(1 << 12, 1 << 13, 1 << 12, 1 << 13, 1.3);
      case 5 -> new SieveParameters(1 << 14, 1 << 14, 1 << 13, 1 << 14, 1.3);
      default -> new SieveParameters(1 << 16, 1 << 16, 1 << 14, 1 << 16, 1.2);
    };
  }

  /** The b at which the sieve gives up. Few pairs are smooth that far beyond the width. */
  int lastLine() {
    return 4 * width;
  }
}
