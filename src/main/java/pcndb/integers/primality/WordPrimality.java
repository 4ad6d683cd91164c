package pcndb.integers.primality;

import pcndb.integers.Primes;
import pcndb.integers.small.Modular;

/**
 * Deterministic Miller–Rabin on unsigned 64-bit numbers, in Montgomery form, which saves 3 % of a
 * search over BigInteger.
 */
final class WordPrimality {
  private static final int[] TRIAL_PRIMES = Primes.upTo(40);

  /** No composite below 2^32 passes these (Jaeschke). */
  private static final long[] BASES_32 = {2, 7, 61};

  /** No composite below 2^64 passes these (Sinclair). */
  private static final long[] BASES_64 = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};

  private final long n;
  private final long inverse;
  private final long one;
  private final long radix;

  private WordPrimality(long n) {
    this.n = n;
    inverse = Modular.wordInverse(n);
    one = Long.remainderUnsigned(-n, n);
    long two = Long.compareUnsigned(one, n - one) >= 0 ? one - (n - one) : one + one;
    radix = power(two, Long.SIZE);
  }

  static boolean isPrime(long unsigned) {
    for (int prime : TRIAL_PRIMES) {
      if (Long.remainderUnsigned(unsigned, prime) == 0) {
        return unsigned == prime;
      }
    }
    if (Long.compareUnsigned(unsigned, 41 * 41) < 0) {
      return unsigned != 1;
    }
    WordPrimality test = new WordPrimality(unsigned);
    for (long base : (unsigned >>> 32) == 0 ? BASES_32 : BASES_64) {
      if (!test.passes(base)) {
        return false;
      }
    }
    return true;
  }

  private boolean passes(long base) {
    int twos = Long.numberOfTrailingZeros(n - 1);
    long x = power(multiply(base, radix), (n - 1) >>> twos);
    if (x == one) {
      return true;
    }
    for (int i = 1; i < twos && x != n - one; i++) {
      x = multiply(x, x);
    }
    return x == n - one;
  }

  private long power(long base, long exponent) {
    long result = one;
    long square = base;
    for (long rest = exponent; rest != 0; rest >>>= 1) {
      result = multiply(result, (rest & 1) == 0 ? one : square);
      square = multiply(square, square);
    }
    return result;
  }

  private long multiply(long a, long b) {
    long product = unsignedHigh(a, b);
    long multiple = unsignedHigh(a * b * inverse, n);
    return product - multiple + (Long.compareUnsigned(product, multiple) < 0 ? n : 0);
  }

  private static long unsignedHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }
}
