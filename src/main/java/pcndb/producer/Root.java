package pcndb.producer;

import java.math.BigInteger;
import java.util.Arrays;
import pcndb.fields.FiniteField;
import pcndb.fields.QuotientRing;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

/**
 * The root u of an irreducible candidate, with its conjugates. It is valid while the ring keeps
 * that modulus. Elements are arrays of coordinates, and those returned here must not be changed.
 */
final class Root {
  private final QuotientRing ring;
  private final Deadline deadline;
  private final int n;
  private final int[] f;
  private final int[][] conjugates;
  private final int[][] inverseConjugates;

  Root(QuotientRing ring, Deadline deadline) {
    this.ring = ring;
    this.deadline = deadline;
    n = ring.degree();
    f = ring.modulus().coefficients(n + 1);
    int[] u = new int[n];
    u[1] = 1;
    conjugates = ring.conjugates(u);
    // From f(u) = 0: 1/u = −(f₁ + f₂u + … + u^(n−1))/f₀.
    int[] inverse = new int[n];
    field().addMultiple(inverse, 0, field().negate(field().inverse(f[0])), f, 1, n);
    inverseConjugates = ring.conjugates(inverse);
  }

  QuotientRing ring() {
    return ring;
  }

  FiniteField field() {
    return ring.field();
  }

  int degree() {
    return n;
  }

  /** Returns u^(q^i), for i &lt; n. */
  int[] conjugate(int i) {
    return conjugates[i];
  }

  /** The norm of u to F_q. */
  int norm() {
    return n % 2 == 0 ? f[0] : field().negate(f[0]);
  }

  /** The norm of u to F_{q^d}, for d | n. */
  int[] norm(int d) {
    int[] product = conjugates[0].clone();
    for (int i = d; i < n; i += d) {
      ring.multiply(product, conjugates[i], product);
    }
    return product;
  }

  /**
   * Returns u^e for 0 &lt; e &lt; q^n − 1. It is cheap when e has small digits in the balanced base
   * q, as (q^n − 1)/Φ_d(q) does.
   */
  int[] power(BigInteger e) {
    int q = field().q();
    int[] digits = Arrays.copyOf(Powers.digits(e, q), n);
    int[][] bases = new int[n][];
    int carry = 0;
    for (int i = 0; i < n; i++) {
      int digit = digits[i] + carry;
      carry = i < n - 1 && digit > q / 2 && q > 2 ? 1 : 0;
      digits[i] = carry == 0 ? digit : q - digit;
      bases[i] = (carry == 0 ? conjugates[i] : inverseConjugates[i]).clone();
    }
    return Powers.product(ring, bases, digits);
  }

  /** Throws {@link UndecidedException} once the deadline has passed. */
  void checkTime() {
    if (deadline.expired()) {
      throw new UndecidedException("the time budget ran out while testing a candidate");
    }
  }
}
