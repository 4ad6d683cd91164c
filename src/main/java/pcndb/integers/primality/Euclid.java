package pcndb.integers.primality;

import java.math.BigInteger;

/** Euclid's algorithm, with Lehmer's batching of steps into word arithmetic. */
final class Euclid {
  private static final int LEADING_BITS = 62;
  private static final long LIMB = (1L << LEADING_BITS) - 1;

  private BigInteger larger;
  private BigInteger smaller;

  private Euclid(BigInteger larger, BigInteger smaller) {
    this.larger = larger;
    this.smaller = smaller;
  }

  /** The first of b, a mod b, … that is at most {@code bound}, for a > b ≥ 0. */
  static BigInteger firstRemainderAtMost(BigInteger a, BigInteger b, BigInteger bound) {
    Euclid pair = new Euclid(a, b);
    while (pair.smaller.compareTo(bound) > 0) {
      pair.advance(bound);
    }
    return pair.smaller;
  }

  /**
   * The gcd of an odd a > 0 and any b. {@link BigInteger#gcd} would add 5 % to {@code pcn prove}.
   */
  static BigInteger gcd(BigInteger a, BigInteger b) {
    Euclid pair = new Euclid(a, b.mod(a));
    while (pair.larger.bitLength() > 2 * LEADING_BITS && pair.smaller.signum() != 0) {
      pair.advance(BigInteger.ZERO);
    }
    // The gcd is odd, so one of the two is.
    return pair.smaller.signum() == 0
        ? pair.larger
        : pair.larger.testBit(0)
            ? binaryGcd(pair.larger, pair.smaller)
            : binaryGcd(pair.smaller, pair.larger);
  }

  /** Stein's algorithm on two limbs each, with no branch that depends on which is larger. */
  private static BigInteger binaryGcd(BigInteger odd, BigInteger other) {
    long a0 = odd.longValue() & LIMB;
    long a1 = odd.shiftRight(LEADING_BITS).longValue();
    long b0 = other.longValue() & LIMB;
    long b1 = other.shiftRight(LEADING_BITS).longValue();
    while ((a1 | b1) != 0 && (b0 | b1) != 0) {
      int twos = Long.numberOfTrailingZeros(b0 | (1L << LEADING_BITS));
      b0 = ((b0 >> twos) | (b1 << (LEADING_BITS - twos))) & LIMB;
      b1 >>= twos;
      if (twos < LEADING_BITS) {
        long d0 = b0 - a0;
        long d1 = b1 - a1;
        long swap = (d1 + (d0 >> 63)) >> 63;
        a0 += d0 & swap;
        a1 += d1 & swap;
        d0 = (d0 ^ swap) - swap;
        b0 = d0 & LIMB;
        b1 = (d1 ^ swap) - swap + (d0 >> 63);
      }
    }
    while (b0 != 0) {
      long difference = (b0 >> Long.numberOfTrailingZeros(b0)) - a0;
      long swap = difference >> 63;
      a0 += difference & swap;
      b0 = (difference ^ swap) - swap;
    }
    return BigInteger.valueOf(a1).shiftLeft(LEADING_BITS).add(BigInteger.valueOf(a0));
  }

  /** Takes one step or more, and skips no remainder that is at most {@code bound}. */
  private void advance(BigInteger bound) {
    int shift = Math.max(0, larger.bitLength() - LEADING_BITS);
    long x = larger.shiftRight(shift).longValue();
    long y = smaller.shiftRight(shift).longValue();
    long floor = bound.shiftRight(shift).longValue();
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    // The true pair lies between (x + a, y + c) and (x + b, y + d): Knuth, 4.5.2, Algorithm L.
    while (Math.min(y + c, y + d) > floor) {
      long quotient = (x + a) / (y + c);
      if (quotient != (x + b) / (y + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextY = x - quotient * y;
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    BigInteger next = b == 0 ? larger.mod(smaller) : combination(c, d);
    larger = b == 0 ? smaller : combination(a, b);
    smaller = next;
  }

  private BigInteger combination(long ofLarger, long ofSmaller) {
    return larger
        .multiply(BigInteger.valueOf(ofLarger))
        .add(smaller.multiply(BigInteger.valueOf(ofSmaller)));
  }
}
