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
      "Only you can read the secret key, and it has no password. An existing key is never replaced."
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
    Path publicFile = SecretKey.publicPath(file);
    print(
        () ->
            Json.object(
                "secret_key_file", file.toString(),
                "public_key_file", publicFile.toString(),
                "key_id", made.keyId(),
                "public_key", made.encodedKey()),
        out ->
            out.printf(
                "Secret key: %s%nPublic key: %s%nKey %s: %s%n",
                file, publicFile, made.keyId(), made.encodedKey()));
    return Status.HOLDS;
  }
}
