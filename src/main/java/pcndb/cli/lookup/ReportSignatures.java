package pcndb.cli.lookup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcndb.checker.CheckProgress;
import pcndb.checker.Manifest;
import pcndb.checker.console.SignatureView;
import pcndb.checker.signing.ManifestText;
import pcndb.checker.signing.PublicKey;
import pcndb.checker.signing.Signatures;
import pcndb.checker.signing.SignedSet;
import pcndb.checker.signing.Verification;
import pcndb.cli.terminal.ExitStatus;
import pcndb.published.FileCheck;
import pcndb.published.PairCollection;
import pcndb.published.Published;
import pcndb.published.PublishedFolder;
import pcndb.published.SignedText;
import pcndb.tables.report.Signature;

/** Asks the checker about a signature, and puts its findings in the report's terms. */
final class ReportSignatures {
  private ReportSignatures() {}

  /** A key that was asked for by name must have a manifest to vouch for, current or kept. */
  static Signature ofDatabase(Path database, Optional<Path> trusted, CheckProgress progress) {
    Verification check =
        trusted.isPresent()
            ? Verification.of(
                Signatures.find(PublicKey.read(trusted.get()), SignedSet.beside(database), true),
                trusted.get(),
                database,
                progress)
            : Verification.of(database, progress);
    Signature.Key key = new Signature.Key(check.keyId(), check.publicKey());
    ManifestText manifest = check.manifest();
    if (manifest == null) {
      return new Signature.Invalid(SignatureView.verdict(check).replaceAll("^FALSE: |\\.$", ""));
    }
    if (check.status() != ExitStatus.HOLDS) {
      return new Signature.Mismatch(key, "the manifest", check.differences());
    }
    List<Signature.Range> ranges =
        manifest.degrees().stream()
            .map(d -> new Signature.Range(d.n(), d.minQ(), d.maxQ(), d.resultsDigest()))
            .toList();
    return new Signature.Matching(key, ranges, manifest.theoremHolds());
  }

  /**
   * The files are judged as {@code verify-signature --published} judges them. The manifests and
   * SHA256SUMS may have different signers. So a key that was asked for by name need only have
   * signed one kind, and the page then says nothing of the other.
   */
  static Signature ofPublished(Published published, Optional<Path> trusted) throws IOException {
    PublishedFolder copy = published.folder();
    FileCheck files = FileCheck.of(copy, trusted);
    boolean listed = files.list().text().isPresent();
    List<Signature.SignedManifest> manifests = new ArrayList<>();
    for (PairCollection part : published.collection().parts()) {
      String name = part.file(Published.MANIFEST);
      SignedText manifest = SignedText.read(copy, name, part.file(Published.PUBLIC_KEY), trusted);
      if (manifest.text().isPresent()) {
        manifests.add(
            new Signature.SignedManifest(
                name, key(manifest), Manifest.parse(manifest.text().get()).certificates()));
      } else if (trusted.isEmpty() || !listed) {
        return new Signature.Invalid(manifest.fault());
      }
    }
    String check = copy.checkCommand(published.collection());
    if (!listed) {
      return trusted.isEmpty() && Files.exists(copy.path().resolve("SHA256SUMS.minisig"))
          ? new Signature.Invalid(files.list().fault())
          : new Signature.Uncompared(manifests, check);
    }

    return files.holds()
        ? new Signature.Listed(key(files.list()), manifests, check)
        : new Signature.Mismatch(key(files.list()), "SHA256SUMS", files.differences());
  }

  private static Signature.Key key(SignedText signed) {
    return new Signature.Key(signed.keyId(), signed.key().orElseThrow().encodedKey());
  }
}
