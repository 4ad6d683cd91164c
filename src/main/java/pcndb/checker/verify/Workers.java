package pcndb.checker.verify;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckerException;
import pcndb.checker.Status;

/** Repeats a step on several threads until it reports that no work is left. */
final class Workers {
  interface Step {
    /** Does one item of work, and returns false if there was none. */
    boolean run() throws SQLException;
  }

  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> firstError = new AtomicReference<>();

  private Workers() {}

  /** Returns normally only if every step did. No thread outlives the call. */
  static void repeat(int count, Step step) throws SQLException {
    Workers workers = new Workers();
    for (int i = 0; i < count; i++) {
      workers.threads.add(new Thread(() -> workers.work(step), "checker-" + i));
    }
    workers.threads.forEach(Thread::start);
    workers.join();
    Throwable error = workers.firstError.get();
    if (error instanceof SQLException e) {
      throw e;
    } else if (error instanceof RuntimeException e) {
      throw e;
    } else if (error instanceof Error e) {
      throw e;
    }
  }

  private void work(Step step) {
    try {
      boolean more = true;
      while (more && firstError.get() == null) {
        more = step.run();
      }
    } catch (SQLException | RuntimeException | Error e) {
      stop(e);
    }
  }

  private void stop(Throwable reason) {
    firstError.compareAndSet(null, reason);
    threads.forEach(Thread::interrupt); // This spends their budgets.
  }

  private void join() {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          stop(new CheckerException(Status.UNDECIDED, "the check was interrupted"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
