package pcndb.checker;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Whether a manifest is signed by a key, and whether a database is still the one it describes. This
 * repeats none of the mathematics.
 *
 * @param keyId the key's identifier, as minisign prints it
 * @param publicKey the key, as {@code minisign -P} takes it
 * @param manifest what was signed, or null if the signature does not hold
 * @param databaseCompared whether a database was compared with the manifest
 * @param differences how that database differs from what was signed
 */
public record SignatureCheck(
    String keyId,
    String publicKey,
    @Nullable Manifest manifest,
    boolean databaseCompared,
    List<String> differences) {

  /** Copies the differences. */
  public SignatureCheck {
    differences = List.copyOf(differences);
  }

  /**
   * Verifies the signature in the file named as the manifest with .minisig added.
   *
   * @param database the database to compare with the manifest, or null
   * @throws CheckerException if a file is missing or is not of its kind
   */
  public static SignatureCheck of(Path manifest, Path publicKey, @Nullable Path database) {
    String text = SmallFiles.read(manifest);
    Minisign key = Minisign.readPublicKey(publicKey);
    if (!key.verifies(text, SmallFiles.withSuffix(manifest, ".minisig"))) {
      return new SignatureCheck(key.keyId(), key.encodedKey(), null, false, List.of());
    }
    Manifest signed = Manifest.parse(text);
    List<String> differences = database == null ? List.of() : compare(signed, database);
    return new SignatureCheck(key.keyId(), key.encodedKey(), signed, database != null, differences);
  }

  private static List<String> compare(Manifest signed, Path database) {
    CheckOptions options = new CheckOptions(Selection.ALL, 1);
    CheckReport now =
        Run.over(database, signed.scope(), Run.Depth.FORM, options, CheckProgress.NONE);
    List<String> differences = new ArrayList<>();
    now.failures().forEach(failure -> differences.add(failure.toString()));
    for (DegreeSummary then : signed.degrees()) {
      if (!now.degrees().contains(then)) {
        boolean sameResults =
            now.degrees().stream().anyMatch(d -> d.resultsDigest().equals(then.resultsDigest()));
        differences.add(
            "n = " + then.n() + ": the " + (sameResults ? "evidence differs" : "results differ"));
      }
    }
    if (now.unchecked() != signed.unchecked()) {
      differences.add(
          "certificates outside the signed ranges: "
              + now.unchecked()
              + " now, "
              + signed.unchecked()
              + " at signing");
    }
    return differences;
  }

  /** The exit status: 0 if the signature holds and no difference was found, else 1. */
  public int status() {
    return manifest != null && differences.isEmpty() ? Status.HOLDS : Status.FALSE;
  }

  /** The outcome in one line. */
  public String verdict() {
    if (manifest == null) {
      return "FALSE: the signature is not that of key " + keyId + " on this manifest.";
    }
    if (!differences.isEmpty()) {
      return "FALSE: the manifest is signed by key "
          + keyId
          + ", but the database does not match it.";
    }
    return "SIGNATURE VALID: key "
        + keyId
        + " vouches for "
        + ReportView.count(manifest.certificates(), "certificate")
        + (manifest.theoremHolds() ? " (the whole theorem); " : " (partial); ")
        + (databaseCompared ? "the database matches." : "no database was compared.");
  }

  void printText(PrintWriter out) {
    out.println("Public key: " + publicKey);
    differences.forEach(out::println);
    if (manifest != null && manifest.unchecked() > 0) {
      out.println(
          "The signature says nothing about "
              + ReportView.count(manifest.unchecked(), "certificate")
              + " outside its selection.");
    }
    out.println(verdict());
  }

  Map<String, @Nullable Object> toMap() {
    List<DegreeSummary> degrees = manifest == null ? List.of() : manifest.degrees();
    return Json.object(
        "status",
        status(),
        "verdict",
        verdict(),
        "signature_valid",
        manifest != null,
        "key_id",
        keyId,
        "public_key",
        publicKey,
        "database_matches",
        databaseCompared ? differences.isEmpty() : null,
        "differences",
        differences,
        "theorem_holds",
        manifest != null && manifest.theoremHolds(),
        "unchecked",
        manifest == null ? null : manifest.unchecked(),
        "degrees",
        degrees.stream().map(ReportView::toMap).toList());
  }
}
