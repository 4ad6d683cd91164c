package pcndb.fields;

import java.util.Optional;
import pcndb.integers.PrimePower;

/**
 * The field F_q with q = p^r elements, which for r > 1 is F_p[a] modulo the Conway polynomial.
 *
 * <p>An element Σ c_i a^i is passed as its <em>code</em> Σ c_i p^i, an {@code int} in [0, q). The
 * codes below p are the prime field, and p is the code of a. For speed, the arithmetic does not
 * check that its arguments are in range. Two fields of the same size are equal.
 */
public sealed interface FiniteField permits Fields.Prime, Fields.Quadratic, Fields.Tables {
  /** The field of the given size. Its tables, if it has any, are built once and shared. */
  static FiniteField of(PrimePower size) {
    return Fields.of(size);
  }

  /** The field with q elements; throws {@link pcndb.support.InputException} if q is unsupported. */
  static FiniteField of(long q) {
    return of(PrimePower.of(q));
  }

  /** The size, as p^r. */
  PrimePower size();

  /** The number of elements. */
  int q();

  /** The characteristic. */
  default int p() {
    return size().p();
  }

  /** The degree over the prime field. */
  default int r() {
    return size().r();
  }

  /** The Conway polynomial, over F_p, that defines the field; empty for a prime field. */
  Optional<Polynomial> modulus();

  /** The image of an integer in the prime field. */
  default int fromInteger(long k) {
    return Math.floorMod(k, p());
  }

  /** Returns a + b. */
  int add(int a, int b);

  /** Returns −a. */
  int negate(int a);

  /** Returns a − b. */
  default int subtract(int a, int b) {
    return add(a, negate(b));
  }

  /** Returns a·b. */
  int multiply(int a, int b);

  /** Returns 1/a, or throws {@link ArithmeticException} if a is 0. */
  int inverse(int a);

  /** Returns a/b, or throws {@link ArithmeticException} if b is 0. */
  default int divide(int a, int b) {
    return multiply(a, inverse(b));
  }

  /** Returns a^e, with 0^0 = 1. A negative e needs a ≠ 0. */
  int power(int a, long e);

  /** Whether a is a square, as 0 is. */
  boolean isSquare(int a);

  /** Whether a generates the multiplicative group. */
  boolean isPrimitive(int a);

  /** The root of the Conway polynomial: the least primitive root for prime q, else a. */
  int primitiveElement();

  /** Returns Σ a[aFrom + i]·b[bFrom + i] over 0 ≤ i &lt; length. */
  int dot(int[] a, int aFrom, int[] b, int bFrom, int length);

  /** Adds scalar·source[sourceFrom + i] to target[targetFrom + i] for 0 ≤ i &lt; length. */
  void addMultiple(
      int[] target, int targetFrom, int scalar, int[] source, int sourceFrom, int length);

  /** The canonical text of an element, such as {@code 2*a^2 + 1}. */
  default String format(int code) {
    return CanonicalText.ofElement(this, code);
  }
}
