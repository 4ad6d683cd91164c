package pcndb.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import pcndb.store.UserQuery;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "query",
    description = {
      "Run one read-only SQL query.",
      "The stable views are pcn_polynomials(n, q, p, r, modulus, polynomial, weight, minimal, verified) and order_factors(n, q, prime, exponent)."
    },
    footer = {
      "  pcn query \"SELECT * FROM coverage_by_degree\"",
      "  pcn query --published \"SELECT polynomial FROM pcn_polynomials WHERE n = 30 AND q = 343\"",
      "  pcn query --format csv \"SELECT * FROM pairs_without_trinomial\""
    })
final class QueryCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SQL", description = "One SQLite statement.")
  private String sql;

  @Mixin private DatabaseOption database;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), csv or json.")
  private RowPrinter.Format format = RowPrinter.Format.TABLE;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "Time allowed, as 30s or 5m (default: 30s).")
  private Duration budget = Duration.ofSeconds(30);

  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    run(database.path());
    return ExitStatus.HOLDS;
  }

  private void run(Path file) throws IOException {
    RowPrinter printer = (json.enabled() ? RowPrinter.Format.JSON : format).printer(terminal.out());
    UserQuery.run(file, sql, budget, printer);
    printer.finish();
  }
}
