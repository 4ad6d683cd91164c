package pcndb.normal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pcndb.fields.Extension;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.support.Deadline;

/** The n conjugates of one element u. Once they are known, any g(σ)(u) is a linear combination. */
final class Conjugates {
  private final Extension extension;
  private final FiniteField base;
  private final List<Polynomial> all;

  Conjugates(Extension extension, Polynomial u) {
    this.extension = extension;
    base = extension.base();
    all = extension.conjugates(u);
  }

  /** Returns σ^i(u), for any i ≥ 0. */
  Polynomial get(int i) {
    return all.get(i % all.size());
  }

  /** Returns g(σ^d)(u), for g over F_q. */
  Polynomial apply(Polynomial g, int d) {
    Polynomial sum = Polynomial.zero(base);
    for (int e = 0; e <= g.degree(); e++) {
      if (g.coefficient(e) != 0) {
        sum = sum.addMultiple(g.coefficient(e), get(d * e));
      }
    }
    return sum;
  }

  /**
   * Hensel's gcd of z^n − 1 and U = Σ σ^i(u) z^(−i), which is (z^n − 1)/Ord_q(u): the coefficients
   * of g·U modulo z^n − 1 are the conjugates of g(σ)(u). The gcd lies over F_q, so it can be taken
   * with one coordinate of U after another, and for a normal u the first few already give 1.
   */
  Polynomial henselGcd() {
    int n = all.size();
    Polynomial gcd = Polynomial.monomial(base, 1, n).subtract(Polynomial.one(base));
    int[] coordinate = new int[n];
    for (int c = 0; c < n && !gcd.isOne(); c++) {
      for (int i = 0; i < n; i++) {
        coordinate[i] = get(n - i).coefficient(c);
      }
      gcd = gcd.gcd(Polynomial.of(base, coordinate));
    }
    return gcd;
  }

  /**
   * The order over the subfield with this basis, which starts with 1: it is the first relation over
   * that field among u, σ^d(u), σ^(2d)(u), ….
   */
  AdditiveOrder orderOver(List<Polynomial> subfield, Deadline deadline) {
    int d = subfield.size();
    Span span = new Span(base, all.size());
    int degree = 0;
    for (; span.add(extension.coordinates(get(d * degree))); degree++) {
      for (Polynomial scalar : subfield.subList(1, d)) {
        Budget.check(deadline, "finding a q-order");
        span.add(extension.coordinates(extension.multiply(scalar, get(d * degree))));
      }
    }
    int[] relation = span.coordinates(extension.coordinates(get(d * degree)));
    List<Polynomial> coefficients = new ArrayList<>();
    for (int e = 0; e < degree; e++) {
      int[] weights = Arrays.copyOfRange(relation, d * e, d * (e + 1));
      coefficients.add(combine(subfield, weights).negate());
    }
    coefficients.add(Polynomial.one(base));
    return new AdditiveOrder(d, coefficients);
  }

  /** Returns Σ weights[i]·elements[i]. */
  static Polynomial combine(List<Polynomial> elements, int[] weights) {
    Polynomial sum = Polynomial.zero(elements.get(0).field());
    for (int i = 0; i < weights.length; i++) {
      sum = sum.addMultiple(weights[i], elements.get(i));
    }
    return sum;
  }
}
