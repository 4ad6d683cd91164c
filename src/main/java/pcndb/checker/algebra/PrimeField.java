package pcndb.checker.algebra;

/** F_p for p &lt; 2^31. A sum is an integer in [0, 2^63) that stands for its residue. */
final class PrimeField extends Field {
  /** Whether 4096 products fit in a sum, so that it needs no reduction on the way. */
  private final boolean lazy;

  PrimeField(int p) {
    super(p, 1);
    lazy = p < (1 << 25);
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
  long addProduct(long sum, int a, int b) {
    long total = sum + (long) a * b;
    return lazy ? total : value(total);
  }

  @Override
  int value(long sum) {
    return (int) (sum % p);
  }

  /** The code of any integer. The shift adds p to a negative remainder. */
  private int residue(long integer) {
    int remainder = value(integer);
    return remainder + ((remainder >> 31) & p);
  }

  @Override
  void addMultiple(long[] sums, int offset, int c, int[] v, int from) {
    if (c != 0) {
      for (int j = from; j < v.length; j++) {
        sums[offset + j] = addProduct(sums[offset + j], c, v[j]);
      }
    }
  }

  /**
   * a becomes lead(b) a − lead(a) x^shift b, which takes no inverse. Without it a check takes 20 %
   * longer.
   */
  @Override
  void cancelLead(int[] a, int degreeA, int[] b, int degreeB) {
    int shift = degreeA - degreeB;
    long lead = b[degreeB];
    long minusLead = (long) p - a[degreeA];
    for (int k = 0; k <= degreeA; k++) {
      a[k] = value(lead * a[k] + (k < shift ? 0 : minusLead * b[k - shift]));
    }
  }

  /**
   * Takes five terms of a at a time. Without it a check takes 30 % longer. A square takes half the
   * products, and without that alone a check takes 8 % longer.
   */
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
    for (; i < a.length; i++) { // One or two terms are not worth a pass for five.
      addMultiple(sums, i, a[i], b, 0);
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

  /**
   * Nearly every polynomial met is x^n + x^(n−1) + c with a small c, and is divided by in the
   * integers. The sums of a product have a total below n² p², which bounds the quotient's
   * coefficients. So the remainder's stay below n² p² (c + 1) in absolute value, and that must be
   * below 2^63. Without it a check takes 30 % longer.
   */
  @Override
  int[] takeRemainder(long[] sums, int top, int[] tail, int[] exponents) {
    int n = tail.length;
    long c = p - (long) tail[0];
    long np = (long) n * p;
    boolean fits = top < 2 * n && np < 1 << 30 && Math.multiplyHigh(np * np, 2 * (c + 1)) == 0;
    if (!fits || exponents.length != 2 || exponents[0] != 0 || tail[n - 1] != p - 1) {
      return super.takeRemainder(sums, top, tail, exponents);
    }
    int[] remainder = new int[n];
    long quotient = 0;
    for (int k = n - 1; k >= 0; k--) {
      quotient = sums[n + k] - quotient;
      remainder[k] = residue(sums[k] - c * quotient);
      sums[k] = sums[n + k] = 0;
    }
    remainder[n - 1] = residue(remainder[n - 1] - quotient);
    return remainder;
  }
}
