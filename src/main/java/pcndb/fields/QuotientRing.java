package pcndb.fields;

import java.math.BigInteger;
import java.util.Arrays;
import pcndb.fields.kernel.Coefficients;
import pcndb.fields.kernel.Frobenius;
import pcndb.fields.kernel.Kernel;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

/**
 * F_q[x]/(f) on bare arrays, for inner loops. {@link Extension} is the convenient form.
 *
 * <p>An element is an array of n codes, its coordinates in the basis 1, x, …, x^(n−1). A result may
 * be written over an argument. The ring owns scratch space and its modulus can be replaced, so it
 * belongs to one thread.
 */
public final class QuotientRing {
  /** From this degree on, a product costs far more than a look at the clock. */
  private static final int TIMED_DEGREE = 64;

  private final FiniteField field;
  private final int n;
  private final Deadline limit;
  private final boolean timed;
  private final int[] modulus;
  private final Kernel kernel;
  private final Frobenius frobenius;
  private boolean frobeniusIsCurrent;

  private final int[] base;
  private final int[] conjugate;

  /** The ring modulo x^n for n ≥ 1, ready for {@link #setModulus}. */
  public QuotientRing(FiniteField field, int n) {
    this(field, n, Deadline.NEVER, false);
  }

  /** The same ring, whose long operations throw {@link UndecidedException} after the deadline. */
  public QuotientRing(FiniteField field, int n, Deadline deadline) {
    this(field, n, deadline, n >= TIMED_DEGREE);
  }

  private QuotientRing(FiniteField field, int n, Deadline deadline, boolean timed) {
    if (n < 1) {
      throw new IllegalArgumentException("the degree " + n + " of a modulus must be positive");
    }
    this.field = field;
    this.n = n;
    this.limit = deadline;
    this.timed = timed;
    modulus = new int[n + 1];
    modulus[n] = 1;
    kernel = Kernel.of(Fields.arithmetic(field), n, this::checkTime);
    kernel.setModulus(modulus);
    frobenius = new Frobenius(Fields.arithmetic(field), kernel, n, this::checkTime);
    base = new int[n];
    conjugate = new int[n];
  }

  /** The ring modulo a polynomial of positive degree. */
  public QuotientRing(Polynomial modulus) {
    this(modulus.field(), modulus.degree());
    setModulus(modulus.monic().coefficients(n));
  }

  /** The field F_q. */
  public FiniteField field() {
    return field;
  }

  /** The degree n of f. */
  public int degree() {
    return n;
  }

  /** The monic polynomial f. */
  public Polynomial modulus() {
    return Polynomial.of(field, modulus);
  }

  /** Replaces f by x^n + Σ f[i]·x^i over i &lt; n. */
  public void setModulus(int[] f) {
    System.arraycopy(f, 0, modulus, 0, n);
    kernel.setModulus(modulus);
    frobeniusIsCurrent = false;
  }

  /** Sets out = a·b. */
  public void multiply(int[] a, int[] b, int[] out) {
    checkTime();
    kernel.multiply(a, b, out);
  }

  private void checkTime() {
    if (timed) {
      checkTime(limit);
    }
  }

  private void checkTime(Deadline deadline) {
    if (deadline.expired()) {
      throw new UndecidedException("the time budget ran out modulo a polynomial of degree " + n);
    }
  }

  /** Sets out = a^e, for e ≥ 0. */
  public void power(int[] a, BigInteger e, int[] out) {
    if (e.signum() < 0) {
      throw new IllegalArgumentException("the exponent " + e + " is negative");
    }
    System.arraycopy(a, 0, base, 0, n);
    setToOne(out);
    for (int bit = e.bitLength() - 1; bit >= 0; bit--) {
      multiply(out, out, out);
      if (e.testBit(bit)) {
        multiply(out, base, out);
      }
    }
  }

  /** Sets out = x^e, for e ≥ 0. */
  public void powerOfX(long e, int[] out) {
    if (e < 0) {
      throw new IllegalArgumentException("the exponent " + e + " is negative");
    }
    kernel.powerOfX(e, out);
  }

  private void setToOne(int[] out) {
    Arrays.fill(out, 0, n, 0);
    out[0] = 1;
  }

  /** Sets out = a^q. Repeated calls for one modulus come down to at most n² operations in F_q. */
  public void frobenius(int[] a, int[] out) {
    if (!squaringIsCheap()) {
      currentFrobenius().apply(a, out);
      return;
    }
    System.arraycopy(a, 0, out, 0, n);
    for (int i = 0; i < field.r(); i++) {
      multiply(out, out, out);
    }
  }

  /**
   * In characteristic 2, r squares can beat the matrix. That saves 8 % of the extended collection.
   */
  private boolean squaringIsCheap() {
    return field.p() == 2 && 3 * field.r() <= n;
  }

  /** Fresh arrays holding a, a^q, …, a^(q^(n−1)). */
  public int[][] conjugates(int[] a) {
    if (!squaringIsCheap()) {
      currentFrobenius().complete();
    }
    int[][] conjugates = new int[n][];
    conjugates[0] = Arrays.copyOf(a, n);
    for (int i = 1; i < n; i++) {
      conjugates[i] = new int[n];
      frobenius(conjugates[i - 1], conjugates[i]);
    }
    return conjugates;
  }

  private Frobenius currentFrobenius() {
    if (!frobeniusIsCurrent) {
      powerOfX(field.q(), base);
      resetFrobenius(base);
    }
    return frobenius;
  }

  private void resetFrobenius(int[] xToTheQ) {
    frobenius.reset(xToTheQ);
    frobeniusIsCurrent = true;
  }

  /** Whether f is irreducible; throws {@link UndecidedException} once the deadline has passed. */
  public boolean isField(Deadline deadline) {
    checkTime(deadline);
    if (n == 1) {
      return true;
    }
    powerOfX(field.q(), conjugate);
    resetFrobenius(conjugate);
    return isPrimeToModulus(minusX(conjugate)) && passesBenOr(deadline);
  }

  /**
   * A reducible f has a factor of some degree k ≤ n/2, which it shares with x^(q^k) − x. Small k
   * are the most likely, so they get a gcd each, and later k share one.
   */
  private boolean passesBenOr(Deadline deadline) {
    int[] product = new int[n];
    for (int k = 1; k < n / 2; ) {
      setToOne(product);
      for (int last = Math.min(n / 2, k + 1 + (k / 3)); k < last; k++) {
        checkTime(deadline);
        frobenius(conjugate, conjugate);
        multiply(product, minusX(conjugate), product);
      }
      if (!isPrimeToModulus(product)) {
        return false;
      }
    }
    return true;
  }

  private int[] minusX(int[] a) {
    int[] difference = a.clone();
    difference[1] = field.subtract(a[1], 1);
    return difference;
  }

  /** Destroys its argument. */
  private boolean isPrimeToModulus(int[] a) {
    int[] gcd = Coefficients.gcd(Fields.arithmetic(field), modulus.clone(), a);
    return Coefficients.length(gcd, gcd.length) == 1;
  }
}
