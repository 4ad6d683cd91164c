package pcndb.cli.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Turns Ctrl-C into an interrupt, and gives the work a moment to store what it has finished. */
public final class Interruption {
  private static final int GRACE_SECONDS = 15;

  private Interruption() {}

  public static <T> T politely(Terminal terminal, String farewell, Supplier<T> work) {
    Thread worker = Thread.currentThread();
    CountDownLatch finished = new CountDownLatch(1);
    Thread hook = new Thread(() -> stop(worker, finished, terminal, farewell));
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return work.get();
    } finally {
      finished.countDown();
      removeUnlessRunning(hook);
    }
  }

  private static void stop(
      Thread worker, CountDownLatch finished, Terminal terminal, String farewell) {
    worker.interrupt();
    try {
      finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    terminal.note(farewell);
  }

  private static boolean removeUnlessRunning(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }
}
