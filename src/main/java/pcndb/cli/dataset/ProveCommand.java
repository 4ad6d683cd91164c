package pcndb.cli.dataset;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckPlan;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckReport;
import pcndb.checker.Checker;
import pcndb.checker.Manifest;
import pcndb.checker.Selection;
import pcndb.checker.SigningKey;
import pcndb.cli.options.FolderOption;
import pcndb.cli.options.JsonOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.producer.Producer;
import pcndb.published.PairCollection;
import pcndb.published.PublishedComparison;
import pcndb.published.PublishedFolder;
import pcndb.published.SelectedPairs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prove",
    description = {
      "Search for the smallest PCN polynomials, check them, and sign the results.",
      "If you select no pairs, it takes the standard collection. Together with two results that docs/mathematics.md cites, that proves that every F_q has a PCN polynomial of each degree n <= 33. For a proof that covers every n, see 'pcn existence'.",
      "Beside the database F it writes a summary of the results, F.manifest, with the signature F.manifest.minisig and the public key F.pub. Where it has done every q of a degree, it compares the results with the published ones. If a run is interrupted, the same command resumes it."
    },
    footer = {
      "  pcn prove --degrees 6,10",
      "  pcn prove --max-q 1000 --from-scratch --db small.db",
      "  pcn prove --collection extended --db extended.db",
      "  pcn prove"
    })
public final class ProveCommand extends SearchCommand {
  @Mixin private FolderOption folder;

  @Option(
      names = "--key",
      paramLabel = "FILE",
      description =
          "The secret key to sign with. It is made if there is none (default: pcndb/secret.key in your config folder).")
  private @Nullable Path key;

  @Override
  public Integer call() throws IOException {
    SelectedPairs pairs = selection.pairs(collection.get());
    Producer searcher = producer.producer();
    // What would keep the result from being signed is better found before the search than after.
    SigningKey signer = SigningKey.open(key == null ? SigningKey.defaultPath() : key);
    Checker.requireSignable(database.path());
    try (PublishedFolder copy = folder.open()) {
      var published = copy.manifest(collection.get()).map(Manifest::degrees).orElse(List.of());
      SearchRun.Outcome search = search(pairs, searcher);
      if (!search.complete()) {
        return giveUp(search);
      }
      CheckProgress progress = CheckSupport.progressOn(terminal);
      CheckReport report = Checker.checkAndSign(database.path(), plan(pairs), signer, progress);
      CheckSupport.recordVerdicts(database.path(), report, terminal);
      var comparisons = PublishedComparison.of(report.degrees(), collection.get(), published);
      return conclude(search, report, comparisons, copy.description());
    }
  }

  private CheckPlan plan(SelectedPairs pairs) {
    boolean extended = collection.get() == PairCollection.EXTENDED;
    var chosen =
        new Selection(Set.copyOf(pairs.degrees()), pairs.minQ(), selection.filter().maxQ());
    CheckPlan plan = CheckPlan.of(new CheckOptions(chosen, threads.count(), producer.budget()));
    return extended ? plan.within(pcndb.checker.PairCollection.EXTENDED) : plan;
  }

  private int giveUp(SearchRun.Outcome search) {
    String verdict = "UNDECIDED: the search is unfinished, so nothing was checked or signed.";
    if (json.enabled()) {
      JsonOption.print(
          terminal.out(),
          Map.of("status", ExitStatus.UNDECIDED, "verdict", verdict, "search", search));
    } else if (!search.interrupted()) {
      terminal.out().println(verdict);
    }
    return ExitStatus.UNDECIDED;
  }

  private int conclude(
      SearchRun.Outcome search,
      CheckReport report,
      List<PublishedComparison> comparisons,
      String copy) {
    boolean contradicted =
        report.status() == ExitStatus.HOLDS
            && comparisons.stream()
                .anyMatch(one -> one.digest() == PublishedComparison.Digest.DIFFERENT);
    int status = contradicted ? ExitStatus.FALSE : report.status();
    String verdict =
        contradicted
            ? "FALSE: the results verified here differ from those published in " + copy + "."
            : report.verdict();
    PrintWriter out = terminal.out();
    if (json.enabled()) {
      Map<String, @Nullable Object> result = new LinkedHashMap<>(report.toMap());
      result.putAll(Map.of("status", status, "verdict", verdict));
      result.put("search", search);
      result.put("published", comparisons);
      result.put("folder", copy);
      JsonOption.print(out, result);
    } else {
      report.printDetails(out);
      out.println(
          comparisons.isEmpty()
              ? "No degree is complete, so no digest is compared with the published ones."
              : "Comparing with the results published in " + Terminal.oneLine(copy));
      PublishedComparison.describe(comparisons).forEach(out::println);
      out.println(Terminal.oneLine(verdict));
    }
    return status;
  }
}
