package pcndb.fields.kernel;

import static pcndb.fields.kernel.DoubleResidues.plus;

import java.util.OptionalInt;

/**
 * Determinants over the primes of {@link DoubleKernel}. Row operations add exact products in
 * doubles, and an entry is reduced only when it is needed as part of a pivot row or column. By then
 * it has gathered fewer than n products. The search of {@code pcn prove} would take 8 % longer
 * without it.
 */
public final class DoubleDeterminant {
  private final PrimeArithmetic field;
  private final DoubleResidues residues;
  private final double[][] rows;

  /** A row of zeros, to pair with the last of an odd number. */
  private final double[] spare;

  private DoubleDeterminant(PrimeArithmetic field, int[][] matrix) {
    this.field = field;
    residues = new DoubleResidues(field.q());
    int n = matrix.length;
    rows = new double[n][];
    spare = new double[n];
    for (int i = 0; i < n; i++) {
      // Row by row, since the JVM has no compiled code for allocating two dimensions at once.
      rows[i] = new double[n];
      for (int j = 0; j < n; j++) {
        rows[i][j] = matrix[i][j];
      }
    }
  }

  /**
   * The determinant of a square matrix, or nothing if doubles are not exact for its field and size.
   */
  public static OptionalInt of(Arithmetic field, int[][] matrix) {
    return field instanceof PrimeArithmetic prime && DoubleKernel.suits(prime, matrix.length)
        ? OptionalInt.of(new DoubleDeterminant(prime, matrix).value())
        : OptionalInt.empty();
  }

  /** Clears the columns from the last to the first, so that every loop starts at index 0. */
  private int value() {
    int determinant = 1;
    for (int k = rows.length - 1; k >= 0; k--) {
      int i = k;
      while (i >= 0 && shrink(rows[i][k]) == 0) {
        i--;
      }
      if (i < 0) {
        return 0;
      }
      double[] pivotRow = rows[i];
      rows[i] = rows[k];
      int pivot = residues.residue(pivotRow[k]);
      determinant = field.multiply(determinant, i == k ? pivot : field.negate(pivot));
      clearColumn(k, pivotRow, field.inverse(pivot));
    }
    return determinant;
  }

  private void clearColumn(int k, double[] pivotRow, double inverse) {
    for (int j = 0; j < k; j++) {
      pivotRow[j] = shrink(shrink(pivotRow[j]) * inverse);
    }
    // The loops are short, so their overhead counts: each takes two rows.
    for (int i = 0; i < k; i += 2) {
      double[] first = rows[i];
      double[] second = i + 1 < k ? rows[i + 1] : spare;
      double firstFactor = -shrink(first[k]);
      double secondFactor = -shrink(second[k]);
      for (int j = 0; j < k; j++) {
        first[j] = plus(first[j], firstFactor, pivotRow[j]);
        second[j] = plus(second[j], secondFactor, pivotRow[j]);
      }
    }
  }

  private double shrink(double x) {
    return residues.shrink(x);
  }
}
