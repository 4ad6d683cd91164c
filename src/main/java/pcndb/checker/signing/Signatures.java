package pcndb.checker.signing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import pcndb.checker.CheckerException;

/**
 * Finds who has signed what: in S.manifest.minisig, and in the folder S.signatures, where each
 * NAME.manifest.minisig has its key in NAME.pub. Only signatures that verify are ever reported.
 */
public final class Signatures {
  /** A valid signature, with the key that verifies it and the files of both. */
  public record Signer(PublicKey key, Path signature, Path publicKey) {}

  /** A kept manifest with a valid signature. */
  public record Kept(SignedSet set, PublicKey key, ManifestText manifest) {}

  /**
   * Where a manifest and a signature of it are: in the current set, or among those that it keeps.
   */
  public record Located(SignedSet current, Path manifest, Path signature) {
    public Located(SignedSet current) {
      this(current, current.manifest(), current.signature());
    }
  }

  private Signatures() {}

  /** Everyone who has signed this text, each once, the current signature first. */
  public static List<Signer> of(SignedSet current, String text) {
    List<SignedSet> sets = new ArrayList<>(List.of(current));
    sets.addAll(current.kept());
    Map<String, Signer> signers = new LinkedHashMap<>();
    for (SignedSet set : sets) {
      keyOf(set)
          .filter(key -> signs(key, text, set))
          .ifPresent(
              key ->
                  signers.putIfAbsent(
                      key.encodedKey(), new Signer(key, set.signature(), set.publicKey())));
    }
    return List.copyOf(signers.values());
  }

  /** The kept manifests that their own keys verify. */
  public static List<Kept> keptBeside(SignedSet current) {
    return current.kept().stream()
        .flatMap(set -> keyOf(set).flatMap(key -> signedBy(key, set)).stream())
        .toList();
  }

  /**
   * What a key has signed. A current signature in its name stands, valid or not, so that an older
   * one never hides a forgery. Otherwise it is a kept signature of the current manifest or, if
   * other manifests will do, the one that covers most. If there is none, it is the current set.
   */
  public static Located find(PublicKey key, SignedSet current, boolean otherManifests) {
    Located beside = new Located(current);
    if (signatureOf(current).filter(file -> file.keyId.equals(key.keyId())).isPresent()) {
      return beside;
    }
    List<SignedSet> sets = current.kept();
    Optional<String> text = readable(() -> SmallFiles.read(current.manifest()));
    for (SignedSet set : sets) {
      if (text.isPresent() && signs(key, text.get(), set)) {
        return new Located(current, current.manifest(), set.signature());
      }
    }
    if (!otherManifests) {
      return beside;
    }
    return sets.stream()
        .flatMap(set -> signedBy(key, set).stream())
        .max(
            Comparator.comparingLong((Kept kept) -> kept.manifest.certificates())
                .thenComparingLong(kept -> kept.manifest.unchecked()))
        .map(kept -> new Located(current, kept.set.manifest(), kept.set.signature()))
        .orElse(beside);
  }

  private static Optional<Kept> signedBy(PublicKey key, SignedSet set) {
    return readable(() -> SmallFiles.read(set.manifest()))
        .filter(text -> signs(key, text, set))
        .flatMap(text -> readable(() -> new Kept(set, key, ManifestText.parse(text))));
  }

  private static boolean signs(PublicKey key, String text, SignedSet set) {
    return signatureOf(set).filter(file -> key.verifies(SmallFiles.bytes(text), file)).isPresent();
  }

  private static Optional<SignatureFile> signatureOf(SignedSet set) {
    return readable(() -> SmallFiles.read(set.signature())).flatMap(SignatureFile::parse);
  }

  private static Optional<PublicKey> keyOf(SignedSet set) {
    return readable(() -> PublicKey.read(set.publicKey()));
  }

  /** One person's missing or damaged file takes nothing away from the others' signatures. */
  private static <T> Optional<T> readable(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (CheckerException e) {
      return Optional.empty();
    }
  }
}
