package pcndb.producer;

import java.util.Arrays;
import pcndb.fields.FiniteField;
import pcndb.fields.QuotientRing;

/**
 * The root u of an irreducible candidate, with its conjugates. It is valid while the ring keeps
 * that modulus. Elements are arrays of coordinates, and those returned here must not be changed.
 */
final class Root {
  private final QuotientRing ring;
  private final FiniteField field;
  private final int n;
  private final int[] f;
  private int[][] conjugates = {};

  /** The norm to F_{q^d} at index d, or an empty array until it is needed. */
  private final int[][] norms;

  Root(QuotientRing ring) {
    this.ring = ring;
    field = ring.field();
    n = ring.degree();
    f = ring.modulus().coefficients(n + 1);
    norms = new int[n + 1][];
    Arrays.fill(norms, new int[0]);
  }

  QuotientRing ring() {
    return ring;
  }

  FiniteField field() {
    return field;
  }

  int degree() {
    return n;
  }

  /** Returns u^(q^i), for i &lt; n. */
  int[] conjugate(int i) {
    if (conjugates.length == 0) {
      int[] u = new int[n];
      u[1] = 1;
      conjugates = ring.conjugates(u);
    }
    return conjugates[i];
  }

  /** The norm of u to F_q. */
  int norm() {
    return n % 2 == 0 ? f[0] : field.negate(f[0]);
  }

  /** The norm of u to F_{q^d}, for d | n. */
  int[] norm(int d) {
    if (norms[d].length == 0) {
      int[] product = conjugate(0).clone();
      for (int i = d; i < n; i += d) {
        ring.multiply(product, conjugate(i), product);
      }
      norms[d] = product;
    }
    return norms[d];
  }
}
