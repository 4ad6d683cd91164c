package pcndb.cli.dataset;

import java.util.concurrent.Callable;
import pcndb.cli.options.CollectionOption;
import pcndb.cli.options.DatabaseOption;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.ProducerOptions;
import pcndb.cli.options.SelectionOptions;
import pcndb.cli.options.ThreadsOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "search",
    description = {
      "Compute the smallest PCN polynomials of many pairs into a database.",
      "Each is stored with its certificate, which 'pcn check' can verify afterwards. Pairs (q, n) that are stored already are skipped, so the same command resumes an interrupted run.",
      "To look up a polynomial that is known, use 'pcn show'. To compute one and print it, with no database, use 'pcn find'."
    },
    footer = {
      "  pcn search --degrees 6,10..14",
      "  pcn search --collection extended --q 2",
      "  pcn search --degrees 30 --min-q 1000 --max-q 2000 --db part2.db"
    })
public final class SearchCommand implements Callable<Integer> {
  @Mixin private SelectionOptions selection;
  @Mixin private CollectionOption collection;
  @Mixin private DatabaseOption database;
  @Mixin private ThreadsOption threads;
  @Mixin private ProducerOptions producer;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    SearchRun.Outcome outcome =
        SearchRun.into(
            database.path(),
            selection.pairs(collection.get()),
            producer.producer(),
            threads.count(),
            terminal,
            json);
    if (json.enabled()) {
      JsonOption.print(terminal.out(), outcome);
    } else if (!outcome.interrupted()) {
      terminal.out().println(outcome.describe());
    }
    CheckSupport.noteAdded(database.path(), outcome.certified(), terminal);
    return outcome.complete() ? ExitStatus.HOLDS : ExitStatus.UNDECIDED;
  }
}
