package pcndb.fields.kernel;

import static pcndb.fields.kernel.DoubleResidues.plus;

import java.util.Arrays;

/** An n × n matrix of residues in doubles, which acts on rows. */
final class DoubleMatrix {
  /** Rows are combined this many at a time, in a loop that the JIT compiler vectorises. */
  static final int ROWS = 4;

  private final double[][] rows;

  DoubleMatrix(int n) {
    rows = new double[n + ROWS][];
    Arrays.setAll(rows, i -> new double[n]);
  }

  /** Row i itself, to read or to write. */
  double[] row(int i) {
    return rows[i];
  }

  /** Fills the rows after the first with x, x², … times it, modulo the monic f. */
  void fillWithShifts(int[] f, DoubleResidues residues) {
    int n = rows[0].length;
    double[] tail = new double[n];
    for (int j = 0; j < n; j++) {
      tail[j] = -f[j];
    }
    for (int i = 1; i < n; i++) {
      double[] row = rows[i];
      double top = rows[i - 1][n - 1];
      row[0] = 0;
      System.arraycopy(rows[i - 1], 0, row, 1, n - 1);
      for (int j = 0; j < n; j++) {
        row[j] = residues.shrink(plus(row[j], top, tail[j]));
      }
    }
  }

  /** Adds Σ scalars[i]·(row i) over i &lt; count. The scalars are 0 up to a multiple of ROWS. */
  void addRows(double[] scalars, int count, double[] sums) {
    for (int i = 0; i < count; i += ROWS) {
      double a0 = scalars[i];
      double a1 = scalars[i + 1];
      double a2 = scalars[i + 2];
      double a3 = scalars[i + 3];
      double[] row0 = rows[i];
      double[] row1 = rows[i + 1];
      double[] row2 = rows[i + 2];
      double[] row3 = rows[i + 3];
      for (int j = 0; j < row0.length; j++) {
        sums[j] =
            plus(plus(plus(plus(sums[j], a0, row0[j]), a1, row1[j]), a2, row2[j]), a3, row3[j]);
      }
    }
  }
}
