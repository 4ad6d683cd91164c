package pcndb.checker.signing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.checker.CheckerException;
import pcndb.checker.DegreeSummary;
import pcndb.checker.PairCollection;
import pcndb.checker.Scope;
import pcndb.checker.Status;
import pcndb.checker.verify.CollectionPairs;
import pcndb.checker.verify.Coverage;
import pcndb.checker.verify.Findings;

/** The text that is signed; see schema/manifest-format.md. It depends only on what was verified. */
public record ManifestText(List<DegreeSummary> degrees, long unchecked) {
  private static final String HEADER = "pcndb-manifest 1\n";
  private static final Pattern UNCHECKED = Pattern.compile("\nunchecked (\\d{1,12})\n");
  private static final Pattern DEGREE =
      Pattern.compile(
          "\ndegree (\\d{1,4}) count (\\d{1,12}) min_q (\\d{1,10}) max_q (\\d{1,10}) coverage (\\w+)"
              + " established \\S+ results ([0-9a-f]{64}) evidence ([0-9a-f]{64})");

  /** What may be signed after a check: nothing, unless every claim was established. */
  public static Optional<ManifestText> of(Findings findings) {
    return findings.status() == Status.HOLDS
        ? Optional.of(new ManifestText(findings.degrees(), findings.unchecked()))
        : Optional.empty();
  }

  /** Takes only the very text that {@link #text} writes. */
  public static ManifestText parse(String text) {
    if (!text.startsWith(HEADER) && text.matches("(?s)pcndb-manifest \\d+\n.*")) {
      throw new CheckerException("the manifest is from a newer release");
    }
    List<DegreeSummary> degrees = new ArrayList<>();
    Matcher line = DEGREE.matcher(text);
    for (int last = 1; line.find() && Integer.parseInt(line.group(1)) > last; ) {
      last = Integer.parseInt(line.group(1));
      degrees.add(
          new DegreeSummary(
              last,
              Long.parseLong(line.group(2)),
              Long.parseLong(line.group(3)),
              Long.parseLong(line.group(4)),
              line.group(5).equals("complete"),
              line.group(6),
              line.group(7)));
    }
    Matcher unchecked = UNCHECKED.matcher(text);
    ManifestText manifest =
        new ManifestText(degrees, unchecked.find() ? Long.parseLong(unchecked.group(1)) : 0);
    if (degrees.isEmpty() || !manifest.text().equals(text)) {
      throw new CheckerException("the manifest is not in pcndb's manifest format");
    }
    return manifest;
  }

  public long certificates() {
    return degrees.stream().mapToLong(DegreeSummary::count).sum();
  }

  public boolean theoremHolds() {
    return Coverage.provesTheorem(degrees);
  }

  public String text() {
    StringBuilder text = new StringBuilder(HEADER);
    text.append("certificate-format 1\n");
    text.append("certificates ").append(certificates()).append('\n');
    text.append("unchecked ").append(unchecked).append('\n');
    text.append(theoremHolds() ? "theorem holds for 2 <= n <= 33\n" : "theorem partial\n");
    for (DegreeSummary degree : degrees) {
      text.append(
          String.format(
              Locale.ROOT,
              "degree %d count %d min_q %d max_q %d coverage %s established pcn,primes,minimal"
                  + " results %s evidence %s\n",
              degree.n(),
              degree.count(),
              degree.minQ(),
              degree.maxQ(),
              degree.complete() ? "complete" : "partial",
              degree.resultsDigest(),
              degree.evidenceDigest()));
    }
    return text.toString();
  }

  public boolean covers(PairCollection collection) {
    return new CollectionPairs(collection).isCoveredBy(degrees);
  }

  Scope scope() {
    Map<Long, List<Scope.Range>> ranges = new HashMap<>();
    degrees.forEach(d -> ranges.put((long) d.n(), List.of(new Scope.Range(d.minQ(), d.maxQ()))));
    return n -> ranges.getOrDefault(n, List.of());
  }
}
