package pcndb.cli.lookup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckedPair;
import pcndb.checker.ExistenceCheck;
import pcndb.checker.Selection;
import pcndb.checker.existence.Argument;
import pcndb.checker.existence.Reduction;
import pcndb.checker.existence.Scan;
import pcndb.checker.existence.Threshold;
import pcndb.cli.terminal.ExitStatus;
import pcndb.published.PublishedFolder;
import pcndb.tables.report.Theorem;

/**
 * Has the checker replay the finite part of the existence proof, and puts its findings in the
 * report's terms.
 *
 * @param status the exit status that {@code pcn existence} would give
 */
record ReportTheorem(Theorem theorem, int status) {
  static ReportTheorem of(PublishedFolder copy, CheckProgress progress) {
    return of(copy.path().resolve("existence.json"), progress);
  }

  static ReportTheorem of(Path certificates, CheckProgress progress) {
    Scan scan = Reduction.standard().scan();
    if (!Files.exists(certificates)) {
      List<String> faults = List.of("the published files hold no " + certificates.getFileName());
      return new ReportTheorem(
          theorem(scan, pair -> Optional.empty(), faults), ExitStatus.UNDECIDED);
    }
    CheckOptions options =
        new CheckOptions(Selection.ALL, Math.min(2, Runtime.getRuntime().availableProcessors()));
    ExistenceCheck check = ExistenceCheck.of(certificates, scan.exceptions(), options, progress);
    List<String> faults = new ArrayList<>();
    check.found().failures().forEach(failure -> faults.add(failure.toString()));
    check.missing().forEach(pair -> faults.add("missing: " + pair + " has no certificate"));
    return new ReportTheorem(theorem(scan, check::polynomial, faults), check.status());
  }

  private static Theorem theorem(
      Scan scan,
      Function<CheckedPair, Optional<ExistenceCheck.Polynomial>> verified,
      List<String> faults) {
    List<Theorem.LeftOver> leftOver = new ArrayList<>();
    for (Argument.ByCertificate pair : scan.exceptions()) {
      leftOver.add(
          verified
              .apply(new CheckedPair(pair.n(), pair.q()))
              .map(f -> new Theorem.LeftOver(pair.q(), pair.n(), f.modulus(), f.text()))
              .orElse(new Theorem.LeftOver(pair.q(), pair.n(), null, null)));
    }
    return new Theorem(
        Reduction.LARGE_Q,
        scan.thresholds().stream().map(ReportTheorem::translate).toList(),
        scan.pairs(),
        leftOver,
        faults);
  }

  private static Theorem.Threshold translate(Threshold t) {
    return new Theorem.Threshold(
        t.q(), t.degree(), t.k(), t.offset(), t.bound().numerator(), t.bound().denominator());
  }
}
