package pcndb.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sqlite.SQLiteConfig;
import pcndb.support.InputException;

/** Holds a file to schema/schema.sql, so that no statement of ours runs a stranger's SQL. */
final class Schema {
  static final int VERSION = 1;

  private Schema() {}

  static void require(Path file, Connection connection) {
    try {
      if (Connections.number(connection, "PRAGMA application_id") == Header.RESULTS_ONLY_ID) {
        throw new InputException(
            file
                + " holds results and no evidence, so only 'pcn query --db' reads it. "
                + ResultsOnlyDatabase.WHERE_EVIDENCE_IS);
      }
      Map<String, String> found = definitions(connection);
      for (Map.Entry<String, String> expected : expected().entrySet()) {
        if (!expected.getValue().equals(found.get(expected.getKey()))) {
          throw altered(file, "its " + expected.getKey() + " is missing or redefined");
        }
      }
      if (found.keySet().stream().anyMatch(name -> name.startsWith("trigger "))) {
        throw altered(file, "it has a trigger");
      }
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  /** The {@link #definitions} of schema.sql. */
  static Map<String, String> expected() {
    try (InputStream script = Schema.class.getResourceAsStream("/pcndb/schema/schema.sql");
        Connection memory = new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
        Statement statement = memory.createStatement()) {
      statement.executeUpdate(new String(Objects.requireNonNull(script).readAllBytes(), UTF_8));
      return definitions(memory);
    } catch (IOException | SQLException e) {
      throw new IllegalStateException("the packed schema is unusable", e);
    }
  }

  /** The SQL of each object with its spacing evened out, by type and name. */
  static Map<String, String> definitions(Connection connection) throws SQLException {
    Map<String, String> definitions = new TreeMap<>();
    try (Statement statement = connection.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "SELECT lower(type) || ' ' || name, sql FROM sqlite_schema"
                    + " WHERE type NOT NULL AND name NOT NULL AND sql NOT NULL")) {
      while (rows.next()) {
        definitions.put(rows.getString(1), rows.getString(2).replaceAll("\\s+", " "));
      }
    }
    return definitions;
  }

  private static InputException altered(Path file, String how) {
    return new InputException(file + " has an altered schema: " + how);
  }
}
