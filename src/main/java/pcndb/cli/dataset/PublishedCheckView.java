package pcndb.cli.dataset;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcndb.cli.options.JsonOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.published.PublishedComparison;
import pcndb.published.PublishedVerdict;
import pcndb.published.PublishedVerdict.Outcome;
import pcndb.support.InputException;

/**
 * Prints what {@code check --published} found.
 *
 * @param folder the copy that was read, for people
 * @param whole whether --complete was given
 */
record PublishedCheckView(Terminal terminal, boolean json, String folder, boolean whole) {

  private record Both(int status, String verdict, long verified, List<?> collections) {}

  void note(String line) {
    if (!json) {
      terminal.printAboveProgress(Terminal.oneLine(line));
    }
  }

  /** Prints the end of one collection's check. */
  void print(PublishedVerdict found) {
    if (!json && found.outcome(whole) != Outcome.NOTHING_CHECKED) {
      PrintWriter out = terminal.out();
      found.report().filter(r -> found.faults().isEmpty()).ifPresent(r -> r.printDetails(out));
      PublishedComparison.describe(found.digests()).forEach(out::println);
      out.println(Terminal.oneLine(found.verdict(whole)));
    }
  }

  /** Prints the JSON, or the line that sums up two collections, and returns the exit status. */
  int conclude(List<PublishedVerdict> all) {
    Outcome outcome = Collections.max(all.stream().map(one -> one.outcome(whole)).toList());
    if (outcome == Outcome.NOTHING_CHECKED) {
      throw new InputException(
          all.stream().anyMatch(one -> one.manifest().text().isPresent())
              ? "the selection holds no pair that the manifest in " + folder + " lists"
              : folder
                  + " has no "
                  + all.get(0).extent().collection()
                  + " collection; see --collection");
    }
    if (all.size() > 1) {
      sumUp(all, outcome);
    } else if (json) {
      JsonOption.print(terminal.out(), toMap(all.get(0)));
    }
    return status(outcome);
  }

  private void sumUp(List<PublishedVerdict> all, Outcome outcome) {
    long pairs = all.stream().flatMap(one -> one.passed().stream()).distinct().count();
    StringBuilder verdict = new StringBuilder(outcome + ": " + pairs);
    verdict.append(" pairs of the two collections verified and minimal, each counted once.");
    for (PublishedVerdict one : all) {
      String faulty = "The " + one.extent().collection() + " collection did not pass.";
      verdict.append(' ').append(one.faults().isEmpty() ? one.extent().describe() : faulty);
    }
    if (json) {
      var parts = all.stream().map(this::toMap).toList();
      JsonOption.print(terminal.out(), new Both(status(outcome), verdict.toString(), pairs, parts));
    } else {
      terminal.out().println(verdict);
    }
  }

  private static int status(Outcome outcome) {
    return switch (outcome) {
      case VERIFIED -> ExitStatus.HOLDS;
      case FALSE -> ExitStatus.FALSE;
      case NOTHING_CHECKED -> ExitStatus.BAD_INPUT;
      case UNDECIDED -> ExitStatus.UNDECIDED;
    };
  }

  private Map<String, @Nullable Object> toMap(PublishedVerdict found) {
    boolean holds = found.outcome(false) == Outcome.VERIFIED;
    Map<String, @Nullable Object> result = new LinkedHashMap<>();
    found.report().ifPresent(report -> result.putAll(report.toMap()));
    result.put("status", status(found.outcome(whole)));
    result.put("verdict", found.verdict(whole));
    result.put("theorem_holds", holds && found.report().orElseThrow().theoremHolds());
    result.put("complete", holds && found.extent().isWhole());
    result.put("verified", found.passed().size());
    result.put("folder", folder);
    result.put("signature_valid", found.manifest().text().isPresent());
    result.put("key_id", found.manifest().keyId());
    result.put("faults", found.faults());
    result.put("published", found.digests());
    result.put("unselected_degrees", found.unselected());
    result.put("absent_degrees", found.extent().absent());
    return result;
  }
}
