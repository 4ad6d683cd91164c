package pcndb.checker.algebra;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** A time limit that long computations poll, so that no input can make the checker hang. */
public final class Budget {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final BooleanSupplier over;

  /** Starts a budget that runs out after the given wall time. */
  public Budget(Duration limit) {
    long start = System.nanoTime();
    long nanos = (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos();
    this.over = () -> System.nanoTime() - start >= nanos;
  }

  /** A budget that runs out when the given condition holds. */
  public Budget(BooleanSupplier over) {
    this.over = over;
  }

  /** A budget for work whose size the caller has already bounded. */
  public static Budget unlimited() {
    return new Budget(FOREVER);
  }

  /** Whether the time is up, or the calling thread has been interrupted. */
  public boolean isSpent() {
    return over.getAsBoolean() || Thread.currentThread().isInterrupted();
  }

  /** Throws {@link Spent} if the budget {@link #isSpent}. */
  public void poll() {
    if (isSpent()) {
      throw new Spent();
    }
  }

  /** The computation was abandoned, so it shows nothing either way. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super("the time budget ran out", null, false, false);
    }
  }
}
