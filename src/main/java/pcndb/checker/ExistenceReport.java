package pcndb.checker;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static pcndb.checker.console.Words.count;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pcndb.checker.console.Json;
import pcndb.checker.console.Words;
import pcndb.checker.existence.Argument;
import pcndb.checker.existence.Reduction;
import pcndb.checker.existence.Scan;
import pcndb.checker.existence.Threshold;

/**
 * The finite computation together with the check of its exceptions, in words or JSON. Public for
 * the commands, and no stable interface.
 */
public final class ExistenceReport {
  /** What no run establishes, and where it is established. It ends without a full stop. */
  public static final String RESTS_ON =
      "the lemmas of docs/existence.md, which were not checked here. " + Words.PROVED_IN_COQ;

  /** Thresholds above this get a line of their own. */
  private static final int MAX_SUMMARIZED = 1000;

  private final Scan scan;
  private final ExistenceCheck check;
  private final CheckReport found;

  ExistenceReport(Scan scan, ExistenceCheck check) {
    this.scan = scan;
    this.check = check;
    this.found = check.found();
  }

  /**
   * Checks the certificates that the scan calls for.
   *
   * @throws CheckerException if the file is neither a database nor JSON certificates
   */
  public static ExistenceReport of(
      Scan scan, Path file, CheckOptions options, CheckProgress progress) {
    return new ExistenceReport(scan, ExistenceCheck.of(file, scan.exceptions(), options, progress));
  }

  /** 0 if the theorem holds, 1 if a claim is false, 3 if a certificate is missing or undecided. */
  public int status() {
    return check.status();
  }

  /** What became of the certificates that the file has. */
  public CheckReport certificates() {
    return found;
  }

  /** Prints how each range is covered, and the verdict as the last line. */
  public void printText(PrintWriter out) {
    out.println("A PCN element of F_{q^n} over F_q, by the lemmas of docs/existence.md:");
    out.println("  n = 1: every primitive element is one.");
    out.println("  q >= " + Reduction.LARGE_Q + ", n >= 2: inequality (A) holds, as M <= n.");
    out.println("  q < " + Reduction.LARGE_Q + ", n >= N(q): (A) holds, as M <= B + lambda n.");
    printThresholds(out);
    print(out, "  2 <= n < N(q): M was computed for these %,d pairs.", scan.pairs());
    print(out, "    %,7d satisfy (A).", scan.byEstimate());
    print(out, "    %,7d more satisfy (G), after trial division of q^n - 1.", scan.byDivision());
    print(out, "    %,7d need a certificate:", scan.exceptions().size());
    scan.exceptions().stream()
        .collect(
            groupingBy(
                Argument.ByCertificate::q,
                TreeMap::new,
                mapping(pair -> String.valueOf(pair.n()), joining(", "))))
        .forEach((q, degrees) -> print(out, "            q = %s: n = %s", q, degrees));
    found.failures().forEach(out::println);
    check.missing().forEach(pair -> out.println("missing: " + pair + " has no certificate"));
    if (found.unchecked() > 0) {
      out.println("Not needed, so not checked: " + count(found.unchecked(), "certificate") + ".");
    }
    out.println(verdict());
    out.flush();
  }

  private void printThresholds(PrintWriter out) {
    String row = "    %8s %3s %7s %16s %6s %7s";
    print(out, row, "q", "T", "lambda", "o checked up to", "B", "N(q)");
    int rest = 0;
    for (Threshold t : scan.thresholds()) {
      if (t.degree() > MAX_SUMMARIZED || t.checkedUpTo() > 0) {
        Object checked = t.checkedUpTo() == 0 ? "Lemma 6a" : t.checkedUpTo();
        print(out, row, t.q(), t.bound().t(), t.bound().lambda(), checked, t.offset(), t.degree());
      } else {
        rest = Math.max(rest, t.degree());
      }
    }
    print(out, row, "others", 0, 1, "Lemma 6a", 0, "<= " + rest);
  }

  private String verdict() {
    int needed = scan.exceptions().size();
    if (status() == Status.HOLDS) {
      return "VERIFIED: a PCN element exists for every prime power q and every n >= 1."
          + (" This rests on the computation and the " + needed + " certificates just checked,")
          + (" and on " + RESTS_ON + ".");
    }
    long undecided = found.failures().stream().filter(Failure::undecided).count();
    long refuted = found.failures().size() - undecided;
    return (refuted == 0 ? "UNDECIDED: " : "FALSE: " + count(refuted, "claim") + " refuted; ")
        + (found.passed().size() + " of the " + needed + " certificates verified")
        + (check.missing().isEmpty() ? "" : ", " + check.missing().size() + " missing")
        + (undecided == 0 ? "" : ", " + undecided + " out of time")
        + ". This run has not established the existence theorem.";
  }

  /** The same as maps, lists and plain values, for JSON. */
  public Map<String, @Nullable Object> toMap() {
    List<?> exceptions =
        scan.exceptions().stream().map(pair -> Json.object("q", pair.q(), "n", pair.n())).toList();
    List<?> missing =
        check.missing().stream().map(pair -> Json.object("q", pair.q(), "n", pair.n())).toList();
    return Json.object(
        "status", status(),
        "verdict", verdict(),
        "theorem_holds", status() == Status.HOLDS,
        "rests_on", RESTS_ON,
        "pairs_scanned", scan.pairs(),
        "by_inequality_a", scan.byEstimate(),
        "by_inequality_g", scan.byDivision(),
        "exceptions", exceptions,
        "verified", found.passed().size(),
        "missing", missing,
        "failures", found.toMap().get("failures"),
        "unchecked", found.unchecked(),
        "large_q", Reduction.LARGE_Q,
        "thresholds", scan.thresholds().stream().map(ExistenceReport::toMap).toList());
  }

  private static Map<String, @Nullable Object> toMap(Threshold threshold) {
    return Json.object(
        "q", threshold.q(),
        "T", threshold.bound().t(),
        "lambda", threshold.bound().lambda(),
        "o_checked_up_to", threshold.checkedUpTo(),
        "B", threshold.offset(),
        "L", threshold.logarithm(),
        "k", threshold.k(),
        "c_k", threshold.constant(),
        "N", threshold.degree());
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the checker's class path.
  private static void print(PrintWriter out, String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }
}
