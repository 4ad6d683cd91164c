package pcndb.integers;

import pcndb.integers.ecm.Ecm;
import pcndb.integers.siqs.Siqs;

/**
 * How the curves' bounds grow, and when a cofactor leaves them for a sieve. Effort is the sum of
 * the first bounds of the curves tried, which is nearly proportional to time.
 */
final class Schedule {
  /** Finds most primes up to 45 bits, for a fraction of what the number field sieve costs. */
  static final long LIGHT_EFFORT = 40_000;

  /** Beyond this effort one number fills all lanes by itself, so batches gain nothing. */
  static final long BATCH_EFFORT = 400_000;

  private static final int LEAST_BOUND = 50;
  private static final int SECOND_BOUND_RATIO = 60;

  /** Curves with this first bound are tried until the effort is reached. */
  private record Level(int bound, long effort) {}

  private static final Level[] LEVELS = {
    new Level(80, 400),
    new Level(200, 2_400),
    new Level(450, 10_000),
    new Level(1_000, 40_000),
    new Level(2_000, 130_000),
    new Level(4_000, 400_000),
    new Level(7_500, 1_200_000),
    new Level(15_000, 3_000_000),
    new Level(30_000, 10_000_000),
    new Level(60_000, 30_000_000),
    new Level(130_000, 100_000_000),
    new Level(300_000, 400_000_000),
    new Level(1_000_000, 3_000_000_000L),
    new Level(3_000_000, Long.MAX_VALUE),
  };

  private Schedule() {}

  /** The first bound of the cofactor's next curves. */
  static int bound(Cofactor cofactor) {
    return levelOf(cofactor).bound;
  }

  /** The effort at which the cofactor moves on to a larger bound. */
  static long endOfLevel(Cofactor cofactor) {
    return levelOf(cofactor).effort;
  }

  static Ecm.Bounds bounds(long first) {
    int bound = (int) Math.max(LEAST_BOUND, first);
    return new Ecm.Bounds(bound, bound * SECOND_BOUND_RATIO);
  }

  /**
   * The effort after which the quadratic sieve takes over: about a quarter of the sieve's time,
   * since further curves then save less than they cost.
   */
  static long handOver(Cofactor cofactor) {
    int bits = cofactor.bits();
    if (bits < Siqs.MIN_BITS || bits > Siqs.MAX_BITS) {
      return Long.MAX_VALUE;
    }
    return (long) Math.max(30_000, 180_000 * Math.pow(2, (bits - 160) / 12.0));
  }

  /** The mean time that curves and the quadratic sieve still need after the light effort. */
  static double expectedSeconds(Cofactor cofactor) {
    return 0.05 * Math.pow(2, (cofactor.bits() - 160) / 11.5);
  }

  /** Whether the cofactor has had this effort, or so nearly that the rest is not worth a pass. */
  static boolean reached(Cofactor cofactor, long effort) {
    return cofactor.effort() >= effort - (effort / 4);
  }

  private static Level levelOf(Cofactor cofactor) {
    int level = 0;
    while (cofactor.effort() >= LEVELS[level].effort) {
      level++;
    }
    return LEVELS[level];
  }
}
