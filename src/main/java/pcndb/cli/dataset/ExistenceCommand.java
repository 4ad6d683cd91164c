package pcndb.cli.dataset;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckOptions;
import pcndb.checker.ExistenceReport;
import pcndb.checker.Selection;
import pcndb.checker.existence.Reduction;
import pcndb.checker.existence.Scan;
import pcndb.checker.existence.Unproved;
import pcndb.cli.options.FolderOption;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.ThreadsOption;
import pcndb.cli.terminal.Destination;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.producer.Certificate;
import pcndb.published.PublishedFolder;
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
      "The proof in docs/existence.md counts elements, which settles all but a few pairs, and gives each of those a polynomial with a certificate. This command repeats the computation and verifies those certificates. It does not check the lemmas: 'make -C src/coq' checks the whole proof in Coq.",
      "The status is 3 if a certificate is missing, or if q cannot be proved to be a prime power."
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
    COQ,
    CERTIFICATES
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Check the certificates in this database or JSON file, not the published ones.")
  private @Nullable Path file;

  @Option(
      names = {"--q", "-q"},
      paramLabel = "Q",
      description = "Explain only the pair (Q, N). Q is any prime power, as in 343 or 2^61-1.")
  private @Nullable String q;

  @Option(
      names = {"--n", "-n"},
      paramLabel = "N",
      description = "N is any degree from 1 on, as in 6 or 10^9.")
  private @Nullable String n;

  @Option(
      names = "--from-scratch",
      description = "Find the certificates anew, and compare them with the published ones.")
  private boolean fromScratch;

  @Option(
      names = "--db",
      paramLabel = "F",
      description = "If the certificates hold, store them in this database and check them there.")
  private @Nullable Path database;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "Check nothing, but write a file: gp (a PARI/GP script that makes the same check), coq (the data for the Coq proof) or certificates (JSON).")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "With --format, write or replace this file. The default is standard output.")
  private Path output = Destination.STANDARD_OUTPUT;

  @Mixin private FolderOption folder;
  @Mixin private ThreadsOption threads;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    refuseConflicts();
    if (file != null) {
      Database.rollBack(file);
    }
    try (PublishedFolder copy = folder.open()) {
      if (q != null && n != null) {
        return answer(TypedNumbers.parse("--q", q), TypedNumbers.parse("--n", n), copy);
      }
      return format == null ? prove(copy) : write(format, copy);
    } catch (Unproved e) {
      terminal.note("the proof fails: " + e.getMessage());
      return ExitStatus.FALSE;
    }
  }

  private void refuseConflicts() {
    boolean makesCertificates = fromScratch || database != null || format != null;
    refuseIf((q == null) != (n == null), "--q and --n go together");
    refuseIf(
        q != null && makesCertificates, "--q and --n exclude --from-scratch, --db and --format");
    refuseIf(file != null && makesCertificates, "FILE excludes --from-scratch, --db and --format");
    refuseIf(file != null && folder.given().isPresent(), "FILE excludes --folder");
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

  private Path source(PublishedFolder copy) {
    return file != null ? file : ExistenceCertificates.fileOf(copy);
  }

  private int answer(BigInteger q, BigInteger n, PublishedFolder copy) {
    ExistenceAnswer answer = ExistenceAnswer.of(q, n, () -> source(copy));
    print(answer.needsCertificate() ? copy : null, answer.toMap(), answer::printText);
    return answer.status();
  }

  private int write(Format chosen, PublishedFolder copy) throws IOException {
    Destination destination = new Destination(output);
    ExistenceCertificates certificates =
        fromScratch ? find(Reduction.standard().scan()) : ExistenceCertificates.read(source(copy));
    String text =
        switch (chosen) {
          case GP -> certificates.gpScript();
          case COQ -> certificates.coqData();
          case CERTIFICATES -> certificates.json();
        };
    destination.write(terminal, out -> out.write(text));
    return ExitStatus.HOLDS;
  }

  private int prove(PublishedFolder copy) throws IOException {
    Path source = source(copy);
    Scan scan = Reduction.standard().scan();
    List<String> done = new ArrayList<>();
    if (fromScratch) {
      if (!ExistenceCertificates.read(source).equals(find(scan))) {
        terminal.note("the certificates found anew differ from those of " + copy.description());
        return ExitStatus.FALSE;
      }
      done.add(
          "Found " + scan.exceptions().size() + " certificates anew, byte for byte as published.");
    }
    ExistenceReport report = check(scan, source);
    if (database != null && report.status() == ExitStatus.HOLDS) {
      List<Certificate> certificates = ExistenceCertificates.read(source).list();
      try (Database store = Database.openOrCreate(database)) {
        store.certificates().add(certificates);
      }
      report = check(scan, database);
      CheckSupport.recordVerdicts(database, report.certificates(), terminal);
      done.add("The certificates are stored in " + Terminal.oneLine(database.toString()) + ".");
    } else if (database != null) {
      done.add("Nothing is stored, since not all of the certificates hold.");
    }
    Map<String, @Nullable Object> fields = report.toMap();
    fields.put("from_scratch", fromScratch);
    Consumer<PrintWriter> preamble = out -> done.forEach(out::println);
    print(copy, fields, preamble.andThen(report::printText));
    return report.status();
  }

  private ExistenceCertificates find(Scan scan) {
    return ExistenceCertificates.find(scan.exceptions(), threads.count(), terminal.progress());
  }

  private ExistenceReport check(Scan scan, Path certificates) {
    CheckOptions options = new CheckOptions(Selection.ALL, threads.count());
    return ExistenceReport.of(scan, certificates, options, CheckSupport.progressOn(terminal));
  }

  /** Names the copy, if the verdict is about one. */
  private void print(
      @Nullable PublishedFolder copy,
      Map<String, @Nullable Object> fields,
      Consumer<PrintWriter> text) {
    String name = copy == null || file != null ? null : copy.description();
    if (json.enabled()) {
      fields.put("folder", name);
      JsonOption.print(terminal.out(), fields);
      return;
    }
    if (name != null) {
      terminal.out().println("Reading existence.json of " + Terminal.oneLine(name));
    }
    text.accept(terminal.out());
  }
}
