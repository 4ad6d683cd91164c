package pcndb.checker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.checker.console.Heartbeat;
import pcndb.checker.console.SignatureView;
import pcndb.checker.signing.PublicKey;
import pcndb.checker.signing.Signatures;
import pcndb.checker.signing.SignedSet;
import pcndb.checker.signing.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code verify-signature}. Subclass it to show progress differently. */
@Command(
    name = "verify-signature",
    description = {
      "Verify who signed a database, and that it has not changed since.",
      "What is signed is the manifest, a summary of the verified results that `sign` writes. Only `check` repeats the mathematics."
    },
    footer = {
      "  ${ROOT-COMMAND-NAME} verify-signature",
      "  ${ROOT-COMMAND-NAME} verify-signature --db theirs.db --pub trusted.pub",
      "  ${ROOT-COMMAND-NAME} verify-signature --manifest certificates/pcn.manifest"
    })
public class VerifySignatureCommand extends CheckerCommand {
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
      description = "The manifest (default: F.manifest). Its signature is read from M.minisig.")
  private @Nullable Path manifest;

  @Option(
      names = "--pub",
      paramLabel = "P",
      description =
          "The signer's public key (default: F.pub). If someone else has signed since, this key's signature is looked for in the folder F.signatures.")
  private @Nullable Path publicKey;

  /** For picocli. */
  public VerifySignatureCommand() {}

  @Override
  final int run() {
    Path file = chooseFile(database, argument);
    SignedSet current = manifest != null ? new SignedSet(manifest) : SignedSet.beside(file);
    if (database == null && argument == null) {
      // A database that was asked for by name must be there. The one beside the manifest need not.
      Path stem = current.stem();
      file = stem.toString().endsWith(".db") && Files.exists(stem) ? stem : null;
    }
    Signatures.Located found =
        publicKey == null
            ? new Signatures.Located(current)
            : Signatures.find(PublicKey.read(publicKey), current, manifest == null);
    if (!Files.exists(found.signature()) && !current.kept().isEmpty()) {
      throw new CheckerException(
          "there is no %s; --pub KEY looks for a key's signature among those kept in %s"
              .formatted(found.signature(), current.folder()));
    }
    Path key = publicKey != null ? publicKey : current.publicKey();

    if (file != null && isDatabase(file)) {
      opening(file);
    }
    Verification check;
    try (Heartbeat heartbeat = new Heartbeat(progress())) {
      check = Verification.of(found, key, file, heartbeat);
    }
    if (file != null && check.databaseCompared() && isDatabase(file)) {
      warnOfBacklog(file);
    }
    SignatureView view = new SignatureView(check, found, file);
    print(view::toMap, view::print);
    return check.status();
  }

  /** The value of --db. */
  protected final Optional<Path> databaseOption() {
    return Optional.ofNullable(database);
  }

  /** The argument FILE. */
  protected final Optional<Path> fileArgument() {
    return Optional.ofNullable(argument);
  }

  /** The value of --manifest. */
  protected final Optional<Path> manifestOption() {
    return Optional.ofNullable(manifest);
  }

  /** The value of --pub. */
  protected final Optional<Path> publicKeyOption() {
    return Optional.ofNullable(publicKey);
  }
}
