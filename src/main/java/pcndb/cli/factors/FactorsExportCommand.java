package pcndb.cli.factors;

import java.math.BigInteger;
import java.util.concurrent.Callable;
import pcndb.cli.options.JsonOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.integers.CyclotomicValue;
import pcndb.integers.table.TableJobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = {
      "Print the composite parts of q^n - 1 that the known factors do not split.",
      "Each has a line, and divides a cyclotomic value Phi_d(p). With --json, the line is"
          + " an object with d, p and that cofactor."
    },
    footer = {
      "  pcn factors export --degrees 36 --max-q 2000 > open.txt",
      "  pcn factors export --degrees 36 --max-q 2000 --table my-factors --json"
    })
final class FactorsExportCommand implements Callable<Integer> {
  @Mixin private FactorTableOptions options;

  @Option(names = "--labels", description = "Start each line with d and p, for Phi_d(p).")
  private boolean labels;

  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    new TableJobs(options.forReading(), options.scope(), options.threads(), terminal.progress())
        .forEachCofactor((value, cofactor) -> terminal.printAboveProgress(line(value, cofactor)));
    return ExitStatus.HOLDS;
  }

  private String line(CyclotomicValue value, BigInteger cofactor) {
    if (json.enabled()) {
      return "{\"d\":" + value.d() + ",\"p\":" + value.p() + ",\"cofactor\":\"" + cofactor + "\"}";
    }
    return labels ? value.d() + " " + value.p() + " " + cofactor : cofactor.toString();
  }
}
