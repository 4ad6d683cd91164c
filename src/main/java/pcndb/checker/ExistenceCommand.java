package pcndb.checker;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pcndb.checker.existence.Reduction;
import pcndb.checker.existence.Unproved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code existence} of the checker's own jar. */
@Command(
    name = "existence",
    description = {
      "Check that a PCN element exists for every q and n.",
      "It repeats the finite computation of the proof, and verifies the certificates in FILE for the pairs that this leaves over. A missing one gives status 3.",
      "It does not run Coq. `make -C src/coq` checks the formal proof of the theorem."
    },
    footer = "  java -jar pcn-checker.jar existence certificates/existence.json")
final class ExistenceCommand extends CheckerCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "JSON certificates or a database.")
  private @Nullable Path argument;

  @Option(names = "--db", paramLabel = "F", description = "The same as FILE.")
  private @Nullable Path database;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use N threads (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  int run() {
    if (argument == null && database == null) {
      throw new CheckerException("name the certificates, such as certificates/existence.json");
    }
    Path file = chooseFile(database, argument);
    CheckOptions options = new CheckOptions(Selection.ALL, threads);
    ExistenceReport report;
    try {
      report = ExistenceReport.of(Reduction.standard().scan(), file, options, progress());
    } catch (Unproved e) {
      throw new CheckerException(Status.FALSE, "the proof fails: " + e.getMessage());
    }
    print(report::toMap, report::printText);
    return report.status();
  }
}
