package pcndb.checker.algebra;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Shares half of the heap among the threads that compute in fields. Most pairs need next to
 * nothing, but the largest need 80 MB each, and those have to take turns on a large machine.
 */
public final class Memory {
  /** In units of 64 KiB, as all amounts here. */
  private static final int ALL = (int) Math.min(Runtime.getRuntime().maxMemory() >> 17, 1 << 30);

  private static final Semaphore FREE = new Semaphore(ALL, true);

  private Memory() {}

  /**
   * Does some work in degree n over F_{p^r}, once there is room for it. The work should start its
   * own {@link Budget}, so that waiting does not count, and must not ask for room again.
   */
  public static <T> T withRoomFor(long p, long r, long n, Supplier<T> work) {
    long tables = r > 1 ? 12 * Field.size(p, r) : 0; // A long and an int for each element.
    long matrices = 32 * n * n; // At most eight of ints at a time.
    int share = (int) Math.min((tables + matrices) >>> 16, ALL);
    FREE.acquireUninterruptibly(share);
    try {
      return work.get();
    } finally {
      FREE.release(share);
    }
  }
}
