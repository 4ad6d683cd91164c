package pcndb.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcndb.fields.kernel.DoubleDeterminant;
import pcndb.fields.kernel.Echelon;

/**
 * An immutable matrix over a {@link FiniteField}, with at least one row and one column. Vectors are
 * arrays of codes. Sizes or fields that do not fit throw {@link IllegalArgumentException}.
 */
public final class Matrix {
  private final FiniteField field;
  private final int[][] rows;

  private Matrix(FiniteField field, int[][] rows) {
    require(rows.length > 0 && rows[0].length > 0, "a matrix needs a row and a column");
    this.field = field;
    this.rows = rows;
  }

  /** The matrix with copies of these rows. */
  public static Matrix ofRows(FiniteField field, int[]... rows) {
    int largest = field.q() - 1;
    int[][] copies = new int[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      require(rows[i].length == rows[0].length, "the rows differ in length");
      copies[i] = rows[i].clone();
      int signs = 0;
      for (int code : copies[i]) {
        signs |= code | (largest - code);
      }
      require(signs >= 0, "an entry is not the code of an element");
    }
    return new Matrix(field, copies);
  }

  /** The n × n identity. */
  public static Matrix identity(FiniteField field, int n) {
    int[][] rows = new int[n][n];
    for (int i = 0; i < n; i++) {
      rows[i][i] = 1;
    }
    return new Matrix(field, rows);
  }

  /** The field of the entries. */
  public FiniteField field() {
    return field;
  }

  /** The number of rows. */
  public int rowCount() {
    return rows.length;
  }

  /** The number of columns. */
  public int columnCount() {
    return rows[0].length;
  }

  /** The entry in row i and column j, both from 0. */
  public int get(int i, int j) {
    return rows[i][j];
  }

  /** A copy of row i. */
  public int[] row(int i) {
    return rows[i].clone();
  }

  /** The transpose. */
  public Matrix transpose() {
    int[][] columns = new int[columnCount()][];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = new int[rows.length];
      for (int i = 0; i < rows.length; i++) {
        columns[j][i] = rows[i][j];
      }
    }
    return new Matrix(field, columns);
  }

  /** Returns this + scalar·other. */
  public Matrix addMultiple(int scalar, Matrix other) {
    require(
        field.equals(other.field)
            && rowCount() == other.rowCount()
            && columnCount() == other.columnCount(),
        "the matrices differ in field or size");
    int[][] sum = new int[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      sum[i] = row(i);
      field.addMultiple(sum[i], 0, scalar, other.rows[i], 0, columnCount());
    }
    return new Matrix(field, sum);
  }

  /** Returns this − other. */
  public Matrix subtract(Matrix other) {
    return addMultiple(field.negate(1), other);
  }

  /** Returns this·other. */
  public Matrix multiply(Matrix other) {
    require(field.equals(other.field), "the matrices differ in field");
    Matrix columns = other.transpose();
    return new Matrix(field, Arrays.stream(rows).map(columns::apply).toArray(int[][]::new));
  }

  /** Returns this·v, for a column v. */
  public int[] apply(int[] v) {
    require(v.length == columnCount(), "the length does not match the number of columns");
    int[] image = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      image[i] = field.dot(rows[i], 0, v, 0, v.length);
    }
    return image;
  }

  /** The determinant of a square matrix. */
  public int determinant() {
    require(rowCount() == columnCount(), "the matrix is not square");
    return DoubleDeterminant.of(Fields.arithmetic(field), rows)
        .orElseGet(() -> rowSpace().determinant());
  }

  /** The rank. */
  public int rank() {
    return rowSpace().rank();
  }

  private Echelon rowSpace() {
    Echelon space = new Echelon(Fields.arithmetic(field), columnCount());
    Arrays.stream(rows).forEach(space::add);
    return space;
  }

  /** A basis of the columns v with this·v = 0. */
  public List<int[]> kernel() {
    Echelon space = new Echelon(Fields.arithmetic(field), rowCount());
    int[][] columns = transpose().rows;
    int[] independent = new int[columns.length];
    List<int[]> basis = new ArrayList<>();
    for (int j = 0; j < columns.length; j++) {
      if (space.add(columns[j])) {
        independent[space.rank() - 1] = j;
      } else {
        int[] solution = new int[columns.length];
        solution[j] = 1;
        int[] coordinates = space.coordinates(columns[j]);
        for (int k = 0; k < coordinates.length; k++) {
          solution[independent[k]] = field.negate(coordinates[k]);
        }
        basis.add(solution);
      }
    }
    return basis;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix m && field.equals(m.field) && Arrays.deepEquals(rows, m.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rows) + " over " + field;
  }
}
