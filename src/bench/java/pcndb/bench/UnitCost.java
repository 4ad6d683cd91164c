package pcndb.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import pcndb.cluster.WorkUnit;
import pcndb.integers.FactorHints;
import pcndb.integers.OrderFactorizer;

/** The CPU time of one work unit from scratch, for estimating what a cluster job will cost. */
public final class UnitCost {
  private static final Duration BUDGET = Duration.ofDays(1);

  private UnitCost() {}

  /** Takes n and the two ends of the range of q. */
  public static void main(String[] args) throws IOException {
    WorkUnit unit =
        new WorkUnit(
            Integer.parseInt(args[0]), Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    int pairs = unit.pairs().size();
    Path file = Files.createTempFile("pcn-unit", ".db");
    try {
      double seconds = SideBySide.cpuTime(() -> run(unit, file)).toMillis() / 1000.0;
      System.out.printf(
          Locale.ROOT,
          "%s: %d pairs, %.1f CPU-seconds, %.3f a pair, %d bytes%n",
          unit.name(),
          pairs,
          seconds,
          seconds / pairs,
          Files.size(file));
    } finally {
      Files.delete(file);
    }
  }

  private static void run(WorkUnit unit, Path file) {
    try {
      List<String> undecided =
          unit.run(file, new OrderFactorizer(FactorHints.NONE, BUDGET), BUDGET);
      if (!undecided.isEmpty()) {
        throw new IllegalStateException("undecided: " + undecided);
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
