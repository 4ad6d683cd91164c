package pcndb.integers.siqs;

import java.math.BigInteger;

/** Arithmetic modulo the primes of a factor base, which are below 2^21. */
final class SmallModular {
  private SmallModular() {}

  static int residue(BigInteger n, int p) {
    return n.mod(BigInteger.valueOf(p)).intValue();
  }

  /** ab mod p for 0 ≤ a, b &lt; 2^22, where {@code reciprocal} is 1.0/p. */
  static int multiply(int a, int b, int p, double reciprocal) {
    long product = (long) a * b;
    // Rounding to nearest leaves a remainder within p of zero.
    int rest = (int) (product - ((long) Math.rint((double) product * reciprocal) * p));
    return rest + ((rest >> 31) & p);
  }

  static int power(int base, int exponent, int p) {
    long result = 1;
    long square = base;
    for (int e = exponent; e != 0; e >>= 1) {
      result = (e & 1) == 0 ? result : result * square % p;
      square = square * square % p;
    }
    return (int) result;
  }

  /** The Legendre symbol of a ≥ 0 modulo the odd prime p, by reciprocity. */
  static int legendre(int a, int p) {
    int top = a % p;
    int bottom = p;
    int flips = 0;
    while (top != 0) {
      int twos = Integer.numberOfTrailingZeros(top);
      int odd = top >> twos;
      flips ^= (twos & ((bottom >> 1) ^ (bottom >> 2))) ^ ((odd & bottom) >> 1);
      top = bottom % odd;
      bottom = odd;
    }
    return bottom == 1 ? 1 - (2 * (flips & 1)) : 0;
  }

  /** A square root of the square a modulo the odd prime p (Tonelli and Shanks). */
  static int squareRoot(int a, int p) {
    if (a == 0 || p % 4 == 3) {
      return power(a, (p + 1) / 4, p);
    }
    int twos = Integer.numberOfTrailingZeros(p - 1);
    int odd = (p - 1) >> twos;
    int nonSquare = 2;
    while (legendre(nonSquare, p) != -1) {
      nonSquare++;
    }
    long unit = power(nonSquare, odd, p);
    long half = power(a, odd / 2, p);
    long root = half * a % p;
    long error = half * root % p;
    // root² = a·error, unit has order 2^(i+1), and the order of error divides 2^i.
    for (int i = twos - 1; error != 1; i--) {
      long square = unit * unit % p;
      if (power((int) error, 1 << (i - 1), p) != 1) {
        root = root * unit % p;
        error = error * square % p;
      }
      unit = square;
    }
    return (int) root;
  }

  /** The inverse of an odd number modulo 2^64, by Newton's iteration. */
  static long wordInverse(long odd) {
    long inverse = odd;
    for (int bits = 3; bits < Long.SIZE; bits *= 2) {
      inverse *= 2 - (odd * inverse);
    }
    return inverse;
  }
}
