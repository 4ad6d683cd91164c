package pcndb.cli.lookup;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.SourceOptions;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.RowPrinter;
import pcndb.cli.terminal.Terminal;
import pcndb.published.PairCollection;
import pcndb.published.PublishedDatabase;
import pcndb.published.PublishedFolder;
import pcndb.store.QueryViews;
import pcndb.store.UserQuery;
import pcndb.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "query",
    description = {
      "Ask one question in SQL, of a database or of the published results.",
      "The query cannot change anything. The view pcn_polynomials(n, q, p, r, modulus, polynomial, weight, minimal, verified) has a row for each pair, and order_factors(n, q, prime, exponent) one for each prime that divides q^n - 1. Here q = p^r, the modulus defines F_q over F_p, and the weight is the number of terms."
    },
    footer = {
      "  pcn query \"SELECT * FROM coverage_by_degree\"",
      "  pcn query --published \"SELECT polynomial FROM pcn_polynomials WHERE n = 30 AND q = 343\"",
      "  pcn query --published --collection all \"SELECT polynomial FROM pcn_polynomials WHERE n = 128 AND q = 2\"",
      "  pcn query --format csv \"SELECT * FROM pairs_without_trinomial\""
    })
public final class QueryCommand implements Callable<Integer> {

  @Parameters(paramLabel = "SQL", description = "The query is one statement in SQLite's dialect.")
  private String sql;

  @Mixin private SourceOptions source;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Print a table, csv or json. The default is a table.")
  private RowPrinter.Format format = RowPrinter.Format.TABLE;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "Allow the query this much time, as in 90, 30s or 5m. The default is 30s.")
  private Duration budget = Duration.ofSeconds(30);

  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    RowPrinter printer = (json.enabled() ? RowPrinter.Format.JSON : format).printer(terminal.out());
    QueryHints answer = new QueryHints(printer);
    boolean stored = source.usesDatabase();
    try {
      if (stored) {
        askDatabase(answer);
      } else {
        askPublished(answer);
      }
    } catch (InputException e) {
      throw QueryHints.explained(e);
    }
    printer.finish();
    terminal.out().flush();
    Optional<String> hint =
        stored
            ? answer.afterDatabase(source.database().path(), source.collection())
            : answer.afterPublished(source.collection().orElse(PairCollection.STANDARD));
    hint.ifPresent(terminal::note);
    return ExitStatus.HOLDS;
  }

  private void askDatabase(UserQuery.Rows rows) throws IOException {
    Path file = source.database().path();
    Optional<PairCollection> collection = source.collection();
    if (collection.isPresent()) {
      QueryViews.within(collection.get()::maxQ).run(file, sql, budget, rows);
    } else {
      UserQuery.run(file, sql, budget, rows);
    }
  }

  private void askPublished(UserQuery.Rows rows) throws IOException {
    try (PublishedFolder copy = source.folder().open();
        PublishedDatabase database =
            new PublishedDatabase(
                source.published(copy, terminal),
                PublishedDatabase.cacheOfUser(),
                terminal.progress())) {
      database.query(sql, budget, rows);
    }
  }
}
