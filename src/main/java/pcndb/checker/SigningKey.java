package pcndb.checker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pcndb.checker.console.PasswordPrompt;
import pcndb.checker.signing.SecretKey;
import pcndb.checker.signing.SmallFiles;

/**
 * A secret key that is ready to sign. Open it before any long work: that is when an unusable key is
 * refused, and the only time that a password is asked for.
 */
public final class SigningKey {
  private final Path file;
  private @Nullable SecretKey secret;
  private boolean created;

  private SigningKey(Path file, @Nullable SecretKey secret) {
    this.file = file;
    this.secret = secret;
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

  /**
   * Reads a minisign secret key, taking its password, if it has one, from the terminal or standard
   * input. If the file does not exist, a key is made there when it is first used.
   *
   * @throws CheckerException if the key cannot be read, or could not be made
   */
  public static SigningKey open(Path file) {
    if (Files.exists(file)) {
      return new SigningKey(file, SecretKey.read(file, PasswordPrompt::ask));
    }
    SmallFiles.requireWritable(file);
    SmallFiles.requireWritable(SecretKey.publicPath(file));
    return new SigningKey(file, null);
  }

  /** The key that verifies this one's signatures. */
  public Minisign publicHalf() {
    return new Minisign(secret().publicHalf());
  }

  /**
   * The content of the .minisig file for a message.
   *
   * @param comment one line of ASCII, which is signed too
   */
  public String sign(byte[] message, String comment) {
    if (!comment.matches("[ -~]{0,4000}")) {
      throw new IllegalArgumentException("a trusted comment is one short line of ASCII");
    }
    return secret().sign(message, comment);
  }

  /** Where the secret key is kept. */
  public Path file() {
    return file;
  }

  /** Whether the file did not exist, and has been made since. */
  public synchronized boolean wasCreated() {
    return created;
  }

  private synchronized SecretKey secret() {
    if (secret == null) {
      Optional<SecretKey> made = SecretKey.create(file);
      created = made.isPresent();
      secret = made.orElseGet(() -> SecretKey.read(file, PasswordPrompt::ask));
    }
    return secret;
  }
}
