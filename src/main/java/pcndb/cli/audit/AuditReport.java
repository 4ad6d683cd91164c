package pcndb.cli.audit;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcndb.audit.AuditListener;
import pcndb.audit.Finding;
import pcndb.audit.Finding.Minimality;
import pcndb.audit.RowVerdict;
import pcndb.audit.RowVerdict.Status;
import pcndb.cli.options.JsonOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.tables.syntax.Excerpt;
import picocli.CommandLine;

/** Prints each finding as it comes, and keeps the counts. For one thread. */
final class AuditReport implements AuditListener {
  private static final String BEYOND = "beyond our limits";
  private static final String FINDINGS = "{\"findings\":[";
  private static final int WARNINGS_IN_FILE = 5;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;
  private final boolean minimal;
  private final Map<Status, Long> counts = new EnumMap<>(Status.class);
  private final Set<String> readings = new HashSet<>();
  private long guessed;
  private long skippedLines;
  private long files;
  private long unreadableFiles;
  private long skippedFiles;
  private long smallest;
  private long unclaimed;
  private long unclaimedInFile;
  private long warningsInFile;
  private boolean started;

  /** Prints above a running progress display. With json, the report is one JSON object. */
  AuditReport(CommandLine streams, boolean json, boolean minimal) {
    this.out = streams.getOut();
    this.err = streams.getErr();
    this.json = json;
    this.minimal = minimal;
  }

  @Override
  public void add(String file, Finding finding) {
    RowVerdict verdict = finding.verdict();
    if (finding.line() == 0 && verdict.status() == Status.UNREADABLE) {
      unreadableFiles++;
    } else {
      counts.merge(verdict.status(), 1L, Long::sum);
    }
    smallest += finding.minimality() == Minimality.PROVED ? 1 : 0;
    unclaimedInFile += finding.minimality() == Minimality.NOT_CLAIMED ? 1 : 0;
    if (verdict.status() != Status.HOLDS) {
      print(file, verdict.status().toString(), finding);
    } else if (!verdict.reasons().isEmpty()) {
      print(file, "note", finding);
    }
  }

  @Override
  public void describe(String file, String reading, String firstRow) {
    if (readings.add(reading)) {
      String shown = firstRow.isEmpty() ? "" : "; " + firstRow;
      err.println(Excerpt.printable(file + ": reading " + reading + shown));
    }
  }

  @Override
  public void countGuess() {
    guessed++;
  }

  @Override
  public void skipLine(String file, long line, String reason) {
    skippedLines++;
    if (++warningsInFile <= WARNINGS_IN_FILE) {
      err.println(Excerpt.printable(file + ":" + line + ": warning: " + reason));
    }
  }

  @Override
  public void skip(String file) {
    skippedFiles++;
    print(file, "skipped", Finding.of(0, Status.HOLDS, "no table was found in it"));
  }

  @Override
  public void endFile(String file) {
    files++;
    if (warningsInFile > WARNINGS_IN_FILE) {
      String more = counted(warningsInFile - WARNINGS_IN_FILE, "more line") + " skipped";
      err.println(Excerpt.printable(file + ": " + more));
    }
    warningsInFile = 0;
    if (minimal && unclaimedInFile > 0) {
      String note = "no claim to be the smallest, so only PCN was tested, in ";
      print(file, "note", Finding.of(0, Status.HOLDS, note + counted(unclaimedInFile, "row")));
    }
    unclaimed += unclaimedInFile;
    unclaimedInFile = 0;
  }

  private void print(String file, String label, Finding finding) {
    RowVerdict verdict = finding.verdict();
    if (!json) {
      String place = finding.line() == 0 ? file : file + ":" + finding.line();
      String subject = verdict.subject().isEmpty() ? "" : verdict.subject() + ": ";
      String reasons = String.join("; ", verdict.reasons());
      String words = label.equals(Status.BEYOND_LIMITS.toString()) ? BEYOND : label;
      out.println(
          Excerpt.printable(place + ": " + words + ": " + subject + reasons + asRead(finding)));
      return;
    }
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("file", file);
    object.put("line", finding.line() == 0 ? null : finding.line());
    object.put("status", label);
    object.put("subject", verdict.subject());
    object.put("reasons", verdict.reasons());
    object.putAll(finding.details());
    out.println((started ? "," : FINDINGS) + encode(object));
    started = true;
  }

  private static String encode(Object value) {
    StringWriter text = new StringWriter();
    JsonOption.print(new PrintWriter(text), value);
    return text.toString().strip();
  }

  private static String asRead(Finding finding) {
    Map<String, Object> read = finding.details();
    if (!read.containsKey("polynomial")) {
      return "";
    }
    return " [read as "
        + (read.containsKey("element") ? read.get("element") + " modulo " : "")
        + read.get("polynomial")
        + (read.containsKey("modulus") ? ", with " + read.get("modulus") + " = 0" : "")
        + "]";
  }

  /** Prints the summary, and returns the exit status. */
  int finish() {
    String opening = started ? "" : FINDINGS;
    out.println(json ? opening + "],\"summary\":" + encode(totals()) + "}" : summary());
    if (count(Status.FALSE) > 0) {
      return ExitStatus.FALSE;
    }
    if (count(Status.UNREADABLE) + count(Status.BEYOND_LIMITS) + unreadableFiles > 0
        || rows() == 0) {
      return ExitStatus.BAD_INPUT;
    }
    return count(Status.UNDECIDED) > 0 ? ExitStatus.UNDECIDED : ExitStatus.HOLDS;
  }

  private String summary() {
    String holding =
        minimal ? " (%s the smallest, %s with no such claim)".formatted(smallest, unclaimed) : "";
    return "%s in %s: %s hold%s, %s false, %s unreadable, %s undecided%s%s%s%s%s"
        .formatted(
            counted(rows(), "row"),
            counted(files - skippedFiles, "file"),
            count(Status.HOLDS),
            holding,
            count(Status.FALSE),
            count(Status.UNREADABLE),
            count(Status.UNDECIDED),
            count(Status.BEYOND_LIMITS) == 0
                ? ""
                : ", " + count(Status.BEYOND_LIMITS) + " " + BEYOND,
            guessed == 0 ? "" : "; " + guessed + " read by a guess",
            skippedLines == 0 ? "" : "; " + counted(skippedLines, "line") + " skipped",
            unreadableFiles == 0 ? "" : "; " + counted(unreadableFiles, "file") + " unreadable",
            skippedFiles == 0 ? "" : "; " + counted(skippedFiles, "other file") + " skipped");
  }

  private Map<String, Long> totals() {
    Map<String, Long> totals = new LinkedHashMap<>();
    totals.put("rows", rows());
    for (Status status : Status.values()) {
      totals.put(status.toString(), count(status));
    }
    if (minimal) {
      totals.put("smallest", smallest);
      totals.put("not_claimed_smallest", unclaimed);
    }
    totals.put("guessed", guessed);
    totals.put("skipped_lines", skippedLines);
    totals.put("files", files - skippedFiles);
    totals.put("unreadable_files", unreadableFiles);
    totals.put("skipped_files", skippedFiles);
    return totals;
  }

  private long rows() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private long count(Status status) {
    return counts.getOrDefault(status, 0L);
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
