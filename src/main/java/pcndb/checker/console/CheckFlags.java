package pcndb.checker.console;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckerException;
import pcndb.checker.PairCollection;
import pcndb.checker.Scope;
import pcndb.checker.Selection;
import pcndb.checker.algebra.Notation;
import pcndb.checker.verify.Plan;
import picocli.CommandLine.Option;

/** The command-line form of a {@link Plan}. */
public final class CheckFlags {
  private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)(ms|s|m|h|)");

  @Option(
      names = {"--degrees", "--n", "-n"},
      paramLabel = "LIST",
      description = "Check only these degrees, such as 6,10..14.")
  private @Nullable String degrees;

  @Option(
      names = {"--q", "-q"},
      paramLabel = "LIST",
      description = "Check only these q, such as 7^3 or 2,3,5..81.")
  private @Nullable String sizes;

  @Option(names = "--min-q", paramLabel = "A", description = "Check only q >= A.")
  private @Nullable String minQ;

  @Option(names = "--max-q", paramLabel = "B", description = "Check only q <= B.")
  private @Nullable String maxQ;

  @Option(
      names = "--collection",
      paramLabel = "NAME",
      description =
          "Check only one collection of pairs, and say which of them the file lacks: standard (q < n^4, in 13 degrees up to 30) or extended (small fields, in degrees up to 1024). With `pcn check --published`, all means both.")
  private @Nullable String collection;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use N threads (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description =
          "Leave a certificate undecided after this long, such as 90s or 2h (default: 5m).")
  private @Nullable String budget;

  public Plan plan() {
    return plan(Optional.ofNullable(collection).map(CheckFlags::collection));
  }

  public List<Plan> plans() {
    return "all".equalsIgnoreCase(collection)
        ? Stream.of(PairCollection.values()).map(each -> plan(Optional.of(each))).toList()
        : List.of(plan());
  }

  private Plan plan(Optional<PairCollection> within) {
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
    return new Plan(new CheckOptions(selection, threads, time), within, listed);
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
        "--collection is standard or extended (or all, with `pcn check --published`), not '"
            + Notation.excerpt(name)
            + "'");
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
