package pcndb.fields.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing subspace of F_q^length. Its basis is the independent vectors offered, in order. */
public class Echelon {
  private final Arithmetic field;
  private final int length;

  /** Echelon rows with pivot 1, each followed by its coordinates in the basis. */
  private final List<int[]> rows = new ArrayList<>();

  private final int[] pivots;
  private int pivotProduct = 1;

  public Echelon(Arithmetic field, int length) {
    this.field = field;
    this.length = length;
    pivots = new int[length];
  }

  public int rank() {
    return rows.size();
  }

  /** Makes the vector part of the span, and returns whether it is a new member of the basis. */
  public boolean add(int[] vector) {
    int[] rest = reduce(vector);
    int pivot = firstNonzero(rest);
    if (pivot == length) {
      return false;
    }
    rest[length + rank()] = 1;
    int[] row = new int[rest.length];
    field.addMultiple(row, 0, field.inverse(rest[pivot]), rest, 0, rest.length);
    pivotProduct = field.multiply(pivotProduct, rest[pivot]);
    pivots[rank()] = pivot;
    rows.add(row);
    return true;
  }

  public boolean contains(int[] vector) {
    return firstNonzero(reduce(vector)) == length;
  }

  /** The coordinates in the basis of a vector that lies in the span. */
  public int[] coordinates(int[] vector) {
    return Arrays.stream(reduce(vector), length, length + rank()).map(field::negate).toArray();
  }

  /** The determinant of the basis, or 0 if it does not span the whole space. */
  public int determinant() {
    int determinant = rank() == length ? pivotProduct : 0;
    for (int k = 0; k < rank(); k++) {
      for (int j = 0; j < k; j++) {
        determinant = pivots[j] > pivots[k] ? field.negate(determinant) : determinant;
      }
    }
    return determinant;
  }

  private int[] reduce(int[] vector) {
    int[] rest = Arrays.copyOf(vector, length + rank() + 1);
    for (int k = 0; k < rank(); k++) {
      int pivot = pivots[k];
      if (rest[pivot] != 0) {
        int[] row = rows.get(k);
        field.addMultiple(rest, pivot, field.negate(rest[pivot]), row, pivot, row.length - pivot);
      }
    }
    return rest;
  }

  private int firstNonzero(int[] vector) {
    int position = 0;
    while (position < length && vector[position] == 0) {
      position++;
    }
    return position;
  }
}
