package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.Arrays;
import pcndb.integers.Primes;

/** Fast tests that use no randomness. "Not prime" is always right, and so is "prime" below 2^64. */
public final class ProbablePrimes {
  private static final int[] TRIAL_PRIMES = Primes.upTo(1000);

  /** No composite below 2^64 passes the strong test to all of these (Sinclair). */
  private static final long[] WORD_BASES = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};

  private ProbablePrimes() {}

  /** Whether {@code n} is prime. The answer is exact. */
  public static boolean isPrime(long n) {
    return isProbablePrime(BigInteger.valueOf(n));
  }

  /**
   * Whether {@code n} is prime, exactly below 2^64 and by a Baillie–PSW test above: a strong test
   * to base 2, then a Lucas test. Only {@link PrimalityProver} proves a larger number prime.
   */
  public static boolean isProbablePrime(BigInteger n) {
    if (n.compareTo(BigInteger.ONE) <= 0) {
      return false;
    }
    if (fitsInWord(n)) {
      return isWordPrime(n);
    }
    if (!n.testBit(0)) {
      return false;
    }
    Residues ring = Residues.modulo(n);
    return passesStrongTest(ring, ring.of(2)) && passesLucas(ring);
  }

  /** Whether a positive number is below 2^64, where a prime needs no stored proof. */
  static boolean fitsInWord(BigInteger n) {
    return n.bitLength() <= Long.SIZE;
  }

  private static boolean isWordPrime(BigInteger n) {
    long unsigned = n.longValue();
    for (long prime : TRIAL_PRIMES) {
      if (Long.compareUnsigned(prime * prime, unsigned) > 0) {
        return true;
      }
      if (Long.remainderUnsigned(unsigned, prime) == 0) {
        return false;
      }
    }
    Residues ring = Residues.modulo(n);
    // A multiple of n says nothing about n, and the bases were chosen with that rule.
    return Arrays.stream(WORD_BASES)
        .mapToObj(ring::of)
        .allMatch(base -> Residues.isZero(base) || passesStrongTest(ring, base));
  }

  private static boolean passesStrongTest(Residues ring, long[] base) {
    BigInteger even = ring.modulus().subtract(BigInteger.ONE);
    int twos = even.getLowestSetBit();
    long[] x = ring.power(base, even.shiftRight(twos));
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
