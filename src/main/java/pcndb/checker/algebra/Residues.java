package pcndb.checker.algebra;

import java.math.BigInteger;

/**
 * Arithmetic modulo an odd n without division, after Montgomery. Without it a check takes 30 %
 * longer.
 *
 * <p>A residue x is held as any integer that is congruent to xR, where R ≥ 2^16 n is a power of
 * 2^58. That integer is an array of 58-bit digits, the lowest first, and the last has the sign.
 * Callers keep it between −256n and 256n. A product of two such is then between −2n and 2n.
 */
final class Residues {
  private static final int BITS = 58;
  private static final long MASK = (1L << BITS) - 1;

  private final BigInteger n;
  private final int size;
  private final long[] modulus;

  /** −1/n modulo 2^58. */
  private final long inverse;

  Residues(BigInteger n) {
    this.n = n;
    size = (n.bitLength() + 16) / BITS + 1;
    modulus = digits(n);
    inverse = -BigInteger.valueOf(modulus[0]).modInverse(BigInteger.valueOf(MASK + 1)).longValue();
  }

  private long[] digits(BigInteger value) {
    long[] digits = new long[size];
    for (int i = 0; i < size; i++) {
      digits[i] = value.shiftRight(BITS * i).longValue() & MASK;
    }
    return digits;
  }

  /** The residue of x, between 0 and n. */
  long[] of(BigInteger x) {
    return digits(x.shiftLeft(BITS * size).mod(n));
  }

  /** The residue times the unit R, in [0, n). So it is 0, or a unit, exactly if the residue is. */
  BigInteger scaled(long[] a) {
    BigInteger value = BigInteger.ZERO;
    for (int i = size - 1; i >= 0; i--) {
      value = value.shiftLeft(BITS).add(BigInteger.valueOf(a[i]));
    }
    return value.mod(n);
  }

  /** ja + kb, for |j| + |k| ≤ 16. It is not reduced. */
  long[] sum(int j, long[] a, int k, long[] b) {
    long[] sum = new long[size];
    long carry = 0;
    for (int i = 0; i < size; i++) {
      carry = (carry >> BITS) + j * a[i] + k * b[i];
      sum[i] = carry & MASK;
    }
    sum[size - 1] = carry;
    return sum;
  }

  /**
   * ab/R modulo n. For each digit d of a, the running total t becomes (t + db + mn)/2^58, with the
   * digit m that makes this an integer. In all, less than Rn is added to ab.
   */
  long[] product(long[] a, long[] b) {
    long[] t = new long[size];
    for (long d : a) {
      long m = low(t[0] + d * b[0], inverse);
      long carry = (t[0] + low(d, b[0]) + low(m, modulus[0])) >> BITS;
      carry += high(d, b[0]) + high(m, modulus[0]);
      for (int j = 1; j < size; j++) {
        long column = carry + t[j] + low(d, b[j]) + low(m, modulus[j]);
        t[j - 1] = column & MASK;
        carry = (column >> BITS) + high(d, b[j]) + high(m, modulus[j]);
      }
      t[size - 1] = carry;
    }
    return t;
  }

  /** The product of two digits is low + high * 2^58. */
  private static long low(long x, long y) {
    return (x * y) & MASK;
  }

  private static long high(long x, long y) {
    return Math.multiplyHigh(x << 3, y << 3);
  }
}
