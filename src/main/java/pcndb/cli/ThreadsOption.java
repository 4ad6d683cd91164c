package pcndb.cli;

import pcndb.support.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class ThreadsOption {
  private static final int MAX_THREADS = 1024;

  private int count = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Worker threads (default: one for each core).")
  void set(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new InputException("--threads " + count + ": it must be from 1 to " + MAX_THREADS);
    }
    this.count = count;
  }

  int count() {
    return count;
  }
}
