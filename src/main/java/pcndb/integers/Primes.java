package pcndb.integers;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Primes and divisors of numbers small enough for sieving and trial division. */
public final class Primes {
  private Primes() {}

  /** The primes up to and including {@code limit}, rising. */
  public static int[] upTo(int limit) {
    BitSet composite = new BitSet();
    for (int p = 2; (long) p * p <= limit; p = composite.nextClearBit(p + 1)) {
      for (long multiple = (long) p * p; multiple <= limit; multiple += p) {
        composite.set((int) multiple);
      }
    }
    return IntStream.rangeClosed(2, limit).filter(k -> !composite.get(k)).toArray();
  }

  /** The least prime factor of {@code k} ≥ 2, by trial division. */
  public static long leastFactor(long k) {
    if (k % 2 == 0) {
      return 2;
    }
    for (long d = 3; d <= k / d; d += 2) {
      if (k % d == 0) {
        return d;
      }
    }
    return k;
  }

  /** The distinct prime factors of {@code k} ≥ 1, rising, by trial division. */
  public static long[] factorsOf(long k) {
    LongStream.Builder factors = LongStream.builder();
    for (long rest = k; rest > 1; ) {
      long prime = leastFactor(rest);
      factors.add(prime);
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    return factors.build().toArray();
  }

  /** The divisors of {@code k} ≥ 1, rising. */
  public static int[] divisors(int k) {
    return IntStream.rangeClosed(1, k).filter(d -> k % d == 0).toArray();
  }

  /** The greatest common divisor, never negative. */
  public static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }
}
