package pcndb.cli.terminal;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcndb.support.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin that gives a command its streams: results to {@link #out}, all else to {@link #err}. */
@Command
public final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Standard output. Ends a running progress bar first, so that the two do not share a line. */
  public PrintWriter out() {
    endProgress();
    return command.commandLine().getOut();
  }

  /** Standard error. Ends a running progress bar first. */
  public PrintWriter err() {
    endProgress();
    return command.commandLine().getErr();
  }

  /** Tells the user something on standard error, in one line. */
  public void note(String text) {
    err().println("pcn: " + oneLine(text));
  }

  /** Prints a line of results while a task is running, without ending its progress display. */
  public void printAboveProgress(String line) {
    command.commandLine().getOut().println(line);
  }

  /** Shows tasks that last two seconds, with rate and time left if their total is not 0. */
  public Progress progress() {
    return Objects.requireNonNullElse(display(), Progress.SILENT);
  }

  public void endProgress() {
    ProgressDisplay display = display();
    if (display != null) {
      display.end();
    }
  }

  /** Makes text from a file or a user safe to print as part of one line. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ").strip();
  }

  private @Nullable ProgressDisplay display() {
    return ProgressDisplay.behind(command.commandLine().getErr());
  }
}
