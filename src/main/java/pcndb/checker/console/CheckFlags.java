package pcndb.checker.console;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckerException;
import pcndb.checker.PairCollection;
import pcndb.checker.Selection;
import pcndb.checker.algebra.Notation;
import pcndb.checker.verify.Plan;
import pcndb.checker.verify.Scope;
import picocli.CommandLine.Option;

/** The command-line form of a {@link Plan}. */
public final class CheckFlags {
  private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)(ms|s|m|h|)");

  @Option(
      names = {"--degrees", "--n", "-n"},
      paramLabel = "LIST",
      description = "Degrees such as 6,10..14 (default: all).")
  private @Nullable String degrees;

  @Option(
      names = {"--q", "-q"},
      paramLabel = "LIST",
      description = "Field sizes such as 7^3 or 2,3,5..81.")
  private @Nullable String sizes;

  @Option(names = "--min-q", paramLabel = "A", description = "The least q, such as 343 or 7^3.")
  private @Nullable String minQ;

  @Option(names = "--max-q", paramLabel = "B", description = "The greatest q.")
  private @Nullable String maxQ;

  @Option(
      names = "--collection",
      paramLabel = "NAME",
      description = "Only the pairs of the standard or the extended collection.")
  private @Nullable String collection;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "Time for one certificate before it is left undecided: 90s, 5m (default), 2h.")
  private @Nullable String budget;

  public Plan plan() {
    long min = minQ == null ? Long.MIN_VALUE : TypedLists.number("--min-q", minQ);
    long max = maxQ == null ? Long.MAX_VALUE : TypedLists.number("--max-q", maxQ);
    if (min > max) {
      throw new CheckerException("--min-q " + min + " is above --max-q " + max);
    }
    List<Scope.Range> listed = sizes == null ? List.of(Scope.Range.ALL) : TypedLists.sizes(sizes);
    Selection selection =
        new Selection(
            degrees(),
            Math.max(min, listed.stream().mapToLong(Scope.Range::min).min().orElse(min)),
            Math.min(max, listed.stream().mapToLong(Scope.Range::max).max().orElse(max)));
    Duration time = budget == null ? CheckOptions.DEFAULT_BUDGET : time(budget);
    return new Plan(
        new CheckOptions(selection, threads, time),
        Optional.ofNullable(collection).map(CheckFlags::collection),
        listed);
  }

  private Set<Integer> degrees() {
    Set<Integer> all = new HashSet<>();
    if (degrees != null) {
      for (Scope.Range range : TypedLists.degrees(degrees)) {
        LongStream.rangeClosed(range.min(), range.max()).forEach(n -> all.add((int) n));
      }
    }
    return all;
  }

  private static PairCollection collection(String name) {
    for (PairCollection known : PairCollection.values()) {
      if (known.name().equalsIgnoreCase(name)) {
        return known;
      }
    }
    throw new CheckerException(
        "--collection is standard or extended, not '" + Notation.excerpt(name) + "'");
  }

  private static Duration time(String text) {
    Matcher time = TIME.matcher(text.strip());
    if (!time.matches()) {
      throw new CheckerException(
          "--budget takes a time such as 90s, 5m or 2h, not '" + Notation.excerpt(text) + "'");
    }
    double millis =
        switch (time.group(2)) {
          case "ms" -> 1;
          case "m" -> 60_000;
          case "h" -> 3_600_000;
          default -> 1000;
        };
    return Duration.ofMillis(Math.round(Double.parseDouble(time.group(1)) * millis));
  }
}
