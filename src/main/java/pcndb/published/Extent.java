package pcndb.published;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcndb.checker.CheckReport;
import pcndb.checker.DegreeSummary;
import pcndb.producer.Selection;

/**
 * How much of a collection was verified, and why not more.
 *
 * @param listed the degrees of the folder's manifest
 * @param verified those of the checker's report
 * @param unfinished the verified degrees in which the checker, by its own list, misses a pair
 */
public record Extent(
    PairCollection collection,
    List<DegreeSummary> listed,
    List<DegreeSummary> verified,
    Set<Integer> unfinished) {

  static Extent of(
      PairCollection collection, List<DegreeSummary> listed, Optional<CheckReport> report) {
    if (report.isEmpty()) {
      return new Extent(collection, listed, List.of(), Set.of());
    }
    List<DegreeSummary> verified = report.get().degrees();
    Stream<Integer> unfinished =
        collection == PairCollection.STANDARD
            ? verified.stream().filter(d -> !d.complete()).map(DegreeSummary::n)
            : report.get().missing(pcndb.checker.PairCollection.EXTENDED).stream()
                .map(pair -> (int) pair.n());
    return new Extent(collection, listed, verified, unfinished.collect(Collectors.toSet()));
  }

  /** Whether a degree holds all the pairs that the collection has of it. */
  static boolean isWhole(PairCollection collection, DegreeSummary degree) {
    if (collection == PairCollection.STANDARD) {
      return degree.complete();
    }
    int maxQ = collection.maxQ(degree.n());
    return degree.maxQ() <= maxQ
        && degree.count() == new Selection(List.of(degree.n()), 2, OptionalInt.of(maxQ)).count();
  }

  /** Whether the checker verified every pair of the collection, and every row beside them. */
  public boolean isWhole() {
    return gaps().isEmpty();
  }

  /** The collection's degrees of which the folder has no row. */
  public List<Integer> absent() {
    return collection.degrees().stream().filter(n -> find(listed, n).isEmpty()).toList();
  }

  /** A sentence that names each degree with a pair left out, for a check that found no fault. */
  public String describe() {
    List<String> gaps = gaps();
    return gaps.isEmpty()
        ? "That is all of the " + collection + " collection."
        : "Of the %s collection, %s.".formatted(collection, String.join("; ", gaps));
  }

  private List<String> gaps() {
    Map<Integer, String> gaps = new HashMap<>();
    for (int n : collection.degrees()) {
      boolean begun = find(verified, n).isPresent();
      if (begun && !unfinished.contains(n)) {
        continue;
      }
      Optional<Boolean> inFolder = find(listed, n).map(d -> isWhole(collection, d));
      if (inFolder.orElse(false)) {
        gaps.put(n, "the selection leaves out " + (begun ? "some q of n = %s" : "n = %s"));
      } else {
        gaps.put(n, "the folder lacks " + (inFolder.isEmpty() ? "n = %s" : "some q of n = %s"));
      }
    }
    // Look-ups read such rows too, so a verdict must not pass over them in silence.
    for (DegreeSummary degree : listed) {
      int n = degree.n();
      long reached = find(verified, n).map(DegreeSummary::maxQ).orElse(0L);
      if (degree.maxQ() > Math.max(reached, collection.maxQ(n))) {
        gaps.putIfAbsent(n, "the folder has rows outside it, not checked, for n = %s");
      }
    }
    return Degrees.describe(gaps);
  }

  private static Optional<DegreeSummary> find(List<DegreeSummary> degrees, int n) {
    return degrees.stream().filter(degree -> degree.n() == n).findFirst();
  }
}
