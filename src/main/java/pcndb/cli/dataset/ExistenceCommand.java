package pcndb.cli.dataset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckOptions;
import pcndb.checker.ExistenceReport;
import pcndb.checker.Selection;
import pcndb.checker.existence.Reduction;
import pcndb.checker.existence.Scan;
import pcndb.checker.existence.Unproved;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.ThreadsOption;
import pcndb.cli.terminal.Destination;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.store.Database;
import pcndb.support.InputException;
import pcndb.support.TypedNumbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "existence",
    description = {
      "Check that a PCN element exists for every q and every n, or explain one pair.",
      "Replays the finite computation of docs/existence.md, and verifies the certificates that it"
          + " calls for. A missing certificate, or a q not proved a prime power, gives status 3."
    },
    footer = {
      "  pcn existence",
      "  pcn existence --q 2^61-1 --n 10^9",
      "  pcn existence --from-scratch --db existence.db",
      "  pcn existence --format gp -o existence.gp"
    })
public final class ExistenceCommand implements Callable<Integer> {
  private enum Format {
    GP,
    CERTIFICATES
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "JSON certificates or a database, to check in place of the shipped ones.")
  private @Nullable Path file;

  @Option(
      names = "--q",
      paramLabel = "Q",
      description = "With --n, explain one pair. Any prime power, as 343, 3^100 or 2^61-1.")
  private @Nullable String q;

  @Option(names = "--n", paramLabel = "N", description = "Any degree from 1 on, as 6 or 10^9.")
  private @Nullable String n;

  @Option(
      names = "--from-scratch",
      description = "Find the certificates anew, and compare them with the shipped ones.")
  private boolean fromScratch;

  @Option(
      names = "--db",
      paramLabel = "F",
      description = "Store the certificates in this database, and check them there.")
  private @Nullable Path database;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Check nothing, but write gp (a PARI/GP script that does) or certificates.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file that --format writes or replaces (default: standard output).")
  private Path output = Destination.STANDARD_OUTPUT;

  @Mixin private ThreadsOption threads;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    refuseConflicts();
    if (file != null) {
      Database.recover(file);
    }
    try {
      if (q != null && n != null) {
        return answer(q, n);
      }
      return format == null ? prove() : write(format);
    } catch (Unproved e) {
      terminal.err().println("pcn: the proof fails: " + e.getMessage());
      return ExitStatus.FALSE;
    }
  }

  private void refuseConflicts() {
    boolean makesCertificates = fromScratch || database != null || format != null;
    refuseIf((q == null) != (n == null), "--q and --n go together");
    refuseIf(
        q != null && makesCertificates, "--q and --n exclude --from-scratch, --db and --format");
    refuseIf(file != null && makesCertificates, "FILE excludes --from-scratch, --db and --format");
    refuseIf(
        format != null && (database != null || json.enabled()),
        "--format excludes --db and --json");
    refuseIf(
        format == null && !output.equals(Destination.STANDARD_OUTPUT), "--output needs --format");
    refuseIf(file != null && !Files.exists(file), "cannot read " + file + ": no such file");
  }

  private static void refuseIf(boolean condition, String message) {
    if (condition) {
      throw new InputException(message);
    }
  }

  private int answer(String q, String n) {
    ExistenceAnswer answer =
        ExistenceAnswer.of(TypedNumbers.parse("--q", q), TypedNumbers.parse("--n", n), file);
    if (json.enabled()) {
      JsonOption.print(terminal.out(), answer.toMap());
    } else {
      answer.printText(terminal.out());
    }
    return answer.status();
  }

  private int write(Format chosen) throws IOException {
    Destination destination = new Destination(output);
    ExistenceCertificates certificates =
        fromScratch ? find(Reduction.standard().scan()) : ExistenceCertificates.shipped();
    String text = chosen == Format.GP ? certificates.gpScript() : certificates.json();
    destination.write(terminal, out -> out.write(text));
    return ExitStatus.HOLDS;
  }

  private int prove() {
    Scan scan = Reduction.standard().scan();
    ExistenceCertificates shipped = ExistenceCertificates.shipped();
    if (fromScratch && !find(scan).equals(shipped)) {
      terminal.err().println("pcn: the certificates found anew differ from the shipped ones");
      return ExitStatus.FALSE;
    }
    ExistenceReport report;
    if (database != null) {
      try (Database store = Database.openOrCreate(database)) {
        store.certificates().add(shipped.list());
      }
      report = check(scan, database);
      CheckSupport.recordVerdicts(database, report.certificates(), terminal);
    } else {
      report = file != null ? check(scan, file) : shipped.asFile(copy -> check(scan, copy));
    }
    print(report, scan.exceptions().size());
    return report.status();
  }

  private ExistenceCertificates find(Scan scan) {
    return ExistenceCertificates.find(scan.exceptions(), threads.count(), terminal.progress());
  }

  private ExistenceReport check(Scan scan, Path certificates) {
    CheckOptions options = new CheckOptions(Selection.ALL, threads.count());
    return ExistenceReport.of(scan, certificates, options, CheckSupport.progressOn(terminal));
  }

  private void print(ExistenceReport report, int count) {
    if (json.enabled()) {
      Map<String, @Nullable Object> fields = report.toMap();
      fields.put("from_scratch", fromScratch);
      JsonOption.print(terminal.out(), fields);
      return;
    }
    if (fromScratch) {
      terminal.out().println("Found " + count + " certificates anew, byte for byte as shipped.");
    }
    if (database != null) {
      String name = Terminal.oneLine(database.toString());
      terminal.out().println("The certificates are stored in " + name + ".");
    }
    report.printText(terminal.out());
  }
}
