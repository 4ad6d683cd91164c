package pcndb.producer;

import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;

/**
 * Euclid's algorithm on polynomials over F_{q^n}, given as arrays of elements with the constant
 * first. It scales instead of dividing, since an inversion costs many multiplications.
 */
final class ExtensionGcd {
  private final Root root;
  private final FiniteField field;
  private final int n;
  private final int[] term;

  ExtensionGcd(Root root) {
    this.root = root;
    field = root.field();
    n = root.degree();
    term = new int[n];
  }

  /** Whether h, which is used up, is prime to a monic g over F_q. */
  boolean arePrime(int[][] h, Polynomial g) {
    int[][] large = new int[g.degree() + 1][n];
    for (int i = 0; i <= g.degree(); i++) {
      large[i][0] = g.coefficient(i);
    }
    int largeDegree = g.degree();
    int[][] small = h;
    int smallDegree = reduceByScalars(h, g);
    while (smallDegree > 0) {
      int restDegree = reduce(large, largeDegree, small, smallDegree);
      int[][] rest = large;
      large = small;
      largeDegree = smallDegree;
      small = rest;
      smallDegree = restDegree;
    }
    return smallDegree == 0;
  }

  /** Replaces h by h mod g, and returns its degree. */
  private int reduceByScalars(int[][] h, Polynomial g) {
    for (int k = h.length - 1; k >= g.degree(); k--) {
      for (int i = 0; i < g.degree(); i++) {
        if (g.coefficient(i) != 0) {
          field.addMultiple(h[k - g.degree() + i], 0, field.negate(g.coefficient(i)), h[k], 0, n);
        }
      }
    }
    return degree(h, Math.min(h.length, g.degree()) - 1);
  }

  /** Replaces a by a nonzero scalar multiple of a mod b, and returns its degree. */
  private int reduce(int[][] a, int aDegree, int[][] b, int bDegree) {
    int degree = aDegree;
    while (degree >= bDegree) {
      root.checkTime();
      int shift = degree - bDegree;
      for (int i = 0; i < degree; i++) {
        root.ring().multiply(a[i], b[bDegree], a[i]);
        if (i >= shift) {
          root.ring().multiply(a[degree], b[i - shift], term);
          for (int j = 0; j < n; j++) {
            a[i][j] = field.subtract(a[i][j], term[j]);
          }
        }
      }
      degree = degree(a, degree - 1);
    }
    return degree;
  }

  /** The degree of the terms up to {@code bound}, or −1 if they are all 0. */
  private static int degree(int[][] a, int bound) {
    for (int k = bound; k >= 0; k--) {
      for (int code : a[k]) {
        if (code != 0) {
          return k;
        }
      }
    }
    return -1;
  }
}
