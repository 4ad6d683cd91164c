package pcndb.cli.lookup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pcndb.cli.options.FilterOptions;
import pcndb.cli.options.SourceOptions;
import pcndb.cli.terminal.Destination;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.published.Published;
import pcndb.store.Database;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.tables.export.Export;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;
import pcndb.tables.results.StoredResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = {
      "Write results as a table, as JSON certificates, or as a script that verifies them.",
      "Exporting checks nothing. The scripts need only PARI/GP or Sage, and the certificates only the checker."
    },
    footer = {
      "  pcn export --degrees 6,10 --max-q 100 --factorization",
      "  pcn export --q 7^3 --n 10 -o pair.json && pcn check pair.json",
      "  pcn export --max-q 100 -o verify.gp && gp -q -f verify.gp",
      "  pcn export --published --format jsonl -o all.jsonl",
      "  pcn export --published --collection extended --q 2"
    })
public final class ExportCommand implements Callable<Integer> {
  /** Each is named as its files end. */
  enum Format {
    CSV,
    JSONL,
    JSON,
    GP,
    SAGE;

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
          "csv, jsonl (JSON Lines), json (certificates), gp or sage (default: as the output's name ends, else csv).")
  private @Nullable Format format;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Option(
      names = "--factorization",
      description = "Add the factorization of q^n - 1 to csv or jsonl.")
  private boolean factorization;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write or replace (default: standard output).")
  private Path output = Destination.STANDARD_OUTPUT;

  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    Filter asked = choice.filter();
    Filter filter = source.collection().map(named -> asked.within(named::maxQ)).orElse(asked);
    Format chosen = format();
    Optional<Published> published = source.published(terminal);
    if (published.isEmpty()) {
      try (Database database = Database.openReadOnly(source.database())) {
        export(new StoredResults(database), database, filter, chosen);
      }
    } else if (factorization || chosen == Format.JSON) {
      throw new InputException(
          "the published results hold polynomials only: factors and certificates come from a database, such as '%s --degrees 6 --db F' builds"
              .formatted(published.get().collection().checkCommand()));
    } else {
      export(published.get().results(), null, filter, chosen);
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
    String name = output.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(Format.values())
        .filter(candidate -> name.endsWith("." + candidate))
        .findFirst()
        .orElse(Format.CSV);
  }

  private void export(Results results, @Nullable Database database, Filter filter, Format chosen)
      throws IOException {
    long count = results.count(filter);
    if (count == 0) {
      throw new InputException(
          (database == null ? "the published collection" : database.file())
              + " has no result in this selection; try "
              + (database == null ? "the other --collection" : "--published")
              + ", or compute them with 'pcn search'");
    }
    Destination destination = new Destination(output);
    // A bar would be drawn across the rows when both go to one terminal.
    Progress progress = destination.isStandardOutput() ? Progress.SILENT : terminal.progress();
    Export export = new Export(filter, progress);
    destination.write(
        terminal,
        out -> {
          progress.begin("exporting", count);
          switch (chosen) {
            case CSV -> export.csv(results, factorization, out);
            case JSONL -> export.jsonLines(results, factorization, out);
            case JSON -> export.certificates(Objects.requireNonNull(database), out);
            case GP -> export.gp(results, out);
            case SAGE -> export.sage(results, out);
          }
        });
    if (!destination.isStandardOutput()) {
      String noun = count == 1 ? " result" : " results";
      terminal.err().println("Wrote " + count + noun + " to " + output + " as " + chosen + ".");
    }
  }
}
