package pcndb.checker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Checks a file of certificates, and signs what it has verified. It never changes that file. */
public final class Checker {
  private Checker() {}

  /**
   * Checks a database or a file of JSON certificates.
   *
   * @throws CheckerException if the file cannot be read as either
   */
  public static CheckReport check(Path file, CheckOptions options, CheckProgress progress) {
    return Run.over(file, options.selection().scope(), Run.Depth.EVERYTHING, options, progress);
  }

  /**
   * Checks the file F, and only if the status is 0 writes F.manifest, F.manifest.minisig and F.pub.
   * The digests are those of the very rows that were checked.
   *
   * @param key the secret key, which is made if the file does not exist
   * @throws CheckerException if a file cannot be read or written
   */
  public static CheckReport checkAndSign(
      Path file, CheckOptions options, Path key, CheckProgress progress) {
    if (Files.exists(key)) {
      SigningKey.read(key); // An unusable key is better refused before a long check than after.
    }
    CheckReport report = check(file, options, progress);
    return report.status() == Status.HOLDS
        ? new CheckReport(report, sign(file, report, key))
        : report;
  }

  private static SignedFiles sign(Path file, CheckReport report, Path keyFile) {
    boolean created = SigningKey.create(keyFile).isPresent();
    SigningKey key = SigningKey.read(keyFile);
    String manifest = new Manifest(report.degrees(), report.unchecked()).text();
    SignedFiles files =
        new SignedFiles(
            SmallFiles.withSuffix(file, ".manifest"),
            SmallFiles.withSuffix(file, ".manifest.minisig"),
            SmallFiles.withSuffix(file, ".pub"),
            key.publicHalf().keyId(),
            keyFile,
            created);
    SmallFiles.replace(
        List.of(
            Map.entry(files.publicKey(), key.publicHalf().publicKeyFile()),
            Map.entry(files.manifest(), manifest),
            Map.entry(files.signature(), key.sign(manifest, "pcndb " + report.verdict()))));
    return files;
  }
}
