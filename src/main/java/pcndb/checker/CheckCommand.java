package pcndb.checker;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code check}. Subclass it to show progress differently or to act on the report. */
@Command(
    name = "check",
    description = {
      "Verify certificates with the independent checker.",
      "Re-establishes every claim, minimality included, and says how much of the theorem is covered."
    },
    footer = {
      "  ${ROOT-COMMAND-NAME} check",
      "  ${ROOT-COMMAND-NAME} check --db theirs.db --degrees 6,10..14 --max-q 1000",
      "  ${ROOT-COMMAND-NAME} check certificate.json"
    })
public class CheckCommand extends CheckerCommand {
  @Option(names = "--db", paramLabel = "F", description = "The database (default: pcn.db).")
  private @Nullable Path database;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A database, or self-contained JSON certificates, in place of --db.")
  private @Nullable Path argument;

  @Mixin private CheckFlags flags = new CheckFlags();

  /** For picocli. */
  public CheckCommand() {}

  @Override
  final int run() {
    Path file = chooseFile(database, argument);
    CheckOptions options = flags.options();
    boolean isDatabase = Files.isRegularFile(file) && !JsonImport.isJson(file);
    if (isDatabase) {
      opening(file);
    }
    CheckReport report = examine(file, options);
    if (isDatabase) {
      checked(file, report);
    }
    if (json) {
      out().println(report.toJson());
    } else {
      report.printText(out());
    }
    return report.status();
  }

  CheckReport examine(Path file, CheckOptions options) {
    return Checker.check(file, options, progress());
  }

  /** Where progress goes: by default, a plain line on standard error every five seconds. */
  protected CheckProgress progress() {
    return new CheckProgress() {
      private long last = System.nanoTime();

      @Override
      public void update(String stage, long done, long total) {
        if (System.nanoTime() - last > 5_000_000_000L) {
          last = System.nanoTime();
          err().println(stage + ": " + done + " of " + total);
          err().flush();
        }
      }
    };
  }

  /**
   * Called before a database is opened. It is not called for JSON certificates.
   *
   * @param file the database, which exists
   */
  protected void opening(Path file) {}

  /**
   * Called when a database has been checked and closed, before the report is printed. It is not
   * called for JSON certificates.
   *
   * @param file the database
   * @param report what was found
   */
  protected void checked(Path file, CheckReport report) {}
}
