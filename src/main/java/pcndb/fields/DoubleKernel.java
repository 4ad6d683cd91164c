package pcndb.fields;

import java.util.Arrays;

/**
 * The kernel for primes with n·p² below 2^51, where sums of n products are exact in doubles.
 *
 * <p>Processors multiply doubles twice as fast as longs. The loops here are too short for the JIT
 * compiler to vectorise, so they work on 4 × 4 tiles held in registers. Arrays of doubles are
 * padded with zeros to whole tiles.
 */
final class DoubleKernel implements Kernel {
  private static final int TILE = 4;
  private static final double EXACT = 0x1p51;

  private final PrimeField field;
  private final int n;
  private final double p;
  private final double reciprocal;
  private final double[] left;
  private final double[] right;
  private final double[] sums;
  private final long[] folded;
  private final SparseTerms tail;
  private double[][] rows = {};

  /** c, if the modulus is x^n + x^(n−1) + c as it is for most candidates of the search; else 0. */
  private double trinomialConstant;

  DoubleKernel(PrimeField field, int n) {
    this.field = field;
    this.n = n;
    p = field.q();
    reciprocal = 1 / p;
    left = new double[padded(n)];
    right = new double[padded(n)];
    sums = new double[2 * padded(n)];
    folded = new long[2 * n];
    tail = new SparseTerms(n);
  }

  static boolean isExact(PrimeField field, int n) {
    return (double) n * field.q() * field.q() < EXACT;
  }

  private static int padded(int length) {
    return (length + TILE - 1) & -TILE;
  }

  @Override
  public void setModulus(int[] f) {
    tail.setToNegated(field, f);
    trinomialConstant = tail.count() == 2 && f[n - 1] == 1 && p * p * n * n < EXACT ? f[0] : 0;
  }

  @Override
  public void multiply(int[] a, int[] b, int[] out) {
    int aLength = Coefficients.length(a, n);
    int bLength = Coefficients.length(b, n);
    Arrays.fill(sums, 0);
    load(b, right);
    if (a == b) {
      addSquare(padded(bLength));
    } else {
      load(a, left);
      for (int i = 0; i < aLength; i += TILE) {
        addTiles(left[i], left[i + 1], left[i + 2], left[i + 3], i, 0, padded(bLength));
      }
    }
    if (trinomialConstant != 0) {
      foldByTrinomial(out);
    } else {
      fold(aLength + bLength - 1, out);
    }
  }

  private void load(int[] element, double[] target) {
    for (int i = 0; i < n; i++) {
      target[i] = element[i];
    }
  }

  /** Adds the square of {@code right}: each tile on the diagonal once, those beside it doubled. */
  private void addSquare(int length) {
    double[] c = sums;
    for (int i = 0; i < length; i += TILE) {
      double a0 = right[i];
      double a1 = right[i + 1];
      double a2 = right[i + 2];
      double a3 = right[i + 3];
      int k = 2 * i;
      c[k] += a0 * a0;
      c[k + 1] += 2 * a0 * a1;
      c[k + 2] += (2 * a0 * a2) + (a1 * a1);
      c[k + 3] += (2 * a0 * a3) + (2 * a1 * a2);
      c[k + 4] += (2 * a1 * a3) + (a2 * a2);
      c[k + 5] += 2 * a2 * a3;
      c[k + 6] += a3 * a3;
      addTiles(2 * a0, 2 * a1, 2 * a2, 2 * a3, i, i + TILE, length);
    }
  }

  /** Adds x^shift·(a0 + a1·x + a2·x² + a3·x³) times the terms of {@code right} in [from, to). */
  private void addTiles(double a0, double a1, double a2, double a3, int shift, int from, int to) {
    double[] b = right;
    double[] c = sums;
    double carry0 = 0;
    double carry1 = 0;
    double carry2 = 0;
    for (int j = from; j < to; j += TILE) {
      double b0 = b[j];
      double b1 = b[j + 1];
      double b2 = b[j + 2];
      double b3 = b[j + 3];
      c[shift + j] += carry0 + (a0 * b0);
      c[shift + j + 1] += carry1 + (a0 * b1) + (a1 * b0);
      c[shift + j + 2] += (carry2 + (a0 * b2)) + ((a1 * b1) + (a2 * b0));
      c[shift + j + 3] += ((a0 * b3) + (a1 * b2)) + ((a2 * b1) + (a3 * b0));
      carry0 = (a1 * b3) + (a2 * b2) + (a3 * b1);
      carry1 = (a2 * b3) + (a3 * b2);
      carry2 = a3 * b3;
    }
    c[shift + to] += carry0;
    c[shift + to + 1] += carry1;
    c[shift + to + 2] += carry2;
  }

  /**
   * Reduces by x^n = −x^(n−1) − c. The quotient's coefficients are alternating sums, below n²p², so
   * no step has to wait for a reduction modulo p.
   */
  private void foldByTrinomial(int[] out) {
    double[] c = sums;
    double quotient = 0;
    for (int i = n - 2; i >= 0; i--) {
      quotient = c[n + i] - quotient;
      c[i] -= trinomialConstant * shrink(quotient);
    }
    c[n - 1] -= quotient;
    store(out);
  }

  /** A number congruent to x in (−p, p), exactly, for an integer x with |x| below 2^51. */
  private double shrink(double x) {
    return x - (Math.rint(x * reciprocal) * p);
  }

  /** Writes the residues of the first n sums. */
  private void store(int[] out) {
    for (int i = 0; i < n; i++) {
      out[i] = field.lift((int) shrink(sums[i]));
    }
  }

  private void fold(int length, int[] out) {
    for (int k = 0; k < folded.length; k++) {
      folded[k] = (long) sums[k];
    }
    for (int k = length - 1; k >= n; k--) {
      long quotient = field.reduce(folded[k]);
      for (int term = 0; term < tail.count(); term++) {
        folded[k - n + tail.exponent(term)] += quotient * tail.coefficient(term);
      }
    }
    for (int i = 0; i < n; i++) {
      out[i] = field.reduce(folded[i]);
    }
  }

  @Override
  public void setRow(int i, int[] element) {
    if (rows.length == 0) {
      rows = new double[padded(n)][padded(n)];
    }
    load(element, rows[i]);
  }

  @Override
  public void combineRows(int[] scalars, int from, int count, int[] out) {
    Arrays.fill(left, 0);
    for (int i = 0; i < count; i++) {
      left[i] = scalars[from + i];
    }
    Arrays.fill(sums, 0);
    for (int i = 0; i < count; i += TILE) {
      addFourRows(i);
    }
    store(out);
  }

  private void addFourRows(int i) {
    double a0 = left[i];
    double a1 = left[i + 1];
    double a2 = left[i + 2];
    double a3 = left[i + 3];
    double[] row0 = rows[i];
    double[] row1 = rows[i + 1];
    double[] row2 = rows[i + 2];
    double[] row3 = rows[i + 3];
    double[] c = sums;
    for (int j = 0; j < row0.length; j++) {
      c[j] += ((a0 * row0[j]) + (a1 * row1[j])) + ((a2 * row2[j]) + (a3 * row3[j]));
    }
  }
}
