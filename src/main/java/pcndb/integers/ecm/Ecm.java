package pcndb.integers.ecm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pcndb.integers.Primes;
import pcndb.integers.small.SharedHeap;
import pcndb.support.Deadline;

/** Runs {@link #LANES} elliptic curves at once, on one number or on several. */
public final class Ecm {
  /** The curves of one pass. A pass costs the same however many of them are in use. */
  public static final int LANES = Kernels.LANES;

  private Ecm() {}

  /**
   * A curve finds a prime if its order there has one prime factor up to {@code second} and all
   * other prime powers up to {@code first}.
   *
   * @param first B1, below 2^24
   * @param second B2, below 2^30
   */
  public record Bounds(int first, int second) {}

  /**
   * Some curves to try on one number. Curves are numbered, so that runs are repeatable.
   *
   * @param n an odd composite
   * @param firstCurve the number of the first curve
   * @param curves how many curves
   */
  public record Attempt(BigInteger n, int firstCurve, int curves) {}

  /** Numbers of equal size class cost the same; a pass costs what its largest number does. */
  public static int sizeClass(BigInteger n) {
    return LaneRing.limbsFor(n.bitLength());
  }

  /**
   * The divisors above 1 that each attempt finds, n included if a curve catches all its primes. The
   * attempts have at most {@link #LANES} curves in all. At the deadline the pass is cut short and
   * reports what it has.
   */
  public static List<Set<BigInteger>> run(
      List<Attempt> attempts, Bounds bounds, Deadline deadline) {
    int elements = Curves.ELEMENTS + StageTwo.elementsFor(bounds);
    int limbs = attempts.stream().mapToInt(attempt -> sizeClass(attempt.n())).max().orElseThrow();
    long bytes = (long) elements * limbs * LANES * Double.BYTES;
    return SharedHeap.using(bytes, deadline, () -> pass(attempts, bounds, elements, deadline))
        .orElseGet(() -> Collections.nCopies(attempts.size(), Set.of()));
  }

  private static List<Set<BigInteger>> pass(
      List<Attempt> attempts, Bounds bounds, int elements, Deadline deadline) {
    BigInteger[] moduli = new BigInteger[LANES];
    int[] curveNumbers = new int[LANES];
    Arrays.fill(moduli, BigInteger.ONE);
    int lane = 0;
    for (Attempt attempt : attempts) {
      for (int i = 0; i < attempt.curves(); i++) {
        moduli[lane] = attempt.n();
        curveNumbers[lane++] = attempt.firstCurve() + i;
      }
    }
    LaneRing ring = new LaneRing(moduli, elements);
    Curves curves = new Curves(ring, curveNumbers);
    stageOne(curves, bounds.first(), deadline);
    double[][] early = curves.point().z;
    double[][] late =
        deadline.expired() ? early : new StageTwo(ring, curves, bounds, deadline).run();
    List<Set<BigInteger>> divisors = new ArrayList<>();
    lane = 0;
    for (Attempt attempt : attempts) {
      divisors.add(divisors(attempt, lane, ring, early, late));
      lane += attempt.curves();
    }
    return divisors;
  }

  private static void stageOne(Curves curves, int bound, Deadline deadline) {
    for (int prime : Primes.upTo(bound)) {
      // Every order has the factor 12, so 2 and 3 occur to higher powers than by chance.
      long limit = prime <= 3 ? 4L * bound : bound;
      for (long power = prime; power <= limit; power *= prime) {
        if (deadline.expired()) {
          return;
        }
        curves.multiplyBy(prime);
      }
    }
  }

  private static Set<BigInteger> divisors(
      Attempt attempt, int firstLane, LaneRing ring, double[][] early, double[][] late) {
    BigInteger n = attempt.n();
    int endLane = firstLane + attempt.curves();
    BigInteger product = BigInteger.ONE;
    for (int lane = firstLane; lane < endLane; lane++) {
      product = product.multiply(ring.get(late, lane)).mod(n);
    }
    BigInteger caught = product.gcd(n);
    Set<BigInteger> divisors = new TreeSet<>();
    for (int lane = firstLane; lane < endLane && !caught.equals(BigInteger.ONE); lane++) {
      BigInteger divisor = ring.get(late, lane).gcd(caught);
      divisors.add(divisor);
      // Of several primes that one curve caught, stage 1 may have caught only some.
      divisors.add(ring.get(early, lane).gcd(divisor));
    }
    divisors.remove(BigInteger.ONE);
    return divisors;
  }
}
