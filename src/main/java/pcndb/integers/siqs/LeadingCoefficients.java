package pcndb.integers.siqs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Draws ever new products A of primes from the factor base, all near a target. */
final class LeadingCoefficients {
  /** Smaller primes give more polynomials for each A, but are missed more in the sieve. */
  private static final int PREFERRED_PRIME = 2000;

  private static final int DRAWS_BEFORE_WIDENING = 100;

  private final FactorBase base;
  private final double logTarget;
  private final int count;
  private final int centre;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Set<List<Integer>> used = new HashSet<>();
  private int reach;
  private double tolerance = 0.05;

  LeadingCoefficients(FactorBase base, double logTarget) {
    this.base = base;
    this.logTarget = logTarget;
    int preferred = Math.min(PREFERRED_PRIME, base.primes[base.primes.length / 3]);
    count = Math.max(3, (int) Math.ceil(logTarget / Math.log(preferred)));
    centre = base.indexFrom((int) Math.exp(logTarget / count));
    reach = Math.max(count, Math.min(centre / 2, 4 * count));
  }

  /** The number of primes in each A. */
  int count() {
    return count;
  }

  /** The indices of the primes of the next A. */
  int[] next() {
    for (int draws = 1; ; draws++) {
      Set<Integer> chosen = new TreeSet<>();
      int from = Math.max(1, centre - reach);
      int to = Math.min(base.primes.length, centre + reach);
      double missing = logTarget;
      for (int i = 1; i <= count; i++) {
        int index =
            i < count
                ? random.nextInt(from, to)
                : Math.max(from, Math.min(to - 1, base.indexFrom((int) Math.exp(missing))));
        if (base.roots[index] != 0) {
          chosen.add(index);
        }
        missing -= Math.log(base.primes[index]);
      }
      if (chosen.size() == count
          && Math.abs(missing) < tolerance
          && used.add(List.copyOf(chosen))) {
        return chosen.stream().mapToInt(Integer::intValue).toArray();
      }
      if (draws % DRAWS_BEFORE_WIDENING == 0) {
        reach = Math.min(reach + 2, base.primes.length);
        tolerance *= 1.2;
      }
    }
  }

  /** The inverses of the prime of this index modulo every other prime of the base. */
  int[] inversesOf(int index) {
    int q = base.primes[index];
    int[] moduloQ = new int[q];
    moduloQ[1] = 1;
    for (int i = 2; i < q; i++) {
      moduloQ[i] = (int) ((long) (q - (q / i)) * moduloQ[q % i] % q);
    }
    // With u = −1/p modulo q, the integer (1 + pu)/q is the inverse of q modulo p.
    return Arrays.stream(base.primes)
        .map(p -> p == q ? 0 : (int) ((1 + ((long) p * (q - moduloQ[p % q]))) / q))
        .toArray();
  }
}
