package pcndb.cli.count;

import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import pcndb.cli.options.BudgetOption;
import pcndb.cli.options.DatabaseOption;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.PairOptions;
import pcndb.cli.options.ThreadsOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.normal.Decomposition;
import pcndb.normal.NormalCounts;
import pcndb.normal.PrimitiveCounter;
import pcndb.normal.PrimitiveCounts;
import pcndb.store.Counts;
import pcndb.store.Database;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pcn count}. */
@Command(
    name = "count",
    description = {
      "Count the normal, primitive normal, completely normal and PCN elements of F_{q^n}.",
      "The output calls these numbers N, PN, CN and PCN. They are exact, and are stored in"
          + " the database's table `counts`, but come with no certificate or signature. A count"
          + " expected to take longer than --budget is not begun, and the status is then 3."
    },
    footer = {
      "  pcn count --q 2 --n 12",
      "  pcn count --q 2..9 --n 2..6 --format csv",
      "  pcn count --q 3^100 --n 625 --no-primitive",
      "  pcn count --q 5 --n 6 --recount"
    })
public final class CountCommand implements Callable<Integer> {
  private static final Duration WORTH_ANNOUNCING = Duration.ofSeconds(3);

  /** Modules that are not regular take seconds from about this degree kt on. */
  private static final int SLOW_MODULE_DEGREE = 100;

  private enum Format {
    TEXT,
    JSON,
    CSV,
    TSV
  }

  @Mixin private PairOptions pairOptions;

  @Option(
      names = "--no-primitive",
      description =
          "Count only the normal and the completely normal elements, which is much faster.")
  private boolean withoutPrimitive;

  @Option(
      names = "--recount",
      description =
          "Have the independent checker count again from the definitions (for q^n <= 2^20). The"
              + " status is 1 if it finds other numbers.")
  private boolean recount;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, csv or tsv. The last two have a row for each pair.")
  private @Nullable Format named;

  @Option(names = "--tsv", description = "The same as --format tsv.")
  private boolean tsv;

  @Option(names = "--no-store", description = "Do not store the counts.")
  private boolean withoutDatabase;

  @Mixin private JsonOption json;
  @Mixin private DatabaseOption file;
  @Mixin private ThreadsOption threads;
  @Mixin private BudgetOption budget;
  @Mixin private Terminal terminal;

  /** Opened once there is a result, so that the result is printed even if this fails. */
  private @Nullable Database database;

  @Override
  public Integer call() {
    Format format = format();
    List<Decomposition> pairs = pairOptions.decompositions(this::warnOfList);
    if (recount) {
      pairs.forEach(Recounts::requireSmall);
    }
    if (format == Format.CSV || format == Format.TSV) {
      printRow(CountResult.COLUMNS);
    }
    try {
      return countAll(pairs);
    } finally {
      if (database != null) {
        database.close();
      }
    }
  }

  private Format format() {
    if (tsv && json.enabled()) {
      throw new InputException("--tsv and --json exclude each other");
    }
    if (!tsv && !json.enabled()) {
      return named == null ? Format.TEXT : named;
    }
    Format flagged = tsv ? Format.TSV : Format.JSON;
    if (named != null && named != flagged) {
      throw new InputException("--format names another format than " + (tsv ? "--tsv" : "--json"));
    }
    return flagged;
  }

  private void printRow(List<String> cells) {
    String row =
        format() == Format.TSV
            ? String.join("\t", cells)
            : CSVFormat.RFC4180.format(cells.toArray());
    terminal.out().println(row);
  }

  private void warnOfList(String readings) {
    terminal.note("warning: " + readings + ". It is read as the list.");
  }

  private int countAll(List<Decomposition> pairs) {
    int status = ExitStatus.HOLDS;
    for (Decomposition pair : pairs) {
      CountResult result = count(pair);
      List<String> differences = recount ? Recounts.differences(result) : List.of();
      print(result, pairs.size() > 1, differences);
      if (!differences.isEmpty()) {
        status = ExitStatus.FALSE;
        continue;
      }
      if (result.undecided().isPresent() && status == ExitStatus.HOLDS) {
        status = ExitStatus.UNDECIDED;
      }
      store(result);
    }
    return status;
  }

  private CountResult count(Decomposition pair) {
    Deadline deadline = budget.start();
    Optional<NormalCounts> normal = Optional.empty();
    try {
      announceSlowModules(pair);
      normal = Optional.of(NormalCounts.of(pair, terminal.progress(), deadline));
      Optional<PrimitiveCounts> primitive =
          withoutPrimitive ? Optional.empty() : Optional.of(countPrimitive(normal.get(), deadline));
      return new CountResult(pair, normal, primitive, Optional.empty());
    } catch (UndecidedException e) {
      String missing = normal.isEmpty() ? "only N was counted: " : "PN and PCN were not counted: ";
      return new CountResult(pair, normal, Optional.empty(), Optional.of(missing + e.getMessage()));
    }
  }

  private void announceSlowModules(Decomposition pair) {
    pair.modules().stream()
        .filter(module -> !pair.isRegular(module) && module.k() * module.t() > SLOW_MODULE_DEGREE)
        .findFirst()
        .ifPresent(
            module ->
                terminal
                    .err()
                    .println(
                        "%s: %s is large and not regular, so CN may take all the budget of %s"
                            .formatted(pair, module, roughly(budget.duration()))));
  }

  private PrimitiveCounts countPrimitive(NormalCounts normal, Deadline deadline) {
    PrimitiveCounter counter = PrimitiveCounter.plan(normal, deadline);
    int cores = Math.min(threads.count(), Runtime.getRuntime().availableProcessors());
    Duration estimate = counter.estimate().dividedBy(cores);
    String cost =
        "about %s on %s %s".formatted(roughly(estimate), cores, cores == 1 ? "core" : "cores");
    if (estimate.compareTo(budget.duration()) > 0) {
      throw new UndecidedException(
          "they would take " + cost + "; raise --budget, or pass --no-primitive");
    }
    if (estimate.compareTo(WORTH_ANNOUNCING) > 0) {
      terminal.err().println(normal.pair() + ": PN and PCN will take " + cost);
    }
    return counter.count(threads.count(), terminal.progress(), deadline);
  }

  private void print(CountResult result, boolean oneOfSeveral, List<String> differences) {
    String verdict =
        differences.isEmpty() ? "agrees" : "differs: " + String.join(", ", differences);
    if (format() == Format.JSON) {
      Map<String, @Nullable Object> fields = result.json();
      if (recount) {
        fields.put("recount", verdict);
      }
      JsonOption.print(terminal.out(), fields);
    } else if (format() != Format.TEXT) {
      printRow(result.cells());
      if (recount) {
        terminal.err().println(result.pair() + ": the recount " + verdict);
      }
    } else {
      if (oneOfSeveral) {
        terminal.out().println("# " + result.pair());
      }
      result.lines().forEach(terminal.out()::println);
      if (recount) {
        terminal.out().println("recount from the definition: " + verdict);
      }
    }
    terminal.out().flush();
    result.undecided().ifPresent(reason -> terminal.err().println(result.pair() + ": " + reason));
  }

  private void store(CountResult result) {
    if (withoutDatabase || result.normal().isEmpty()) {
      return;
    }
    Optional<Counts.Row> row = result.row();
    if (row.isEmpty()) {
      terminal.err().println(result.pair() + ": not stored, being beyond the database's limits");
      return;
    }
    if (database == null) {
      boolean existed = Files.exists(file.path());
      database = Database.openOrCreate(file.path());
      if (!existed) {
        terminal.note("created " + file.path() + " for the counts; --no-store makes no file");
      }
    }
    database.counts().put(row.get());
  }

  private static String roughly(Duration time) {
    if (time.toHours() >= 48) {
      return time.toDays() + " days";
    }
    if (time.toMinutes() >= 120) {
      return time.toHours() + " h";
    }
    return time.toSeconds() >= 120 ? time.toMinutes() + " min" : time.toSeconds() + " s";
  }
}
