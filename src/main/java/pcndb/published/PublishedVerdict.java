package pcndb.published;

import java.util.List;
import java.util.Optional;
import pcndb.checker.CheckReport;
import pcndb.checker.CheckedPair;
import pcndb.checker.DegreeSummary;

/**
 * What a {@link PublishedCheck} found.
 *
 * @param extent the collection that was read, and how much of it was verified
 * @param manifest its manifest; if the signature fails, no row is checked
 * @param faults everything that is false or undecided
 * @param report the checker's own report, if there was a row to check
 * @param digests how each selected degree compares with the manifest
 */
public record PublishedVerdict(
    Extent extent,
    SignedText manifest,
    List<Fault> faults,
    Optional<CheckReport> report,
    List<PublishedComparison> digests) {

  /** The outcomes. That of several collections is the last among theirs. */
  public enum Outcome {
    NOTHING_CHECKED,
    VERIFIED,
    UNDECIDED,
    FALSE
  }

  /**
   * Nothing is verified unless the checker itself says so.
   *
   * @param whole whether anything less than the whole collection is false
   */
  public Outcome outcome(boolean whole) {
    if (!faults.isEmpty() || report.filter(checked -> checked.status() != 0).isPresent()) {
      return faults.stream().allMatch(Fault::undecided) ? Outcome.UNDECIDED : Outcome.FALSE;
    }
    if (whole && !extent.isWhole()) {
      return Outcome.FALSE;
    }
    return report.isPresent() ? Outcome.VERIFIED : Outcome.NOTHING_CHECKED;
  }

  /** The outcome in one line. */
  public String verdict(boolean whole) {
    String verified = "rows verified and minimal: " + passed().size() + ".";
    long undecided = faults.stream().filter(Fault::undecided).count();
    if (outcome(whole) == Outcome.VERIFIED) {
      return report.orElseThrow().verdict() + " " + extent.describe();
    }
    if (outcome(whole) == Outcome.UNDECIDED) {
      return "UNDECIDED: rows on which time ran out (see --budget): " + undecided + "; " + verified;
    }
    if (faults.isEmpty()) {
      return (whole ? "FALSE: --complete demands every pair; " + verified : "NOTHING CHECKED.")
          + " "
          + extent.describe();
    }
    return manifest.text().isEmpty()
        ? "FALSE: " + manifest.fault() + "; no row or digest was checked."
        : "FALSE: faults in the %s collection: %s; %s"
            .formatted(extent.collection(), faults.size() - undecided, verified);
  }

  public List<CheckedPair> passed() {
    return report.map(CheckReport::passed).orElse(List.of());
  }

  /** The manifest's degrees that the selection leaves out. */
  public List<Integer> unselected() {
    return extent.listed().stream()
        .map(DegreeSummary::n)
        .filter(n -> digests.stream().noneMatch(compared -> compared.n() == n))
        .toList();
  }
}
