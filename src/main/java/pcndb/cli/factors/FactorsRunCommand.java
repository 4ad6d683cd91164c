package pcndb.cli.factors;

import java.util.List;
import java.util.concurrent.Callable;
import pcndb.cli.options.BudgetOption;
import pcndb.cli.options.JsonOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Interruption;
import pcndb.cli.terminal.Terminal;
import pcndb.integers.table.DegreeStatus;
import pcndb.integers.table.TableJobs;
import pcndb.support.UndecidedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "run",
    description = {
      "Find the missing prime factors of q^n - 1, and store them in your own table.",
      "The same command resumes after an interruption. --budget is the time for each"
          + " cyclotomic value Phi_d(p) that divides some q^n - 1."
    },
    footer = {
      "  pcn factors run --degrees 36 --max-q 2000 --table my-factors",
      "  pcn factors run --degrees 64 --max-q 100 --table my-factors --budget 2s"
    })
final class FactorsRunCommand implements Callable<Integer> {
  @Mixin private FactorTableOptions options;
  @Mixin private BudgetOption budget;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    TableJobs jobs =
        new TableJobs(
            options.forWriting(), options.scope(), options.threads(), terminal.progress());
    List<DegreeStatus> degrees =
        Interruption.politely(
            terminal, "stopped; the same command resumes", () -> jobs.run(budget.duration()));
    if (Thread.currentThread().isInterrupted()) {
      return ExitStatus.UNDECIDED;
    }
    FactorsStatusView status = FactorsStatusView.of(degrees);
    status.print(terminal.out(), json);
    if (status.factored() < status.pairs()) {
      throw new UndecidedException(
          "the time budget ran out on some cofactors; 'pcn factors export' lists them");
    }
    return ExitStatus.HOLDS;
  }
}
