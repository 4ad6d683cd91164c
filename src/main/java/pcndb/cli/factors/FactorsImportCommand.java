package pcndb.cli.factors;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import pcndb.cli.options.JsonOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.integers.table.TableImport;
import pcndb.store.Database;
import pcndb.support.InputException;
import pcndb.tables.read.Decoding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = {
      "Store factors that were found elsewhere in your own table.",
      "Reads the output of PARI/GP, GAP, YAFU and GMP-ECM, the Cunningham and Brent tables,"
          + " JSON, or any list of numbers. It finds out by itself which of the chosen q^n - 1"
          + " each number divides."
    },
    footer = {
      "  pcn factors import --degrees 36 --table my-factors factor.log",
      "  ecm -c 100 50000 < open.txt | pcn factors import --degrees 36 --table my-factors -"
    })
final class FactorsImportCommand implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file, or - for standard input.")
  private List<Path> files = List.of();

  @Mixin private FactorTableOptions options;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    TableImport job =
        new TableImport(
            options.forWriting(), options.scope(), options.threads(), terminal.progress());
    List<String> empty = new ArrayList<>();
    for (Path file : files) {
      if (read(file, job) == 0) {
        empty.add(nameOf(file) + " holds no number above 2^24, and smaller primes need no table");
      }
    }
    TableImport.Summary summary = job.store();
    List<String> unused = Stream.concat(empty.stream(), job.unused().stream()).toList();
    if (summary.values() == 0) {
      throw new InputException(
          "no usable number was read: "
              + String.join("; ", unused)
              + (summary.numbers() > 0 ? "; check --degrees and --max-q" : ""));
    }
    unused.forEach(line -> terminal.note("not used: " + line));
    if (json.enabled()) {
      JsonOption.print(terminal.out(), new Report(summary, unused));
    } else {
      print(summary, terminal.out());
    }
    return ExitStatus.HOLDS;
  }

  record Report(@JsonUnwrapped TableImport.Summary summary, List<String> unused) {}

  private static String nameOf(Path file) {
    return file.toString().equals("-") ? "standard input" : file.toString();
  }

  private static long read(Path file, TableImport job) throws IOException {
    try {
      if (file.toString().equals("-")) {
        return job.read(Decoding.open(System.in), nameOf(file));
      } else if (Files.isDirectory(file)) {
        throw new InputException("this is a folder, not a file");
      } else if (Database.isSqlite(file)) {
        throw new InputException("this is a database, not a list of factors");
      }
      try (InputStream input = Files.newInputStream(file)) {
        return job.read(Decoding.open(input), nameOf(file));
      }
    } catch (InputException | ZipException | EOFException e) {
      throw new InputException(
          nameOf(file) + ": " + Objects.requireNonNullElse(e.getMessage(), "it is cut short"), e);
    }
  }

  private static void print(TableImport.Summary summary, PrintWriter out) {
    out.println("numbers above 2^24: " + summary.numbers());
    out.println("  matched with no value of the selection: " + summary.unplaced());
    out.println("values Phi_d(p) that the others divide: " + summary.values());
    out.println("  with new entries: " + summary.improved());
    out.println("  completely factored: " + summary.complete());
  }
}
