package pcndb.cli.factors;

import java.util.concurrent.Callable;
import pcndb.cli.options.JsonOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.integers.table.TableJobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "status",
    description = "Count the pairs (q, n) for which the known factors give all of q^n - 1.",
    footer = {
      "  pcn factors status --degrees 28",
      "  pcn factors status --degrees 36 --max-q 2000 --table my-factors --json"
    })
final class FactorsStatusCommand implements Callable<Integer> {
  @Mixin private FactorTableOptions options;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    TableJobs jobs =
        new TableJobs(
            options.forReading(), options.scope(), options.threads(), terminal.progress());
    FactorsStatusView status = FactorsStatusView.of(jobs.status());
    status.print(terminal.out(), json);
    return ExitStatus.HOLDS;
  }
}
