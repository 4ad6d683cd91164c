package pcndb.checker;

import java.nio.file.Path;
import java.util.List;
import pcndb.checker.signing.Signatures;
import pcndb.checker.signing.SignedSet;
import pcndb.checker.signing.SmallFiles;

/** Finds the valid signatures of S.manifest: the one beside it, and those kept in S.signatures. */
public final class Signers {
  /**
   * A valid signature.
   *
   * @param key the key that verifies it
   * @param signature its file
   * @param publicKey the file that the key was read from
   */
  public record Signer(Minisign key, Path signature, Path publicKey) {}

  private Signers() {}

  /**
   * Everyone who has signed exactly this file, each once, the signature beside it first.
   *
   * @param signed S.manifest, or any other small file S
   * @throws CheckerException if it cannot be read
   */
  public static List<Signer> of(Path signed) {
    return Signatures.of(new SignedSet(signed), SmallFiles.read(signed)).stream()
        .map(by -> new Signer(new Minisign(by.key()), by.signature(), by.publicKey()))
        .toList();
  }
}
