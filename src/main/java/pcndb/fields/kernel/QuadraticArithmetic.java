package pcndb.fields.kernel;

import pcndb.integers.PrimePower;

/**
 * F_{p²} for odd p, computed on the two digits of a code. Tables for all these fields would take 4
 * GB, and a search on many cores works in many of them at once.
 */
public class QuadraticArithmetic extends Arithmetic {
  private final PrimeArithmetic prime;
  private final int p;

  /** Multiplying by this and dropping 40 bits divides any number below 2^29 by p. */
  private final long reciprocal;

  /** With the next, a² = squareHigh·a + squareLow. So squareHigh is the trace of a. */
  private final int squareHigh;

  private final int squareLow;

  /** Takes the coefficients of the Conway polynomial. */
  protected QuadraticArithmetic(PrimePower size, int[] conway) {
    super(size);
    p = size.p();
    prime = new PrimeArithmetic(new PrimePower(p, 1));
    reciprocal = ((1L << 40) / p) + 1;
    squareHigh = prime.negate(conway[1]);
    squareLow = prime.negate(conway[0]);
  }

  private int high(int code) {
    return (int) ((code * reciprocal) >>> 40);
  }

  private int low(int code) {
    return code - (high(code) * p);
  }

  /** The code of c₀ + c₁a + c₂a², for any c_i ≥ 0 that do not overflow. */
  private int code(long c0, long c1, long c2) {
    return (prime.reduce(c1 + (c2 * squareHigh)) * p) + prime.reduce(c0 + (c2 * squareLow));
  }

  @Override
  public int add(int a, int b) {
    return (prime.add(high(a), high(b)) * p) + prime.add(low(a), low(b));
  }

  @Override
  public int negate(int a) {
    return (prime.negate(high(a)) * p) + prime.negate(low(a));
  }

  @Override
  public int multiply(int a, int b) {
    long a0 = low(a);
    long a1 = high(a);
    return code(a0 * low(b), (a0 * high(b)) + (a1 * low(b)), a1 * high(b));
  }

  /** Returns a^p. */
  private int conjugate(int a) {
    return code(low(a) + ((long) high(a) * squareHigh), (long) p - high(a), 0);
  }

  /** Returns a^(p+1), which lies in F_p. */
  private int norm(int a) {
    return multiply(a, conjugate(a));
  }

  @Override
  public int inverse(int a) {
    return multiply(conjugate(a), prime.inverse(norm(a)));
  }

  @Override
  public boolean isSquare(int a) {
    return prime.isSquare(norm(a));
  }

  @Override
  public int dot(int[] a, int aFrom, int[] b, int bFrom, int length) {
    long c0 = 0;
    long c2 = 0;
    long whole = 0;
    for (int i = 0; i < length; i++) {
      int x = a[aFrom + i];
      int y = b[bFrom + i];
      c0 += (long) low(x) * low(y);
      c2 += (long) high(x) * high(y);
      whole += (long) x * y;
    }
    // The products of whole codes add up to c₀ + c₁p + c₂p².
    return code(c0, (whole - c0 - (c2 * p * p)) / p, c2);
  }
}
