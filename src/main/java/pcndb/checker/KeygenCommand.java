package pcndb.checker;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcndb.checker.console.Json;
import pcndb.checker.signing.PublicKey;
import pcndb.checker.signing.SecretKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code keygen}. */
@Command(
    name = "keygen",
    description = {
      "Make a signing key.",
      "The secret key has mode 0600 and no password. An existing key is never replaced."
    },
    footer = {"  ${ROOT-COMMAND-NAME} keygen", "  ${ROOT-COMMAND-NAME} keygen --key referee.key"})
public final class KeygenCommand extends CheckerCommand {
  @Option(
      names = "--key",
      paramLabel = "F",
      description =
          "Where to keep it (default: pcndb/secret.key in $XDG_CONFIG_HOME or ~/.config).")
  private @Nullable Path key;

  /** For picocli. */
  public KeygenCommand() {}

  @Override
  int run() {
    Path file = Objects.requireNonNullElseGet(key, SigningKey::defaultPath);
    PublicKey made =
        SecretKey.create(file)
            .orElseThrow(
                () -> new CheckerException(file + " exists already, and was left as it is"))
            .publicHalf();
    if (json) {
      out()
          .println(
              Json.text(
                  Json.object(
                      "secret_key_file", file.toString(),
                      "public_key_file", SecretKey.publicPath(file).toString(),
                      "key_id", made.keyId(),
                      "public_key", made.encodedKey())));
    } else {
      out().println("Secret key: " + file);
      out().println("Public key: " + SecretKey.publicPath(file));
      out().println("Key " + made.keyId() + ": " + made.encodedKey());
    }
    return Status.HOLDS;
  }
}
