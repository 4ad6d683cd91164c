package pcndb.cli.options;

import pcndb.support.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
public final class ThreadsOption {
  private static final int MAX_THREADS = 1024;

  private int count = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Work in N threads. The default is one for each core.")
  public void set(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new InputException("--threads " + count + ": it must be from 1 to " + MAX_THREADS);
    }
    this.count = count;
  }

  public int count() {
    return count;
  }
}
