package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.Arrays;

/** Fast tests that use no randomness. "Not prime" is always right, and so is "prime" below 2^64. */
public final class ProbablePrimes {
  private ProbablePrimes() {}

  /** Whether {@code n} is prime. The answer is exact. */
  public static boolean isPrime(long n) {
    return n > 1 && WordPrimality.isPrime(n);
  }

  /**
   * Whether {@code n} is prime, exactly below 2^64 and by a Baillie–PSW test above: a strong test
   * to base 2, then a Lucas test. Only {@link PrimalityProver} proves a larger number prime.
   */
  public static boolean isProbablePrime(BigInteger n) {
    if (n.signum() <= 0) {
      return false;
    }
    if (fitsInWord(n)) {
      return WordPrimality.isPrime(n.longValue());
    }
    if (!n.testBit(0)) {
      return false;
    }
    Residues ring = Residues.modulo(n);
    return passesBaseTwo(ring) && passesLucas(ring);
  }

  /** Whether a positive number is below 2^64, where a prime needs no stored proof. */
  static boolean fitsInWord(BigInteger n) {
    return n.bitLength() <= Long.SIZE;
  }

  private static boolean passesBaseTwo(Residues ring) {
    BigInteger even = ring.modulus().subtract(BigInteger.ONE);
    int twos = even.getLowestSetBit();
    long[] x = ring.power(ring.of(2), even.shiftRight(twos));
    if (Arrays.equals(x, ring.of(1))) {
      return true;
    }
    long[] minusOne = ring.of(even);
    for (int i = 1; i < twos && !Arrays.equals(x, minusOne); i++) {
      ring.multiply(x, x, x);
    }
    return Arrays.equals(x, minusOne);
  }

  /** The strong test on V_k(P, 1), for the least P ≥ 3 with Jacobi symbol (P² − 4 | n) = −1. */
  private static boolean passesLucas(Residues ring) {
    BigInteger n = ring.modulus();
    long p = 3;
    for (; Squares.jacobi(p * p - 4, n) != -1; p++) {
      if (p == 20 && Squares.exactRoot(n).isPresent()) {
        return false; // A square has no such P.
      }
    }
    BigInteger even = n.add(BigInteger.ONE);
    int twos = even.getLowestSetBit();
    long[] two = ring.of(2);
    long[] v = lucasV(ring, ring.of(p), even.shiftRight(twos));
    if (Arrays.equals(v, two) || Arrays.equals(v, ring.of(-2))) {
      return true;
    }
    for (int i = 1; i < twos; i++) {
      if (Residues.isZero(v)) {
        return true;
      }
      ring.multiply(v, v, v);
      ring.subtract(v, two, v);
    }
    return false;
  }

  private static long[] lucasV(Residues ring, long[] p, BigInteger index) {
    long[] two = ring.of(2);
    long[] v = two.clone();
    long[] next = p.clone();
    for (int bit = index.bitLength() - 1; bit >= 0; bit--) {
      long[] mixed = index.testBit(bit) ? v : next;
      long[] doubled = index.testBit(bit) ? next : v;
      ring.multiply(v, next, mixed);
      ring.subtract(mixed, p, mixed);
      ring.multiply(doubled, doubled, doubled);
      ring.subtract(doubled, two, doubled);
    }
    return v;
  }
}
