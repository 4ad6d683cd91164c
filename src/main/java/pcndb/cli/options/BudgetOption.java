package pcndb.cli.options;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import picocli.CommandLine.Option;

/** The {@code --budget} option. Any other option of type Duration is read the same way. */
public final class BudgetOption {
  private static final Pattern TYPED =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(ms|s|m|min|h|d|)");

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description =
          "Allow this much time for one pair or row, as in 90, 30s, 5m or 2h. One that takes longer is left undecided. The default is 10m.")
  private Duration duration = Duration.ofMinutes(10);

  public Duration duration() {
    return duration;
  }

  /** Starts the clock now. */
  public Deadline start() {
    return Deadline.after(duration);
  }

  public static Duration parse(String text) {
    Matcher typed = TYPED.matcher(text.strip());
    if (!typed.matches()) {
      throw new InputException("'" + text + "' is not a time such as 90, 30s, 5m or 2h");
    }
    long unitMillis =
        switch (typed.group(2)) {
          case "ms" -> 1;
          case "m", "min" -> 60_000;
          case "h" -> 3_600_000;
          case "d" -> 86_400_000;
          default -> 1000;
        };
    return Duration.ofMillis(Math.round(Double.parseDouble(typed.group(1)) * (double) unitMillis));
  }
}
