package pcndb.tables.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import pcndb.fields.Conway;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;

/**
 * Reads polynomials over one finite field as computer algebra systems, tables and people write
 * them.
 *
 * <p>A polynomial is an array of coefficient codes, constant term first, with no leading zero; the
 * zero polynomial is empty. The code of Σ c_i a^i is Σ c_i p^i. Text that is malformed, ambiguous
 * or beyond a limit gets an {@link InputException} that names the cause. Instances are immutable.
 */
public final class PolynomialParser {
  /** The most characters in one text. */
  public static final int MAX_LENGTH = 1 << 20;

  /** The highest degree of the result and of each part of the expression. */
  public static final int MAX_DEGREE = 4096;

  /** The deepest nesting of brackets. */
  public static final int MAX_NESTING = 32;

  private final Scalars scalars;
  private final Conventions conventions;

  private PolynomialParser(Scalars scalars, Conventions conventions) {
    this.scalars = scalars;
    this.conventions = conventions;
  }

  /** A parser over the field that the Conway polynomial defines. */
  public static PolynomialParser over(PrimePower field, Conventions conventions) {
    int r = field.r();
    int[] modulus = r == 1 ? new int[0] : Conway.polynomial(field).coefficients(r + 1);
    return new PolynomialParser(new Scalars(field, modulus, "a"), conventions);
  }

  /**
   * A parser over the field that a typed modulus over this prime field defines, with the modulus's
   * variable as the name of the generator. Whether the modulus is irreducible is not tested here.
   */
  public PolynomialParser modulo(String text, Context context) {
    int[] modulus = monic(parse(text, context));
    Faults.require(modulus.length > 1, "the modulus %s is a constant", Excerpt.of(text));
    if (modulus.length == 2) {
      return this;
    }
    Body body = Body.of(text, field());
    List<String> names =
        PackedInteger.of(body.text()).isPresent() || body.entries().isPresent()
            ? List.of()
            : new Names(Lexer.tokens(body.text()), scalars).all();
    PrimePower size = LimitException.field(field().p(), modulus.length - 1);
    return new PolynomialParser(
        new Scalars(size, modulus, names.isEmpty() ? "a" : names.get(0)), conventions);
  }

  /** The size of the coefficient field. */
  public PrimePower field() {
    return scalars.size;
  }

  /** The field's monic modulus, constant term first; empty for a prime field. */
  public int[] modulus() {
    return scalars.modulus.clone();
  }

  /** Reads a polynomial, monic or not. */
  public int[] parse(String text, Context context) {
    Body body = Body.of(text, field());
    Reading reading = new Reading(body, scalars, conventions, context);
    try {
      int[] coefficients = reading.coefficients();
      reading.guesses.forEach(context.guesses());
      for (Doubt doubt : reading.doubts) {
        context.warnings().accept(explain(doubt, body, context) + "; the first is used");
      }
      return coefficients;
    } catch (Doubt doubt) {
      throw new Doubt(explain(doubt, body, context));
    }
  }

  private String explain(Doubt doubt, Body body, Context context) {
    List<String> readings = readings(doubt, body, context, Conventions.UNSTATED).toList();
    return doubt.getMessage() + (readings.isEmpty() ? "" : ": " + String.join("; ", readings));
  }

  /** What each option gives, unless that has the wrong degree. One option may need a second. */
  private Stream<String> readings(Doubt doubt, Body body, Context context, Conventions chosen) {
    Stream.Builder<String> readings = Stream.builder();
    for (Choice choice : doubt.choices) {
      Conventions options = chosen.with(choice);
      try {
        int[] codes = new Reading(body, scalars, options.or(conventions), context).coefficients();
        if (context.degree() == 0 || context.degree() == codes.length - 1) {
          // The text of a code depends on p and r only, so the Conway field prints for any modulus.
          Polynomial f = Polynomial.of(FiniteField.of(field()), codes);
          readings.add(options + " gives " + Excerpt.ends(f.toString()));
        }
      } catch (Doubt second) {
        if (chosen.equals(Conventions.UNSTATED)) {
          readings(second, body, context, options).forEach(readings);
        } else {
          readings.add(options + " needs a further option");
        }
      } catch (InputException noReading) {
        // An option that cannot read the text is not offered.
      }
    }
    return readings.build();
  }

  /** The polynomial divided by its leading coefficient. Zero stays zero. */
  public int[] monic(int[] polynomial) {
    if (polynomial.length == 0 || polynomial[polynomial.length - 1] == 1) {
      return polynomial.clone();
    }
    int inverse = scalars.invert(polynomial[polynomial.length - 1]);
    return Arrays.stream(polynomial).map(c -> scalars.multiply(c, inverse)).toArray();
  }
}
