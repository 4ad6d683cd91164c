package pcndb.fields.kernel;

import static pcndb.fields.kernel.DoubleResidues.plus;

import java.util.Arrays;

/**
 * The kernel for primes with n·p² below 2^51, where sums of n products are exact in doubles. It
 * saves a sixth of {@code pcn prove}.
 *
 * <p>Each operation takes its scalars from {@code left} and adds into {@code sums}.
 */
final class DoubleKernel implements Kernel {
  /** Beyond this degree, matrices of doubles take too much memory. */
  private static final int MAX_DEGREE = 1024;

  /** Rows are combined this many at a time, in a loop that the JIT compiler vectorises. */
  private static final int ROWS = 4;

  private final PrimeArithmetic field;
  private final DoubleResidues residues;
  private final int n;
  private final double[] left;
  private final double[] right;
  private final double[] sums;
  private final SparseTerms tail;

  /** Empty until a row is set: most rings only multiply. */
  private double[][] rows = {};

  /** c, if the modulus is x^n + x^(n−1) + c as it is for most candidates of the search; else 0. */
  private double trinomialConstant;

  DoubleKernel(PrimeArithmetic field, int n) {
    this.field = field;
    this.n = n;
    residues = new DoubleResidues(field.q());
    left = new double[Convolution.padded(n) + ROWS];
    right = new double[n];
    sums = new double[2 * Convolution.padded(n)];
    tail = new SparseTerms(n);
  }

  static boolean suits(PrimeArithmetic field, int n) {
    return n <= MAX_DEGREE && DoubleResidues.holds(field.q(), Math.max(n, 3));
  }

  @Override
  public void setModulus(int[] f) {
    tail.setToNegated(field, f);
    boolean trinomial = tail.count() == 2 && f[n - 1] == 1;
    trinomialConstant = trinomial && DoubleResidues.holds(field.q(), n * n) ? f[0] : 0;
  }

  @Override
  public void multiply(int[] a, int[] b, int[] out) {
    Arrays.fill(sums, 0);
    load(a, left);
    load(b, right);
    Convolution.addProduct(left, Coefficients.length(a, n), right, n, sums);
    if (trinomialConstant != 0) {
      foldByTrinomial();
    } else {
      foldByTerms();
    }
    store(out);
  }

  private void load(int[] element, double[] target) {
    for (int i = 0; i < n; i++) {
      target[i] = element[i];
    }
  }

  private void store(int[] out) {
    for (int i = 0; i < n; i++) {
      out[i] = residues.residue(sums[i]);
    }
  }

  /**
   * Reduces by x^n = −x^(n−1) − c. The quotient's coefficients are alternating sums, below n²p², so
   * no step has to wait for a reduction modulo p. That saves 5 % of {@code pcn prove}.
   */
  private void foldByTrinomial() {
    double[] c = sums;
    double factor = -trinomialConstant;
    double quotient = 0;
    for (int i = n - 1; i >= 0; i--) {
      quotient = c[n + i] - quotient;
      c[i] = plus(c[i], factor, residues.shrink(quotient));
    }
    c[n - 1] -= quotient;
  }

  private void foldByTerms() {
    for (int k = (2 * n) - 1; k >= n; k--) {
      double quotient = residues.shrink(sums[k]);
      for (int term = 0; term < tail.count(); term++) {
        sums[k - n + tail.exponent(term)] += quotient * tail.coefficient(term);
      }
    }
  }

  @Override
  public void setRow(int i, int[] element) {
    if (rows.length == 0) {
      rows = new double[n + ROWS][];
      Arrays.setAll(rows, row -> new double[n]);
    }
    load(element, rows[i]);
  }

  @Override
  public void combineRows(int[] scalars, int from, int count, int[] out) {
    for (int i = 0; i < n; i++) {
      left[i] = i < count ? scalars[from + i] : 0;
    }
    Arrays.fill(sums, 0, n, 0);
    for (int i = 0; i < count; i += ROWS) {
      addRows(i);
    }
    store(out);
  }

  private void addRows(int first) {
    double a0 = left[first];
    double a1 = left[first + 1];
    double a2 = left[first + 2];
    double a3 = left[first + 3];
    double[] row0 = rows[first];
    double[] row1 = rows[first + 1];
    double[] row2 = rows[first + 2];
    double[] row3 = rows[first + 3];
    double[] c = sums;
    for (int j = 0; j < row0.length; j++) {
      c[j] = plus(plus(plus(plus(c[j], a0, row0[j]), a1, row1[j]), a2, row2[j]), a3, row3[j]);
    }
  }
}
