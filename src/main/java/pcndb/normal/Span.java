package pcndb.normal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pcndb.fields.FiniteField;

/** A growing subspace of F_q^length. Its basis is the independent vectors offered, in order. */
final class Span {
  private final FiniteField field;
  private final int length;

  /** Echelon rows with pivot 1, each followed by its coordinates in the basis. */
  private final List<int[]> rows = new ArrayList<>();

  private final int[] pivots;

  Span(FiniteField field, int length) {
    this.field = field;
    this.length = length;
    pivots = new int[length];
  }

  /** A basis of the span of the vectors, chosen among them. */
  static List<int[]> independent(FiniteField field, int length, List<int[]> vectors) {
    Span span = new Span(field, length);
    List<int[]> basis = new ArrayList<>();
    for (int[] vector : vectors) {
      if (span.add(vector)) {
        basis.add(vector);
      }
    }
    return basis;
  }

  int rank() {
    return rows.size();
  }

  /** Makes the vector part of the span, and returns whether it is a new member of the basis. */
  boolean add(int[] vector) {
    int[] rest = reduce(vector);
    int pivot = firstNonzero(rest);
    if (pivot == length) {
      return false;
    }
    rest[length + rank()] = 1;
    int[] row = new int[rest.length];
    field.addMultiple(row, 0, field.inverse(rest[pivot]), rest, 0, rest.length);
    pivots[rank()] = pivot;
    rows.add(row);
    return true;
  }

  boolean contains(int[] vector) {
    return firstNonzero(reduce(vector)) == length;
  }

  /** The coordinates in the basis of a vector that lies in the span. */
  int[] coordinates(int[] vector) {
    return Arrays.stream(reduce(vector), length, length + rank()).map(field::negate).toArray();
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
