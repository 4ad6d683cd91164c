package pcndb.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pcndb.integers.FactorHints;
import pcndb.integers.table.FactorTable;
import pcndb.producer.Producer;
import pcndb.support.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that shape the producer. */
public final class ProducerOptions {
  @Option(
      names = "--from-scratch",
      description = "Factor q^n - 1 without the table of known factors that comes with pcn.")
  private boolean fromScratch;

  @Option(
      names = "--table",
      paramLabel = "DIR",
      description = "Also take known factors from this table, which 'pcn factors' has made.")
  private @Nullable Path table;

  @Mixin private BudgetOption budget;

  public Duration budget() {
    return budget.duration();
  }

  public Producer producer() {
    return Producer.of(hints(), budget.duration());
  }

  public FactorHints hints() {
    if (table == null) {
      return fromScratch ? FactorHints.NONE : FactorTable.shipped();
    }
    if (fromScratch) {
      throw new InputException("--from-scratch and --table exclude each other");
    }
    if (!Files.isDirectory(table)) {
      throw new InputException("--table " + table + ": there is no such folder");
    }
    return FactorTable.shippedAnd(table);
  }
}
