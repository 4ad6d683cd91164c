package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.List;

/**
 * How hard each method tries on one number. It depends on the size alone and counts operations,
 * never time, so that proofs are reproducible.
 *
 * <p>The prover alone would be slightly faster with fewer curves. They pay because an n−1 step is
 * far cheaper to check and to store than an ECPP step.
 *
 * @param trialDivision the primes removed from N − 1 and from curve orders
 * @param curves how many of {@link #CURVES} are then spent on N − 1
 * @param ordersPerBatch how many curve orders compete to give the smallest next prime
 * @param tiers the tiers of {@link Discriminants} tried before the search backtracks
 */
record Effort(SmallPrimes trialDivision, int curves, int ordersPerBatch, int tiers) {
  /** Up to this size a proof takes milliseconds. */
  static final int SMALL_BITS = 256;

  private static final SmallPrimes SHORT = new SmallPrimes(1 << 16);
  private static final SmallEcm.Bounds TINY = new SmallEcm.Bounds(105, 3150);
  private static final SmallEcm.Bounds SMALL = new SmallEcm.Bounds(200, 7350);
  static final List<SmallEcm.Bounds> CURVES =
      List.of(TINY, TINY, SMALL, SMALL, SMALL, SMALL, SMALL, SMALL);

  /** Built on first use: the standard degrees never need it. */
  private static final class Large {
    static final SmallPrimes LONG = new SmallPrimes(1 << 18);
  }

  static Effort on(BigInteger n) {
    int bits = n.bitLength();
    if (bits <= SMALL_BITS) {
      int curves = bits <= 125 ? CURVES.size() : bits <= 180 ? 2 : 1;
      return new Effort(SHORT, curves, 32, 1);
    }
    int tiers = bits <= 500 ? 2 : bits <= 800 ? 3 : bits <= 1200 ? 4 : 5;
    return new Effort(Large.LONG, 0, bits / 8, tiers);
  }
}
