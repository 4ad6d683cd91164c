package pcndb.normal;

import java.util.List;
import java.util.StringJoiner;
import pcndb.fields.Polynomial;

/**
 * The q^d-order of an element u: the monic g over F_{q^d} of least degree with g(σ^d)(u) = 0.
 *
 * @param d the degree of the intermediate field over F_q
 * @param coefficients those of g, the constant first, as elements of the big field
 */
public record AdditiveOrder(int d, List<Polynomial> coefficients) {
  /** Copies the list. */
  public AdditiveOrder {
    coefficients = List.copyOf(coefficients);
  }

  /** The degree of g, which is n/d exactly when u is normal over F_{q^d}. */
  public int degree() {
    return coefficients.size() - 1;
  }

  /** The text of g in the variable z, since x names the generator of the big field. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" + ");
    for (int e = degree(); e >= 0; e--) {
      if (!coefficients.get(e).isZero()) {
        text.add(term(coefficients.get(e), e));
      }
    }
    return text.toString();
  }

  private static String term(Polynomial coefficient, int e) {
    String text = coefficient.weight() > 1 ? "(" + coefficient + ")" : coefficient.toString();
    if (e == 0) {
      return text;
    }
    String power = e == 1 ? "z" : "z^" + e;
    return coefficient.isOne() ? power : text + "*" + power;
  }
}
