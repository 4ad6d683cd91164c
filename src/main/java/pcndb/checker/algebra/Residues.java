package pcndb.checker.algebra;

import java.math.BigInteger;

/**
 * Arithmetic modulo an odd n without division, after Montgomery.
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
    size = Math.max(2, (n.bitLength() + 16) / BITS + 1);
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
    if (size <= 4) {
      return shortProduct(a, b);
    }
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

  /** The same in variables, for up to four digits. Carries wait, as 17 digits fit in a long. */
  private long[] shortProduct(long[] a, long[] b) {
    long b0 = b[0];
    long b1 = b[1];
    long b2 = size > 2 ? b[2] : 0;
    long b3 = size > 3 ? b[3] : 0;
    long t0 = 0;
    long t1 = 0;
    long t2 = 0;
    long t3 = 0;
    for (long d : a) {
      long m = low(t0 + d * b0, inverse);
      long carry = (t0 + low(d, b0) + low(m, modulus[0])) >> BITS;
      t0 = t1 + carry + high(d, b0) + high(m, modulus[0]) + low(d, b1) + low(m, modulus[1]);
      t1 = t2 + high(d, b1) + high(m, modulus[1]);
      if (size > 2) {
        t1 += low(d, b2) + low(m, modulus[2]);
        t2 = t3 + high(d, b2) + high(m, modulus[2]);
      }
      if (size > 3) {
        t2 += low(d, b3) + low(m, modulus[3]);
        t3 = high(d, b3) + high(m, modulus[3]);
      }
    }
    t1 += t0 >> BITS;
    t2 += t1 >> BITS;
    return switch (size) {
      case 2 -> new long[] {t0 & MASK, t1};
      case 3 -> new long[] {t0 & MASK, t1 & MASK, t2};
      default -> new long[] {t0 & MASK, t1 & MASK, t2 & MASK, t3 + (t2 >> BITS)};
    };
  }

  /** The product of two digits is low + high * 2^58. */
  private static long low(long x, long y) {
    return (x * y) & MASK;
  }

  private static long high(long x, long y) {
    return Math.multiplyHigh(x << 3, y << 3);
  }
}
