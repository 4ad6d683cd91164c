package pcndb.integers.small;

import java.math.BigInteger;
import pcndb.integers.Primes;

/** A number as root^exponent, with the greatest exponent. That is 1 if the number is no power. */
public record PerfectPower(BigInteger root, int exponent) {
  /** Takes an n ≥ 2 with no prime below 2^leastBits, which bounds the exponent. */
  public static PerfectPower of(BigInteger n, int leastBits) {
    for (int e = 2; e <= n.bitLength() / leastBits; e++) {
      if (Primes.leastFactor(e) == e) {
        BigInteger root = Roots.floor(n, e);
        if (root.pow(e).equals(n)) {
          PerfectPower inner = of(root, leastBits);
          return new PerfectPower(inner.root, inner.exponent * e);
        }
      }
    }
    return new PerfectPower(n, 1);
  }
}
