package pcndb.fields;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pcndb.fields.kernel.Coefficients;
import pcndb.support.Deadline;

/**
 * An immutable polynomial over a {@link FiniteField}. Operations on polynomials over different
 * fields throw {@link IllegalArgumentException}.
 */
public final class Polynomial {
  private final FiniteField field;

  /** Lowest first, with no trailing zero. */
  private final int[] codes;

  /** Takes over the array, whose entries must be codes. */
  Polynomial(FiniteField field, int[] codes) {
    int length = Coefficients.length(codes, codes.length);
    this.field = field;
    this.codes = length == codes.length ? codes : Arrays.copyOf(codes, length);
  }

  /** The polynomial with these codes as coefficients, the constant first. */
  public static Polynomial of(FiniteField field, int... coefficients) {
    for (int code : coefficients) {
      if (code < 0 || code >= field.q()) {
        throw new IllegalArgumentException(code + " is not the code of an element of " + field);
      }
    }
    return new Polynomial(field, coefficients.clone());
  }

  /** The polynomial 0. */
  public static Polynomial zero(FiniteField field) {
    return of(field);
  }

  /** The polynomial 1. */
  public static Polynomial one(FiniteField field) {
    return of(field, 1);
  }

  /** The polynomial x. */
  public static Polynomial x(FiniteField field) {
    return of(field, 0, 1);
  }

  /** The polynomial c·x^e, for e ≥ 0. */
  public static Polynomial monomial(FiniteField field, int c, int e) {
    int[] coefficients = new int[e + 1];
    coefficients[e] = c;
    return of(field, coefficients);
  }

  /** A uniformly random polynomial of degree below {@code length}. */
  public static Polynomial random(FiniteField field, int length, RandomGenerator random) {
    int[] coefficients = new int[length];
    Arrays.setAll(coefficients, i -> random.nextInt(field.q()));
    return new Polynomial(field, coefficients);
  }

  /**
   * Reads exactly what {@link #toString()} writes, for degrees below 100,000.
   *
   * @throws pcndb.support.InputException for any other text
   */
  public static Polynomial parse(FiniteField field, String canonicalText) {
    return CanonicalText.parse(field, canonicalText);
  }

  /** The field of the coefficients. */
  public FiniteField field() {
    return field;
  }

  /** The degree, which is −1 for 0. */
  public int degree() {
    return codes.length - 1;
  }

  /** The coefficient of x^e, for any e ≥ 0. */
  public int coefficient(int e) {
    return e < codes.length ? codes[e] : 0;
  }

  /** A fresh array of the coefficients of x^0, …, x^(count − 1). */
  public int[] coefficients(int count) {
    return Arrays.copyOf(codes, count);
  }

  /** The coefficient of the highest power, or 0 for the polynomial 0. */
  public int leadingCoefficient() {
    return isZero() ? 0 : codes[degree()];
  }

  /** The number of nonzero coefficients. */
  public int weight() {
    return (int) Arrays.stream(codes).filter(code -> code != 0).count();
  }

  /** Whether this is 0. */
  public boolean isZero() {
    return codes.length == 0;
  }

  /** Whether this is 1. */
  public boolean isOne() {
    return codes.length == 1 && codes[0] == 1;
  }

  /** Returns this + other. */
  public Polynomial add(Polynomial other) {
    return addMultiple(1, other);
  }

  /** Returns this − other. */
  public Polynomial subtract(Polynomial other) {
    return addMultiple(field.negate(1), other);
  }

  /** Returns this + scalar·other. */
  public Polynomial addMultiple(int scalar, Polynomial other) {
    other.requireField(field);
    int[] sum = coefficients(Math.max(codes.length, other.codes.length));
    field.addMultiple(sum, 0, scalar, other.codes, 0, other.codes.length);
    return new Polynomial(field, sum);
  }

  /** Returns −this. */
  public Polynomial negate() {
    return scale(field.negate(1));
  }

  /** Returns scalar·this. */
  public Polynomial scale(int scalar) {
    return zero(field).addMultiple(scalar, this);
  }

  /** The multiple with leading coefficient 1; 0 stays 0. */
  public Polynomial monic() {
    return leadingCoefficient() <= 1 ? this : scale(field.inverse(leadingCoefficient()));
  }

  /** Returns this·other. */
  public Polynomial multiply(Polynomial other) {
    other.requireField(field);
    if (isZero() || other.isZero()) {
      return zero(field);
    }
    int[] product = new int[degree() + other.degree() + 1];
    Coefficients.multiply(
        Fields.arithmetic(field), codes, codes.length, other.codes, other.codes.length, product);
    return new Polynomial(field, product);
  }

  /** Returns this^e, for e ≥ 0. */
  public Polynomial power(int e) {
    if (e < 0) {
      throw new ArithmeticException("negative exponent " + e);
    }
    return e == 0 ? one(field) : e % 2 == 1 ? multiply(power(e - 1)) : multiply(this).power(e / 2);
  }

  /** Returns this^e modulo a polynomial of positive degree; see {@link Extension#power}. */
  public Polynomial powerMod(BigInteger e, Polynomial modulus) {
    return Extension.of(modulus).power(this, e);
  }

  /** The quotient of division with remainder; throws {@link ArithmeticException} for divisor 0. */
  public Polynomial divide(Polynomial divisor) {
    int[] both = remainderThenQuotient(divisor);
    return new Polynomial(field, Arrays.copyOfRange(both, divisor.degree(), both.length))
        .scale(field.inverse(divisor.leadingCoefficient()));
  }

  /** The remainder of division; throws {@link ArithmeticException} for divisor 0. */
  public Polynomial mod(Polynomial divisor) {
    return new Polynomial(field, Arrays.copyOf(remainderThenQuotient(divisor), divisor.degree()));
  }

  private int[] remainderThenQuotient(Polynomial divisor) {
    divisor.requireField(field);
    if (divisor.isZero()) {
      throw new ArithmeticException("division by the polynomial 0");
    }
    int[] both = coefficients(Math.max(codes.length, divisor.degree()));
    Coefficients.divide(Fields.arithmetic(field), both, divisor.monic().codes);
    return both;
  }

  /** The monic greatest common divisor, or 0 if both are 0. */
  public Polynomial gcd(Polynomial other) {
    other.requireField(field);
    int[] gcd = Coefficients.gcd(Fields.arithmetic(field), codes.clone(), other.codes.clone());
    return new Polynomial(field, gcd).monic();
  }

  /** The formal derivative. */
  public Polynomial derivative() {
    int[] derivative = new int[Math.max(degree(), 0)];
    Arrays.setAll(derivative, e -> field.multiply(field.fromInteger(e + 1L), codes[e + 1]));
    return new Polynomial(field, derivative);
  }

  /** The value at an element of the field. */
  public int evaluate(int point) {
    int value = 0;
    for (int e = degree(); e >= 0; e--) {
      value = field.add(field.multiply(value, point), codes[e]);
    }
    return value;
  }

  /** Whether the degree is positive and there is no factor of smaller positive degree. */
  public boolean isIrreducible() {
    return degree() > 0 && new QuotientRing(this).isField(Deadline.NEVER);
  }

  void requireField(FiniteField expected) {
    if (!field.equals(expected)) {
      throw new IllegalArgumentException("a polynomial over " + field + " is not over " + expected);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial f && field.equals(f.field) && Arrays.equals(codes, f.codes);
  }

  @Override
  public int hashCode() {
    return (31 * Arrays.hashCode(codes)) + field.hashCode();
  }

  /** The canonical text in another variable, as for a modulus in {@code a}. */
  public String toString(String variable) {
    return CanonicalText.of(this, variable);
  }

  /** The canonical text, which Sage and PARI read: {@code x^6 + x^5 + (a^2 + a)*x + a^2}. */
  @Override
  public String toString() {
    return toString("x");
  }
}
