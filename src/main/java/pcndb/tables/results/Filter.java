package pcndb.tables.results;

import java.util.List;
import pcndb.support.InputException;

/**
 * A choice among the results that exist. Unlike the selection of a search, it does not stop at n^4.
 *
 * @param degrees the degrees, or none for all
 * @param minQ the least q, inclusive
 * @param maxQ the greatest q, inclusive
 */
public record Filter(List<Integer> degrees, int minQ, int maxQ) {
  /** Every result. */
  public static final Filter ALL = new Filter(List.of(), 0, Integer.MAX_VALUE);

  /** Throws {@link InputException} if the range of q is empty. */
  public Filter {
    degrees = List.copyOf(degrees);
    if (minQ > maxQ) {
      throw new InputException("the range of q from " + minQ + " to " + maxQ + " is empty");
    }
  }

  /** The chosen ones among these degrees, in the same order. */
  public List<Integer> among(List<Integer> present) {
    return present.stream().filter(n -> degrees.isEmpty() || degrees.contains(n)).toList();
  }
}
