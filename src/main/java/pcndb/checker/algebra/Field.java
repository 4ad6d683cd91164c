package pcndb.checker.algebra;

/**
 * The field F_q, q = p^r, with elements given by their codes. Immutable.
 *
 * <p>Inner loops add many products before they need a code again. They keep a <em>sum</em>: a
 * {@code long} in the field's private form that starts at 0, takes up to 4096 calls of {@link
 * #addProduct}, and is read by {@link #value}.
 */
public abstract sealed class Field permits PrimeField, QuadraticField, PowerField {
  /** The largest q that is not prime. */
  public static final int MAX_PRIME_POWER = 1 << 22;

  /** The characteristic. */
  public final int p;

  /** The degree over F_p. */
  public final int r;

  /** The number of elements. */
  public final int q;

  private final int[] unitPrimes;

  Field(int p, int r) {
    this.p = p;
    this.r = r;
    this.q = Math.toIntExact(size(p, r));
    this.unitPrimes = SmallIntegers.primeDivisors(q - 1);
  }

  /** F_p, for a prime p. */
  public static Field prime(int p) {
    return new PrimeField(p);
  }

  /** F_p[a]/(modulus), for a prime p and a monic irreducible modulus of degree at least 2. */
  public static Field modulo(int p, int[] modulus) {
    return modulus.length == 3 && p > 2
        ? new QuadraticField(p, modulus)
        : new PowerField(p, modulus);
  }

  /** p^r if p is prime and that field is within the format's limits, else 0. */
  public static long size(long p, long r) {
    if (p < 2 || p > Integer.MAX_VALUE || r < 1 || !SmallIntegers.isPrime(p)) {
      return 0;
    }
    long q = p;
    for (long i = 1; i < r; i++) {
      q *= p;
      if (q > MAX_PRIME_POWER) {
        return 0;
      }
    }
    return q;
  }

  /** a * b. */
  public int multiply(int a, int b) {
    return value(addProduct(0, a, b));
  }

  /** 1 / a, for a ≠ 0. */
  public abstract int inverse(int a);

  /** a^e, for e ≥ 0. */
  public abstract int power(int a, int e);

  /** The sum that holds just a. */
  abstract long sumOf(int a);

  /** The sum with a * b added. */
  abstract long addProduct(long sum, int a, int b);

  /** The code of a sum. */
  abstract int value(long sum);

  /** Adds c * v[j] to sums[offset + j] for from ≤ j &lt; to. */
  abstract void addMultiple(long[] sums, int offset, int c, int[] v, int from, int to);

  /** a + b. */
  public int add(int a, int b) {
    return value(addProduct(sumOf(a), b, 1));
  }

  /** −a. */
  public int negate(int a) {
    return multiply(a, p - 1);
  }

  /** Adds the product of two polynomials of length n to sums, which has room for 2n + 7. */
  void addConvolution(long[] sums, int[] a, int[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a == b) {
        sums[2 * i] = addProduct(sums[2 * i], a[i], a[i]);
        addMultiple(sums, i, multiply(a[i], 2 % p), a, i + 1, a.length);
      } else {
        addMultiple(sums, i, a[i], b, 0, b.length);
      }
    }
  }

  /** Adds the vector Σ c[i] * rows[i] to sums, for rows of equal length. */
  void addCombination(long[] sums, int[] c, int[][] rows) {
    for (int i = 0; i < c.length; i++) {
      addMultiple(sums, 0, c[i], rows[i], 0, rows[i].length);
    }
  }

  /**
   * The polynomial in sums, of degree at most top, with x^n replaced by the n coefficients of tail
   * until none is left. Clears sums.
   *
   * @param lower the exponents below n − 1 at which tail is not 0
   */
  int[] takeRemainder(long[] sums, int top, int[] tail, int[] lower) {
    int n = tail.length;
    for (int k = top; k >= n; k--) {
      int c = value(sums[k]);
      sums[k] = 0;
      sums[k - 1] = addProduct(sums[k - 1], c, tail[n - 1]);
      for (int e : lower) {
        sums[k - n + e] = addProduct(sums[k - n + e], c, tail[e]);
      }
    }
    return take(sums, 0, n);
  }

  /** The codes of some sums, which it clears. */
  int[] take(long[] sums, int from, int length) {
    int[] values = new int[length];
    for (int i = 0; i < length; i++) {
      values[i] = value(sums[from + i]);
      sums[from + i] = 0;
    }
    return values;
  }

  /**
   * Replaces the polynomial a by a mod b, or by that times a nonzero square. Both arrays have room
   * for degreeA + 2 coefficients, and 0 &lt; degreeB &lt; degreeA.
   */
  void reduce(int[] a, int degreeA, int[] b, int degreeB) {
    long[] sums = new long[degreeA + 1];
    addMultiple(sums, 0, 1, a, 0, sums.length);
    int scale = negate(inverse(b[degreeB]));
    for (int k = degreeA; k >= degreeB; k--) {
      addMultiple(sums, k - degreeB, multiply(value(sums[k]), scale), b, 0, degreeB);
    }
    for (int i = 0; i <= degreeA; i++) {
      a[i] = i < degreeB ? value(sums[i]) : 0;
    }
  }

  /** Whether c generates the multiplicative group. */
  boolean isPrimitive(int c) {
    return isNoPower(c, q - 1);
  }

  /** Whether c is nonzero, and for each prime s dividing both k and q − 1 is not an s-th power. */
  boolean isNoPower(int c, int k) {
    for (int s : unitPrimes) {
      if (k % s == 0 && power(c, (q - 1) / s) == 1) {
        return false;
      }
    }
    return c != 0;
  }

  /** The r coefficients of an element as a polynomial in a. */
  public int[] digits(int code) {
    int[] digits = new int[r];
    for (int i = 0, rest = code; i < r; i++, rest /= p) {
      digits[i] = rest % p;
    }
    return digits;
  }

  /** The inverse of {@link #digits}. */
  int code(int[] digits) {
    int code = 0;
    for (int i = r - 1; i >= 0; i--) {
      code = code * p + digits[i];
    }
    return code;
  }
}
