package pcndb.cli.audit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pcndb.audit.AuditOptions;
import pcndb.audit.Auditor;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.ThreadsOption;
import pcndb.cli.terminal.Terminal;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;
import pcndb.tables.read.Columns;
import pcndb.tables.read.Description;
import pcndb.tables.read.RowPattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "audit",
    description = {
      "Test whether the polynomials in someone's table are PCN.",
      "Says how it reads the table, then prints each row that does not hold, and a summary."
          + " CSV, TSV and JSON with columns q and polynomial need no options, nor do the tables"
          + " of Hackenberg, Hellwig and Luebeck, or a table from 'pcn count'. With --q it reads"
          + " one polynomial to a line. Describe any other table with --columns or --pattern. For"
          + " one polynomial use 'pcn test', and for a file of certificates 'pcn check'."
    },
    footer = {
      "  pcn audit table.csv",
      "  pcn audit --q 2 --claim primitive --notation taps lfsr.txt",
      "  pcn audit --q 2 --columns n=s,polynomial=a --notation sobol sobol.txt",
      "  pcn audit --q 2 --n 16 --notation crc --pattern '(?<polynomial>0x\\w+)' crc.h",
      "  pcn audit --minimal pcns_6_1.csv",
      "  pcn audit tables/ --budget 30s --json"
    })
public final class AuditCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files or folders, or - for standard input.")
  private List<Path> paths;

  @Option(
      names = {"--q", "-q"},
      paramLabel = "Q",
      description = "The size of the base field, for a file that does not name it.")
  private @Nullable PrimePower field;

  @Option(
      names = "--columns",
      paramLabel = "ROLE=COLUMN,...",
      description =
          "Which column holds what, by heading or by position from 1. The roles are polynomial,"
              + " q (or p and r, for q = p^r), field (as GF(9)), n, modulus, element and factorization"
              + " (as in 'pcn test'), weight (the number of terms) and minimal (0 if the row does not"
              + " claim to be the smallest).")
  private @Nullable String columns;

  @Option(
      names = "--pattern",
      paramLabel = "REGEX",
      description =
          "A regular expression, each match of which is a row. Name its groups after the roles"
              + " of --columns, as in the example below.")
  private @Nullable String pattern;

  @Mixin private ClaimOptions claims;
  @Mixin private ThreadsOption threads;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;
  @Spec private CommandSpec command;

  @Override
  public Integer call() {
    AuditOptions options = claims.options();
    if (columns != null && pattern != null) {
      throw new InputException(
          "--columns and --pattern both say where the parts of a row are: give one");
    }
    Description description =
        claims.description(
            Optional.ofNullable(field),
            Optional.ofNullable(columns).map(Columns::new),
            Optional.ofNullable(pattern).map(regex -> new RowPattern(regex, options.budget())));
    AuditReport report = new AuditReport(command.commandLine(), json.enabled(), options.minimal());
    new Auditor(description, options, threads.count(), terminal.progress(), report).audit(paths);
    terminal.endProgress();
    return report.finish();
  }
}
