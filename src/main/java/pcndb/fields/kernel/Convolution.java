package pcndb.fields.kernel;

import static pcndb.fields.kernel.DoubleResidues.plus;

/**
 * Products of integer polynomials held in doubles, which are exact while every sum stays below
 * 2^53. Processors multiply doubles twice as fast as longs.
 *
 * <p>The JIT compiler does not vectorise a convolution, so six coefficients of one factor stay in
 * registers, with five running sums, while the other factor streams past them.
 */
final class Convolution {
  private static final int BLOCK = 6;

  private Convolution() {}

  /** The length of an array for n coefficients, the rest being 0. A product needs twice that. */
  static int padded(int n) {
    return (n + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** Adds a·b to the sums. */
  static void addProduct(double[] a, int aLength, double[] b, int bLength, double[] sums) {
    for (int i = 0; i < aLength; i += BLOCK) {
      addBlock(a, i, b, bLength, sums);
    }
  }

  /** Adds b times the block of a that starts at i. */
  private static void addBlock(double[] a, int i, double[] b, int length, double[] sums) {
    double a0 = a[i];
    double a1 = a[i + 1];
    double a2 = a[i + 2];
    double a3 = a[i + 3];
    double a4 = a[i + 4];
    double a5 = a[i + 5];
    // The sums for the next five places start from what is there, and are written when complete.
    double sum0 = sums[i];
    double sum1 = sums[i + 1];
    double sum2 = sums[i + 2];
    double sum3 = sums[i + 3];
    double sum4 = sums[i + 4];
    for (int j = 0; j < length; j++) {
      double term = b[j];
      sums[i + j] = plus(sum0, a0, term);
      sum0 = plus(sum1, a1, term);
      sum1 = plus(sum2, a2, term);
      sum2 = plus(sum3, a3, term);
      sum3 = plus(sum4, a4, term);
      sum4 = plus(sums[i + j + 5], a5, term);
    }
    sums[i + length] = sum0;
    sums[i + length + 1] = sum1;
    sums[i + length + 2] = sum2;
    sums[i + length + 3] = sum3;
    sums[i + length + 4] = sum4;
  }
}
