package pcndb.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pcndb.checker.CheckerException;
import pcndb.checker.Minisign;
import pcndb.checker.Signers;
import pcndb.checker.Signers.Signer;
import pcndb.checker.console.Words;

/**
 * A published file whose signature has been looked at.
 *
 * @param text its content, or nothing if the signature does not hold
 * @param key the key that had to have signed, if it could be read
 * @param signers everyone whose signature of it lies in the folder
 * @param fault why there is no text
 */
public record SignedText(
    Optional<String> text, Optional<Minisign> key, List<Signer> signers, String fault) {
  private static final int MAX_BYTES = 1 << 20;

  /**
   * A file of the folder that is missing or malformed is a fault of the folder. A trusted key that
   * cannot be read is the user's, and is thrown.
   */
  public static SignedText read(
      PublishedFolder folder, String name, String keyName, Optional<Path> trusted)
      throws IOException {
    Optional<Minisign> key = trusted.map(Minisign::readPublicKey);
    Path file = folder.path().resolve(name);
    if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
      String fault = Files.isRegularFile(file) ? " is too large" : " is missing";
      return new SignedText(Optional.empty(), key, List.of(), name + fault);
    }
    byte[] bytes = Files.readAllBytes(file);
    List<Signer> signers = Signers.of(file);
    String fault;
    try {
      key = key.or(() -> Optional.of(Minisign.readPublicKey(folder.path().resolve(keyName))));
      Minisign wanted = key.orElseThrow();
      // The verdict rests on the bytes that are used afterwards, not on a second reading.
      if ((trusted.isPresent()
              && signers.stream().anyMatch(signer -> wanted.verifies(bytes, signer.signature())))
          || wanted.verifies(bytes, folder.path().resolve(name + ".minisig"))) {
        return new SignedText(Optional.of(new String(bytes, UTF_8)), key, signers, "");
      }
      fault = "the signature of " + name + " does not hold for key " + wanted.keyId();
    } catch (CheckerException e) {
      fault = "the signature of " + name + " cannot be verified: " + e.getMessage();
    }
    List<String> ids = signers.stream().map(signer -> signer.key().keyId()).toList();
    if (key.isPresent() && !ids.isEmpty() && !ids.contains(key.get().keyId())) {
      fault = Words.signedByOthers(name, ids, key.get().keyId());
    }
    return new SignedText(Optional.empty(), key, signers, fault);
  }

  /** The identifier of the key, as minisign prints it. */
  public String keyId() {
    return key.map(Minisign::keyId).orElse("");
  }
}
