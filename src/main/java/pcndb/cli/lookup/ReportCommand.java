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
import pcndb.published.PublishedFolder;
import pcndb.store.Database;
import pcndb.support.InputException;
import pcndb.tables.report.Dataset;
import pcndb.tables.report.Goal;
import pcndb.tables.report.Report;
import pcndb.tables.report.Signature;
import pcndb.tables.report.Theorem;
import pcndb.tables.results.Filter;
import pcndb.tables.results.StoredResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = {
      "Write an HTML page with the existence theorem, a look-up for any pair, and plots.",
      "The theorem says that every pair has a PCN polynomial. The command checks the few polynomials that its proof needs, as 'pcn existence' does, and does not run Coq. The page calls the other polynomials proved only if they are signed and have not changed since. The page needs no other file."
    },
    footer = {
      "  pcn report",
      "  pcn report --db theirs.db --pub trusted.pub -o theirs.html",
      "  pcn report --published --collection all"
    })
public final class ReportCommand implements Callable<Integer> {
  private record Summary(
      String output,
      String verdict,
      boolean theoremHolds,
      long stored,
      long signed,
      String existence,
      boolean existenceHolds,
      String folder) {}

  @Mixin private SourceOptions source;

  @Option(
      names = "--pub",
      paramLabel = "FILE",
      description =
          "Require a signature by the public key in this file. The default is the key that lies beside the data.")
  private @Nullable Path publicKey;

  @Option(
      names = "--no-signature",
      description =
          "Do not examine the signature. This is quicker, but the page then shows the stored polynomials as mere claims.")
  private boolean skipSignature;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write or replace this page; - means standard output. The default is pcn-report.html.")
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
    boolean stored = source.usesDatabase();
    try (PublishedFolder copy = source.folder().open()) {
      ReportTheorem existence = ReportTheorem.of(copy, progress());
      Report report =
          stored ? ofDatabase(existence.theorem(), copy) : ofPublished(existence.theorem(), copy);
      destination.write(terminal, out -> out.write(report.html()));
      summarize(report, existence.theorem(), copy, destination);
      return report.refuted() ? ExitStatus.FALSE : existence.status();
    }
  }

  private Report ofPublished(Theorem theorem, PublishedFolder copy) throws IOException {
    Published published = source.published(copy, terminal);
    Dataset dataset = dataset(published, Optional.ofNullable(publicKey));
    return Report.of(
        theorem, dataset, goal(), collectionsBut(published.collection().parts(), copy));
  }

  private Report ofDatabase(Theorem theorem, PublishedFolder copy) throws IOException {
    Path file = source.database().path();
    boolean signed = !skipSignature && (publicKey != null || CheckSupport.isSigned(file));
    try (Database database = signed ? Database.openAsSigned(file) : Database.openReadOnly(file)) {
      // The checker compares digests on a connection of its own. The page may rest on them only
      // if nobody wrote between that and the reading of the rows.
      Object version = dataVersion(database);
      Signature signature = skipSignature ? Signature.None.SKIPPED : Signature.None.ABSENT;
      if (signed) {
        signature = ReportSignatures.ofDatabase(file, Optional.ofNullable(publicKey), progress());
      }
      String name = String.valueOf(file.getFileName());
      Dataset dataset =
          new Dataset(
              name,
              List.of("--db", name),
              new StoredResults(database, source.narrowed(Filter.ALL), false),
              signature);
      Report report = Report.of(theorem, dataset, goal(), collectionsBut(List.of(), copy));
      if (signature instanceof Signature.Matching && !version.equals(dataVersion(database))) {
        throw new InputException(file + " was written to during the report; run it again");
      }
      return report;
    }
  }

  private Dataset dataset(Published published, Optional<Path> trusted) throws IOException {
    return new Dataset(
        published.name(),
        source
            .folder()
            .given()
            .map(named -> List.of("--folder", named.toString()))
            .orElse(List.of("--published")),
        published.results(Filter.ALL),
        skipSignature ? Signature.None.SKIPPED : ReportSignatures.ofPublished(published, trusted));
  }

  /** {@code --pub} speaks of the dataset alone, so these are tried with the keys beside them. */
  private List<Dataset> collectionsBut(List<PairCollection> shown, PublishedFolder copy)
      throws IOException {
    List<Dataset> datasets = new ArrayList<>();
    for (PairCollection part : PairCollection.ALL.parts()) {
      if (!shown.contains(part) && copy.manifest(part).isPresent()) {
        datasets.add(dataset(new Published(copy, part), Optional.empty()));
      }
    }
    return datasets;
  }

  private Goal goal() {
    PairCollection named = source.collection().orElse(PairCollection.STANDARD);
    return named == PairCollection.STANDARD
        ? Goal.PROOF_OF_2015
        : new Goal(named.title(), named.degrees(), named::maxQ);
  }

  private CheckProgress progress() {
    return CheckSupport.progressOn(terminal);
  }

  private static Object dataVersion(Database database) {
    return Objects.requireNonNull(database.sql().fetchValue("PRAGMA data_version"));
  }

  private void summarize(
      Report report, Theorem theorem, PublishedFolder copy, Destination destination) {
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
              theorem.holds(),
              copy.description()));
      return;
    }
    PrintWriter out = destination.isStandardOutput() ? terminal.err() : terminal.out();
    out.println("Published files: " + Terminal.oneLine(copy.description()));
    out.println("Theorem: " + Terminal.oneLine(theorem.verdict()));
    out.println("Polynomials: " + Terminal.oneLine(report.verdict()));
    if (!destination.isStandardOutput()) {
      out.println("Wrote " + output + ".");
    }
  }
}
