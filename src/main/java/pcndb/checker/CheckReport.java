package pcndb.checker;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.checker.console.Json;
import pcndb.checker.console.ReportView;
import pcndb.checker.verify.Findings;

/** What one run of the checker found. Immutable. */
public final class CheckReport {
  private final Findings findings;
  private final ReportView view;

  CheckReport(
      Findings findings,
      Optional<PairCollection> collection,
      Optional<ReportView.Signing> signing) {
    this.findings = findings;
    this.view = new ReportView(findings, collection, signing);
  }

  /**
   * The exit status: 1 if a claim is false, else 3 if one is undecided, else 2 if there was no
   * certificate to check, else 0.
   */
  public int status() {
    return findings.status();
  }

  /** The pairs whose certificates were established in full, minimality included, by n and q. */
  public List<CheckedPair> passed() {
    return findings.passed();
  }

  /** The pairs whose certificates were refuted or left undecided, by n and q. */
  public List<CheckedPair> failed() {
    return findings.failed();
  }

  /** Every claim that was not established, those of the file as a whole last. */
  public List<Failure> failures() {
    return findings.failures();
  }

  /** The degrees in which every selected certificate passed, rising. */
  public List<DegreeSummary> degrees() {
    return findings.degrees();
  }

  /** The number of certificates in the file that lie outside the selection. */
  public long unchecked() {
    return findings.unchecked();
  }

  /** Whether nothing failed and the certificates prove the theorem, given the cited results. */
  public boolean theoremHolds() {
    return findings.theoremHolds();
  }

  /** The pairs of a collection for which this run verified no certificate, by n and q. */
  public List<CheckedPair> missing(PairCollection collection) {
    return findings.missing(collection);
  }

  /** The files written, if this run signed its findings. */
  public Optional<SignedFiles> signature() {
    return view.signing().map(ReportView.Signing::files);
  }

  /** The outcome in one line. */
  public String verdict() {
    return view.verdict();
  }

  /** Prints everything that comes before the verdict: failures, coverage and signature. */
  public void printDetails(PrintWriter out) {
    view.printDetails(out);
  }

  /** Prints the details, and the verdict as the last line. */
  public void printText(PrintWriter out) {
    printDetails(out);
    out.println(verdict());
    out.flush();
  }

  /** The content of {@link #toJson} as maps, lists and plain values, to embed in other output. */
  public Map<String, @Nullable Object> toMap() {
    return view.toMap();
  }

  /** The report as one JSON object on one line. */
  public String toJson() {
    return Json.text(toMap());
  }
}
