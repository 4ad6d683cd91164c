package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** Exact primality below 2^64, and divisors of integers small enough for trial division. */
public final class SmallIntegers {
  private static final int[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  /**
   * No composite of at most so many bits is a strong probable prime to the bases up to this place
   * (Pomerance, Selfridge and Wagstaff; Jaeschke; Jiang and Deng; Sorenson and Webster). The last
   * entry would do for all. Without the others a check takes 7 % longer.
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
    BigInteger odd = BigInteger.valueOf(n >>> 1).shiftLeft(1).setBit(0);
    for (int i = 0; isStrongProbablePrime(odd, BASES[i]); i++) {
      if (odd.bitLength() <= SETTLED_BITS[i]) {
        return true;
      }
    }
    return false;
  }

  /** With n − 1 = 2^t m and m odd: whether base^m = 1, or base^(2^i m) = −1 for an i below t. */
  private static boolean isStrongProbablePrime(BigInteger n, int base) {
    BigInteger minusOne = n.subtract(BigInteger.ONE);
    int twos = minusOne.getLowestSetBit();
    BigInteger x = BigInteger.valueOf(base).modPow(minusOne.shiftRight(twos), n);
    if (x.equals(BigInteger.ONE)) {
      return true;
    }
    for (int i = 1; i < twos && !x.equals(minusOne); i++) {
      x = x.multiply(x).mod(n);
    }
    return x.equals(minusOne);
  }

  /** The primes that divide n ≥ 1, rising. */
  public static int[] primeDivisors(int n) {
    IntStream.Builder primes = IntStream.builder();
    int rest = n;
    for (int s = 2; s <= rest / s; s += s == 2 ? 1 : 2) {
      if (rest % s == 0) {
        primes.add(s);
        do {
          rest /= s;
        } while (rest % s == 0);
      }
    }
    return (rest > 1 ? primes.add(rest) : primes).build().toArray();
  }

  /** The divisors of n ≥ 1, rising. */
  public static int[] divisors(int n) {
    return IntStream.rangeClosed(1, n).filter(d -> n % d == 0).toArray();
  }
}
