package pcndb.checker.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pcndb.checker.CheckedPair;
import pcndb.checker.DegreeSummary;
import pcndb.checker.PairCollection;
import pcndb.checker.algebra.Ring;

/** The pairs of a collection, from the checker's own list of prime powers. */
public record CollectionPairs(PairCollection collection) {
  private static final Set<Long> STANDARD_DEGREES =
      Set.of(6L, 10L, 12L, 14L, 15L, 18L, 20L, 21L, 22L, 24L, 26L, 28L, 30L);

  /** The bound on q in degree n, inclusive, which is below 2 if the degree has no pair. */
  public long maxQ(long n) {
    if (n < 2 || n > Ring.MAX_DEGREE) {
      return 0;
    }
    return switch (collection) {
      case STANDARD -> STANDARD_DEGREES.contains(n) ? Coverage.bound((int) n) - 1 : 0;
      case EXTENDED -> Extended.MAX_Q[(int) n];
    };
  }

  /** All of them, by n and q. */
  public List<CheckedPair> all() {
    List<CheckedPair> pairs = new ArrayList<>();
    for (int n = 2; n <= Ring.MAX_DEGREE; n++) {
      for (long q = 2; q <= maxQ(n); q = Coverage.primePowerFrom(q + 1)) {
        pairs.add(new CheckedPair(n, q));
      }
    }
    return pairs;
  }

  /**
   * Whether the summaries of verified degrees show that they hold all its pairs. Verified pairs are
   * distinct and have prime powers for q, so a range with as many of them as it has prime powers
   * has no gap. Of a range with fewer, a summary cannot say where the gaps are: only the pairs can.
   */
  public boolean isCoveredBy(List<DegreeSummary> degrees) {
    return IntStream.rangeClosed(2, Ring.MAX_DEGREE)
        .allMatch(n -> maxQ(n) < 2 || degrees.stream().anyMatch(d -> d.n() == n && covers(d)));
  }

  private boolean covers(DegreeSummary degree) {
    if (degree.complete() && maxQ(degree.n()) < Coverage.bound(degree.n())) {
      return true;
    }

    return degree.count() == Coverage.primePowersUpTo(degree.maxQ())
        && Coverage.primePowerFrom(degree.maxQ() + 1) > maxQ(degree.n());
  }

  private static final class Extended {
    static final int[] MAX_Q = new int[Ring.MAX_DEGREE + 1];

    static {
      BigInteger smallFields = BigInteger.TEN.pow(80);
      BigInteger smallBases = BigInteger.TEN.pow(120);
      int q = 9999; // A q that is too large for one degree is too large for the next.
      for (int n = 2; n <= Ring.MAX_DEGREE; n++) {
        while (q > 2
            && BigInteger.valueOf(q).pow(n).compareTo(q < 100 ? smallBases : smallFields) >= 0) {
          q--;
        }
        MAX_Q[n] = q;
      }
    }
  }
}
