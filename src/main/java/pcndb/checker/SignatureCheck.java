package pcndb.checker;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcndb.checker.console.Heartbeat;
import pcndb.checker.console.SignatureView;
import pcndb.checker.signing.ManifestText;
import pcndb.checker.signing.PublicKey;
import pcndb.checker.signing.Signatures;
import pcndb.checker.signing.SignedSet;
import pcndb.checker.signing.Verification;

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
    return of(manifest, publicKey, database, CheckProgress.NONE);
  }

  /**
   * The same, showing the progress of the comparison.
   *
   * @throws CheckerException if a file is missing or is not of its kind
   */
  public static SignatureCheck of(
      Path manifest, Path publicKey, @Nullable Path database, CheckProgress progress) {
    return of(new Signatures.Located(new SignedSet(manifest)), publicKey, database, progress);
  }

  /**
   * Verifies what one key has signed of a database, which is in F.signatures if someone else has
   * signed since.
   *
   * @throws CheckerException if a file is missing or is not of its kind
   */
  public static SignatureCheck byKey(Path publicKey, Path database, CheckProgress progress) {
    PublicKey key = PublicKey.read(publicKey);
    return of(
        Signatures.find(key, SignedSet.beside(database), true), publicKey, database, progress);
  }

  private static SignatureCheck of(
      Signatures.Located files, Path publicKey, @Nullable Path database, CheckProgress progress) {
    Verification found;
    try (Heartbeat heartbeat = new Heartbeat(progress)) {
      found = Verification.of(files, publicKey, database, heartbeat);
    }
    ManifestText signed = found.manifest();
    Manifest manifest = signed == null ? null : new Manifest(signed.degrees(), signed.unchecked());
    return new SignatureCheck(
        found.keyId(), found.publicKey(), manifest, found.databaseCompared(), found.differences());
  }

  /** The exit status: 0 if the signature holds and no difference was found, else 1. */
  public int status() {
    return verification().status();
  }

  /**
   * The outcome in one line. It claims a collection only where {@link Manifest#covers} does. {@link
   * Signers} says who has signed, if this key has not.
   */
  public String verdict() {
    return SignatureView.verdict(verification());
  }

  private Verification verification() {
    ManifestText signed = manifest == null ? null : manifest.content();
    return new Verification(
        keyId, publicKey, signed, List.of(), databaseCompared, differences, null);
  }
}
