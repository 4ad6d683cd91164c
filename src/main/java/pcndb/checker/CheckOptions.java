package pcndb.checker;

import java.time.Duration;

/**
 * How to run a check.
 *
 * @param selection the certificates to check
 * @param threads how many to check at once, from 1 to 1024
 * @param budget the wall time after which one certificate or proof is left undecided
 */
public record CheckOptions(Selection selection, int threads, Duration budget) {
  /** Far more than any standard pair needs. */
  public static final Duration DEFAULT_BUDGET = Duration.ofMinutes(5);

  /** Refuses a senseless number of threads. */
  public CheckOptions {
    if (threads < 1 || threads > 1024) {
      throw new CheckerException("--threads must be between 1 and 1024, not " + threads);
    }
  }

  /** Options with the default budget. */
  public CheckOptions(Selection selection, int threads) {
    this(selection, threads, DEFAULT_BUDGET);
  }
}
