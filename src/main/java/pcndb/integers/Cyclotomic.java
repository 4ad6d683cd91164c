package pcndb.integers;

import java.math.BigInteger;

/** Values of cyclotomic polynomials. */
public final class Cyclotomic {
  private Cyclotomic() {}

  /** Φ_d(base), for d ≥ 1 and base ≥ 2. */
  public static BigInteger value(int d, long base) {
    if (d < 1 || base < 2) {
      throw new IllegalArgumentException("Phi_" + d + "(" + base + ") needs d >= 1 and base >= 2");
    }
    // Φ_d(x) is the product of (x^(d/s) − 1)^μ(s) over the squarefree divisors s of d.
    long[] primes = Primes.factorsOf(d);
    BigInteger x = BigInteger.valueOf(base);
    BigInteger[] byParity = {BigInteger.ONE, BigInteger.ONE};
    for (int subset = 0; subset < (1 << primes.length); subset++) {
      int exponent = d;
      for (int i = 0; i < primes.length; i++) {
        exponent /= ((subset >> i) & 1) == 0 ? 1 : (int) primes[i];
      }
      int parity = Integer.bitCount(subset) & 1;
      byParity[parity] = byParity[parity].multiply(x.pow(exponent).subtract(BigInteger.ONE));
    }
    return byParity[0].divide(byParity[1]);
  }
}
