package pcndb.integers.small;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import pcndb.support.Deadline;

/**
 * The half of the heap that curves and the quadratic sieve may fill. On a machine with more cores
 * than it has room for, threads take turns.
 */
public final class SharedHeap {
  private static final int MEGABYTES =
      (int) Math.min(Runtime.getRuntime().maxMemory() >> 21, Integer.MAX_VALUE);
  private static final Semaphore FREE = new Semaphore(MEGABYTES);

  private SharedHeap() {}

  /** Does work that needs so many bytes once they are free. Empty if the deadline passes first. */
  public static <T> Optional<T> using(long bytes, Deadline deadline, Supplier<T> work) {
    int share = (int) Math.min(bytes >> 20, MEGABYTES);
    try {
      if (!FREE.tryAcquire(share, deadline.remaining().toNanos(), TimeUnit.NANOSECONDS)) {
        return Optional.empty();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
    try {
      return Optional.of(work.get());
    } finally {
      FREE.release(share);
    }
  }
}
