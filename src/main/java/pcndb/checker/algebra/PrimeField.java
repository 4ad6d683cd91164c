package pcndb.checker.algebra;

import java.math.BigInteger;

/** F_p for p &lt; 2^31. A sum is an integer in [0, 2^62) that stands for its residue. */
final class PrimeField extends Field {
  /** Whether 4096 products fit in a sum, so that it needs no reduction on the way. */
  private final boolean lazy;

  /** The least with p ≤ 2^(shift + 1). */
  private final int shift;

  /** 2^(63 + shift)/p, rounded up. */
  private final long reciprocal;

  /** A multiple of p just below 2^61, to lift a negative integer into the range of sums. */
  private final long largeMultiple;

  PrimeField(int p) {
    super(p, 1);
    lazy = p < (1 << 25);
    shift = 31 - Integer.numberOfLeadingZeros(p - 1);
    BigInteger below = BigInteger.ONE.shiftLeft(63 + shift).subtract(BigInteger.ONE);
    reciprocal = below.divide(BigInteger.valueOf(p)).longValueExact() + 1;
    largeMultiple = (1L << 61) / p * p;
  }

  @Override
  public int multiply(int a, int b) {
    return value((long) a * b);
  }

  @Override
  public int negate(int a) {
    return a == 0 ? 0 : p - a;
  }

  @Override
  public int inverse(int a) {
    // Euclid's algorithm, keeping x = s * a and y = t * a modulo p.
    int x = p;
    int y = a;
    int s = 0;
    int t = 1;
    while (y > 1) {
      int quotient = x / y;
      int nextY = x - quotient * y;
      int nextT = s - quotient * t;
      x = y;
      s = t;
      y = nextY;
      t = nextT;
    }
    return t < 0 ? t + p : t;
  }

  @Override
  public int power(int a, int e) {
    int result = 1;
    for (int rest = e, square = a; rest != 0; rest >>= 1, square = multiply(square, square)) {
      result = multiply(result, (rest & 1) == 0 ? 1 : square);
    }
    return result;
  }

  @Override
  long sumOf(int a) {
    return a;
  }

  @Override
  long addProduct(long sum, int a, int b) {
    long total = sum + (long) a * b;
    return lazy ? total : value(total);
  }

  @Override
  int value(long sum) {
    // Rounding the reciprocal adds less than 2^62/2^(63 + shift) ≤ 1/p, so the quotient is exact.
    return (int) sum - (int) (Math.multiplyHigh(2 * sum, reciprocal) >> shift) * p;
  }

  @Override
  void addMultiple(long[] sums, int offset, int c, int[] v, int from, int to) {
    if (c != 0) {
      for (int j = from; j < to; j++) {
        sums[offset + j] = addProduct(sums[offset + j], c, v[j]);
      }
    }
  }

  // The rest only repeats what Field does, in ways that suit the processor.

  /** Avoids the inverse: a step multiplies a by lead(b)², and adds (high·x + low) x^k b. */
  @Override
  void reduce(int[] a, int degreeA, int[] b, int degreeB) {
    if (!lazy) {
      super.reduce(a, degreeA, b, degreeB);
      return;
    }
    long minusLead = (long) p - b[degreeB];
    long square = value(minusLead * minusLead);
    long owed = 1; // What the coefficients that no step has reached have yet to be multiplied by.
    for (int k = (degreeA - degreeB) & ~1; k >= 0; k -= 2) {
      int top = k + degreeB + 1;
      a[k] = value(owed * a[k]);
      a[k + 1] = value(owed * a[k + 1]);
      long high = value(a[top] * minusLead);
      long low = value(a[top - 1] * minusLead + (long) a[top] * b[degreeB - 1]);
      for (int j = degreeB - 1; j > 0; j--) {
        a[k + j] = value(square * a[k + j] + low * b[j] + high * b[j - 1]);
      }
      a[k] = value(square * a[k] + low * b[0]);
      a[top] = a[top - 1] = 0; // High and low were chosen for this.
      owed = value(owed * square);
    }
  }

  /**
   * Nearly every polynomial met is x^n + x^(n−1) + c with a small c, and is divided by in the
   * integers. The sums of a product have a total below n² p², which bounds the quotient's
   * coefficients. So the remainder's stay below n² p² (c + 2) in absolute value, and that must be
   * below 2^60.
   */
  @Override
  int[] takeRemainder(long[] sums, int top, int[] tail, int[] lower) {
    int n = tail.length;
    long c = p - (long) tail[0];
    long np = (long) n * p;
    boolean fits = top < 2 * n && np < 1 << 30 && Math.multiplyHigh(np * np, 16 * (c + 2)) == 0;
    if (!fits || lower.length != 1 || lower[0] != 0 || tail[n - 1] != p - 1) {
      return super.takeRemainder(sums, top, tail, lower);
    }
    int[] remainder = new int[n];
    long quotient = 0;
    for (int k = n - 1; k >= 0; k--) {
      quotient = sums[n + k] - quotient;
      remainder[k] = value(largeMultiple + sums[k] - c * quotient);
      sums[k] = sums[n + k] = 0;
    }
    remainder[n - 1] = value(largeMultiple + remainder[n - 1] - quotient);
    return remainder;
  }

  /** Repeated here so that the compiler knows which {@link #value} is meant. */
  @Override
  int[] take(long[] sums, int from, int length) {
    int[] values = new int[length];
    for (int i = 0; i < length; i++) {
      values[i] = value(sums[from + i]);
      sums[from + i] = 0;
    }
    return values;
  }

  @Override
  void addConvolution(long[] sums, int[] a, int[] b) {
    if (!lazy) {
      super.addConvolution(sums, a, b);
      return;
    }
    int i = 0;
    for (; i < a.length - (a == b ? 0 : 2); i += 5) {
      addFiveMultiples(sums, a, i, b);
    }
    for (; i < a.length; i++) {
      addMultiple(sums, i, a[i], b, 0, b.length);
    }
  }

  /**
   * Adds the product of b and the five terms of a from x^i. For a square it adds the square of
   * those terms instead, and twice their product with the terms above them.
   */
  private static void addFiveMultiples(long[] sums, int[] a, int i, int[] b) {
    long a0 = a[i];
    long a1 = i + 1 < a.length ? a[i + 1] : 0;
    long a2 = i + 2 < a.length ? a[i + 2] : 0;
    long a3 = i + 3 < a.length ? a[i + 3] : 0;
    long a4 = i + 4 < a.length ? a[i + 4] : 0;
    if ((a0 | a1 | a2 | a3 | a4) == 0) {
      return;
    }
    long next = 0; // What the next four sums have coming to them.
    long second = 0;
    long third = 0;
    long fourth = 0;
    int j = 0;
    if (a == b) {
      sums[2 * i] += a0 * a0;
      a0 *= 2;
      sums[2 * i + 1] += a0 * a1;
      sums[2 * i + 2] += a0 * a2 + a1 * a1;
      a1 *= 2;
      sums[2 * i + 3] += a0 * a3 + a1 * a2;
      sums[2 * i + 4] += a0 * a4 + a1 * a3 + a2 * a2;
      a2 *= 2;
      next = a1 * a4 + a2 * a3;
      second = a2 * a4 + a3 * a3;
      a3 *= 2;
      third = a3 * a4;
      fourth = a4 * a4;
      a4 *= 2;
      j = i + 5;
    }
    for (; j < b.length; j++) {
      long c = b[j];
      sums[i + j] += next + a0 * c;
      next = second + a1 * c;
      second = third + a2 * c;
      third = fourth + a3 * c;
      fourth = a4 * c;
    }
    sums[i + j] += next;
    sums[i + j + 1] += second;
    sums[i + j + 2] += third;
    sums[i + j + 3] += fourth;
  }

  @Override
  void addCombination(long[] sums, int[] c, int[][] rows) {
    int i = 0;
    for (; lazy && i + 4 <= c.length; i += 4) {
      long c0 = c[i];
      long c1 = c[i + 1];
      long c2 = c[i + 2];
      long c3 = c[i + 3];
      int[] row0 = rows[i];
      int[] row1 = rows[i + 1];
      int[] row2 = rows[i + 2];
      int[] row3 = rows[i + 3];
      for (int j = 0; j < row0.length; j++) {
        sums[j] += c0 * row0[j] + c1 * row1[j] + c2 * row2[j] + c3 * row3[j];
      }
    }
    for (; i < c.length; i++) {
      addMultiple(sums, 0, c[i], rows[i], 0, rows[i].length);
    }
  }
}
