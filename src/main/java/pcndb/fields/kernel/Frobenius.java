package pcndb.fields.kernel;

import java.util.Arrays;

/**
 * The map a(x) → a(x)^q = a(h) of F_q[x]/(f), where h = x^q.
 *
 * <p>Its matrix, the powers of h, costs n multiplications, which a candidate that is soon rejected
 * never earns back. So only the first m powers are kept, and a(h) is found by Horner's rule in h^m
 * (Brent and Kung). Once that has cost as much as the table did, m doubles. At (q, n) = (7, 96)
 * this halves the search.
 */
public final class Frobenius {
  private final Arithmetic field;
  private final Kernel kernel;
  private final int n;
  private final Runnable timeCheck;
  private final int[] h;

  /** h^known. */
  private final int[] giantStep;

  private final int[] block;
  private final int[] sum;
  private int known;
  private int giantStepsTaken;

  public Frobenius(Arithmetic field, Kernel kernel, int n, Runnable timeCheck) {
    this.timeCheck = timeCheck;
    this.field = field;
    this.kernel = kernel;
    this.n = n;
    h = new int[n];
    giantStep = new int[n];
    block = new int[n];
    sum = new int[n];
  }

  /** Starts afresh for a new modulus. */
  public void reset(int[] xToTheQ) {
    System.arraycopy(xToTheQ, 0, h, 0, n);
    Arrays.fill(giantStep, 0);
    giantStep[0] = 1;
    known = 0;
    giantStepsTaken = 0;
  }

  public void apply(int[] a, int[] out) {
    if (known < n && giantStepsTaken >= known) {
      growTo(Math.min(n, known == 0 ? (int) Math.ceil(Math.sqrt(3.0 * n)) : 2 * known));
    }
    timeCheck.run();
    int length = Math.max(1, Coefficients.length(a, n));
    int from = (length - 1) / known * known;
    kernel.combineRows(a, from, length - from, sum);
    for (from -= known; from >= 0; from -= known) {
      kernel.multiply(sum, giantStep, sum);
      kernel.combineRows(a, from, known, block);
      for (int j = 0; j < n; j++) {
        sum[j] = field.add(sum[j], block[j]);
      }
      giantStepsTaken++;
    }
    System.arraycopy(sum, 0, out, 0, n);
  }

  /** Completes the matrix, for a caller that will apply it about n times or more. */
  public void complete() {
    growTo(n);
  }

  private void growTo(int rows) {
    if (known < n && kernel instanceof DoubleKernel doubles && doubles.hasCheapMatrices()) {
      doubles.setRowsToPowers(h);
      known = n;
    }
    for (; known < rows; known++) {
      timeCheck.run();
      kernel.setRow(known, giantStep);
      kernel.multiply(giantStep, h, giantStep);
    }
  }
}
