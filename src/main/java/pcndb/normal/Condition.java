package pcndb.normal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pcndb.fields.FiniteField;

/**
 * The demand that a vector over F_q lie outside one subspace.
 *
 * @param forms independent linear forms, of which at least one must not vanish
 */
record Condition(List<int[]> forms) {
  static Condition of(FiniteField field, int dimension, List<int[]> forms) {
    return new Condition(Span.independent(field, dimension, forms));
  }

  int rank() {
    return forms.size();
  }

  /** The candidates that follow neither from a given condition nor from another one returned. */
  static List<Condition> essential(
      FiniteField field, int dimension, List<Condition> given, List<Condition> candidates) {
    List<Condition> byRank = new ArrayList<>(candidates);
    byRank.sort(Comparator.comparingInt(Condition::rank));
    List<Condition> kept = new ArrayList<>(given);
    for (Condition candidate : byRank) {
      Span span = new Span(field, dimension);
      candidate.forms.forEach(span::add);
      // If some combination of the candidate's forms does not vanish, one of the forms does not.
      if (kept.stream().noneMatch(other -> other.forms.stream().allMatch(span::contains))) {
        kept.add(candidate);
      }
    }
    return List.copyOf(kept.subList(given.size(), kept.size()));
  }
}
