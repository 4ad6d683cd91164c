package pcndb.checker;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What signing wrote.
 *
 * @param manifest F.manifest
 * @param signature F.manifest.minisig
 * @param publicKey F.pub
 * @param keyId the key's identifier, as minisign prints it
 * @param secretKey where the secret key is kept
 * @param keyCreated whether the key was made for this signature
 */
public record SignedFiles(
    Path manifest,
    Path signature,
    Path publicKey,
    String keyId,
    Path secretKey,
    boolean keyCreated) {

  void print(PrintWriter out) {
    if (keyCreated) {
      out.println("Made a new secret key: " + secretKey);
    }
    out.println("Signed with key " + keyId + ": " + manifest + ", " + signature + ", " + publicKey);
  }

  Map<String, @Nullable Object> toMap() {
    return Json.object(
        "manifest", manifest.toString(),
        "signature", signature.toString(),
        "public_key", publicKey.toString(),
        "key_id", keyId,
        "key_created", keyCreated);
  }
}
