package pcndb.checker;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcndb.checker.console.CheckFlags;
import pcndb.checker.read.JsonImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code check}. Subclass it to show progress differently or to act on the report. */
@Command(
    name = "check",
    description = {
      "Verify certificates with the independent checker.",
      "Re-establishes every claim, minimality included, and says how much of the theorem is covered.",
      "JSON may be what `find --json` or `show --json` print, and - reads it from standard input."
    },
    footer = {
      "  ${ROOT-COMMAND-NAME} check",
      "  ${ROOT-COMMAND-NAME} check --db theirs.db --degrees 6,10..14 --max-q 1000",
      "  ${ROOT-COMMAND-NAME} check --collection extended",
      "  ${ROOT-COMMAND-NAME} check certificate.json"
    })
public class CheckCommand extends CheckerCommand {
  @Option(names = "--db", paramLabel = "F", description = "The database (default: pcn.db).")
  private @Nullable Path database;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A database or JSON certificates, in place of --db.")
  private @Nullable Path argument;

  @Mixin private CheckFlags flags = new CheckFlags();

  /** For picocli. */
  public CheckCommand() {}

  @Override
  final int run() {
    Path file = chooseFile(database, argument);
    CheckPlan plan = plan();
    boolean isDatabase = Files.isRegularFile(file) && !JsonImport.isJson(file);
    if (isDatabase) {
      opening(file);
    }
    CheckReport report = examine(file, plan);
    if (isDatabase) {
      warnOfBacklog(file);
      checked(file, report);
    }
    if (json) {
      out().println(report.toJson());
    } else {
      report.printText(out());
    }
    return report.status();
  }

  CheckReport examine(Path file, CheckPlan plan) {
    return isStandardInput(file) ? checkStandardInput(plan) : Checker.check(file, plan, progress());
  }

  static boolean isStandardInput(Path file) {
    return Set.of("-", "/dev/stdin").contains(file.toString()) && !Files.isRegularFile(file);
  }

  private CheckReport checkStandardInput(CheckPlan plan) {
    try {
      Path copy = Files.createTempFile("pcn-check", ".json");
      try (OutputStream out = Files.newOutputStream(copy)) {
        out.write(System.in.readNBytes(JsonImport.MAX_BYTES + 1));
        return Checker.check(copy, plan, progress());
      } catch (CheckerException e) {
        String message = String.valueOf(e.getMessage());
        throw new CheckerException(e.status(), message.replace(copy.toString(), "standard input"));
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw CheckerException.cannot("make a temporary copy of", Path.of("standard input"), e);
    }
  }

  /** The selection, the threads and the budget that were given. */
  protected final CheckPlan plan() {
    return new CheckPlan(flags.plan());
  }

  /** The value of --db. */
  protected final Optional<Path> databaseOption() {
    return Optional.ofNullable(database);
  }

  /** The argument FILE. */
  protected final Optional<Path> fileArgument() {
    return Optional.ofNullable(argument);
  }

  /** Where progress goes: by default, a plain line on standard error every five seconds. */
  protected CheckProgress progress() {
    return plainProgress();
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
