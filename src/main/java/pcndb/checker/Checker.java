package pcndb.checker;

import java.nio.file.Path;
import java.util.Optional;
import pcndb.checker.console.Heartbeat;
import pcndb.checker.console.ReportView;
import pcndb.checker.signing.ManifestText;
import pcndb.checker.signing.SignedSet;
import pcndb.checker.signing.SmallFiles;
import pcndb.checker.verify.Findings;
import pcndb.checker.verify.Plan;
import pcndb.checker.verify.Run;

/** Checks a file of certificates, and signs what it has verified. It never changes that file. */
public final class Checker {
  private Checker() {}

  /**
   * Checks a database or a file of JSON certificates.
   *
   * @throws CheckerException if the file cannot be read as either
   */
  public static CheckReport check(Path file, CheckOptions options, CheckProgress progress) {
    return check(file, CheckPlan.of(options), progress);
  }

  /**
   * Checks the certificates of a plan.
   *
   * @throws CheckerException if the file cannot be read
   */
  public static CheckReport check(Path file, CheckPlan plan, CheckProgress progress) {
    return new CheckReport(
        examine(file, plan.plan, Run.Purpose.CHECK, progress), plan.collection(), Optional.empty());
  }

  /**
   * Checks the file F, and only if the status is 0 writes F.manifest, F.manifest.minisig and F.pub.
   * The digests are those of the very rows that were checked. Whatever the three files replace is
   * kept in the folder F.signatures.
   *
   * @param key the secret key, which is made if the file does not exist
   * @throws CheckerException if a file cannot be read or written, or a search in it is unfinished
   */
  public static CheckReport checkAndSign(
      Path file, CheckOptions options, Path key, CheckProgress progress) {
    return checkAndSign(file, CheckPlan.of(options), SigningKey.open(key), progress);
  }

  /**
   * The same for a plan, with a key that is already open.
   *
   * @throws CheckerException if a file cannot be read or written
   */
  public static CheckReport checkAndSign(
      Path file, CheckPlan plan, SigningKey key, CheckProgress progress) {
    requireSignable(file);
    Findings findings = examine(file, plan.plan.span(), Run.Purpose.SIGN, progress);
    CheckReport unsigned = new CheckReport(findings, plan.collection(), Optional.empty());
    String manifest = ManifestText.of(findings).map(ManifestText::text).orElse(null);
    if (manifest == null) {
      return unsigned;
    }
    String signature = key.sign(SmallFiles.bytes(manifest), "pcndb " + unsigned.verdict());
    SignedSet set = SignedSet.beside(file);
    Optional<SignedSet> kept = set.write(key.publicHalf().publicKeyFile(), manifest, signature);
    SignedFiles files =
        new SignedFiles(
            set.manifest(),
            set.signature(),
            set.publicKey(),
            key.publicHalf().keyId(),
            key.file(),
            key.wasCreated());

    long between = findings.passed().stream().filter(pair -> !plan.plan.contains(pair)).count();
    return new CheckReport(
        findings,
        plan.collection(),
        Optional.of(new ReportView.Signing(file, files, kept, between)));
  }

  /**
   * Refuses, before any long work, a file whose signature could not be written.
   *
   * @param file the database, which need not exist yet
   * @throws CheckerException if its folder is read-only, or something is in the way
   */
  public static void requireSignable(Path file) {
    SignedSet.beside(file).requireWritable();
  }

  private static Findings examine(
      Path file, Plan plan, Run.Purpose purpose, CheckProgress progress) {
    try (Heartbeat heartbeat = new Heartbeat(progress)) {
      return Run.over(file, plan, purpose, plan.options(), heartbeat);
    }
  }
}
