package pcndb.cli;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import pcndb.checker.KeygenCommand;
import pcndb.cli.Subcommands.Group;
import pcndb.cli.audit.AuditCommand;
import pcndb.cli.audit.TestCommand;
import pcndb.cli.count.CountCommand;
import pcndb.cli.dataset.ExistenceCommand;
import pcndb.cli.dataset.MergeCommand;
import pcndb.cli.dataset.ProveCommand;
import pcndb.cli.dataset.PublishCommand;
import pcndb.cli.dataset.RecordingCheckCommand;
import pcndb.cli.dataset.RecordingSignCommand;
import pcndb.cli.dataset.SearchCommand;
import pcndb.cli.dataset.VerifyCommand;
import pcndb.cli.factors.FactorsCommand;
import pcndb.cli.field.FieldCommand;
import pcndb.cli.lookup.ExportCommand;
import pcndb.cli.lookup.FindCommand;
import pcndb.cli.lookup.QueryCommand;
import pcndb.cli.lookup.ReportCommand;
import pcndb.cli.lookup.ShowCommand;
import pcndb.cli.options.BudgetOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Failures;
import pcndb.cli.terminal.HelpLayout;
import pcndb.cli.terminal.ProgressDisplay;
import pcndb.cli.terminal.StandardStreams;
import pcndb.integers.PrimePower;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code pcn} command. */
@Command(
    name = "pcn",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    sortSynopsis = false,
    description = {
      "Finds, certifies and checks primitive completely normal (PCN) polynomials.",
      "A pair (q, n) stands for degree n over the field F_q. Its smallest PCN polynomial has the fewest terms; docs/mathematics.md says how ties are broken. A certificate is the evidence that a polynomial is PCN and the smallest, and the checker verifies it with code of its own. The published results are the polynomials that come with pcn."
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:the claims hold",
      "1:a claim is false",
      "2:bad usage or unreadable input",
      "3:undecided, as when the time allowed by --budget runs out"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  pcn show --q 2 --n 8",
      "  pcn find --q 7^3 --n 12",
      "  pcn check --published --degrees 6",
      "  pcn prove --degrees 6,10 --max-q 1000",
      "  pcn query \"SELECT * FROM coverage_by_degree\"",
      "  pcn help prove"
    })
public final class Main {
  /** In the order of the help. */
  private static final List<Group> COMMANDS =
      List.of(
          Group.of(
              "Get answers",
              ShowCommand.class,
              FindCommand.class,
              QueryCommand.class,
              ExportCommand.class,
              ReportCommand.class,
              CountCommand.class),
          Group.of(
              "Verify", ExistenceCommand.class, RecordingCheckCommand.class, VerifyCommand.class),
          Group.of(
              "Produce",
              ProveCommand.class,
              SearchCommand.class,
              MergeCommand.class,
              KeygenCommand.class,
              RecordingSignCommand.class,
              PublishCommand.class),
          Group.of("Audit", TestCommand.class, AuditCommand.class),
          Group.of(
              "Tools",
              FactorsCommand.class,
              FieldCommand.class,
              AutoComplete.GenerateCompletion.class,
              HelpCommand.class));

  private static final String NO_VERIFY =
      "there is no command 'verify': did you mean check, which verifies the mathematics, or"
          + " verify-signature, which shows only who signed a file?";

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    // Libraries log stack traces for failures that we report in one line. Without a configuration
    // their logging has nowhere to write, and it is not even started unless they use it.
    System.setProperty("java.util.logging.config.class", Object.class.getName());
    // Picocli would load these classes to convert options that no command has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter out = StandardStreams.results(FileDescriptor.out);
    PrintWriter err = StandardStreams.messages(FileDescriptor.err);
    System.exit(run(out, err, args));
  }

  /** Runs one command in this process and returns its exit status. Nothing is thrown. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return args.length == 1 && args[0].equals("--version")
        ? printVersion(out, err)
        : dispatch(out, err, args);
  }

  /** The launcher asks for this to see that Java starts, so it does without picocli. */
  private static int printVersion(PrintWriter out, PrintWriter err) {
    try {
      out.println(new Version().getVersion()[0]);
      out.flush();
      return ExitStatus.HOLDS;
    } catch (RuntimeException e) {
      return Failures.report(e, out, err);
    }
  }

  private static int dispatch(PrintWriter out, PrintWriter err, String[] args) {
    try (ProgressDisplay display = ProgressDisplay.start(out, err)) {
      CommandLine pcn = commandLine(display, args);
      int status = pcn.execute(args);
      pcn.getOut().flush();
      return status;
    } catch (RuntimeException | Error e) {
      return Failures.report(e, out, err);
    } finally {
      err.flush();
    }
  }

  private static CommandLine commandLine(ProgressDisplay display, String[] args) {
    CommandLine pcn = new CommandLine(new Main());
    Subcommands.add(pcn, COMMANDS, List.of(args));
    Handlers handlers = new Handlers(display);
    return pcn.setOut(display.out())
        .setErr(display.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(PrimePower.class, PrimePower::parse)
        .registerConverter(Duration.class, BudgetOption::parse)
        .setExecutionStrategy(handlers)
        .setParameterExceptionHandler(handlers)
        .setExecutionExceptionHandler(handlers);
  }

  /** Not lambdas: the JVM cannot archive those of picocli's interfaces, which are too old. */
  private record Handlers(ProgressDisplay display)
      implements IExecutionStrategy, IParameterExceptionHandler, IExecutionExceptionHandler {
    @Override
    public int execute(ParseResult parsed) {
      List<CommandLine> path = parsed.asCommandLineList();
      CommandLine pcn = path.get(0);
      CommandSpec last = path.get(path.size() - 1).getCommandSpec();
      if (path.size() == 1
          || last.helpCommand()
          || path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
        HelpLayout.install(pcn);
      }
      if (parsed.originalArgs().isEmpty()) {
        pcn.usage(pcn.getErr());
        return ExitStatus.BAD_INPUT;
      }
      display.nameCommand(last.qualifiedName());
      return new CommandLine.RunLast().execute(parsed);
    }

    @Override
    public int handleParseException(ParameterException e, String[] args) {
      // Going by spelling alone would lead to verify-signature, which checks no mathematics.
      boolean wantsToVerify = args.length > 0 && args[0].equals("verify");
      return Failures.reportUsage(
          wantsToVerify ? new ParameterException(e.getCommandLine(), NO_VERIFY) : e, display.err());
    }

    @Override
    public int handleExecutionException(Exception e, CommandLine command, ParseResult parsed) {
      return Failures.report(e, display.out(), display.err());
    }
  }
}
