package pcndb.cli.dataset;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pcndb.checker.PairCollection;
import pcndb.checker.SigningKey;
import pcndb.checker.console.SignatureView;
import pcndb.checker.signing.ManifestText;
import pcndb.checker.signing.SignedSet;
import pcndb.checker.signing.Verification;
import pcndb.cli.options.CollectionOption;
import pcndb.cli.options.DatabaseOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.published.Publisher;
import pcndb.store.Database;
import pcndb.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "publish",
    description = {
      "Write the signed results of a database to a folder, as text files.",
      "The folder is laid out like certificates/, which holds the published results. The database must have been signed by 'pcn prove' or 'pcn sign', and must not have changed since. Its rows replace those that the folder has of the same collection. The folder's files are then listed with their hashes in SHA256SUMS, and that list is signed. Either all files are written, or none."
    },
    footer = {
      "  pcn publish --db pcn.db my-results",
      "  pcn publish --db extended.db --collection extended --key my.key certificates",
      "  pcn publish --checksums --key my.key certificates"
    })
public final class PublishCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DIR",
      description = "The folder to write to. It can hold both collections.")
  private Path folder;

  @Mixin private DatabaseOption file;
  @Mixin private CollectionOption collection;

  @Option(
      names = "--checksums",
      description =
          "Write no results: only list the folder's files anew in SHA256SUMS, and sign the list. Hidden files are left out.")
  private boolean checksumsOnly;

  @Option(
      names = "--key",
      paramLabel = "FILE",
      description =
          "The secret key that signs SHA256SUMS (default: pcndb/secret.key in your config folder, if it is there).")
  private @Nullable Path keyFile;

  @Mixin private Terminal terminal;

  private int status = ExitStatus.HOLDS;

  @Override
  public Integer call() throws IOException {
    if (checksumsOnly && (file.given() || collection.given().isPresent())) {
      throw new InputException("--checksums excludes --db and --collection");
    }
    Optional<SigningKey> key = key();
    if (checksumsOnly) {
      print(Publisher.checksums(folder, key.orElseThrow(() -> noKey(SigningKey.defaultPath()))));
      return ExitStatus.HOLDS;
    }
    try (Database database = Database.openAsSigned(file.path())) {
      // The lock keeps writers out, so the rows that are written are those that were compared.
      database.snapshot(() -> publish(database, key));
    }
    return status;
  }

  private Optional<SigningKey> key() {
    if (keyFile != null && !Files.exists(keyFile)) {
      throw noKey(keyFile);
    }
    Path chosen = keyFile == null ? SigningKey.defaultPath() : keyFile;
    return Optional.of(chosen).filter(Files::exists).map(SigningKey::open);
  }

  private static InputException noKey(Path file) {
    return new InputException("there is no key " + file + "; 'pcn keygen --key FILE' makes one");
  }

  private void publish(Database database, Optional<SigningKey> key) {
    database.claims().all(); // A transaction takes its lock with its first read.
    Path signed = SignedSet.beside(file.path()).manifest();
    Verification check = Verification.of(file.path(), CheckSupport.progressOn(terminal));
    ManifestText manifest = check.manifest();
    print(check.differences());
    print(List.of(SignatureView.verdict(check)));
    if (manifest == null || check.status() != ExitStatus.HOLDS) {
      status = ExitStatus.FALSE;
      return;
    }
    if (collection.given().isEmpty()
        && !manifest.theoremHolds()
        && check.covers(PairCollection.EXTENDED)) {
      throw new InputException(
          "this is the extended collection: give --collection extended, or it would replace the standard one");
    }
    try {
      print(Publisher.results(database, manifest, signed, collection.get(), folder, key));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    print(List.of("Published " + manifest.certificates() + " results in " + folder + "."));
  }

  private void print(List<String> lines) {
    PrintWriter out = terminal.out();
    lines.forEach(line -> out.println(Terminal.oneLine(line)));
  }
}
