package pcndb.checker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code sign}: a check, and a signature if nothing failed. */
@Command(
    name = "sign",
    description = {
      "Check a database, and sign what was verified.",
      "If nothing fails, it writes three files beside the database F: a summary of what was verified (F.manifest), its signature (F.manifest.minisig) and your public key (F.pub).",
      "Whatever they replace is kept in the folder F.signatures."
    },
    footer = {
      "  ${ROOT-COMMAND-NAME} sign",
      "  ${ROOT-COMMAND-NAME} sign --db theirs.db --key referee.key",
      "  minisign -V -p pcn.db.pub -m pcn.db.manifest"
    })
public class SignCommand extends CheckCommand {
  @Option(
      names = "--key",
      paramLabel = "F",
      description =
          "A minisign secret key (default: pcndb/secret.key in your config folder, made on first use).")
  private @Nullable Path key;

  /** For picocli. */
  public SignCommand() {}

  @Override
  final CheckReport examine(Path file, CheckPlan plan) {
    if (isStandardInput(file)) {
      throw new CheckerException("a signature is written beside its file, so name one");
    }
    if (!Files.exists(file)) {
      throw new CheckerException("cannot read " + file + ": no such file or folder");
    }
    if (key != null && !Files.exists(key)) {
      throw new CheckerException("there is no key " + key + "; `keygen --key` makes one");
    }
    Path keyFile = Objects.requireNonNullElseGet(key, SigningKey::defaultPath);
    CheckReport report = Checker.checkAndSign(file, plan, SigningKey.open(keyFile), progress());
    if (report.signature().isEmpty()) {
      complain("nothing was signed, because the check did not succeed");
    }
    return report;
  }
}
