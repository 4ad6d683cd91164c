package pcndb.cli.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.cli.Main;
import pcndb.tables.export.Tool;

/** Runs the queries of docs/sql.md on the database that the page itself says how to make. */
class SqlDocsTest {
  @TempDir private static Path folder;
  private static Path db;
  private static String page;
  private static List<MatchResult> examples;

  @BeforeAll
  static void makeTheDatabase() throws IOException {
    db = folder.resolve("example.db");
    page = Files.readString(Path.of("docs", "sql.md"));
    examples = matches("(?s)```sql\n([^`]*)```\n\n```text\n([^`]*)```");
    for (MatchResult command : matches("(?m)^\\$ pcn ((?:search|check) .*?) --db example.db")) {
      pcn(Stream.concat(Stream.of(command.group(1).split(" ", -1)), Stream.of("--db", db))
              .toArray())
          .exits(0);
    }
  }

  private static List<MatchResult> matches(String pattern) {
    return Pattern.compile(pattern).matcher(page).results().toList();
  }

  @Test
  void everyQueryGivesTheOutputShown() {
    assertThat(examples).hasSameSizeAs(matches("```sql")).isNotEmpty();
    assertThat(examples)
        .allSatisfy(
            example ->
                assertThat(pcn("query", "--db", db, example.group(1)).exits(0).out())
                    .isEqualTo(example.group(2)));
  }

  @Test
  void theStockShellGivesTheSameRows() throws Exception {
    for (MatchResult example : examples) {
      String sql = example.group(1);
      assertThat(Tool.run(folder, "sqlite3", "-readonly", "-json", db, sql).exits(0).json())
          .as(sql)
          .isEqualTo(pcn("query", "--db", db, "--json", sql).json());
    }
  }

  @Test
  void theStockShellGivesThemOnAnExportToo() throws Exception {
    Path exported = folder.resolve("exported.db");
    pcn("export", "--db", db, "-o", exported).exits(0);
    Path published = folder.resolve("published.db");
    pcn("export", "--published", "--degrees", "6,10", "--max-q", 350, "-o", published).exits(0);
    for (MatchResult example : examples) {
      String sql = example.group(1);
      JsonNode expected = pcn("query", "--db", db, "--json", sql).json();
      assertThat(Tool.run(folder, "sqlite3", "-readonly", "-json", exported, sql).exits(0).json())
          .as(sql)
          .isEqualTo(expected);
      // No published row is noted as verified.
      expected.findParents("verified").forEach(row -> ((ObjectNode) row).put("verified", 0));
      assertThat(Tool.run(folder, "sqlite3", "-readonly", "-json", published, sql).exits(0).json())
          .as(sql)
          .isEqualTo(expected);
    }
  }

  @Test
  void thePythonLookUpWorks() throws Exception {
    assertPrintsWhatIsShown("python", "python3");
  }

  @Test
  void theGpLookUpWorks() throws Exception {
    Path pcn = folder.resolve("pcn");
    Files.writeString(
        pcn,
        "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s \"$@\"\n"
            .formatted(
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                Main.class.getName()));
    assertThat(pcn.toFile().setExecutable(true)).isTrue();
    assertPrintsWhatIsShown("gp", "gp -q -f");
  }

  private static void assertPrintsWhatIsShown(String language, String command) throws Exception {
    MatchResult example =
        matches("(?s)```" + language + "\n([^`]*)```\n\n```text\n([^`]*)```").get(0);
    Files.writeString(folder.resolve("look-up"), example.group(1));
    // This skips the test where the program is missing.
    Tool.run(folder, command.split(" ", -1)[0], "--version");
    String script = "cd \"$0\" && PATH=\"$0:$PATH\" " + command + " look-up";
    assertThat(Tool.run(folder, "sh", "-c", script, folder).exits(0).out())
        .isEqualTo(example.group(2));
  }

  @Test
  void everyViewIsListedWithItsColumnsAndQueried() {
    String sql =
        """
        SELECT v.name, (SELECT group_concat(name, ', ') FROM pragma_table_info(v.name)) AS columns
        FROM sqlite_schema v WHERE type = 'view'
        """;
    assertThat(pcn("query", "--db", db, "--json", sql).exits(0).json())
        .isNotEmpty()
        .allSatisfy(
            view -> {
              String name = view.get("name").asText();
              assertThat(page)
                  .contains("| `" + name + "` | " + view.get("columns").asText() + " |");
              assertThat(examples).anyMatch(example -> example.group(1).contains(name));
            });
  }
}
