package pcndb.integers.primality;

import java.math.BigInteger;

/** Euclid's algorithm, with Lehmer's batching of steps into word arithmetic. */
final class Euclid {
  private static final int LEADING_BITS = 62;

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
