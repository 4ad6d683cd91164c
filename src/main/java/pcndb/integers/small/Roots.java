package pcndb.integers.small;

import java.math.BigInteger;

/** Integer roots. */
public final class Roots {
  private Roots() {}

  /**
   * The e-th root of n ≥ 0, rounded down. Floating point gives the first 40 bits, which makes this
   * several times as fast as {@link BigInteger#sqrt}.
   */
  public static BigInteger floor(BigInteger n, int e) {
    int shift = Math.max(0, (n.bitLength() / e) - 40);
    int dropped = Math.max(shift * e, n.bitLength() - Long.SIZE);
    double leading = Math.pow(n.shiftRight(dropped).doubleValue(), 1.0 / e);
    long guess = (long) (leading * Math.pow(2, (double) (dropped - (shift * e)) / e)) + 2;
    BigInteger root = BigInteger.valueOf(guess).shiftLeft(shift);
    BigInteger degree = BigInteger.valueOf(e);
    // From above, Newton's iteration falls and never passes the floor of the root.
    do {
      root = root.multiply(degree).subtract(root).add(n.divide(root.pow(e - 1))).divide(degree);
    } while (root.pow(e).compareTo(n) > 0);
    return root;
  }
}
