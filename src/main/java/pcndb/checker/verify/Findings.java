package pcndb.checker.verify;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcndb.checker.CheckedPair;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Failure;
import pcndb.checker.PairCollection;
import pcndb.checker.Status;

/**
 * What one run established, and what follows from it.
 *
 * @param passed the pairs whose certificates were established in full, by n and q
 * @param failed the pairs whose certificates were refuted or left undecided, by n and q
 * @param failures every claim that was not established
 * @param degrees the degrees in which every selected certificate passed, rising
 * @param unchecked the number of certificates outside the selection
 */
public record Findings(
    List<CheckedPair> passed,
    List<CheckedPair> failed,
    List<Failure> failures,
    List<DegreeSummary> degrees,
    long unchecked) {
  private static final Comparator<Failure> BY_PAIR =
      Comparator.comparing(
              Failure::pair, Comparator.nullsLast(Comparator.<CheckedPair>naturalOrder()))
          .thenComparing(Failure::claim)
          .thenComparing(Failure::reason);

  public Findings {
    passed = passed.stream().sorted().toList();
    failed = failed.stream().sorted().toList();
    failures = failures.stream().sorted(BY_PAIR).toList();
    degrees = List.copyOf(degrees);
  }

  /** How degree n of the theorem stands: regular, or with so many of the needed certificates. */
  public record Leg(int n, boolean regular, long verified, long needed) {
    public boolean proved() {
      return regular || verified == needed;
    }
  }

  public int status() {
    if (!failures.isEmpty()) {
      return failures.stream().allMatch(Failure::undecided) ? Status.UNDECIDED : Status.FALSE;
    }
    return passed.isEmpty() ? Status.BAD_INPUT : Status.HOLDS;
  }

  public boolean theoremHolds() {
    return status() == Status.HOLDS && Coverage.provesTheorem(degrees);
  }

  public List<Leg> legs() {
    Map<Long, Long> verified =
        passed.stream()
            .filter(pair -> pair.q() < Coverage.bound((int) pair.n()))
            .collect(Collectors.groupingBy(CheckedPair::n, Collectors.counting()));
    return IntStream.rangeClosed(2, Coverage.LAST_DEGREE)
        .mapToObj(
            n ->
                new Leg(
                    n,
                    Coverage.isRegularForEveryQ(n),
                    verified.getOrDefault((long) n, 0L),
                    Coverage.pairsBelowBound(n)))
        .toList();
  }

  /** The pairs of a collection that have no verified certificate. */
  public List<CheckedPair> missing(PairCollection collection) {
    return new CollectionPairs(collection)
        .all().stream().filter(pair -> Collections.binarySearch(passed, pair) < 0).toList();
  }

  /** Whether nothing failed and every pair of a collection has a verified certificate. */
  public boolean completes(PairCollection collection) {
    // Both collections have (2, 30), which spares most runs the list of all pairs.
    return status() == Status.HOLDS
        && Collections.binarySearch(passed, new CheckedPair(30, 2)) >= 0
        && missing(collection).isEmpty();
  }
}
