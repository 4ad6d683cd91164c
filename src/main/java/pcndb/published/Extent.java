package pcndb.published;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import pcndb.checker.DegreeSummary;
import pcndb.producer.Selection;

/**
 * How much of a collection was verified, and why not more.
 *
 * @param listed the degrees of the folder's manifest
 * @param verified those of the checker's report
 */
public record Extent(
    PairCollection collection, List<DegreeSummary> listed, List<DegreeSummary> verified) {

  /** Whether a degree holds all the pairs that the collection has of it. */
  static boolean isWhole(PairCollection collection, DegreeSummary degree) {
    if (collection == PairCollection.STANDARD) {
      return degree.complete();
    }
    int maxQ = collection.maxQ(degree.n());
    return degree.maxQ() <= maxQ
        && degree.count() == new Selection(List.of(degree.n()), 2, OptionalInt.of(maxQ)).count();
  }

  /** Whether the checker verified every pair of the collection. */
  public boolean isWhole() {
    return gaps().isEmpty();
  }

  /** The collection's degrees of which the folder has no row. */
  public List<Integer> absent() {
    return collection.degrees().stream().filter(n -> find(listed, n).isEmpty()).toList();
  }

  /** A sentence that names each degree with a pair left out, for a check that found no fault. */
  public String describe() {
    return isWhole()
        ? "That is all of the " + collection + " collection."
        : "Of the %s collection, %s.".formatted(collection, String.join("; ", gaps()));
  }

  private List<String> gaps() {
    Map<Integer, String> gaps = new HashMap<>();
    for (int n : collection.degrees()) {
      Optional<Boolean> inFolder = find(listed, n).map(d -> isWhole(collection, d));
      Optional<Boolean> checked = find(verified, n).map(d -> isWhole(collection, d));
      if (!inFolder.orElse(false)) {
        gaps.put(n, "the folder lacks " + (inFolder.isEmpty() ? "n = %s" : "some q of n = %s"));
      } else if (!checked.orElse(false)) {
        gaps.put(
            n, "the selection leaves out " + (checked.isEmpty() ? "n = %s" : "some q of n = %s"));
      }
    }
    return Degrees.describe(gaps);
  }

  private static Optional<DegreeSummary> find(List<DegreeSummary> degrees, int n) {
    return degrees.stream().filter(degree -> degree.n() == n).findFirst();
  }
}
