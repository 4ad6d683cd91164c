package pcndb.checker;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code verify-signature}. */
@Command(
    name = "verify-signature",
    description = {
      "Verify a manifest's signature, and that the database still matches the manifest.",
      "This shows who checked and that nothing changed since. Only `check` repeats the mathematics."
    },
    footer = {
      "  ${ROOT-COMMAND-NAME} verify-signature",
      "  ${ROOT-COMMAND-NAME} verify-signature --db theirs.db --pub trusted.pub",
      "  ${ROOT-COMMAND-NAME} verify-signature --manifest certificates/pcn.manifest"
    })
public final class VerifySignatureCommand extends CheckerCommand {
  @Option(
      names = "--db",
      paramLabel = "F",
      description = "The database (default: pcn.db or the one beside --manifest, if it is there).")
  private @Nullable Path database;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "The database, in place of --db.")
  private @Nullable Path argument;

  @Option(
      names = "--manifest",
      paramLabel = "M",
      description = "The manifest, signed in M.minisig (default: F.manifest).")
  private @Nullable Path manifest;

  @Option(
      names = "--pub",
      paramLabel = "P",
      description = "The public key (default: the manifest's name with .pub for .manifest).")
  private @Nullable Path publicKey;

  /** For picocli. */
  public VerifySignatureCommand() {}

  @Override
  int run() {
    Path file = chooseFile(database, argument);
    Path signed = manifest != null ? manifest : SmallFiles.withSuffix(file, ".manifest");
    String stem = signed.toString().replaceFirst("\\.manifest$", "");
    if (database == null && argument == null) {
      // A database that was asked for by name must be there. The one beside the manifest need not.
      file = stem.endsWith(".db") && Files.exists(Path.of(stem)) ? Path.of(stem) : null;
    }
    Path key = publicKey != null ? publicKey : Path.of(stem + ".pub");
    SignatureCheck check = SignatureCheck.of(signed, key, file);
    if (json) {
      out().println(Json.text(check.toMap()));
    } else {
      check.printText(out());
    }
    return check.status();
  }
}
