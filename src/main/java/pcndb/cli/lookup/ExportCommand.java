package pcndb.cli.lookup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pcndb.cli.options.FilterOptions;
import pcndb.cli.options.SourceOptions;
import pcndb.cli.options.ThreadsOption;
import pcndb.cli.terminal.Destination;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.published.PairCollection;
import pcndb.published.Published;
import pcndb.published.PublishedFolder;
import pcndb.store.Database;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.tables.export.Export;
import pcndb.tables.export.TextFormat;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;
import pcndb.tables.results.StoredResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = {
      "Write results as a table, an SQLite file, certificates or a script.",
      "Exporting checks nothing. The formats gp and sage give a script with which PARI/GP or Sage verifies the polynomials, without pcn. The format json gives certificates for 'pcn check'."
    },
    footer = {
      "  pcn export --published --collection all -o pcn-results.db",
      "  pcn export --degrees 6,10 --max-q 100 --factorization",
      "  pcn export --q 7^3 --n 10 -o pair.json && pcn check pair.json",
      "  pcn export --max-q 100 -o verify.gp && gp -q -f verify.gp",
      "  pcn export --published --collection extended --q 2"
    })
public final class ExportCommand implements Callable<Integer> {
  enum Format {
    CSV("csv"),
    JSONL("jsonl"),
    JSON("json"),
    GP("gp"),
    SAGE("sage"),
    SQLITE("db|sqlite|sqlite3");

    private final String endings;

    Format(String endings) {
      this.endings = endings;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin private FilterOptions choice;
  @Mixin private SourceOptions source;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Write csv, jsonl (JSON Lines), json (certificates), gp, sage or sqlite. The default follows the ending of the output's name, where .db means sqlite, and is otherwise csv.")
  private @Nullable Format format;

  @Option(names = "--json", description = "This is short for --format json.")
  private boolean json;

  @Option(
      names = "--factorization",
      description =
          "Add the factorization of q^n - 1 to csv or jsonl. An SQLite file always has it.")
  private boolean factorization;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write or replace this file. The default is standard output.")
  private Path output = Destination.STANDARD_OUTPUT;

  @Mixin private ThreadsOption threads;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    Filter filter = choice.filter();
    if (source.usesDatabase()) {
      try (Database database = Database.openReadOnly(source.database().path())) {
        export(database, source.narrowed(filter));
      }
    } else {
      try (PublishedFolder copy = source.folder().open()) {
        export(holding(filter, source.published(copy, terminal)), filter);
      }
    }
    return ExitStatus.HOLDS;
  }

  private Format format() {
    if (json && format != null && format != Format.JSON) {
      throw new InputException("--json and --format " + format + " exclude each other");
    }
    if (json || format != null) {
      return format == null ? Format.JSON : format;
    }
    return Arrays.stream(Format.values())
        .filter(candidate -> output.toString().matches("(?is).*\\.(" + candidate.endings + ")"))
        .findFirst()
        .orElse(Format.CSV);
  }

  /** Where the default collection has none of the chosen pairs, the user means the other one. */
  private Published holding(Filter filter, Published chosen) throws IOException {
    return source.collection().isEmpty()
            && chosen.rows(filter).findAny().isEmpty()
            && chosen.folder().manifest(PairCollection.EXTENDED).isPresent()
        ? new Published(chosen.folder(), PairCollection.EXTENDED)
        : chosen;
  }

  private void export(Published published, Filter filter) throws IOException {
    PublishedFolder copy = published.folder();
    Format chosen = format();
    if (chosen == Format.JSON) {
      throw new InputException(
          "the published results hold no evidence: certificates come from a database, such as '%s --degrees 6 --db NEW.db' builds"
              .formatted(copy.checkCommand(published.collection())));
    }
    Results results =
        needsFactors() ? published.factored(filter, threads.count()) : published.results(filter);
    boolean narrowed = source.collection().orElse(PairCollection.ALL) != PairCollection.ALL;
    long count =
        requireSome(results, copy.description(), narrowed ? "try --collection all, or " : "");
    if (chosen == Format.SQLITE) {
      toSqlite(count, filter)
          .sqlite(results, true, published.claims(), published.counts(), published.name(), output);
    } else {
      writeText(results, count, null, filter);
    }
    conclude(count, published.name() + " in " + copy.description());
  }

  private void export(Database database, Filter filter) throws IOException {
    // A script can factor by itself, but is quicker with the stored factors.
    boolean script = format() == Format.GP || format() == Format.SAGE;
    Results results = new StoredResults(database, filter, script || needsFactors());
    String name = String.valueOf(database.file().getFileName());
    long count = requireSome(results, database.file().toString(), "try --published, or ");
    if (format() == Format.SQLITE) {
      toSqlite(count, filter)
          .sqlite(results, true, database.claims().all(), database.counts().all(), name, output);
    } else {
      writeText(results, count, database, filter);
    }
    conclude(count, name);
  }

  private boolean needsFactors() {
    return factorization || format() == Format.SQLITE;
  }

  /** Returns how many there are. */
  private static long requireSome(Results results, String source, String advice) {
    long count = results.count();
    if (count == 0) {
      throw new InputException(
          "%s has no result in this selection; %scompute them with 'pcn search'"
              .formatted(source, advice));
    }
    return count;
  }

  private Export toSqlite(long count, Filter filter) throws IOException {
    Destination.requireRoomForResults(output);
    terminal.progress().begin("exporting", count);
    return new Export(filter, terminal.progress());
  }

  private void writeText(Results results, long count, @Nullable Database database, Filter filter)
      throws IOException {
    Destination destination = new Destination(output);
    // A bar would be drawn across the rows when both go to one terminal.
    Progress progress = destination.isStandardOutput() ? Progress.SILENT : terminal.progress();
    Export export = new Export(filter, progress);
    Format chosen = format();
    destination.write(
        terminal,
        out -> {
          progress.begin("exporting", count);
          switch (chosen) {
            case CSV -> export.text(results, TextFormat.csv(factorization), out);
            case JSONL -> export.text(results, TextFormat.jsonLines(), out);
            case JSON -> export.certificates(Objects.requireNonNull(database), out);
            case GP -> export.text(results, TextFormat.gp(), out);
            case SAGE -> export.text(results, TextFormat.sage(), out);
            case SQLITE -> throw new IllegalStateException("an SQLite file is no text");
          }
        });
  }

  private void conclude(long count, String from) {
    if (!Destination.isStandardOutput(output)) {
      String line =
          "Wrote %s %s to %s as %s, from %s."
              .formatted(count, count == 1 ? "result" : "results", output, format(), from);
      terminal.err().println(Terminal.oneLine(line));
    }
  }
}
