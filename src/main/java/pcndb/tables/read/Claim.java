package pcndb.tables.read;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import pcndb.producer.Pair;
import pcndb.tables.syntax.StatedFactors;

/**
 * What one row asserts: that an element of F_{q^n} is primitive and completely normal over F_q.
 * Polynomials are coefficient codes, constant term first.
 *
 * @param pair q and the stated n; the polynomial may turn out to have another degree
 * @param subject the element
 * @param factors the factorization of q^n − 1, if the row supplies one
 * @param weight the number of nonzero coefficients, if the row states it
 * @param smallest whether the row can be held to being the smallest PCN polynomial
 */
public record Claim(
    Pair pair,
    Subject subject,
    Optional<StatedFactors> factors,
    OptionalInt weight,
    boolean smallest) {

  /** The two ways to name an element. */
  public sealed interface Subject {
    /** The monic polynomial that defines the extension. */
    List<Integer> polynomial();
  }

  /**
   * A root of a polynomial over F_q.
   *
   * @param modulus the monic polynomial over F_p that defines F_q; empty for prime q
   * @param polynomial monic, and said to have degree n
   */
  public record Root(List<Integer> modulus, List<Integer> polynomial) implements Subject {}

  /**
   * The class of w in F_p[x]/(f).
   *
   * @param polynomial f, monic over F_p, and said to have degree r·n
   * @param element w, over F_p
   */
  public record Residue(List<Integer> polynomial, List<Integer> element) implements Subject {}
}
