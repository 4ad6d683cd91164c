package pcndb.integers.ecm;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Short chains of differential additions, about 1.5 a bit.
 *
 * <p>A chain starts from the pair (2, 1). Each step replaces (a, b) by (a + b, a) for a one bit and
 * by (a + b, b) for a zero bit, and ends with the prime in first place. The steps are the bits of a
 * long, lowest first, below a leading one.
 */
final class LucasChain {
  private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;
  private static final int CANDIDATES = 200;
  private static final int MAX_STEPS = 62;
  private static final AtomicLongArray KNOWN = new AtomicLongArray(1 << 15);

  private LucasChain() {}

  /** A chain for an odd prime below 2^24. */
  static long of(int prime) {
    int slot = prime / 2;
    if (slot >= KNOWN.length()) {
      return search(prime);
    }
    if (KNOWN.get(slot) == 0) {
      KNOWN.set(slot, search(prime));
    }
    return KNOWN.get(slot);
  }

  /** Fibonacci steps grow fastest, so the best last pairs have a ratio near the golden one. */
  private static long search(int prime) {
    int first = Math.max(1, (int) (prime * GOLDEN_SECTION) - (CANDIDATES / 2));
    long best = Long.MAX_VALUE;
    for (int b = first; b < Math.min(prime, first + CANDIDATES); b++) {
      best = Math.min(best, endingIn(prime, b));
    }
    return best;
  }

  /** Runs Euclid's algorithm by subtraction, which is the chain backwards. */
  private static long endingIn(int prime, int partner) {
    long chain = 1;
    int a = prime;
    int b = partner;
    for (int steps = 0; a > 2; steps++) {
      if (steps == MAX_STEPS) {
        return Long.MAX_VALUE;
      }
      int gap = a - b;
      chain = (chain << 1) | (b > gap ? 1 : 0);
      a = Math.max(b, gap);
      b = Math.min(b, gap);
    }
    return chain;
  }
}
