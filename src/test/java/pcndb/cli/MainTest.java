package pcndb.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pcndb.cli.options.BudgetOption;
import pcndb.cli.terminal.Failures;
import pcndb.store.Database;
import pcndb.support.UndecidedException;

class MainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "find --q 12 --n 6 | q = 12 is not a prime power",
        "find --q 7 --n 0 | n = 0 is out of range",
        "find --q 7 --n 1025 | from 2 to 1024",
        "find --q 2^23 --n 6 | at most 2^22",
        "find --q 2147483659 --n 6 | below 2^31",
        "find --q 7 | --degrees=N",
        "find --q 7 --n six | 'six'",
        "find --q 7 --n 6 --budget soon | not a time",
        "serach | did you mean search",
        "verify | did you mean check",
        "verify --published | did you mean check",
        "help nothing | nothing",
        "search --threads 0 --db DB | from 1 to",
        "search --degrees 6..2 --db DB | is empty",
        "search --degrees 6 --min-q 24 --max-q 24 --db DB | holds no pair",
        "search --degrees 6 --db DB/x.db | there is no folder",
        "prove --degrees 0 --db DB | out of range",
        "show --q 7 --n 6 --db DB | does not exist",
        "query --db DB VALUES(1) | does not exist",
        "check --db DB | pcn.db",
        "sign --db DB --key DB.key | pcn.db",
        "verify-signature --db DB | pcn.db"
      })
  void badInputGetsOneLineAndLeavesNoFile(String command, String cause) {
    Stream<String> words = Stream.of(command.split(" ", -1));
    Run run = pcn(words.map(w -> w.replace("DB", folder.resolve("pcn.db").toString())).toArray());
    run.isRefused(cause);
    assertThat(run.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"search", "prove", "check"})
  void aFileThatIsNoDatabaseIsLeftAlone(String command) throws IOException {
    Path file = Files.writeString(folder.resolve("notes.txt"), "my notes\n".repeat(50));
    pcn(command, "--degrees", 6, "--db", file).isRefused("database");
    assertThat(file).hasContent("my notes\n".repeat(50));
  }

  static List<String> commands() {
    return pcn("--help").lines().stream()
        .dropWhile(line -> !line.equals("Get answers:"))
        .takeWhile(line -> !line.equals("Exit status:"))
        .filter(line -> line.matches("  [a-z].*"))
        .map(line -> line.strip().split("[ ,]", -1)[0])
        .filter(name -> !name.equals("generate-completion"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExample(String command) {
    String help = pcn(command, "--help").exits(0).out();
    assertThat(help).containsPattern("(?s)Examples?:.*pcn " + command);
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
    assertThat(pcn("help", command).exits(0).out()).isEqualTo(help);
  }

  @Test
  void theHelpGroupsTheCommandsByTask() {
    assertThat(pcn("--help").out())
        .containsSubsequence(
            "Get answers:\n  show ",
            "Verify:\n  existence ",
            "Produce:\n  prove ",
            "Audit:\n  test ",
            "Tools:\n  factors ");
    assertThat(commands()).hasSize(20).doesNotHaveDuplicates();
    assertThat(pcn("merge", "--help").out()).doesNotContain("Get answers:", "Commands:");
    assertThat(pcn("factors", "--help").out()).contains("Commands:", "status");
  }

  @Test
  void buildingOnlyWhatIsNamedChangesNoHelp() {
    // Main builds every command for these two options together.
    assertThat(pcn("--help").exits(0).out()).isEqualTo(pcn("-hV").out());
    assertThat(pcn("field", "factor", "--help").exits(0).out())
        .startsWith("Usage: pcn field factor [-hV]")
        .contains("Exit status:", "Examples:");
  }

  @Test
  void theRehearsedCommandsRun() {
    assertThat(Rehearsal.COMMANDS)
        .allSatisfy(command -> assertThat(Rehearsal.run(command, folder)).as(command).isIn(0, 1));
  }

  @Test
  void aLoneNullIsNoBlankLineInCsv() {
    Path db = folder.resolve("pcn.db");
    Database.openOrCreate(db).close();
    assertThat(pcn("query", "--db", db, "--format", "csv", "VALUES (NULL), (1)").exits(0).lines())
        .containsExactly("column1", "\"\"", "1");
  }

  @Test
  void completionKnowsTheCommands() {
    assertThat(pcn("generate-completion").exits(0).out()).contains("_picocli_pcn_prove", "--max-q");
  }

  @Test
  void noFailureLooksLikeAFalseClaim() {
    assertReported(new OutOfMemoryError("Java heap space"), 2, "out of memory");
    assertReported(
        new UncheckedIOException(new NoSuchFileException("a.csv")), 2, "a.csv: no such file");
    assertReported(new SQLException("locked"), 2, "database error: locked");
    assertReported(new StackOverflowError(), 2, "internal error");
    assertReported(new IllegalStateException("two\nlines"), 2, "two lines");
    assertReported(new ExecutionException(new UndecidedException("cofactor 91")), 3, "cofactor 91");
  }

  private static void assertReported(Throwable failure, int status, String text) {
    StringWriter err = new StringWriter();
    assertThat(Failures.report(failure, new PrintWriter(new StringWriter()), new PrintWriter(err)))
        .isEqualTo(status);
    assertThat(err.toString().lines()).singleElement().asString().contains(text);
  }

  @ParameterizedTest
  @CsvSource({"90, PT90S", "0.5s, PT0.5S", "5m, PT5M", "2h, PT2H", "250ms, PT0.25S"})
  void readsTimes(String typed, Duration meant) {
    assertThat(BudgetOption.parse(typed)).isEqualTo(meant);
  }
}
