package pcndb.cli.factors;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pcndb.cli.options.CollectionOption;
import pcndb.cli.options.SelectionOptions;
import pcndb.cli.options.ThreadsOption;
import pcndb.integers.table.FactorTable;
import pcndb.integers.table.Scope;
import pcndb.published.SelectedPairs;
import pcndb.support.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that all {@code factors} commands share. */
final class FactorTableOptions {
  @Mixin private SelectionOptions selection;
  @Mixin private CollectionOption collection;

  @Option(
      names = "--table",
      paramLabel = "DIR",
      description =
          "A folder with your own factor table, which is read as well as pcn's. 'run' and"
              + " 'import' write to it.")
  private @Nullable Path folder;

  @Option(
      names = "--from-scratch",
      description = "Ignore pcn's table, and use only that of --table.")
  private boolean fromScratch;

  @Mixin private ThreadsOption threads;

  /** Refuses a selection without a pair, of which every claim would hold. */
  Scope scope() {
    SelectedPairs selected = selection.pairs(collection.get());
    if (selected.isEmpty()) {
      throw new InputException("the selection holds no pair");
    }
    return selected;
  }

  int threads() {
    return threads.count();
  }

  FactorTable forReading() {
    if (folder == null && !fromScratch) {
      return FactorTable.shipped();
    }
    if (folder != null && !Files.exists(folder)) {
      throw new InputException("--table " + folder + ": there is no such folder");
    }
    return forWriting();
  }

  FactorTable forWriting() {
    if (folder == null) {
      throw new InputException("name the folder of your own factor table with --table DIR");
    }
    return fromScratch ? FactorTable.only(folder) : FactorTable.shippedAnd(folder);
  }
}
