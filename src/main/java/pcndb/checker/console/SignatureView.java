package pcndb.checker.console;

import static pcndb.checker.console.Words.count;
import static pcndb.checker.console.Words.oneLine;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcndb.checker.DegreeSummary;
import pcndb.checker.PairCollection;
import pcndb.checker.signing.ManifestText;
import pcndb.checker.signing.Signatures;
import pcndb.checker.signing.SmallFiles;
import pcndb.checker.signing.Verification;

/**
 * Puts a verified signature into words, or into JSON. It decides nothing.
 *
 * @param check what was found
 * @param found the manifest and signature that were verified
 * @param database what they were compared with, or null
 */
public record SignatureView(Verification check, Signatures.Located found, @Nullable Path database) {

  private List<Signatures.Signer> signers() {
    return Signatures.of(found.current(), SmallFiles.read(found.manifest()));
  }

  private List<Signatures.Kept> otherManifests() {
    String verified = SmallFiles.read(found.manifest());
    return Signatures.keptBeside(found.current()).stream()
        .filter(kept -> !kept.manifest().text().equals(verified))
        .toList();
  }

  public void print(PrintWriter out) {
    out.println("Public key: " + check.publicKey());
    if (!found.signature().equals(found.current().signature())) {
      out.println("Found this key's signature among the kept ones: " + oneLine(found.signature()));
    }
    printSigners(out);
    check.differences().forEach(out::println);
    ManifestText manifest = check.manifest();
    if (manifest != null) {
      printAdvice(manifest, out);
    }
    out.println(verdict(check));
  }

  private void printSigners(PrintWriter out) {
    List<Signatures.Signer> signers = signers();
    if (signers.stream().anyMatch(signer -> !signer.key().encodedKey().equals(check.publicKey()))) {
      out.println("Valid signatures of this manifest, by the public keys that lie beside them:");
      for (Signatures.Signer signer : signers) {
        out.println("  key " + signer.key().keyId() + ": " + oneLine(signer.signature()));
      }
    }
    List<Signatures.Kept> others = otherManifests();
    if (!others.isEmpty()) {
      out.println("Other signed manifests, not compared (--pub KEY or --manifest M picks one):");
    }
    for (Signatures.Kept kept : others) {
      out.printf(
          "  key %s, %s: %s%n",
          kept.key().keyId(),
          count(kept.manifest().certificates(), "certificate"),
          oneLine(kept.set().manifest()));
    }
  }

  private void printAdvice(ManifestText manifest, PrintWriter out) {
    String sign = database == null ? "`pcn sign`" : "`pcn sign --db " + database + "`";
    if (check.differsOnlyOutside()) {
      out.println(
          "What was signed is unchanged: " + count(manifest.certificates(), "certificate") + ".");
    }
    if (!check.differences().isEmpty()) {
      out.println("If the change was meant, " + sign + " checks and signs the file as it is now.");
    } else if (manifest.unchecked() > 0) {
      out.println(
          "The signature says nothing about "
              + count(manifest.unchecked(), "certificate")
              + " outside its selection; "
              + sign
              + " signs all.");
    }
    if (!check.databaseCompared()) {
      out.println("No data was compared with the manifest: any result may be changed or missing.");
      out.println(
          "Compare a database with --db F, or the shipped files with"
              + " `pcn verify-signature --published`.");
    }
  }

  public static String verdict(Verification check) {
    ManifestText manifest = check.manifest();
    String key = "key " + check.keyId();
    if (manifest == null) {
      return check.otherKeys().isEmpty()
          ? "FALSE: the signature is not that of " + key + " on this manifest."
          : "FALSE: "
              + Words.signedByOthers("the manifest", check.otherKeys(), check.keyId())
              + ".";
    }
    if (!check.differences().isEmpty()) {
      return "FALSE: the manifest is signed by " + key + ", but the database does not match it.";
    }
    String theorem = "the theorem for 2 <= n <= 33";
    String extent =
        manifest.theoremHolds()
            ? "all that " + theorem + " needs"
            : "not all that " + theorem + " needs";
    if (check.covers(PairCollection.EXTENDED)) {
      extent = (manifest.theoremHolds() ? extent + ", and " : "") + "the extended collection";
    }
    String signed = count(manifest.certificates(), "certificate") + " (" + extent + ")";
    return "SIGNATURE VALID: "
        + key
        + (check.databaseCompared()
            ? " vouches for " + signed + "; the database matches."
            : " signed a manifest that lists " + signed + "; no database was compared.");
  }

  public Map<String, @Nullable Object> toMap() {
    ManifestText manifest = check.manifest();
    List<DegreeSummary> degrees = manifest == null ? List.of() : manifest.degrees();
    return Json.object(
        "status", check.status(),
        "verdict", verdict(check),
        "signature_valid", manifest != null,
        "key_id", check.keyId(),
        "public_key", check.publicKey(),
        "manifest", found.manifest().toString(),
        "signature", found.signature().toString(),
        "signers", signers().stream().map(SignatureView::toMap).toList(),
        "other_manifests", otherManifests().stream().map(SignatureView::toMap).toList(),
        "database_matches", check.databaseCompared() ? check.differences().isEmpty() : null,
        "differences", check.differences(),
        "theorem_holds", manifest != null && manifest.theoremHolds(),
        "covers_extended", check.covers(PairCollection.EXTENDED),
        "unchecked", manifest == null ? null : manifest.unchecked(),
        "degrees", degrees.stream().map(ReportView::toMap).toList());
  }

  private static Map<String, @Nullable Object> toMap(Signatures.Signer signer) {
    return Json.object(
        "key_id", signer.key().keyId(),
        "public_key", signer.key().encodedKey(),
        "signature", signer.signature().toString());
  }

  private static Map<String, @Nullable Object> toMap(Signatures.Kept kept) {
    return Json.object(
        "key_id", kept.key().keyId(),
        "certificates", kept.manifest().certificates(),
        "manifest", kept.set().manifest().toString());
  }
}
