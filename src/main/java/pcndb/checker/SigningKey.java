package pcndb.checker;

import static pcndb.checker.Minisign.ID_BYTES;
import static pcndb.checker.Minisign.KEY_BYTES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bouncycastle.math.ec.rfc8032.Ed25519;

/** A secret key, kept in the format of {@code minisign -G -W}: no password, and mode 0600. */
public final class SigningKey {
  /** The signature algorithm, no key derivation, and the checksum algorithm. */
  private static final String TAG = "Ed\0\0B2";

  /** The salt and the limits of the key derivation, which are unused. */
  private static final int UNUSED_BYTES = 48;

  private static final int BODY_BYTES = UNUSED_BYTES + ID_BYTES + 3 * KEY_BYTES;

  private final byte[] id;
  private final byte[] seed;
  private final byte[] publicKey = new byte[KEY_BYTES];

  private SigningKey(byte[] id, byte[] seed) {
    this.id = id;
    this.seed = seed;
    Ed25519.generatePublicKey(seed, 0, publicKey, 0);
  }

  /** pcndb/secret.key under $XDG_CONFIG_HOME, or else under ~/.config. */
  public static Path defaultPath() {
    return defaultPath(name -> System.getenv().getOrDefault(name, ""));
  }

  static Path defaultPath(UnaryOperator<String> environment) {
    Path folder = Path.of(environment.apply("XDG_CONFIG_HOME"));
    if (!folder.isAbsolute()) { // The XDG specification says to ignore a relative path.
      String home = environment.apply("HOME");
      folder = Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".config");
    }
    return folder.resolve("pcndb").resolve("secret.key");
  }

  /** Makes a key, with its public half beside it, unless the file exists. */
  static Optional<SigningKey> create(Path file) {
    if (Files.exists(file)) {
      return Optional.empty();
    }
    SecureRandom random = new SecureRandom();
    byte[] id = new byte[ID_BYTES];
    byte[] seed = new byte[KEY_BYTES];
    random.nextBytes(id);
    random.nextBytes(seed);
    SigningKey key = new SigningKey(id, seed);
    byte[] pair = Minisign.join(id, seed, key.publicKey);
    byte[] checksum = Minisign.blake2b(256, Minisign.join(SmallFiles.bytes("Ed"), pair));
    String body = Minisign.encode(TAG, new byte[UNUSED_BYTES], pair, checksum);
    if (!SmallFiles.createSecret(file, Minisign.UNTRUSTED + "pcndb secret key\n" + body + "\n")) {
      return Optional.empty();
    }
    SmallFiles.replace(List.of(Map.entry(publicPath(file), key.publicHalf().publicKeyFile())));
    return Optional.of(key);
  }

  static Path publicPath(Path file) {
    return SmallFiles.withSuffix(file, ".pub");
  }

  static SigningKey read(Path file) {
    byte[] body = Minisign.decode(SmallFiles.read(file).lines().toList(), 1, TAG, BODY_BYTES);
    if (body.length == 0) {
      throw new CheckerException(file + " is not a minisign secret key without a password");
    }
    int seedAt = UNUSED_BYTES + ID_BYTES;
    int publicAt = seedAt + KEY_BYTES;
    SigningKey key =
        new SigningKey(
            Arrays.copyOfRange(body, UNUSED_BYTES, seedAt),
            Arrays.copyOfRange(body, seedAt, publicAt));
    if (!Arrays.equals(key.publicKey, Arrays.copyOfRange(body, publicAt, publicAt + KEY_BYTES))) {
      throw new CheckerException(file + " is damaged: the halves of the key do not match");
    }
    return key;
  }

  Minisign publicHalf() {
    return new Minisign(id, publicKey);
  }

  String sign(String message, String comment) {
    return publicHalf().sign(seed, message, comment);
  }
}
