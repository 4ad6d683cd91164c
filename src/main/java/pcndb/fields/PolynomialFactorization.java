package pcndb.fields;

import java.util.List;
import java.util.StringJoiner;

/**
 * A nonzero polynomial as a constant times powers of distinct monic irreducible polynomials.
 *
 * @param unit the constant
 * @param factors the powers, by rising degree and then by codes from the highest coefficient down
 */
public record PolynomialFactorization(Polynomial unit, List<Factor> factors) {
  /**
   * One power.
   *
   * @param polynomial monic and irreducible
   * @param multiplicity at least 1
   */
  public record Factor(Polynomial polynomial, int multiplicity) {
    @Override
    public String toString() {
      return bracketed(polynomial) + (multiplicity == 1 ? "" : "^" + multiplicity);
    }
  }

  /** Copies the list. */
  public PolynomialFactorization {
    factors = List.copyOf(factors);
  }

  /** The distinct irreducible factors. */
  public List<Polynomial> irreducibles() {
    return factors.stream().map(Factor::polynomial).toList();
  }

  /** The polynomial that was factored. */
  public Polynomial product() {
    return factors.stream()
        .map(factor -> factor.polynomial().power(factor.multiplicity()))
        .reduce(unit, Polynomial::multiply);
  }

  /** The product as Sage and PARI read it, such as {@code 2 * x^2 * (x + 1)^3}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" * ").setEmptyValue("1");
    if (!unit.isOne()) {
      text.add(unit.toString());
    }
    factors.forEach(factor -> text.add(factor.toString()));
    return text.toString();
  }

  private static String bracketed(Polynomial f) {
    return f.weight() == 1 ? f.toString() : "(" + f + ")";
  }
}
