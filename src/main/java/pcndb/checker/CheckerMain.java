package pcndb.checker;

import java.util.Objects;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of pcn-checker.jar. */
@Command(
    name = "pcn-checker",
    description = "The independent checker of pcndb certificates.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  java -jar pcn-checker.jar check --db pcn.db",
      "  java -jar pcn-checker.jar check certificate.json",
      "  java -jar pcn-checker.jar existence certificates/existence.json",
      "%nThe exit status is 0 if everything holds, 1 if a claim is false, 2 for bad usage or input, and 3 if something is left undecided."
    },
    subcommands = {
      CheckCommand.class,
      ExistenceCommand.class,
      KeygenCommand.class,
      SignCommand.class,
      VerifySignatureCommand.class
    })
public final class CheckerMain {
  private CheckerMain() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    // The SQLite driver logs stack traces for failures that get one line here.
    LogManager.getLogManager().reset();
    int status;
    try {
      status = commandLine().execute(args);
    } catch (VirtualMachineError | LinkageError e) {
      // Left alone, the JVM would exit with 1, which here means that a claim is false.
      System.err.println("pcn-checker: stopped without a verdict: " + e);
      status = Status.UNDECIDED;
    }
    System.exit(status);
  }

  static CommandLine commandLine() {
    CommandLine commandLine = new CommandLine(new CheckerMain()).setExpandAtFiles(false);
    String version = CheckerMain.class.getPackage().getImplementationVersion();
    String[] name = {"pcn-checker " + Objects.requireNonNullElse(version, "(unpackaged)")};
    commandLine.getCommandSpec().version(name);
    commandLine.getSubcommands().values().forEach(sub -> sub.getCommandSpec().version(name));
    commandLine.setParameterExceptionHandler(
        (e, args) -> {
          e.getCommandLine().getErr().println("pcn-checker: " + e.getMessage() + " (see --help)");
          return Status.BAD_INPUT;
        });
    commandLine.setExecutionExceptionHandler(
        (e, command, parsed) -> {
          command.getErr().println("pcn-checker: stopped without a verdict: " + e);
          return Status.UNDECIDED;
        });
    return commandLine;
  }
}
