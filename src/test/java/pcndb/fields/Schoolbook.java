package pcndb.fields;

import java.math.BigInteger;

/** Arithmetic straight from the definitions, to compare the fast routines with. */
final class Schoolbook {
  private Schoolbook() {}

  static int[] digits(FiniteField field, int code) {
    int[] digits = new int[field.r()];
    for (int i = 0, rest = code; i < digits.length; i++, rest /= field.p()) {
      digits[i] = rest % field.p();
    }
    return digits;
  }

  static int add(FiniteField field, int a, int b) {
    long[] sum = new long[field.r()];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = (long) digits(field, a)[i] + digits(field, b)[i];
    }
    return code(field, sum);
  }

  static int multiply(FiniteField field, int a, int b) {
    int r = field.r();
    int[] left = digits(field, a);
    int[] right = digits(field, b);
    long[] product = new long[2 * r];
    for (int i = 0; i < r; i++) {
      for (int j = 0; j < r; j++) {
        product[i + j] += (long) left[i] * right[j];
      }
    }
    for (int k = (2 * r) - 2; k >= r; k--) {
      for (int i = 0; i < r; i++) {
        product[k - r + i] -=
            (product[k] % field.p()) * field.modulus().orElseThrow().coefficient(i);
      }
    }
    return code(field, product);
  }

  private static int code(FiniteField field, long[] digits) {
    int code = 0;
    for (int i = field.r() - 1; i >= 0; i--) {
      code = (code * field.p()) + Math.floorMod(digits[i], field.p());
    }
    return code;
  }

  /** The product modulo a monic f. */
  static int[] multiplyMod(int[] a, int[] b, Polynomial f) {
    FiniteField field = f.field();
    int n = f.degree();
    int[] product = new int[n];
    for (int i = n - 1; i >= 0; i--) {
      int top = product[n - 1];
      for (int j = n - 1; j >= 0; j--) {
        int shifted =
            field.subtract(j == 0 ? 0 : product[j - 1], field.multiply(top, f.coefficient(j)));
        product[j] = field.add(shifted, field.multiply(a[i], b[j]));
      }
    }
    return product;
  }

  static int[] powerMod(int[] a, long e, Polynomial f) {
    int[] power = Polynomial.one(f.field()).coefficients(f.degree());
    for (int bit = BigInteger.valueOf(e).bitLength() - 1; bit >= 0; bit--) {
      power = multiplyMod(power, power, f);
      power = ((e >> bit) & 1) == 0 ? power : multiplyMod(power, a, f);
    }
    return power;
  }
}
