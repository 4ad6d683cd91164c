package pcndb.checker.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pcndb.checker.algebra.Field;
import pcndb.checker.algebra.Polynomials;

/** The span of a growing list of independent vectors in F_q^n. */
final class Span {
  private final Field field;
  private final int n;

  /** In echelon form: a vector with leading entry −1, then how it is made from those added. */
  private final List<int[]> rows = new ArrayList<>();

  private final List<Integer> pivots = new ArrayList<>();

  Span(Field field, int n) {
    this.field = field;
    this.n = n;
  }

  /**
   * Adds v and returns no coefficients, unless v depends on the k vectors v_i added so far. Then it
   * returns c_0, …, c_k with c_k = 1 and Σ c_i v_i + v = 0.
   */
  int[] add(int[] v) {
    int k = rows.size();
    int[] row = Arrays.copyOf(v, n + k + 1);
    row[n + k] = 1;
    for (int i = 0; i < k; i++) {
      int[] earlier = rows.get(i);
      int c = row[pivots.get(i)];
      for (int j = 0; c != 0 && j < earlier.length; j++) {
        row[j] = field.add(row[j], field.multiply(c, earlier[j]));
      }
    }
    int pivot = Polynomials.degree(Arrays.copyOf(row, n));
    if (pivot < 0) {
      return Arrays.copyOfRange(row, n, row.length);
    }
    int scale = field.negate(field.inverse(row[pivot]));
    rows.add(Arrays.stream(row).map(entry -> field.multiply(entry, scale)).toArray());
    pivots.add(pivot);
    return new int[0];
  }
}
