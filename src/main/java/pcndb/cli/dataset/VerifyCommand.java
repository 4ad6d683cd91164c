package pcndb.cli.dataset;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckProgress;
import pcndb.checker.Minisign;
import pcndb.checker.VerifySignatureCommand;
import pcndb.cli.options.JsonOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.published.FileCheck;
import pcndb.published.PublishedFolder;
import pcndb.store.Database;
import pcndb.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The checker's {@code verify-signature}, which also takes the published files. */
@Command(
    name = "verify-signature",
    footer = {
      "  pcn verify-signature",
      "  pcn verify-signature --db theirs.db --pub trusted.pub",
      "  pcn verify-signature --published"
    })
public final class VerifyCommand extends VerifySignatureCommand {
  private record Signer(String keyId, String publicKey, String signature) {}

  @Option(
      names = "--published",
      description =
          "Compare the published files with their signed list, SHA256SUMS, and name each file that is changed, missing or added. Hidden files such as .git are ignored. FILE then names their folder (default: certificates).")
  private boolean published;

  @Mixin private Terminal terminal;

  @Override
  protected OptionalInt instead() {
    if (!published) {
      return OptionalInt.empty();
    }
    if (databaseOption().isPresent() || manifestOption().isPresent()) {
      throw new InputException("--published excludes --db and --manifest");
    }
    try (PublishedFolder folder = PublishedFolder.open(fileArgument())) {
      FileCheck check = FileCheck.of(folder, publicKeyOption());
      int status = check.holds() ? ExitStatus.HOLDS : ExitStatus.FALSE;
      if (wantsJson()) {
        JsonOption.print(terminal.out(), json(folder, check, status));
      } else {
        print(folder, check, terminal.out());
      }
      return OptionalInt.of(status);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Only a commit that was cut short is undone, since nobody could read the file otherwise. */
  @Override
  protected void opening(Path file) {
    Database.rollBack(file);
  }

  @Override
  protected CheckProgress progress() {
    return CheckSupport.progressOn(terminal);
  }

  private static void print(PublishedFolder folder, FileCheck check, PrintWriter out) {
    List<String> lines = new ArrayList<>(List.of("Reading " + folder.description()));
    check.list().key().ifPresent(key -> lines.add("Public key: " + key.encodedKey()));
    signers(folder, check)
        .forEach(s -> lines.add("Signed by key " + s.keyId() + ": " + s.signature()));
    check
        .otherSignatures()
        .forEach(name -> lines.add("not a signature of this list, so ignored: " + name));
    lines.addAll(check.differences());
    lines.add(check.verdict());
    lines.forEach(line -> out.println(Terminal.oneLine(line)));
  }

  private static Map<String, @Nullable Object> json(
      PublishedFolder folder, FileCheck check, int status) {
    Map<String, @Nullable Object> result = new LinkedHashMap<>();
    result.put("status", status);
    result.put("verdict", check.verdict());
    result.put("folder", folder.description());
    result.put("signature_valid", check.list().text().isPresent());
    result.put("key_id", check.list().keyId());
    result.put("public_key", check.list().key().map(Minisign::encodedKey).orElse(null));
    result.put("signers", signers(folder, check));
    result.put("files", check.listed());
    result.put("changed", check.changed());
    result.put("missing", check.missing());
    result.put("added", check.added());
    return result;
  }

  private static List<Signer> signers(PublishedFolder folder, FileCheck check) {
    return check.list().signers().stream()
        .map(s -> new Signer(s.key().keyId(), s.key().encodedKey(), folder.nameOf(s.signature())))
        .toList();
  }
}
