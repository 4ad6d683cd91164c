package pcndb.checker;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcndb.checker.algebra.Notation;
import pcndb.checker.algebra.Ring;
import picocli.CommandLine.Option;

/** The command-line form of {@link CheckOptions}. */
final class CheckFlags {
  private static final Pattern DEGREES =
      Pattern.compile("(\\d{1,9})(?:\\s*(?:\\.\\.|-)\\s*(\\d{1,9}))?");
  private static final Pattern POWER =
      Pattern.compile("(\\d{1,18})(?:\\s*(?:\\^|\\*\\*)\\s*(\\d{1,2}))?");
  private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)(ms|s|m|h|)");

  @Option(
      names = "--degrees",
      paramLabel = "LIST",
      description = "Degrees such as 6,10..14 (default: all in the file).")
  private @Nullable String degrees;

  @Option(names = "--min-q", paramLabel = "A", description = "The least q, such as 343 or 7^3.")
  private @Nullable String minQ;

  @Option(names = "--max-q", paramLabel = "B", description = "The greatest q.")
  private @Nullable String maxQ;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "Time for one certificate before it is left undecided: 90s, 5m (default), 2h.")
  private @Nullable String budget;

  CheckOptions options() {
    long min = minQ == null ? Long.MIN_VALUE : bound("--min-q", minQ);
    long max = maxQ == null ? Long.MAX_VALUE : bound("--max-q", maxQ);
    if (min > max) {
      throw new CheckerException("--min-q " + min + " is above --max-q " + max);
    }
    Selection selection = new Selection(degrees == null ? Set.of() : degrees(degrees), min, max);
    return new CheckOptions(
        selection, threads, budget == null ? CheckOptions.DEFAULT_BUDGET : time(budget));
  }

  private static Set<Integer> degrees(String list) {
    Set<Integer> degrees = new HashSet<>();
    for (String item : list.split(",", -1)) {
      Matcher range = match(DEGREES, item, "--degrees takes a list such as 6,10..14");
      int from = Integer.parseInt(range.group(1));
      int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
      if (from < 2 || from > to || to > Ring.MAX_DEGREE) {
        throw new CheckerException("--degrees: " + item + " is not a rising range within 2..1024");
      }
      for (int n = from; n <= to; n++) {
        degrees.add(n);
      }
    }
    return degrees;
  }

  private static long bound(String option, String text) {
    Matcher power = match(POWER, text, option + " takes a number such as 343 or 7^3");
    int exponent = power.group(2) == null ? 1 : Integer.parseInt(power.group(2));
    return new BigInteger(power.group(1))
        .pow(exponent)
        .min(BigInteger.valueOf(Long.MAX_VALUE))
        .longValue();
  }

  private static Duration time(String text) {
    Matcher time = match(TIME, text, "--budget takes a time such as 90s, 5m or 2h");
    double millis =
        switch (time.group(2)) {
          case "ms" -> 1;
          case "m" -> 60_000;
          case "h" -> 3_600_000;
          default -> 1000;
        };
    return Duration.ofMillis(Math.round(Double.parseDouble(time.group(1)) * millis));
  }

  private static Matcher match(Pattern pattern, String text, String expected) {
    Matcher matcher = pattern.matcher(text.strip());
    if (!matcher.matches()) {
      throw new CheckerException(expected + ", not '" + Notation.excerpt(text) + "'");
    }
    return matcher;
  }
}
