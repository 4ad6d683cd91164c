package pcndb.normal;

import java.util.ArrayList;
import java.util.List;
import pcndb.fields.FiniteField;
import pcndb.fields.kernel.Arithmetic;
import pcndb.fields.kernel.Echelon;

/** A growing subspace of F_q^length. */
final class Span extends Echelon {
  Span(FiniteField field, int length) {
    super((Arithmetic) field, length);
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
}
