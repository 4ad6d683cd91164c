package pcndb.checker.algebra;

/** Common factors of polynomials over F_q, and determinants. */
public final class Polynomials {
  private Polynomials() {}

  /** The degree of f, or −1 if f is zero. */
  public static int degree(int[] f) {
    return degree(f, f.length - 1);
  }

  /** The degree, which is known not to exceed a bound. */
  private static int degree(int[] f, int bound) {
    int degree = bound;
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
   * Whether f and g have no common factor, where deg g &lt; deg f. This is Euclid's algorithm, one
   * leading term at a time.
   */
  static boolean areCoprime(Field field, int[] f, int[] g) {
    int[] a = f.clone();
    int[] b = g.clone();
    int degreeA = degree(a);
    int degreeB = degree(b);
    while (degreeB > 0) {
      for (; degreeA >= degreeB; degreeA = degree(a, degreeA)) {
        field.cancelLead(a, degreeA, b, degreeB);
      }
      int[] rest = a;
      a = b;
      b = rest;
      degreeA = degreeB;
      degreeB = degree(b, degreeB);
    }
    return degreeB == 0;
  }

  /** The determinant of a square matrix, by Gaussian elimination. */
  public static int determinant(Field field, int[][] matrix) {
    int n = matrix.length;
    long[][] rows = new long[n][n];
    for (int i = 0; i < n; i++) {
      field.addMultiple(rows[i], 0, 1, matrix[i], 0);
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
        field.addMultiple(rows[i], 0, c, pivotRow, k + 1);
      }
    }
    return determinant;
  }
}
