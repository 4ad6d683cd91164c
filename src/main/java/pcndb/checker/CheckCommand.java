package pcndb.checker;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
      "It proves anew that each polynomial is PCN and the smallest, and says how much of the theorem for 2 <= n <= 33 they cover.",
      "It also reads the JSON that `find --json` and `show --json` print. For standard input, give - as FILE."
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
    boolean isDatabase = isDatabase(file);
    if (isDatabase) {
      opening(file);
    }
    CheckReport report = examine(file, plan);
    if (isDatabase) {
      warnOfBacklog(file);
      checked(file, report);
    }
    print(report::toMap, report::printText);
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

  /** That plan, or with {@code --collection all} one for each collection. */
  protected final List<CheckPlan> plans() {
    return flags.plans().stream().map(CheckPlan::new).toList();
  }

  /** The value of --db. */
  protected final Optional<Path> databaseOption() {
    return Optional.ofNullable(database);
  }

  /** The argument FILE. */
  protected final Optional<Path> fileArgument() {
    return Optional.ofNullable(argument);
  }

  /**
   * Called when a database has been checked and closed, before the report is printed. It is not
   * called for JSON certificates.
   *
   * @param file the database
   * @param report what was found
   */
  protected void checked(Path file, CheckReport report) {}
}
