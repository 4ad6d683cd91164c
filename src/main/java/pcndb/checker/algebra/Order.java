package pcndb.checker.algebra;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The order in which polynomials are "smallest": by the number of nonzero coefficients, then by
 * their exponents as a rising list, then by the coefficients from the highest exponent down. The
 * elements of F_q are ordered in the same way, as polynomials in a over 0 &lt; 1 &lt; … &lt; p − 1.
 */
final class Order {
  private Order() {}

  /** The exponents of the nonzero coefficients, rising. */
  static int[] exponents(int[] f) {
    int[] exponents = new int[f.length];
    int count = 0;
    for (int e = 0; e < f.length; e++) {
      if (f[e] != 0) {
        exponents[count++] = e;
      }
    }
    return Arrays.copyOf(exponents, count);
  }

  /**
   * The subset of {0, …, limit − 1} after the given one, by size and then lexicographically. After
   * the whole set comes the empty one.
   */
  static int[] nextSubset(int[] subset, int limit) {
    int size = subset.length;
    for (int i = size - 1; i >= 0; i--) {
      if (subset[i] < limit - (size - i)) {
        int[] next = subset.clone();
        for (int j = i; j < size; j++) {
          next[j] = subset[i] + 1 + j - i;
        }
        return next;
      }
    }
    return IntStream.range(0, size < limit ? size + 1 : 0).toArray();
  }

  /**
   * Steps the coefficients of f at the given exponents like an odometer, the lowest exponent
   * fastest. The successor of the last coefficient is 0.
   *
   * @return false if the odometer has gone round, which leaves all those coefficients at 1
   */
  static boolean advance(int[] f, int[] exponents, IntUnaryOperator successor) {
    for (int e : exponents) {
      f[e] = successor.applyAsInt(f[e]);
      if (f[e] != 0) {
        return true;
      }
      f[e] = 1;
    }
    return false;
  }

  /** The element of F_q after c, or 0 after the last. */
  static int nextElement(Field field, int c) {
    int[] digits = field.digits(c);
    int[] exponents = exponents(digits);
    if (!advance(digits, exponents, digit -> (digit + 1) % field.p)) {
      digits = new int[field.r];
      for (int e : nextSubset(exponents, field.r)) {
        digits[e] = 1;
      }
    }
    return field.code(digits);
  }

  /** Negative, zero or positive as the element a comes before, is or comes after b. */
  static int compareElements(Field field, int a, int b) {
    int[] exponentsA = exponents(field.digits(a));
    int[] exponentsB = exponents(field.digits(b));
    if (exponentsA.length != exponentsB.length) {
      return exponentsA.length - exponentsB.length;
    }
    // Codes compare by their digits, the highest first.
    return Arrays.equals(exponentsA, exponentsB) ? a - b : Arrays.compare(exponentsA, exponentsB);
  }
}
