package pcndb.fields;

import java.util.Arrays;

/**
 * A row echelon form, by Crout's ordering of Gaussian elimination: each entry is finished by one
 * dot product, so it is reduced once and not once for every pivot.
 */
final class Echelon {
  private final FiniteField field;
  private final int width;

  /** The input rows, exchanged as pivots are chosen. Their entries are only read. */
  private final int[][] rows;

  /** At [i][k], the multiple of echelon row k that is part of row i. */
  private final int[][] multiples;

  /** At [j][k], entry j of echelon row k, whose pivot is 1. */
  private final int[][] columns;

  private final int[] pivotColumns;
  private int rank;
  private int signedPivotProduct = 1;

  Echelon(FiniteField field, int[][] matrix) {
    this.field = field;
    width = matrix[0].length;
    rows = matrix.clone();
    int maxRank = Math.min(rows.length, width);
    multiples = new int[rows.length][];
    columns = new int[width][];
    Arrays.setAll(multiples, i -> new int[maxRank]);
    Arrays.setAll(columns, j -> new int[maxRank]);
    pivotColumns = new int[maxRank];
    for (int column = 0; column < width && rank < maxRank; column++) {
      eliminate(column);
    }
  }

  private void eliminate(int column) {
    int pivotRow = -1;
    for (int i = rows.length - 1; i >= rank; i--) {
      multiples[i][rank] = remainder(i, column);
      if (multiples[i][rank] != 0) {
        pivotRow = i;
      }
    }
    if (pivotRow < 0) {
      return;
    }
    if (pivotRow != rank) {
      swap(rows, pivotRow, rank);
      swap(multiples, pivotRow, rank);
      signedPivotProduct = field.negate(signedPivotProduct);
    }
    int pivot = multiples[rank][rank];
    signedPivotProduct = field.multiply(signedPivotProduct, pivot);
    int inverse = field.inverse(pivot);
    for (int j = column + 1; j < width; j++) {
      columns[j][rank] = field.multiply(remainder(rank, j), inverse);
    }
    pivotColumns[rank++] = column;
  }

  /** What is left of an entry once the echelon rows so far are taken out. */
  private int remainder(int i, int j) {
    return field.subtract(rows[i][j], field.dot(multiples[i], 0, columns[j], 0, rank));
  }

  private static void swap(int[][] matrix, int i, int j) {
    int[] row = matrix[i];
    matrix[i] = matrix[j];
    matrix[j] = row;
  }

  int rank() {
    return rank;
  }

  int determinant() {
    return rank == width ? signedPivotProduct : 0;
  }

  boolean hasPivot(int column) {
    return Arrays.binarySearch(pivotColumns, 0, rank, column) >= 0;
  }

  /** The solution that is 1 in this column without a pivot, and 0 in the other such columns. */
  int[] kernelVector(int freeColumn) {
    int[] solution = new int[width];
    solution[freeColumn] = 1;
    int[] sums = columns[freeColumn].clone();
    for (int k = rank - 1; k >= 0; k--) {
      int value = field.negate(sums[k]);
      solution[pivotColumns[k]] = value;
      field.addMultiple(sums, 0, value, columns[pivotColumns[k]], 0, k);
    }
    return solution;
  }
}
