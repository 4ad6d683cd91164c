package pcndb.producer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pcndb.fields.CyclotomicPolynomials;
import pcndb.fields.FiniteField;
import pcndb.fields.Matrix;
import pcndb.fields.QuotientRing;
import pcndb.support.Deadline;

/**
 * The root u of an irreducible candidate, with its conjugates. It is valid while the ring keeps
 * that modulus. Elements are arrays of coordinates, and those returned here must not be changed.
 */
final class Root {
  /**
   * F_{q^d} as a ring of its own, where products are cheaper.
   *
   * @param root the norm γ of u, as a root of its minimal polynomial
   * @param powers column j holds γ^j, for j ≤ d, in the coordinates of the whole field
   */
  record Subfield(Root root, Matrix powers) {
    /** The coordinates of one of its elements in the whole field. */
    int[] embed(int[] element) {
      return powers.apply(Arrays.copyOf(element, powers.columnCount()));
    }
  }

  private final QuotientRing ring;
  private final FiniteField field;
  private final Deadline deadline;
  private final int n;
  private final int[] f;
  private int[][] conjugates = {};

  /** The norm to F_{q^d} at index d, or an empty array until it is needed. */
  private final int[][] norms;

  Root(QuotientRing ring, Deadline deadline) {
    this.ring = ring;
    this.deadline = deadline;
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

  /** For d | n with 1 &lt; d &lt; n. Empty if the norm of u lies in a smaller field still. */
  Optional<Subfield> subfield(int d) {
    int[][] powers = new int[d + 1][n];
    powers[0][0] = 1;
    powers[1] = norm(d);
    for (int j = 2; j <= d; j++) {
      ring.multiply(powers[j / 2], powers[j - (j / 2)], powers[j]);
    }
    Matrix columns = Matrix.ofRows(field, powers).transpose();
    List<int[]> relations = columns.kernel();
    if (relations.size() > 1) {
      return Optional.empty();
    }
    QuotientRing subring = new QuotientRing(field, d, deadline);
    subring.setModulus(relations.get(0));
    return Optional.of(new Subfield(new Root(subring, deadline), columns));
  }

  /**
   * Returns u^((q^n−1)/Φ_n(q)), by Horner's rule in q. The polynomial (z^n − 1)/Φ_n(z) has tiny
   * coefficients, and to multiply or divide by u is hardly more than a shift.
   */
  int[] cyclotomicPart() {
    long[] cyclotomic = CyclotomicPolynomials.coefficients(n);
    long[] rest = new long[n + 1];
    rest[n] = 1;
    int degree = cyclotomic.length - 1;
    int minusInverse = field.negate(field.inverse(f[0]));
    int[] power = new int[n];
    power[0] = 1;
    for (int k = n - degree; k >= 0; k--) {
      long coefficient = rest[k + degree];
      for (int i = 0; i < degree; i++) {
        rest[k + i] -= coefficient * cyclotomic[i];
      }
      ring.frobenius(power, power);
      for (int i = 0; i < coefficient; i++) {
        int top = power[n - 1];
        System.arraycopy(power, 0, power, 1, n - 1);
        power[0] = 0;
        field.addMultiple(power, 0, field.negate(top), f, 0, n);
      }
      for (int i = 0; i > coefficient; i--) {
        int bottom = power[0];
        System.arraycopy(power, 1, power, 0, n - 1);
        power[n - 1] = 0;
        field.addMultiple(power, 0, field.multiply(bottom, minusInverse), f, 1, n);
      }
    }
    return power;
  }
}
