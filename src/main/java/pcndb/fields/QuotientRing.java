package pcndb.fields;

import java.math.BigInteger;
import java.util.Arrays;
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
  private final FiniteField field;
  private final int n;
  private final int[] modulus;
  private final int[] modulusReversed;
  private final int[] reversed;
  private final int[] product;

  /** The ring modulo x^n, ready for {@link #setModulus}. */
  public QuotientRing(FiniteField field, int n) {
    this.field = field;
    this.n = n;
    modulus = new int[n + 1];
    modulusReversed = new int[n + 1];
    modulus[n] = 1;
    modulusReversed[0] = 1;
    reversed = new int[n];
    product = new int[2 * n];
  }

  /** The ring modulo a polynomial of positive degree. */
  public QuotientRing(Polynomial modulus) {
    this(modulus.field(), modulus.degree());
    setModulus(modulus.monic().coefficients(n));
  }

  /** Replaces f by x^n + Σ f[i]·x^i over i &lt; n. */
  public void setModulus(int[] f) {
    System.arraycopy(f, 0, modulus, 0, n);
    Coefficients.reverse(modulus, n + 1, modulusReversed);
  }

  /** Sets out = a·b. */
  public void multiply(int[] a, int[] b, int[] out) {
    int aLength = Math.max(1, Coefficients.length(a, n));
    int bLength = Math.max(1, Coefficients.length(b, n));
    Arrays.fill(product, 0);
    Coefficients.reverse(b, bLength, reversed);
    Coefficients.multiply(field, a, aLength, reversed, bLength, product);
    Coefficients.divide(field, product, aLength + bLength - 1, modulusReversed, n);
    System.arraycopy(product, 0, out, 0, n);
  }

  /** Sets out = a^e, for e ≥ 0. */
  public void power(int[] a, BigInteger e, int[] out) {
    int[] base = a.clone();
    Arrays.fill(out, 0);
    out[0] = 1;
    for (int bit = e.bitLength() - 1; bit >= 0; bit--) {
      multiply(out, out, out);
      if (e.testBit(bit)) {
        multiply(out, base, out);
      }
    }
  }

  /** Sets out = x^e, for e ≥ 0. */
  public void powerOfX(long e, int[] out) {
    int[] x = n == 1 ? new int[] {field.negate(modulus[0])} : Polynomial.x(field).coefficients(n);
    power(x, BigInteger.valueOf(e), out);
  }

  /** Whether f is irreducible; throws {@link UndecidedException} once the deadline has passed. */
  public boolean isField(Deadline deadline) {
    int[] power = new int[n];
    powerOfX(1, power);
    for (int k = 1; 2 * k <= n; k++) {
      if (deadline.expired()) {
        throw new UndecidedException("the time ran out in an irreducibility test");
      }
      power(power, BigInteger.valueOf(field.q()), power);
      int[] difference = power.clone();
      difference[1] = field.subtract(difference[1], 1);
      int[] gcd = Coefficients.gcd(field, modulus.clone(), difference);
      if (Coefficients.length(gcd, gcd.length) > 1) {
        return false;
      }
    }
    return true;
  }
}
