package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Exact primality below 2^64, and divisors of integers small enough for trial division. */
public final class SmallIntegers {
  private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  /**
   * No composite of at most so many bits is a strong probable prime to the bases up to this place
   * (Pomerance, Selfridge and Wagstaff; Jaeschke; Jiang and Deng; Sorenson and Webster).
   */
  private static final int[] SETTLED_BITS = {10, 20, 24, 31, 40, 41, 48, 48, 61, 61, 61, 64};

  private SmallIntegers() {}

  /** Whether the proof rules leave this non-negative integer to {@link #isPrime}. */
  public static boolean isSmall(BigInteger n) {
    return n.bitLength() <= 64;
  }

  /** Whether n, read as an unsigned integer, is prime. */
  public static boolean isPrime(long n) {
    for (int base : BASES) {
      if (Long.remainderUnsigned(n, base) == 0) {
        return n == base;
      }
    }
    if (Long.compareUnsigned(n, 41 * 41) < 0) {
      return n != 1;
    }
    Montgomery residues = new Montgomery(n);
    for (int i = 0; residues.isStrongProbablePrime(BASES[i]); i++) {
      if (64 - Long.numberOfLeadingZeros(n) <= SETTLED_BITS[i]) {
        return true;
      }
    }
    return false;
  }

  /** The primes that divide n ≥ 1, rising. */
  public static int[] primeDivisors(int n) {
    int[] primes = new int[10];
    int count = 0;
    int rest = n;
    for (int s = 2; s <= rest / s; s += s == 2 ? 1 : 2) {
      if (rest % s == 0) {
        primes[count++] = s;
        do {
          rest /= s;
        } while (rest % s == 0);
      }
    }
    if (rest > 1) {
      primes[count++] = rest;
    }
    return Arrays.copyOf(primes, count);
  }

  /** The divisors of n ≥ 1, rising. */
  public static int[] divisors(int n) {
    return IntStream.rangeClosed(1, n).filter(d -> n % d == 0).toArray();
  }

  /** Arithmetic modulo an odd unsigned n, with x held as x * 2^64 mod n. */
  private static final class Montgomery {
    private final long n;
    private final long inverse;
    private final long one;

    Montgomery(long n) {
      long x = n; // n * n = 1 modulo 8, and each Newton step doubles the number of right bits.
      for (int i = 0; i < 5; i++) {
        x *= 2 - n * x;
      }
      this.n = n;
      this.inverse = x;
      this.one = Long.remainderUnsigned(-n, n);
    }

    boolean isStrongProbablePrime(int base) {
      long minusOne = n - one;
      long square = 0;
      for (int i = 0; i < base; i++) {
        square = subtract(square, minusOne);
      }
      int twos = Long.numberOfTrailingZeros(n - 1);
      long x = one;
      for (long e = (n - 1) >>> twos; e != 0; e >>>= 1) {
        x = multiply(x, (e & 1) == 0 ? one : square);
        square = multiply(square, square);
      }
      if (x == one) {
        return true;
      }
      for (int i = 1; i < twos && x != minusOne; i++) {
        x = multiply(x, x);
      }
      return x == minusOne;
    }

    private long multiply(long a, long b) {
      return subtract(highHalf(a, b), highHalf(a * b * inverse, n));
    }

    private long subtract(long a, long b) {
      return a - b + (Long.compareUnsigned(a, b) < 0 ? n : 0);
    }

    private static long highHalf(long a, long b) {
      return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }
  }
}
