package pcndb.checker.algebra;

import java.util.Arrays;

/** Resultants and discriminants of polynomials over F_q. */
public final class Polynomials {
  private Polynomials() {}

  /** The degree of f, or −1 if f is zero. */
  public static int degree(int[] f) {
    int degree = f.length - 1;
    while (degree >= 0 && f[degree] == 0) {
      degree--;
    }
    return degree;
  }

  /** The number of nonzero coefficients. */
  public static int weight(int[] f) {
    int weight = 0;
    for (int c : f) {
      weight += c == 0 ? 0 : 1;
    }
    return weight;
  }

  /**
   * The product of g(α) over the roots α of the monic f, where deg g &lt; deg f, times some nonzero
   * square. It is 0 exactly when f and g have a common factor.
   */
  static int resultant(Field field, int[] f, int[] g) {
    int[] a = Arrays.copyOf(f, f.length + 1);
    int[] b = Arrays.copyOf(g, f.length + 1);
    int degreeA = f.length - 1;
    int degreeB = degree(b);
    int result = 1;
    // Res(a, b) = (−1)^(deg a · deg b) · lead(b)^(deg a − deg rest) · Res(b, rest), rest = a mod b.
    while (degreeB > 0) {
      field.reduce(a, degreeA, b, degreeB);
      int degreeRest = degreeB - 1;
      while (degreeRest >= 0 && a[degreeRest] == 0) {
        degreeRest--;
      }
      result = (degreeA - degreeRest) % 2 == 0 ? result : field.multiply(result, b[degreeB]);
      result = (degreeA & degreeB & 1) == 0 ? result : field.negate(result);
      int[] rest = a;
      a = b;
      b = rest;
      degreeA = degreeB;
      degreeB = degreeRest;
    }
    return degreeB < 0 ? 0 : degreeA % 2 == 0 ? result : field.multiply(result, b[0]);
  }

  /** The discriminant (−1)^(n(n−1)/2) Π f'(α) of a monic f, times some nonzero square. */
  static int discriminant(Field field, int[] f) {
    int n = f.length - 1;
    int resultant;
    if (weight(f) == 3 && f[0] != 0 && f[n - 1] != 0) { // c^(n−2) (n^n c + (1 − n)^(n−1) a^n)
      int first = field.multiply(field.power(n % field.p, n), f[0]);
      int scaled = field.multiply(Math.floorMod(1 - n, field.p), f[n - 1]);
      int second = field.multiply(field.power(scaled, n - 1), f[n - 1]);
      resultant = field.multiply(field.add(first, second), n % 2 == 0 ? 1 : f[0]);
    } else {
      resultant = resultant(field, f, derivative(field, f));
    }
    return n % 4 < 2 ? resultant : field.negate(resultant);
  }

  static int[] derivative(Field field, int[] f) {
    int[] derivative = new int[f.length - 1];
    for (int i = 1; i < f.length; i++) {
      derivative[i - 1] = f[i] == 0 ? 0 : field.multiply(f[i], i % field.p);
    }
    return derivative;
  }

  /** The determinant of a square matrix, by Gaussian elimination. */
  public static int determinant(Field field, int[][] matrix) {
    int n = matrix.length;
    long[][] rows = new long[n][n];
    for (int i = 0; i < n; i++) {
      field.addMultiple(rows[i], 0, 1, matrix[i], 0, n);
    }
    int determinant = 1;
    int[] pivotRow = new int[n];
    for (int k = 0; k < n; k++) {
      int found = k;
      while (field.value(rows[found][k]) == 0) {
        if (++found == n) {
          return 0;
        }
      }
      for (int j = k; j < n; j++) {
        pivotRow[j] = field.value(rows[found][j]);
      }
      rows[found] = rows[k]; // Half a swap: row k is not looked at again.
      determinant =
          field.multiply(found == k ? determinant : field.negate(determinant), pivotRow[k]);
      int scale = field.negate(field.inverse(pivotRow[k]));
      for (int i = k + 1; i < n; i++) {
        int c = field.multiply(field.value(rows[i][k]), scale);
        field.addMultiple(rows[i], 0, c, pivotRow, k + 1, n);
      }
    }
    return determinant;
  }
}
