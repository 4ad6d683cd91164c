package pcndb.tables.read;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.PrimePower;
import pcndb.tables.syntax.Conventions;
import pcndb.tables.syntax.StatedFactors;

/**
 * What one row asserts: that an element of F_{q^n} has some property over F_q. Polynomials are
 * coefficient codes, constant term first.
 *
 * @param n the stated degree, from 1; the polynomial may turn out to have another
 * @param factors the factorization of q^n − 1, if the row supplies one
 * @param weight the number of nonzero coefficients, if the row states it
 * @param smallest whether the row can be held to being the smallest PCN polynomial
 * @param guesses what was taken from the look of the polynomial
 * @param guessed whether anything was, in any cell
 */
public record Claim(
    PrimePower field,
    int n,
    Subject subject,
    Optional<StatedFactors> factors,
    Optional<Integer> weight,
    boolean smallest,
    Conventions guesses,
    boolean guessed) {

  /** A row that misdescribes its own polynomial is false before any arithmetic. */
  public Optional<String> misdescription() {
    List<Integer> f = subject.polynomial();
    int degree = n * (subject instanceof Residue ? field.r() : 1);
    int terms = (int) f.stream().filter(c -> c != 0).count();
    if (f.size() - 1 != degree) {
      return Optional.of("the polynomial has degree " + (f.size() - 1) + ", not " + degree);
    }
    return weight.filter(w -> w != terms).map(w -> "the weight is " + terms + ", not " + w);
  }

  /** Whether the polynomial has degree r over F_p, as one does that is listed beside GF(2^8). */
  boolean definesItsField() {
    boolean overPrime = subject instanceof Root f && Collections.max(f.polynomial()) < field.p();
    return overPrime && n == field.r();
  }

  /** Such as "(q, n) = (7^3, 6)". */
  public String pair() {
    return "(q, n) = (" + field + ", " + n + ")";
  }

  /** The polynomial as it was read. */
  public String polynomialText() {
    return text(subject instanceof Root ? field.q() : field.p(), subject.polynomial(), "x");
  }

  /** The element as it was read, unless it is the polynomial's root. */
  public Optional<String> elementText() {
    return subject instanceof Residue w
        ? Optional.of(text(field.p(), w.element(), "x"))
        : Optional.empty();
  }

  /** The polynomial that defines a, if the coefficients need one. */
  public Optional<String> modulusText() {
    return subject instanceof Root root && !root.modulus().isEmpty()
        ? Optional.of(text(field.p(), root.modulus(), "a"))
        : Optional.empty();
  }

  /** The text of a code depends on p and r only, so the Conway field prints for any modulus. */
  private static String text(int q, List<Integer> codes, String variable) {
    int[] coefficients = codes.stream().mapToInt(Integer::intValue).toArray();
    return Polynomial.of(FiniteField.of(q), coefficients).toString(variable);
  }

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
