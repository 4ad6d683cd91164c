package pcndb.tables.results;

import org.jspecify.annotations.Nullable;
import pcndb.integers.Factorization;
import pcndb.producer.Pair;
import pcndb.store.ResultFiles.Result;
import pcndb.support.InputException;
import pcndb.tables.syntax.Excerpt;

/**
 * One result. It may be false, but its text is always a plain polynomial, so it can be written into
 * a script, a page or a spreadsheet as it is.
 *
 * @param pair the base field and the degree
 * @param modulus the modulus in {@code a}, null for prime q
 * @param polynomial the polynomial in {@code x}
 * @param weight the stored number of nonzero coefficients, from 1 to n + 1
 * @param verified the file's own note that the pair passed its last check
 * @param factorization the stored factorization of q^n − 1, null unless it was asked for
 */
public record Row(
    Pair pair,
    @Nullable String modulus,
    String polynomial,
    int weight,
    boolean verified,
    @Nullable Factorization factorization) {

  /** Throws {@link InputException} for values that no certificate can hold. */
  public Row {
    if (modulus != null && !PlainText.isModulus(modulus)) {
      throw new InputException("the modulus " + Excerpt.of(modulus) + " is not a polynomial in a");
    }
    if (!PlainText.isPolynomial(polynomial)) {
      throw new InputException(Excerpt.of(polynomial) + " is not a polynomial in the stored form");
    }
    if (weight < 1 || weight > pair.n() + 1) {
      throw new InputException("the weight " + weight + " is impossible");
    }
  }

  /** A published result, which has no note of a check and no factors. */
  public static Row of(Result r) {
    return new Row(r.pair(), r.modulus(), r.polynomial(), r.weight(), false, null);
  }

  public Row with(Factorization order) {
    return new Row(pair, modulus, polynomial, weight, verified, order);
  }
}
