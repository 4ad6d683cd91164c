package pcndb.checker;

import java.nio.file.Path;
import pcndb.checker.signing.PublicKey;

/** A public key in minisign's format, and the Ed25519 signatures that it verifies. */
public final class Minisign {
  private final PublicKey key;

  Minisign(PublicKey key) {
    this.key = key;
  }

  /**
   * Reads a public key.
   *
   * @throws CheckerException if the file is missing or is no public key
   */
  public static Minisign readPublicKey(Path file) {
    return new Minisign(PublicKey.read(file));
  }

  /** The key's identifier, as minisign prints it. */
  public String keyId() {
    return key.keyId();
  }

  /** The key as {@code minisign -P} takes it. */
  public String encodedKey() {
    return key.encodedKey();
  }

  /** The content of the key's .pub file. */
  public String publicKeyFile() {
    return key.publicKeyFile();
  }

  /**
   * Whether the file is this key's signature of the message.
   *
   * @throws CheckerException if the file is missing or is no signature
   */
  public boolean verifies(byte[] message, Path signatureFile) {
    return key.verifies(message, signatureFile);
  }
}
