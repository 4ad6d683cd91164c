package pcndb.checker.signing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import pcndb.checker.CheckerException;

/** A public key in minisign's format, and the Ed25519 signatures that it verifies. */
public final class PublicKey {
  private final byte[] id;
  private final byte[] publicKey;

  PublicKey(byte[] id, byte[] publicKey) {
    this.id = id;
    this.publicKey = publicKey;
  }

  public static PublicKey read(Path file) {
    byte[] key = Codec.decode(Codec.keyLine(file), "Ed", Codec.ID_BYTES + Codec.KEY_BYTES);
    if (key.length == 0) {
      throw new CheckerException(file + " is not a minisign public key");
    }
    return new PublicKey(
        Arrays.copyOf(key, Codec.ID_BYTES), Arrays.copyOfRange(key, Codec.ID_BYTES, key.length));
  }

  public String keyId() {
    return Codec.keyId(id);
  }

  public String encodedKey() {
    return Codec.encode("Ed", id, publicKey);
  }

  public String publicKeyFile() {
    return Codec.UNTRUSTED + "minisign public key " + keyId() + "\n" + encodedKey() + "\n";
  }

  /** The signature file. Its second signature binds the comment to the first. */
  String sign(byte[] seed, byte[] message, String comment) {
    byte[] signature = signBytes(seed, Codec.blake2b(512, message));
    byte[] global = signBytes(seed, Codec.join(signature, SmallFiles.bytes(comment)));
    return Codec.UNTRUSTED
        + "signature from the pcndb checker\n"
        + Codec.encode("ED", id, signature)
        + "\n"
        + Codec.TRUSTED
        + comment
        + "\n"
        + Codec.encode("", global)
        + "\n";
  }

  private static byte[] signBytes(byte[] seed, byte[] message) {
    byte[] signature = new byte[Codec.SIGNATURE_BYTES];
    Ed25519.sign(seed, 0, message, 0, message.length, signature, 0);
    return signature;
  }

  public boolean verifies(byte[] message, Path signatureFile) {
    Optional<SignatureFile> signature = SignatureFile.parse(SmallFiles.read(signatureFile));
    if (signature.isEmpty()) {
      throw new CheckerException(signatureFile + " is not a minisign signature");
    }
    return verifies(message, signature.get());
  }

  boolean verifies(byte[] message, SignatureFile file) {
    return file.keyId.equals(keyId())
        && verifiesBytes(file.signature, file.legacy ? message : Codec.blake2b(512, message))
        && verifiesBytes(file.commentSignature, Codec.join(file.signature, file.comment));
  }

  private boolean verifiesBytes(byte[] signature, byte[] message) {
    return Ed25519.verify(signature, 0, publicKey, 0, message, 0, message.length);
  }
}
