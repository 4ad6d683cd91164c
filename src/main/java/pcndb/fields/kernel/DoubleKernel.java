package pcndb.fields.kernel;

import static pcndb.fields.kernel.DoubleResidues.plus;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The kernel for primes with n·p² below 2^51, where sums of n products are exact in doubles. It
 * saves a sixth of {@code pcn prove}.
 *
 * <p>Each operation takes its scalars from {@code left} and adds into {@code sums}. Converting from
 * and to codes costs a third of a product, so chains of operations stay in doubles, which saves 2 %
 * of the search.
 */
final class DoubleKernel implements Kernel {
  /** Beyond this degree, matrices of doubles take too much memory. */
  private static final int MAX_DEGREE = 1024;

  private final PrimeArithmetic field;
  private final DoubleResidues residues;
  private final int n;
  private final double[] left;
  private final double[] right;
  private final double[] sums;
  private final SparseTerms tail;
  private int[] modulus = {};
  private @Nullable DoubleMatrix rows;
  private @Nullable DoubleMatrix multiplier;

  /** x^(n+i) mod f in row i, if f has many terms, as in a subfield. It saves 2 % of the search. */
  private @Nullable DoubleMatrix overflow;

  /** c, if the modulus is x^n + x^(n−1) + c as it is for most candidates of the search; else 0. */
  private double trinomialConstant;

  DoubleKernel(PrimeArithmetic field, int n) {
    this.field = field;
    this.n = n;
    residues = new DoubleResidues(field.q());
    left = new double[Convolution.padded(n) + DoubleMatrix.ROWS];
    right = new double[n];
    sums = new double[2 * Convolution.padded(n)];
    tail = new SparseTerms(n);
  }

  static boolean suits(PrimeArithmetic field, int n) {
    return n <= MAX_DEGREE && DoubleResidues.holds(field.q(), Math.max(n, 3));
  }

  /** Whether a whole matrix costs so little that it pays even for a candidate that may fail. */
  boolean hasCheapMatrices() {
    return n <= 40;
  }

  @Override
  public void setModulus(int[] f) {
    modulus = f.clone();
    tail.setToNegated(field, f);
    boolean trinomial = tail.count() == 2 && f[n - 1] == 1;
    trinomialConstant = trinomial && DoubleResidues.holds(field.q(), n * n) ? f[0] : 0;
    overflow = null;
    if (trinomialConstant == 0 && 8 * tail.count() > n) {
      overflow = new DoubleMatrix(n);
      Arrays.setAll(overflow.row(0), j -> -f[j]);
      overflow.fillWithShifts(f, residues);
    }
  }

  @Override
  public void multiply(int[] a, int[] b, int[] out) {
    Arrays.fill(sums, 0);
    load(a, left);
    load(b, right);
    Convolution.addProduct(left, Coefficients.length(a, n), right, n, sums);
    fold();
    store(out);
  }

  @Override
  public void powerOfX(long e, int[] out) {
    int bits = 0;
    while ((e >> bits) >= n) {
      bits++;
    }
    Arrays.fill(sums, 0);
    sums[(int) (e >> bits)] = 1;
    for (int bit = bits - 1; bit >= 0; bit--) {
      moveSumsToLeft();
      Convolution.addProduct(left, n, left, n, sums);
      if (((e >> bit) & 1) != 0) {
        System.arraycopy(sums, 0, sums, 1, (2 * n) - 1);
        sums[0] = 0;
      }
      fold();
    }
    store(out);
  }

  private void load(int[] element, double[] target) {
    for (int i = 0; i < n; i++) {
      target[i] = element[i];
    }
  }

  private void moveSumsToLeft() {
    for (int i = 0; i < n; i++) {
      left[i] = residues.shrink(sums[i]);
    }
    Arrays.fill(sums, 0);
  }

  private void store(int[] out) {
    for (int i = 0; i < n; i++) {
      out[i] = residues.residue(sums[i]);
    }
  }

  /** Reduces the 2n sums modulo f, into the first n. */
  private void fold() {
    if (trinomialConstant != 0) {
      foldByTrinomial();
    } else if (overflow != null) {
      for (int i = 0; i < n; i++) {
        left[i] = residues.shrink(sums[n + i]);
      }
      overflow.addRows(left, n, sums);
    } else {
      foldByTerms();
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

  private DoubleMatrix rows() {
    if (rows == null) {
      rows = new DoubleMatrix(n);
    }
    return rows;
  }

  @Override
  public void setRow(int i, int[] element) {
    load(element, rows().row(i));
  }

  /** Sets each row i to h^i, through the matrix of multiplication by h: 2 % of the search saved. */
  void setRowsToPowers(int[] h) {
    if (multiplier == null) {
      multiplier = new DoubleMatrix(n);
    }
    load(h, multiplier.row(0));
    multiplier.fillWithShifts(modulus, residues);
    Arrays.fill(sums, 0);
    sums[0] = 1;
    for (int i = 0; i < n; i++) {
      moveSumsToLeft();
      System.arraycopy(left, 0, rows().row(i), 0, n);
      multiplier.addRows(left, i == 0 ? 1 : i == n - 1 ? 0 : n, sums);
    }
  }

  @Override
  public void combineRows(int[] scalars, int from, int count, int[] out) {
    for (int i = 0; i < n; i++) {
      left[i] = i < count ? scalars[from + i] : 0;
    }
    Arrays.fill(sums, 0, n, 0);
    rows().addRows(left, count, sums);
    store(out);
  }
}
