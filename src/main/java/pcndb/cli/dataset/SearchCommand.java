package pcndb.cli.dataset;

import java.io.IOException;
import java.util.concurrent.Callable;
import pcndb.cli.options.CollectionOption;
import pcndb.cli.options.DatabaseOption;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.ProducerOptions;
import pcndb.cli.options.SelectionOptions;
import pcndb.cli.options.ThreadsOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Interruption;
import pcndb.cli.terminal.Terminal;
import pcndb.producer.Producer;
import pcndb.published.SelectedPairs;
import pcndb.store.Database;
import pcndb.support.InputException;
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
public class SearchCommand implements Callable<Integer> {
  @Mixin SelectionOptions selection;
  @Mixin CollectionOption collection;
  @Mixin DatabaseOption database;
  @Mixin ThreadsOption threads;
  @Mixin ProducerOptions producer;
  @Mixin JsonOption json;
  @Mixin Terminal terminal;

  @Override
  public Integer call() throws IOException {
    SearchRun.Outcome outcome = search(selection.pairs(collection.get()), producer.producer());
    if (json.enabled()) {
      JsonOption.print(terminal.out(), outcome);
    }
    CheckSupport.noteAdded(database.path(), outcome.certified(), terminal);
    return outcome.complete() ? ExitStatus.HOLDS : ExitStatus.UNDECIDED;
  }

  /** Searches, and says in a line how that ended, unless JSON is wanted. */
  final SearchRun.Outcome search(SelectedPairs pairs, Producer searcher) {
    if (pairs.isEmpty()) {
      throw new InputException("the selection holds no pair: no prime power lies in its range");
    }
    SearchRun.Outcome outcome =
        Interruption.politely(
            terminal,
            "interrupted; the same command resumes",
            () -> {
              try (Database open = Database.openOrCreate(database.path())) {
                return new SearchRun(open, terminal, !json.enabled())
                    .run(pairs, searcher, threads.count());
              }
            });
    if (!json.enabled() && !outcome.interrupted()) {
      terminal.out().println(outcome.describe());
    }
    return outcome;
  }
}
