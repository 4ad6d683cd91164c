package pcndb.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/** Measures our side of a comparison, and prints both sides in one form. */
public final class SideBySide {
  private static final Duration QUIET = Duration.ofMillis(100);

  private SideBySide() {}

  /** The sample size given on the command line, or the default. */
  public static int sampleSize(String[] args, int byDefault) {
    return args.length == 0 ? byDefault : Integer.parseInt(args[0]);
  }

  /** The CPU time of the whole JVM during {@code work}: compiler and collector count too. */
  public static Duration cpuTime(Runnable work) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long start = system.getProcessCpuTime();
    // The compiler may still be busy with what ran before, which is no cost of this work.
    for (long earlier = -1; start != earlier; start = system.getProcessCpuTime()) {
      earlier = start;
      LockSupport.parkNanos(QUIET.toNanos());
    }
    work.run();
    return Duration.ofNanos(system.getProcessCpuTime() - start);
  }

  /** Prints the time of each side for {@code count} items, and how many times faster ours is. */
  public static void print(String what, int count, Duration ours, Duration pari) {
    System.out.printf(
        Locale.ROOT,
        "%-34s %6d items   pcndb %10.3f ms each   PARI/GP %10.3f ms each   ratio %6.1f%n",
        what,
        count,
        ours.toNanos() / 1e6 / count,
        pari.toNanos() / 1e6 / count,
        (double) pari.toNanos() / (double) ours.toNanos());
  }

  /** A time counts only if both sides came to the same answer. */
  public static void requireSame(String what, Object ours, Object pari) {
    if (!ours.equals(pari)) {
      throw new IllegalStateException(what + ": pcndb has " + ours + ", PARI/GP has " + pari);
    }
  }
}
