package pcndb.checker.console;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import pcndb.checker.CheckProgress;

/** Passes progress on, and speaks up while one item takes so long that the run looks hung. */
public final class Heartbeat implements CheckProgress, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  /** After the first sign of life, one comes every so many times the patience. */
  private static final int SLOWER = 5;

  private final CheckProgress listener;
  private final long patience;
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> beats;

  private String stage = "reading the file";
  private long done;
  private long total = 1;
  private long since = System.nanoTime();
  private long due;

  public Heartbeat(CheckProgress listener) {
    this(listener, PATIENCE);
  }

  public Heartbeat(CheckProgress listener, Duration patience) {
    this.listener = listener;
    this.patience = patience.toNanos();
    this.due = this.patience;
    long tick = this.patience / 8;
    beats = clock.scheduleWithFixedDelay(this::beat, tick, tick, TimeUnit.NANOSECONDS);
  }

  @Override
  public synchronized void update(String stage, long done, long total) {
    this.stage = stage;
    this.done = done;
    this.total = total;
    since = System.nanoTime();
    due = patience;
    listener.update(stage, done, total);
  }

  private synchronized void beat() {
    long waited = System.nanoTime() - since;
    if (waited >= due && !clock.isShutdown()) {
      due = waited + SLOWER * patience;
      long seconds = TimeUnit.NANOSECONDS.toSeconds(waited);
      listener.stillWorking(
          stage + ": " + done + " of " + total + " done, " + seconds + " s so far on the next");
    }
  }

  @Override
  public synchronized void close() {
    beats.cancel(false);
    clock.shutdown();
  }
}
