package pcndb.checker.console;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckedPair;
import pcndb.checker.PairCollection;
import pcndb.checker.verify.CollectionPairs;
import pcndb.checker.verify.Coverage;
import pcndb.checker.verify.Findings;

/** Puts into words, or into JSON, how much of a collection a run verified. It decides nothing. */
record CollectionView(PairCollection collection, Findings findings) {
  private static final int MAX_LINES = 20;
  private static final int MAX_RUNS = 8;

  /** Consecutive prime powers of one degree that have no verified certificate. */
  private record Gap(long n, long minQ, long maxQ) {
    @Override
    public String toString() {
      return minQ == maxQ ? Long.toString(minQ) : minQ + ".." + maxQ;
    }
  }

  String sentence() {
    if (findings.completes(collection)) {
      return "The " + collection + " collection is complete.";
    }
    int pairs = new CollectionPairs(collection).all().size();
    return "The %s collection is partial: %s of its %s pairs."
        .formatted(collection, pairs - findings.missing(collection).size(), pairs);
  }

  private List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    for (CheckedPair pair : findings.missing(collection)) {
      Gap last = gaps.isEmpty() ? null : gaps.get(gaps.size() - 1);
      if (last != null
          && last.n == pair.n()
          && Coverage.primePowerFrom(last.maxQ + 1) == pair.q()) {
        gaps.set(gaps.size() - 1, new Gap(last.n, last.minQ, pair.q()));
      } else {
        gaps.add(new Gap(pair.n(), pair.q(), pair.q()));
      }
    }
    return gaps;
  }

  /** Names the missing pairs, with one line for consecutive degrees that lack the same. */
  void print(PrintWriter out) {
    Map<Long, List<Gap>> byDegree =
        gaps().stream().collect(Collectors.groupingBy(Gap::n, TreeMap::new, Collectors.toList()));
    List<String> lines = new ArrayList<>();
    long first = 0;
    for (long n : byDegree.keySet()) {
      String lack = describe(byDegree.getOrDefault(n, List.of()));
      first = first == 0 ? n : first;
      if (!lack.equals(describe(byDegree.getOrDefault(n + 1, List.of())))) {
        lines.add("  n = " + (first == n ? "" : first + "..") + n + ": " + lack);
        first = 0;
      }
    }
    if (!lines.isEmpty()) {
      out.println("Pairs of the " + collection + " collection with no verified certificate:");
    }
    lines.stream().limit(MAX_LINES).forEach(out::println);
    if (lines.size() > MAX_LINES) {
      out.println("  and more, in higher degrees; --json lists them all");
    }
  }

  private String describe(List<Gap> gaps) {
    if (gaps.size() == 1
        && gaps.get(0).minQ == 2
        && Coverage.primePowerFrom(gaps.get(0).maxQ + 1)
            > new CollectionPairs(collection).maxQ(gaps.get(0).n)) {
      return "every q";
    }
    StringJoiner runs = new StringJoiner(", ", "q = ", gaps.size() > MAX_RUNS ? " and more" : "");
    gaps.stream().limit(MAX_RUNS).forEach(gap -> runs.add(gap.toString()));
    return runs.toString();
  }

  Map<String, @Nullable Object> toMap() {
    int pairs = new CollectionPairs(collection).all().size();
    return Json.object(
        "name", collection.toString(),
        "complete", findings.completes(collection),
        "pairs", pairs,
        "verified", pairs - findings.missing(collection).size(),
        "missing",
            gaps().stream()
                .map(gap -> Json.object("n", gap.n, "min_q", gap.minQ, "max_q", gap.maxQ))
                .toList());
  }
}
