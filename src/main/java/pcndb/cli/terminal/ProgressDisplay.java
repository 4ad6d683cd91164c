package pcndb.cli.terminal;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import pcndb.support.Progress;
import pcndb.support.watch.Watch;

/**
 * Keeps a command from looking hung. After two seconds a clock, not the work, shows the current
 * task, or the command itself if it has named none: redrawn in place on a terminal, else as a line
 * every ten seconds. All output passes through here, so that the two never share a line.
 */
public final class ProgressDisplay implements Progress, AutoCloseable {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(10);
  private static final long MILLIS_BETWEEN_TICKS = 250;

  /**
   * Where the streams lead.
   *
   * @param redraws whether standard error is a terminal
   * @param resultsToFile whether standard output is a file, where nobody sees it arrive
   */
  record Setting(boolean redraws, boolean resultsToFile, IntSupplier columns, LongSupplier clock) {}

  private final Setting setting;
  private final Channel out;
  private final Channel err;
  private final Thread worker = Thread.currentThread();
  private final Watch watch = Watch.start(line -> err().println("pcn: " + Terminal.oneLine(line)));
  private final Thread ticker = new Thread(this::tickUntilClosed, "pcn-progress");

  private Task command;
  private volatile Task task;
  private boolean shown;
  private boolean closed;
  private long lastOutput;
  private long lastLine;
  private long lastMeasured;
  private long stepsSeen;
  private long lastStep;
  private int width;
  private int drawn;
  private @Nullable UncheckedIOException lostResults;

  ProgressDisplay(PrintWriter out, PrintWriter err, Setting setting) {
    this.setting = setting;
    this.out = new Channel(out, !setting.resultsToFile);
    this.err = new Channel(err, true);
    lastOutput = now();
    lastLine = lastOutput - NANOS_BETWEEN_LINES;
    lastMeasured = lastLine;
    lastStep = lastLine;
    command = new Task("pcn", 0, lastOutput);
    task = command;
  }

  /** Starts the clock for a command that runs on the calling thread. */
  public static ProgressDisplay start(PrintWriter out, PrintWriter err) {
    Setting setting =
        new Setting(
            Device.ERR.isTerminal(), Device.OUT.isFile(), Device.ERR::columns, System::nanoTime);
    ProgressDisplay display = new ProgressDisplay(out, err, setting);
    display.ticker.setDaemon(true);
    display.ticker.start();
    return display;
  }

  /** The display that a stream came from, if any. */
  static @Nullable ProgressDisplay behind(PrintWriter stream) {
    return stream instanceof Printer printer ? printer.display : null;
  }

  public PrintWriter out() {
    return new Printer(this, out);
  }

  public PrintWriter err() {
    return new Printer(this, err);
  }

  /** Says what to show while no task is running. */
  public synchronized void nameCommand(String name) {
    command = new Task(name, 0, command.start());
    task = command;
  }

  @Override
  public synchronized void begin(String name, long total) {
    end();
    task = new Task(Terminal.oneLine(name), total, now());
  }

  @Override
  public void advance(long steps) {
    task.done().addAndGet(steps);
  }

  /** A task that was seen to run for two seconds, and finished, leaves its last figures behind. */
  synchronized void end() {
    erase();
    if (shown && task.isFinished() && now() - task.start() >= QUIET_NANOS && !isMidLine()) {
      err.target.println(setting.redraws ? task.fitted(now(), width) : task.line(now()));
      err.target.flush();
      lastLine = now() - NANOS_BETWEEN_LINES;
      lastOutput = now();
    }
    shown = false;
    task = command;
  }

  @Override
  public synchronized void close() {
    end();
    closed = true;
    watch.close();
    notifyAll();
  }

  private synchronized void tickUntilClosed() {
    try {
      while (!closed) {
        tick();
        wait(MILLIS_BETWEEN_TICKS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized void tick() {
    long now = now();
    if (task.done().get() != stepsSeen) {
      stepsSeen = task.done().get();
      lastStep = now;
    }
    // Results that keep coming are progress enough, unless a task can tell how far it is.
    long since = task.total() > 0 ? Math.min(task.start(), lastOutput) : lastOutput;
    boolean due = setting.redraws || now - lastLine >= NANOS_BETWEEN_LINES;
    if (now - since < QUIET_NANOS || !due || isMidLine() || awaitsUser()) {
      return;
    }
    try {
      out.target.flush();
    } catch (UncheckedIOException e) {
      lostResults = e;
    }
    if (setting.redraws) {
      redraw(now);
    } else {
      err.target.println(current().line(now));
    }
    err.target.flush();
    lastLine = now;
    shown = true;
  }

  /** The task, with what the code below it says that it is doing, unless its count tells more. */
  private Task current() {
    boolean moving = task.total() > 1 && now() - lastStep < QUIET_NANOS;
    return moving ? task : watch.longest().map(Terminal::oneLine).map(task::about).orElse(task);
  }

  private void redraw(long now) {
    if (now - lastMeasured >= QUIET_NANOS) {
      // Some terminals wrap as soon as the last column is written.
      width = setting.columns.getAsInt() - 1;
      lastMeasured = now;
    }
    String line = current().fitted(now, width);
    err.target.print("\r" + line + " ".repeat(Math.max(0, Math.min(drawn, width) - line.length())));
    drawn = line.length();
  }

  private void erase() {
    if (drawn > 0) {
      err.target.print("\r" + " ".repeat(drawn) + "\r");
      err.target.flush();
      drawn = 0;
    }
  }

  private boolean isMidLine() {
    return err.midLine || (out.midLine && (out.visible || !setting.redraws));
  }

  /** A prompt for a password bypasses these streams, and must not be drawn over. */
  private boolean awaitsUser() {
    return Arrays.stream(worker.getStackTrace())
        .map(StackTraceElement::getClassName)
        .anyMatch(name -> name.matches("java\\.io\\.\\w*Console|.*\\.PasswordPrompt"));
  }

  private long now() {
    return setting.clock.getAsLong();
  }

  /** One of the two streams. While a write blocks, as under a pager, the clock waits too. */
  private final class Channel extends Writer {
    private final PrintWriter target;
    private final boolean visible;
    private boolean midLine;

    Channel(PrintWriter target, boolean visible) {
      this.target = target;
      this.visible = visible;
    }

    @Override
    public void write(char[] text, int offset, int length) {
      synchronized (ProgressDisplay.this) {
        if (visible) {
          erase();
        }
        target.write(text, offset, length);
        midLine = length > 0 ? text[offset + length - 1] != '\n' : midLine;
        lastOutput = visible ? now() : lastOutput;
      }
    }

    @Override
    public void flush() {
      synchronized (ProgressDisplay.this) {
        if (this == out && lostResults != null) {
          throw lostResults;
        }
        long before = now();
        target.flush();
        lastOutput += visible ? now() - before : 0;
      }
    }

    @Override
    public void close() {
      flush();
    }
  }

  private static final class Printer extends PrintWriter {
    private final ProgressDisplay display;

    Printer(ProgressDisplay display, Channel channel) {
      super(channel, true);
      this.display = display;
    }
  }
}
