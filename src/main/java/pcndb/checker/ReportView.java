package pcndb.checker;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a report into words, or into JSON. It decides nothing. */
record ReportView(CheckReport report) {
  /** How degree n of the theorem stands: regular, or with so many of the needed certificates. */
  private record Leg(int n, boolean regular, long verified, long needed) {
    boolean proved() {
      return regular || verified == needed;
    }
  }

  private List<Leg> legs() {
    Map<Long, Long> verified =
        report.passed().stream()
            .filter(pair -> pair.q() < Coverage.bound((int) pair.n()))
            .collect(Collectors.groupingBy(CheckedPair::n, Collectors.counting()));
    return IntStream.rangeClosed(2, Coverage.LAST_DEGREE)
        .mapToObj(
            n ->
                new Leg(
                    n,
                    Coverage.isRegularForEveryQ(n),
                    verified.getOrDefault((long) n, 0L),
                    Coverage.pairsBelowBound(n)))
        .toList();
  }

  String verdict() {
    String verified = count(report.passed().size(), "certificate") + " verified and minimal";
    long undecided = report.failures().stream().filter(Failure::undecided).count();
    return switch (report.status()) {
      case Status.FALSE ->
          "FALSE: "
              + count(report.failures().size() - undecided, "claim")
              + " refuted"
              + (undecided == 0 ? "" : ", " + undecided + " undecided")
              + "; "
              + verified
              + ".";
      case Status.UNDECIDED ->
          "UNDECIDED: time ran out on "
              + count(undecided, "claim")
              + " (see --budget); "
              + verified
              + ".";
      case Status.BAD_INPUT ->
          "NOTHING CHECKED: the "
              + (report.unchecked() == 0 ? "file" : "selection")
              + " holds no certificate.";
      default ->
          report.theoremHolds()
              ? "VERIFIED: " + verified + ". The theorem holds for 2 <= n <= 33."
              : "VERIFIED: " + verified + ". Coverage is partial: not the whole theorem.";
    };
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  void printDetails(PrintWriter out) {
    report.failures().forEach(out::println);
    if (!report.degrees().isEmpty()) {
      out.println("   n  verified  q              results digest");
    }
    for (DegreeSummary degree : report.degrees()) {
      String range = degree.minQ() + ".." + degree.maxQ();
      out.printf(
          Locale.ROOT,
          "%4d  %8d  %-13s  %s%n",
          degree.n(),
          degree.count(),
          range,
          degree.resultsDigest());
    }
    if (!report.passed().isEmpty()) {
      printLegs(out);
    }
    if (report.unchecked() > 0) {
      out.println(
          "Not checked: " + count(report.unchecked(), "certificate") + " outside the selection.");
    }
    report.signature().ifPresent(files -> files.print(out));
    out.flush();
  }

  private void printLegs(PrintWriter out) {
    List<Leg> legs = legs();
    out.println("A PCN element of degree n over every F_q:");
    out.println(
        legs.stream()
            .filter(Leg::regular)
            .map(leg -> Integer.toString(leg.n))
            .collect(Collectors.joining(", ", "  n = ", ": proved, regular for every q [1]")));
    for (Leg leg : legs) {
      if (!leg.regular) {
        out.printf(
            Locale.ROOT,
            "  n = %d: %s, q >= %d by [2] and %d of the %d smaller q by certificate%n",
            leg.n,
            leg.proved() ? "proved" : "partial",
            Coverage.bound(leg.n),
            leg.verified,
            leg.needed);
      }
    }
    out.println("  [1] cited: " + Coverage.REGULAR_SOURCE);
    out.println("  [2] cited: " + Coverage.LARGE_Q_SOURCE);
  }

  Map<String, @Nullable Object> toMap() {
    return Json.object(
        "status", report.status(),
        "verdict", verdict(),
        "theorem_holds", report.theoremHolds(),
        "verified", report.passed().size(),
        "failed", report.failed().size(),
        "unchecked", report.unchecked(),
        "failures", report.failures().stream().map(ReportView::toMap).toList(),
        "degrees", report.degrees().stream().map(ReportView::toMap).toList(),
        "coverage", legs().stream().map(ReportView::toMap).toList(),
        "cited",
            Json.object("regular", Coverage.REGULAR_SOURCE, "large_q", Coverage.LARGE_Q_SOURCE),
        "signature", report.signature().map(SignedFiles::toMap).orElse(null));
  }

  private static Map<String, @Nullable Object> toMap(Failure failure) {
    CheckedPair pair = failure.pair();
    return Json.object(
        "n", pair == null ? null : pair.n(),
        "q", pair == null ? null : pair.q(),
        "claim", failure.claim().name().toLowerCase(Locale.ROOT),
        "undecided", failure.undecided(),
        "reason", failure.reason());
  }

  static Map<String, @Nullable Object> toMap(DegreeSummary degree) {
    return Json.object(
        "n", degree.n(),
        "count", degree.count(),
        "min_q", degree.minQ(),
        "max_q", degree.maxQ(),
        "complete", degree.complete(),
        "results_digest", degree.resultsDigest(),
        "evidence_digest", degree.evidenceDigest());
  }

  private static Map<String, @Nullable Object> toMap(Leg leg) {
    return Json.object(
        "n", leg.n,
        "leg", leg.regular ? "regular" : "certificates",
        "proved", leg.proved(),
        "verified", leg.verified,
        "prime_powers_below_bound", leg.needed);
  }
}
