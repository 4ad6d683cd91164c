package pcndb.cli.dataset;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import pcndb.cli.options.DatabaseOption;
import pcndb.cli.options.JsonOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.cluster.Merge;
import pcndb.cluster.MergeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = {
      "Join databases that were produced separately.",
      "The certificates of each SOURCE are added to the database named by --db, where they count as unverified until 'pcn check' has passed them. A pair may occur in several sources. If they disagree about it, the command says so, keeps what is stored, and exits with status 1."
    },
    footer = {"  pcn merge part1.db part2.db --db all.db", "  pcn merge units/ && pcn check"})
public final class MergeCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "A database, or a folder of *.db files.")
  private List<Path> sources;

  @Mixin private DatabaseOption database;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    MergeReport report = Merge.into(database.path(), sources, terminal.progress());
    if (json.enabled()) {
      JsonOption.print(terminal.out(), report);
    } else {
      print(report, terminal.out());
    }
    CheckSupport.noteAdded(database.path(), report.added(), terminal);
    return report.problems() == 0 ? ExitStatus.HOLDS : ExitStatus.FALSE;
  }

  private static void print(MergeReport report, PrintWriter out) {
    for (MergeReport.Problem problem : report.firstProblems()) {
      String kind = problem.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      out.println(Terminal.oneLine(kind + ": " + problem.source() + ": " + problem.detail()));
    }
    long unlisted = report.problems() - report.firstProblems().size();
    if (unlisted > 0) {
      out.println("... and " + unlisted + " more");
    }
    out.println(
        "merged %s %s: %s certificates added as unverified, %s already stored, %s%s left out"
            .formatted(
                report.sources(),
                report.sources() == 1 ? "file" : "files",
                report.added(),
                report.duplicates(),
                report.countsAdded() == 0 ? "" : report.countsAdded() + " counts added, ",
                report.problems()));
  }
}
