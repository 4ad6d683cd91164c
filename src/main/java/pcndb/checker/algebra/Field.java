package pcndb.checker.algebra;

/**
 * The field F_q, q = p^r, with elements given by their codes. Immutable.
 *
 * <p>Inner loops add many products before they need a code again. They keep a <em>sum</em>: a
 * {@code long} in the field's private form that starts at 0, takes up to 4096 calls of {@link
 * #addProduct}, and is read by {@link #value}.
 */
public abstract sealed class Field permits PrimeField, PowerField {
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
    return new PowerField(p, modulus);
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
  public int inverse(int a) {
    return power(a, q - 2);
  }

  /** a^e, for e ≥ 0. */
  public abstract int power(int a, int e);

  /** The sum with a * b added. */
  abstract long addProduct(long sum, int a, int b);

  /** The code of a sum. */
  abstract int value(long sum);

  /** Adds c * v[j] to sums[offset + j] for each j from the given one on. */
  abstract void addMultiple(long[] sums, int offset, int c, int[] v, int from);

  /**
   * Adds a multiple of b to a so that its leading term cancels, where deg b ≤ deg a. It may first
   * multiply a by a nonzero constant.
   */
  void cancelLead(int[] a, int degreeA, int[] b, int degreeB) {
    int c = negate(multiply(a[degreeA], inverse(b[degreeB])));
    for (int j = 0, k = degreeA - degreeB; j <= degreeB; j++, k++) {
      a[k] = value(addProduct(addProduct(0, a[k], 1), c, b[j]));
    }
  }

  /** a + b. */
  public int add(int a, int b) {
    return value(addProduct(addProduct(0, a, 1), b, 1));
  }

  /** −a. */
  public int negate(int a) {
    return multiply(a, p - 1);
  }

  /** Adds the product of two polynomials of length n to sums, which has room for 2n + 7. */
  void addConvolution(long[] sums, int[] a, int[] b) {
    for (int i = 0; i < a.length; i++) {
      addMultiple(sums, i, a[i], b, 0);
    }
  }

  /**
   * The polynomial in sums, of degree at most top, with x^n replaced by the n coefficients of tail
   * until none is left. Clears sums.
   *
   * @param exponents those at which tail is not 0, rising
   */
  int[] takeRemainder(long[] sums, int top, int[] tail, int[] exponents) {
    int n = tail.length;
    int[] remainder = new int[n];
    for (int k = top; k >= 0; k--) {
      int c = value(sums[k]);
      sums[k] = 0;
      if (k < n) {
        remainder[k] = c;
      } else {
        for (int e : exponents) {
          sums[k - n + e] = addProduct(sums[k - n + e], c, tail[e]);
        }
      }
    }
    return remainder;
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
  int[] digits(int code) {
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
