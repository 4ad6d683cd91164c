package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.read.Certificate;
import pcndb.checker.read.Database;
import pcndb.checker.read.EvidenceReader;
import pcndb.checker.read.JsonImport;

/** How the checker opens a file, and what it reads from it. */
class ReadingTest {
  @TempDir Path folder;

  @Test
  void sqliteAloneSaysWhatIsADatabase() throws IOException {
    Path database = Files.move(Samples.DEGREE_TWO.write(folder), folder.resolve("named.json"));
    assertThat(Database.isSqlite(database)).isTrue();
    assertThat(JsonImport.isJson(database)).isFalse();
    assertThat(Database.isSqlite(folder)).isFalse();
    for (int length : new int[] {0, 1, 512}) {
      Path text = Files.writeString(folder.resolve("text"), "[".repeat(length));
      assertThat(Database.isSqlite(text)).isFalse();
      assertThat(JsonImport.isJson(text)).isEqualTo(length > 0);
    }
    assertThat(JsonImport.isJson(Files.writeString(folder.resolve("table"), "n,q"))).isFalse();
    byte[] start = Arrays.copyOf(Files.readAllBytes(database), 512);
    assertThat(Database.isSqlite(Files.write(folder.resolve("truncated"), start))).isTrue();
  }

  @Test
  void anInterruptedWriteIsNamedAndNotRolledBack() throws IOException, SQLException {
    Path file = Samples.DEGREE_TWO.write(folder);
    Path copy = folder.resolve("copy.db");
    try (Connection writer = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = writer.createStatement()) {
      statement.executeUpdate(
          "PRAGMA cache_size = 1; BEGIN; CREATE TABLE t AS SELECT zeroblob(99999)");
      Files.copy(file, copy);
      Files.copy(Path.of(file + "-journal"), Path.of(copy + "-journal"));
    }
    byte[] before = Files.readAllBytes(copy);
    assertThat(Outcome.run(2, "check", copy).err()).contains("an interrupted write");
    assertThat(copy).hasBinaryContent(before);
  }

  @Test
  void aStatementIsBoundedAndNoneRunsAfterClosing() throws SQLException {
    Path file = Samples.DEGREE_TWO.write(folder);
    String slow =
        "WITH RECURSIVE c(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c LIMIT 99999) SELECT count(*) FROM c";
    Database database = Database.open(file);
    try (database) {
      assertThat(database.number(slow)).isEqualTo(99999);
      assertThatThrownBy(() -> database.number("SELECT 1" + " ".repeat(100_000)))
          .hasMessageContaining("too long");
      Thread.currentThread().interrupt(); // This spends any budget.
      assertThatThrownBy(() -> database.number(slow))
          .isInstanceOfSatisfying(
              SQLException.class, e -> assertThat(Database.explain(file, e).status()).isEqualTo(3));
    } finally {
      Thread.interrupted();
    }
    assertThatThrownBy(() -> database.number("SELECT 2")).hasMessageContaining("closed");
  }

  @Test
  void onlyAFileThatLooksLikeADumpIsToldHowToMendIt() {
    Forger dump = Samples.DEGREE_TWO.then("PRAGMA application_id = 0");
    assertThatThrownBy(() -> dump.check(folder))
        .hasMessageContaining("PRAGMA application_id = 1346588228");
    for (String change : List.of("PRAGMA application_id = 7", "DROP TABLE normality_witnesses")) {
      assertThatThrownBy(() -> dump.then(change).check(folder))
          .hasMessageEndingWith("is not a pcndb database");
    }
  }

  @Test
  void factorsRiseByValueAndMayFillTheLimit() throws SQLException {
    Forger many =
        new Forger()
            .smallest(2, 2)
            .then("DELETE FROM factors")
            .then(
                "INSERT INTO factors WITH RECURSIVE c(i) AS (SELECT 2 UNION ALL SELECT i + 1 FROM c"
                    + " LIMIT 4096) SELECT 2, 2, i, 1, 0, 0 FROM c");
    try (Database database = Database.open(many.write(folder));
        ResultSet row = database.query(EvidenceReader.HEADS)) {
      assertThat(row.next()).isTrue();
      assertThat(new EvidenceReader(database).read(row).factors())
          .map(Certificate.Factor::prime)
          .hasSize(4096)
          .isSorted();
    }
  }
}
