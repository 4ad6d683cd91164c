package pcndb.checker.console;

import static pcndb.checker.console.Words.count;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckedPair;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Failure;
import pcndb.checker.PairCollection;
import pcndb.checker.SignedFiles;
import pcndb.checker.Status;
import pcndb.checker.signing.SignedSet;
import pcndb.checker.verify.Coverage;
import pcndb.checker.verify.Findings;
import pcndb.checker.verify.Findings.Leg;

/** Puts a report into words, or into JSON. It decides nothing. */
public record ReportView(
    Findings report, Optional<PairCollection> collection, Optional<Signing> signing) {
  /** More degrees than this are summed up in the text. The JSON lists them all. */
  private static final int MAX_DEGREE_LINES = 40;

  /**
   * What signing did.
   *
   * @param file what was checked
   * @param files what was written
   * @param kept the copy of what that replaced
   * @param between how many signed certificates lie in the gaps of a list of q
   */
  public record Signing(Path file, SignedFiles files, Optional<SignedSet> kept, long between) {}

  public String verdict() {
    String verified = count(report.passed().size(), "certificate") + " verified and minimal";
    long undecided = report.failures().stream().filter(Failure::undecided).count();
    String refuted = count(report.failures().size() - undecided, "claim") + " refuted";
    String open = undecided == 0 ? "" : ", " + undecided + " undecided";
    String empty = report.unchecked() == 0 ? "file" : "selection";
    return switch (report.status()) {
      case Status.FALSE -> "FALSE: " + refuted + open + "; " + verified + ".";
      case Status.UNDECIDED ->
          "UNDECIDED: time ran out on %s (see --budget); %s."
              .formatted(count(undecided, "claim"), verified);
      case Status.BAD_INPUT -> "NOTHING CHECKED: the " + empty + " holds no certificate.";
      default -> "VERIFIED: " + verified + ". " + coverage();
    };
  }

  private String coverage() {
    String theorem =
        "The theorem holds for 2 <= n <= 33. It rests on these and on two cited results.";
    String partial = "Coverage is partial: not the whole theorem for 2 <= n <= 33.";
    return extended()
        .map(view -> (report.theoremHolds() ? theorem + " " : "") + view.sentence())
        .orElse(report.theoremHolds() ? theorem : partial);
  }

  private Optional<CollectionView> extended() {
    return collectionView().filter(view -> view.collection() == PairCollection.EXTENDED);
  }

  /** The collection that was asked for, or else the extended one if the run completes it. */
  private Optional<CollectionView> collectionView() {
    return collection
        .or(() -> Optional.of(PairCollection.EXTENDED).filter(report::completes))
        .map(asked -> new CollectionView(asked, report));
  }

  public void printDetails(PrintWriter out) {
    report.failures().forEach(out::println);
    printDegrees(out);
    if (report.theoremHolds() || (report.passed().size() > 1 && extended().isEmpty())) {
      printLegs(out);
    }
    collectionView().ifPresent(view -> view.print(out));
    if (report.unchecked() > 0) {
      out.println(
          "Not checked: " + count(report.unchecked(), "certificate") + " outside the selection.");
    }
    signing.ifPresent(done -> printSigning(done, out));
    out.flush();
  }

  private void printDegrees(PrintWriter out) {
    List<DegreeSummary> degrees = report.degrees();
    if (degrees.size() > MAX_DEGREE_LINES) {
      out.printf(
          Locale.ROOT,
          "Verified %d degrees from n = %d to %d; --json lists their digests.%n",
          degrees.size(),
          degrees.get(0).n(),
          degrees.get(degrees.size() - 1).n());
    } else if (!degrees.isEmpty()) {
      out.println("   n  verified  q              results digest");
      for (DegreeSummary degree : degrees) {
        String range = degree.minQ() + ".." + degree.maxQ();
        out.printf(
            Locale.ROOT,
            "%4d  %8d  %-13s  %s%n",
            degree.n(),
            degree.count(),
            range,
            degree.resultsDigest());
      }
    }
  }

  /** Says nothing if no certificate bears on the theorem. */
  private void printLegs(PrintWriter out) {
    List<Leg> legs = report.legs();
    List<Leg> begun = legs.stream().filter(leg -> !leg.regular() && leg.verified() > 0).toList();
    if (begun.isEmpty()) {
      return;
    }
    out.println("A PCN element of degree n over every F_q:");
    out.println(degreesOf(legs, Leg::regular) + ": proved, regular for every q [1]");
    for (Leg leg : begun) {
      out.printf(
          Locale.ROOT,
          "  n = %d: %s, q >= %d by [2] and %d of the %d smaller q by certificate%n",
          leg.n(),
          leg.proved() ? "proved" : "partial",
          Coverage.bound(leg.n()),
          leg.verified(),
          leg.needed());
    }
    Predicate<Leg> untouched = leg -> !leg.regular() && leg.verified() == 0;
    if (legs.stream().anyMatch(untouched)) {
      out.println(degreesOf(legs, untouched) + ": partial, only q >= n^4 by [2]");
    }
    out.println("  [1] cited: " + Coverage.REGULAR_SOURCE);
    out.println("  [2] cited: " + Coverage.LARGE_Q_SOURCE);
  }

  private static String degreesOf(List<Leg> legs, Predicate<Leg> wanted) {
    return legs.stream()
        .filter(wanted)
        .map(leg -> Integer.toString(leg.n()))
        .collect(Collectors.joining(", ", "  n = ", ""));
  }

  private void printSigning(Signing done, PrintWriter out) {
    SignedFiles files = done.files();
    if (files.keyCreated()) {
      out.println("Made a new secret key: " + files.secretKey());
    }
    out.printf(
        "Signed with key %s: %s, %s, %s%n",
        files.keyId(), files.manifest(), files.signature(), files.publicKey());
    if (done.kept().isPresent()) {
      Path stem = done.kept().get().stem();
      out.println("Kept the manifest, signature and public key that these replace: " + stem + ".*");
    }
    if (done.between() > 0) {
      out.println(
          "A manifest has one range of q in each degree, so it takes in "
              + count(done.between(), "certificate")
              + " between the listed q.");
    }
    if (report.unchecked() > 0) {
      out.printf(
          "The manifest covers only %s of the file's %s certificates; `pcn sign --db %s` signs all.%n",
          report.passed().size(), report.passed().size() + report.unchecked(), done.file());
    }
  }

  public Map<String, @Nullable Object> toMap() {
    return Json.object(
        "status", report.status(),
        "verdict", verdict(),
        "theorem_holds", report.theoremHolds(),
        "verified", report.passed().size(),
        "failed", report.failed().size(),
        "unchecked", report.unchecked(),
        "failures", report.failures().stream().map(ReportView::toMap).toList(),
        "degrees", report.degrees().stream().map(ReportView::toMap).toList(),
        "coverage", report.legs().stream().map(ReportView::toMap).toList(),
        "cited",
            Json.object("regular", Coverage.REGULAR_SOURCE, "large_q", Coverage.LARGE_Q_SOURCE),
        "collection", collectionView().map(CollectionView::toMap).orElse(null),
        "signature", signing.map(ReportView::toMap).orElse(null));
  }

  private static Map<String, @Nullable Object> toMap(Signing signing) {
    SignedFiles files = signing.files();
    return Json.object(
        "manifest", files.manifest().toString(),
        "signature", files.signature().toString(),
        "public_key", files.publicKey().toString(),
        "key_id", files.keyId(),
        "key_created", files.keyCreated(),
        "kept", signing.kept().map(set -> set.manifest().toString()).orElse(null));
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
        "n", leg.n(),
        "leg", leg.regular() ? "regular" : "certificates",
        "proved", leg.proved(),
        "verified", leg.verified(),
        "prime_powers_below_bound", leg.needed());
  }
}
