package pcndb.fields;

import java.util.Arrays;

/** The kernel for any field, by the field's own dot products. */
final class PlainKernel implements Kernel {
  private final FiniteField field;
  private final int n;
  private final int[] modulusReversed;
  private final int[] reversed;
  private final int[] product;
  private final SparseTerms tail;
  private int[][] columns = {};

  PlainKernel(FiniteField field, int n) {
    this.field = field;
    this.n = n;
    modulusReversed = new int[n + 1];
    reversed = new int[n];
    product = new int[2 * n];
    tail = new SparseTerms(n);
  }

  @Override
  public void setModulus(int[] f) {
    Coefficients.reverse(f, n + 1, modulusReversed);
    tail.setToNegated(field, f);
  }

  @Override
  public void multiply(int[] a, int[] b, int[] out) {
    int aLength = Math.max(1, Coefficients.length(a, n));
    int bLength = Math.max(1, Coefficients.length(b, n));
    Arrays.fill(product, 0);
    Coefficients.reverse(b, bLength, reversed);
    if (a == b) {
      square(a, aLength);
    } else {
      Coefficients.multiply(field, a, aLength, reversed, bLength, product);
    }
    if (4 * tail.count() > n) {
      Coefficients.divide(field, product, aLength + bLength - 1, modulusReversed, n);
    } else {
      for (int k = aLength + bLength - 2; k >= n; k--) {
        tail.addMultipleTo(field, product, k - n, product[k]);
      }
    }
    System.arraycopy(product, 0, out, 0, n);
  }

  /** The mixed products come in equal pairs, which cancel in characteristic 2. */
  private void square(int[] a, int length) {
    int two = field.fromInteger(2);
    for (int k = 1; k < (2 * length) - 2 && two != 0; k++) {
      int first = Math.max(0, k - length + 1);
      int half = field.dot(a, first, reversed, length - 1 - k + first, ((k + 1) / 2) - first);
      product[k] = field.multiply(two, half);
    }
    for (int i = 0; i < length; i++) {
      product[2 * i] = field.add(product[2 * i], field.multiply(a[i], a[i]));
    }
  }

  @Override
  public void setRow(int i, int[] element) {
    if (columns.length == 0) {
      columns = new int[n][n];
    }
    for (int j = 0; j < n; j++) {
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
