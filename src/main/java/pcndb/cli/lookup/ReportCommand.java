package pcndb.cli.lookup;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckProgress;
import pcndb.cli.dataset.CheckSupport;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.SourceOptions;
import pcndb.cli.terminal.Destination;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.published.PairCollection;
import pcndb.published.Published;
import pcndb.store.Database;
import pcndb.support.InputException;
import pcndb.tables.report.Dataset;
import pcndb.tables.report.Goal;
import pcndb.tables.report.Report;
import pcndb.tables.report.Signature;
import pcndb.tables.report.Theorem;
import pcndb.tables.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = {
      "Write one self-contained HTML page: the theorem, a look-up for any pair, plots and coverage.",
      "It checks the existence proof as 'pcn existence' does. Other rows are shown as proved only on the word of a signed manifest that matches the database."
    },
    footer = {
      "  pcn report",
      "  pcn report --db theirs.db --pub trusted.pub -o theirs.html",
      "  pcn report --published --collection extended"
    })
public final class ReportCommand implements Callable<Integer> {
  private record Summary(
      String output,
      String verdict,
      boolean theoremHolds,
      long stored,
      long signed,
      String existence,
      boolean existenceHolds) {}

  @Mixin private SourceOptions source;

  @Option(
      names = "--pub",
      paramLabel = "FILE",
      description = "The public key that must have signed (default: the one beside the manifest).")
  private @Nullable Path publicKey;

  @Option(
      names = "--no-signature",
      description =
          "Do not examine the signature. This is quicker, and shows every row as a claim.")
  private boolean skipSignature;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "The page to write or replace, or - for standard output (default: pcn-report.html).")
  private Path output = Path.of("pcn-report.html");

  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    if (skipSignature && publicKey != null) {
      throw new InputException("--pub and --no-signature exclude each other");
    }
    Destination destination = new Destination(output);
    if (json.enabled() && destination.isStandardOutput()) {
      throw new InputException("--json and the page cannot share standard output");
    }
    Optional<Published> published = source.published(terminal);
    Optional<Path> trusted = Optional.ofNullable(publicKey);
    if (published.isPresent()) {
      Dataset dataset = dataset(published.get(), trusted);
      List<Dataset> others = collectionsBut(Optional.of(published.get().collection()));
      return deliver(report(dataset, others), dataset.signature(), destination);
    }
    Path file = source.database();
    try (Database database = Database.openAsSigned(file)) {
      // The checker compares digests on a connection of its own. The page may rest on them only
      // if nobody wrote between that and the reading of the rows.
      Object version = dataVersion(database);
      Dataset dataset = dataset(file, source.stored(database), trusted);
      Report report = report(dataset, collectionsBut(Optional.empty()));
      if (dataset.signature() instanceof Signature.Matching
          && !version.equals(dataVersion(database))) {
        throw new InputException(file + " was written to during the report; run it again");
      }
      return deliver(report, dataset.signature(), destination);
    }
  }

  private Dataset dataset(Path file, Results results, Optional<Path> trusted) {
    String name = String.valueOf(file.getFileName());
    return new Dataset(
        name,
        List.of("--db", name),
        results,
        skipSignature
            ? new Signature.Skipped()
            : ReportSignatures.ofDatabase(file, trusted, progress()));
  }

  private Dataset dataset(Published published, Optional<Path> trusted) throws IOException {
    return new Dataset(
        "the published " + published.collection() + " collection",
        List.of("--published"),
        published.results(),
        skipSignature ? new Signature.Skipped() : ReportSignatures.ofPublished(published, trusted));
  }

  /** {@code --pub} speaks of the dataset alone, so these are tried with the keys beside them. */
  private List<Dataset> collectionsBut(Optional<PairCollection> shown) throws IOException {
    List<Dataset> datasets = new ArrayList<>();
    for (PairCollection collection : PairCollection.ALL.parts()) {
      Optional<Published> published = Published.packed(collection);
      if (published.isPresent() && !shown.equals(Optional.of(collection))) {
        datasets.add(dataset(published.get(), Optional.empty()));
      }
    }
    return datasets;
  }

  private Report report(Dataset dataset, List<Dataset> others) {
    Goal goal =
        source
            .collection()
            .filter(named -> named != PairCollection.STANDARD)
            .map(
                named ->
                    new Goal(
                        "the " + named + " collection",
                        named.degrees(),
                        named::maxQ,
                        named.checkCommand()))
            .orElse(Goal.PROOF_OF_2015);
    return Report.of(ReportTheorem.ofShipped(progress()).theorem(), dataset, goal, others);
  }

  private CheckProgress progress() {
    return CheckSupport.progressOn(terminal);
  }

  private static Object dataVersion(Database database) {
    return Objects.requireNonNull(database.sql().fetchValue("PRAGMA data_version"));
  }

  private int deliver(Report report, Signature signature, Destination destination)
      throws IOException {
    ReportTheorem existence = ReportTheorem.ofShipped(progress());
    Theorem theorem = existence.theorem();
    destination.write(terminal, out -> out.write(report.html()));
    if (json.enabled()) {
      JsonOption.print(
          terminal.out(),
          new Summary(
              output.toString(),
              report.verdict(),
              report.theoremHolds(),
              report.stored(),
              report.signed(),
              theorem.verdict(),
              theorem.holds()));
    } else {
      PrintWriter out = destination.isStandardOutput() ? terminal.err() : terminal.out();
      out.println("Theorem: " + theorem.verdict());
      out.println("Polynomials: " + report.verdict());
      if (!destination.isStandardOutput()) {
        out.println("Wrote " + output + ".");
      }
    }
    return signature.isRefuted() ? ExitStatus.FALSE : existence.status();
  }
}
