package pcndb.cli.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckCommand;
import pcndb.checker.CheckPlan;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckReport;
import pcndb.cli.terminal.Terminal;
import pcndb.published.PublishedCheck;
import pcndb.published.PublishedFolder;
import pcndb.published.PublishedVerdict;
import pcndb.store.Database;
import pcndb.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The checker's {@code check}, which also notes its verdicts, and takes the published files. */
@Command(
    name = "check",
    description = {
      "Verify certificates with the independent checker.",
      "A certificate holds the evidence that a polynomial is PCN and the smallest of its pair (q, n). The checker works through all of it, and says for which degrees n <= 33 it follows that every F_q has a PCN polynomial. It reads a database, or the JSON that 'pcn find' and 'pcn show' print; the name - stands for standard input.",
      "For a polynomial that comes with no certificate, use 'pcn test'. For someone else's table of polynomials, use 'pcn audit'."
    },
    footer = {
      "  pcn check",
      "  pcn check --db theirs.db --degrees 6,10..14 --max-q 1000",
      "  pcn check certificate.json",
      "  pcn check --published --degrees 6,10",
      "  pcn check --published --collection all --complete",
      "  pcn check --published certificates --collection extended --db extended.db"
    })
public final class RecordingCheckCommand extends CheckCommand {
  @Option(
      names = "--published",
      description =
          "Verify the published polynomials: build a certificate for each, check it, and compare the outcome with their manifest, which is a signed summary. FILE then names their folder (default: certificates), and --db names a new file in which to keep the certificates.")
  private boolean published;

  @Option(
      names = "--pub",
      paramLabel = "P",
      description = "With --published, insist that this public key has signed the manifest.")
  private @Nullable Path publicKey;

  @Option(
      names = "--complete",
      description = "With --published, exit with status 1 unless the whole collection is verified.")
  private boolean complete;

  @Mixin private Terminal terminal;

  @Override
  protected OptionalInt instead() {
    if (!published && (publicKey != null || complete)) {
      throw new InputException(
          complete
              ? "--complete needs --published"
              : "--pub needs --published; 'pcn verify-signature' takes a database");
    }
    return published ? OptionalInt.of(checkPublished(plans())) : OptionalInt.empty();
  }

  private int checkPublished(List<CheckPlan> plans) {
    Optional<Path> keep = databaseOption();
    if (keep.isPresent() && plans.size() > 1) {
      throw new InputException("--db keeps the certificates of one collection, not of all");
    }
    if (keep.isPresent() && Files.exists(keep.get(), LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(keep.get() + " exists, but with --published, --db names a new file");
    }
    try (PublishedFolder folder = PublishedFolder.open(fileArgument())) {
      var view = new PublishedCheckView(terminal, wantsJson(), folder.description(), complete);
      List<PublishedVerdict> all = new ArrayList<>();
      for (CheckPlan plan : plans) {
        PublishedVerdict found =
            new PublishedCheck(folder, plan, view::note)
                .run(Optional.ofNullable(publicKey), keep, terminal.progress(), progress());
        keep.ifPresent(file -> found.report().ifPresent(report -> checked(file, report)));
        view.print(found);
        all.add(found);
      }
      return view.conclude(all);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A signature covers the tables as they were, so a signed file's backlog stays where it is. */
  @Override
  protected void opening(Path file) {
    Database.rollBack(file);
    if (!CheckSupport.isSigned(file)) {
      Database.recover(file);
    }
  }

  @Override
  protected CheckProgress progress() {
    return CheckSupport.progressOn(terminal);
  }

  @Override
  protected void checked(Path file, CheckReport report) {
    CheckSupport.recordVerdicts(file, report, terminal);
  }
}
