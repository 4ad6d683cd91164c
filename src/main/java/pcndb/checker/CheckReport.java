package pcndb.checker;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one run of the checker found. Immutable. */
public final class CheckReport {
  private static final Comparator<Failure> BY_PAIR =
      Comparator.comparing(
              Failure::pair, Comparator.nullsLast(Comparator.<CheckedPair>naturalOrder()))
          .thenComparing(Failure::claim)
          .thenComparing(Failure::reason);

  private final List<CheckedPair> passed;
  private final List<CheckedPair> failed;
  private final List<Failure> failures;
  private final List<DegreeSummary> degrees;
  private final long unchecked;
  private final @Nullable SignedFiles signed;

  CheckReport(
      List<CheckedPair> passed,
      List<CheckedPair> failed,
      List<Failure> failures,
      List<DegreeSummary> degrees,
      long unchecked) {
    this.passed = List.copyOf(passed);
    this.failed = List.copyOf(failed);
    this.failures = failures.stream().sorted(BY_PAIR).toList();
    this.degrees = List.copyOf(degrees);
    this.unchecked = unchecked;
    this.signed = null;
  }

  CheckReport(CheckReport report, SignedFiles signed) {
    this.passed = report.passed;
    this.failed = report.failed;
    this.failures = report.failures;
    this.degrees = report.degrees;
    this.unchecked = report.unchecked;
    this.signed = signed;
  }

  /**
   * The exit status: 1 if a claim is false, else 3 if one is undecided, else 2 if there was no
   * certificate to check, else 0.
   */
  public int status() {
    if (!failures.isEmpty()) {
      return failures.stream().allMatch(Failure::undecided) ? Status.UNDECIDED : Status.FALSE;
    }
    return passed.isEmpty() ? Status.BAD_INPUT : Status.HOLDS;
  }

  /** The pairs whose certificates were established in full, minimality included, by n and q. */
  public List<CheckedPair> passed() {
    return passed;
  }

  /** The pairs whose certificates were refuted or left undecided, by n and q. */
  public List<CheckedPair> failed() {
    return failed;
  }

  /** Every claim that was not established, those of the file as a whole last. */
  public List<Failure> failures() {
    return failures;
  }

  /** The degrees in which every selected certificate passed, rising. */
  public List<DegreeSummary> degrees() {
    return degrees;
  }

  /** The number of certificates in the file that lie outside the selection. */
  public long unchecked() {
    return unchecked;
  }

  /** Whether nothing failed and the certificates prove the theorem, given the cited results. */
  public boolean theoremHolds() {
    return status() == Status.HOLDS && Coverage.provesTheorem(degrees);
  }

  /** The files written, if this run signed its findings. */
  public Optional<SignedFiles> signature() {
    return Optional.ofNullable(signed);
  }

  /** The outcome in one line. */
  public String verdict() {
    return new ReportView(this).verdict();
  }

  /** Prints everything that comes before the verdict: failures, coverage and signature. */
  public void printDetails(PrintWriter out) {
    new ReportView(this).printDetails(out);
  }

  /** Prints the details, and the verdict as the last line. */
  public void printText(PrintWriter out) {
    printDetails(out);
    out.println(verdict());
    out.flush();
  }

  /** The content of {@link #toJson} as maps, lists and plain values, to embed in other output. */
  public Map<String, @Nullable Object> toMap() {
    return new ReportView(this).toMap();
  }

  /** The report as one JSON object on one line. */
  public String toJson() {
    return Json.text(toMap());
  }
}
