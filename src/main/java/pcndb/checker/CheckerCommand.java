package pcndb.checker;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pcndb.checker.console.Json;
import pcndb.checker.console.Words;
import pcndb.checker.read.Database;
import pcndb.checker.read.JsonImport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the checker's commands share. They behave alike in its own jar and under {@code pcn}. */
public abstract class CheckerCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  CheckerCommand() {}

  /** Runs the command and returns its exit status. Bad input gets one line on standard error. */
  @Override
  public final Integer call() {
    try {
      OptionalInt status = instead();
      return status.isPresent() ? status.getAsInt() : run();
    } catch (CheckerException e) {
      complain(String.valueOf(e.getMessage()));
      return e.status();
    } finally {
      out().flush();
    }
  }

  abstract int run();

  /** Lets a subclass take the command over: an exit status if it has, and by default none. */
  protected OptionalInt instead() {
    return OptionalInt.empty();
  }

  /** Whether --json was given. */
  protected final boolean wantsJson() {
    return json;
  }

  /** Prints the result in the form that was asked for. */
  final void print(Supplier<Map<String, @Nullable Object>> asJson, Consumer<PrintWriter> asText) {
    if (json) {
      out().println(Json.text(asJson.get()));
    } else {
      asText.accept(out());
    }
  }

  /** Called before a database, which exists, is opened. It is not called for JSON certificates. */
  protected void opening(Path file) {}

  /** Where progress goes: by default, a plain line on standard error every five seconds. */
  protected CheckProgress progress() {
    return new CheckProgress() {
      private long due = System.nanoTime() + 2_000_000_000L;

      @Override
      public void update(String stage, long done, long total) {
        if (System.nanoTime() - due > 0) {
          stillWorking(stage + ": " + done + " of " + total);
        }
      }

      @Override
      public void stillWorking(String line) {
        due = System.nanoTime() + 5_000_000_000L;
        err().println(line);
        err().flush();
      }
    };
  }

  /** Standard output, for results. */
  protected final PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  /** Standard error, for progress and complaints. */
  protected final PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  final void complain(String message) {
    err().println(Objects.requireNonNull(spec).root().name() + ": " + Words.oneLine(message));
    err().flush();
  }

  static boolean isDatabase(Path file) {
    return Files.isRegularFile(file) && !JsonImport.isJson(file);
  }

  /** For a database that has been read: says so if it holds certificates that are not rows yet. */
  final void warnOfBacklog(Path file) {
    try (Database database = Database.open(file)) {
      if (database.hasBacklog()) {
        complain(
            "an unfinished search has certificates waiting in the table backlog_1, and they were not read."
                + " Resume the search or run `pcn sign`: either stores them.");
      }
    } catch (SQLException e) {
      throw Database.explain(file, e);
    }
  }

  /** The file named by --db or as the argument. */
  static Path chooseFile(@Nullable Path database, @Nullable Path argument) {
    if (database != null && argument != null) {
      throw new CheckerException("give the file either with --db or as the argument, not both");
    }
    return argument != null ? argument : Objects.requireNonNullElse(database, Path.of("pcn.db"));
  }
}
