package pcndb.fields.kernel;

import java.util.Arrays;

/** The kernel for any field: a product of polynomials, and then a division. */
final class PlainKernel implements Kernel {
  /** With more terms in the modulus, two further products cost less than going term by term. */
  private static final int FEW_TERMS = 8;

  private final Arithmetic field;
  private final int n;
  private final Runnable timeCheck;
  private final int[] modulus;
  private final SparseTerms tail;
  private final int[] wide;
  private final int[] quotient;
  private final int[] multiple;

  /** The quotient of x^(2n−1) by the modulus, once a division has needed it; else empty. */
  private int[] reciprocal = {};

  private final int[][] columns;

  PlainKernel(Arithmetic field, int n, Runnable timeCheck) {
    this.field = field;
    this.n = n;
    this.timeCheck = timeCheck;
    modulus = new int[n + 1];
    tail = new SparseTerms(n);
    wide = new int[2 * n];
    quotient = new int[n];
    multiple = new int[2 * n];
    columns = new int[n][];
    Arrays.fill(columns, new int[0]);
  }

  @Override
  public void setModulus(int[] f) {
    System.arraycopy(f, 0, modulus, 0, n + 1);
    tail.setToNegated(field, f);
    reciprocal = new int[0];
  }

  @Override
  public void multiply(int[] a, int[] b, int[] out) {
    int aLength = Math.max(1, Coefficients.length(a, n));
    int bLength = Math.max(1, Coefficients.length(b, n));
    int length = aLength + bLength - 1;
    Coefficients.multiply(field, a, aLength, b, bLength, wide);
    Arrays.fill(wide, length, wide.length, 0);
    if (tail.count() <= FEW_TERMS) {
      for (int k = length - 1; k >= n; k--) {
        tail.addMultipleTo(field, wide, k - n, wide[k]);
      }
    } else if (length > n) {
      divideByProducts(length - n);
    }
    System.arraycopy(wide, 0, out, 0, n);
  }

  /** Barrett's method, exact for polynomials. Factoring over F_2 takes 20 times as long without. */
  private void divideByProducts(int quotientLength) {
    if (reciprocal.length == 0) {
      int[] power = new int[2 * n];
      power[(2 * n) - 1] = 1;
      Coefficients.divide(field, power, modulus);
      reciprocal = Arrays.copyOfRange(power, n, 2 * n);
    }
    System.arraycopy(wide, n, quotient, 0, quotientLength);
    Coefficients.multiply(field, quotient, quotientLength, reciprocal, n, multiple);
    System.arraycopy(multiple, n - 1, quotient, 0, quotientLength);
    Coefficients.multiply(field, quotient, quotientLength, modulus, n, multiple);
    for (int i = 0; i < n; i++) {
      wide[i] = field.subtract(wide[i], multiple[i]);
    }
  }

  @Override
  public void powerOfX(long e, int[] out) {
    Arrays.fill(out, 0, n, 0);
    out[0] = 1;
    for (long bit = Long.highestOneBit(e); bit > 0; bit /= 2) {
      timeCheck.run();
      multiply(out, out, out);
      if ((e & bit) != 0) {
        int top = out[n - 1];
        System.arraycopy(out, 0, out, 1, n - 1);
        out[0] = 0;
        tail.addMultipleTo(field, out, 0, top);
      }
    }
  }

  @Override
  public void setRow(int i, int[] element) {
    for (int j = 0; j < n; j++) {
      if (i >= columns[j].length) {
        columns[j] = Arrays.copyOf(columns[j], Math.min(n, 2 * (i + 16)));
      }
      columns[j][i] = element[j];
    }
  }

  @Override
  public void combineRows(int[] scalars, int from, int count, int[] out) {
    for (int j = 0; j < n; j++) {
      out[j] = field.dot(scalars, from, columns[j], 0, count);
    }
  }
}
