package pcndb.checker.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sqlite.SQLiteConfig;
import pcndb.checker.CheckerException;
import pcndb.checker.Claim;
import pcndb.checker.Failure;
import pcndb.checker.algebra.Notation;

/**
 * Holds a database to schema.sql. The checker reads base tables only; since the views have the
 * published definitions, what they show is what was checked.
 */
public final class Schema {
  private static final long APPLICATION_ID = 1346588228;
  private static final long RESULTS_ONLY_ID = 1346588242;
  private static final long VERSION = 1;
  private static final int MAX_DEFINITIONS = 1000;
  private static final String DEFINITIONS = "SELECT type, name, sql FROM sqlite_schema";

  /** A row of sqlite_schema, without the white space that means nothing. */
  private record Definition(String type, String name, String sql) {
    /** The name as a pragma takes it. */
    String argument() {
      return "('" + name.replace("'", "''") + "')";
    }
  }

  private Schema() {}

  /** A database in memory with the tables and views of schema.sql and no rows. */
  static Connection createEmpty() throws SQLException {
    String script;
    try (InputStream in = Schema.class.getResourceAsStream("/pcndb/schema/schema.sql")) {
      script = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(script);
    }
    return connection;
  }

  /**
   * Returns what is wrong with views and triggers, which the checker never runs. Throws {@link
   * CheckerException} if the tables cannot safely be read.
   */
  public static List<Failure> check(Database database, Path file) throws SQLException {
    long id = database.number("PRAGMA application_id");
    if (id == RESULTS_ONLY_ID) {
      throw new CheckerException(
          file
              + " holds results and no evidence, so there is nothing in it to check."
              + " `pcn check --published` builds and checks the evidence for the published results;"
              + " for others, check the database that they were exported from.");
    }
    if (id != APPLICATION_ID) {
      throw new CheckerException(
          file + " is not a pcndb database" + (id == 0 ? hintForDump(database) : ""));
    }
    long version = database.number("PRAGMA user_version");
    if (version != VERSION) {
      String origin = version > VERSION ? "is from a newer release: it has" : "has the unknown";
      throw new CheckerException(
          "%s %s format version %s, and this checker reads version %s"
              .formatted(file, origin, version, VERSION));
    }
    List<Definition> found = definitions(database.query(DEFINITIONS), file);
    List<Failure> failures = compare(found, file);
    for (Definition definition : found) {
      String name = Notation.excerpt(definition.name);
      if (definition.type.equals("trigger")) {
        failures.add(Failure.refuted(null, Claim.SCHEMA, "the file holds the trigger " + name));
      } else if (!definition.type.equals("view") && !isPlain(database, definition)) {
        throw runsCode(file, definition.type, name);
      } else if (definition.type.equals("table")) {
        requireNoPartialIndex(database, definition, file);
      }
    }
    checkIntegrity(database, file);
    return failures;
  }

  /** sqlite3's .dump keeps the tables and leaves out the two numbers that mark the file as ours. */
  private static String hintForDump(Database database) throws SQLException {
    String ours =
        "SELECT count(*) FROM sqlite_schema WHERE name IN ('certificates', 'normality_witnesses')";
    if (database.number(ours) != 2) {
      return "";
    }
    return ", but has the tables of one. If it was restored from a .dump, mend it in sqlite3 with:"
        + (" PRAGMA application_id = " + APPLICATION_ID + ";")
        + (" PRAGMA user_version = " + VERSION + ";");
  }

  private static List<Failure> compare(List<Definition> found, Path file) throws SQLException {
    List<Failure> failures = new ArrayList<>();
    try (Connection empty = createEmpty();
        Statement statement = empty.createStatement()) {
      for (Definition expected : definitions(statement.executeQuery(DEFINITIONS), file)) {
        List<Definition> namesakes =
            found.stream().filter(d -> d.name.equalsIgnoreCase(expected.name)).toList();
        if (!namesakes.equals(List.of(expected))) {
          String fault = namesakes.isEmpty() ? "is missing" : "is not defined as in schema.sql";
          String problem = "the " + expected.type + " " + expected.name + " " + fault;
          if (!expected.type.equals("view")) {
            throw new CheckerException(file + ": " + problem);
          }
          failures.add(Failure.refuted(null, Claim.SCHEMA, problem));
        }
      }
    }
    return failures;
  }

  private static List<Definition> definitions(ResultSet rows, Path file) throws SQLException {
    List<Definition> definitions = new ArrayList<>();
    try (rows) {
      while (rows.next()) {
        if (definitions.size() == MAX_DEFINITIONS) {
          throw new CheckerException(file + " holds more than 1000 tables, views and indexes");
        }
        // schema.sql has no comment or string inside a statement, where spaces would matter.
        String sql = text(rows, 3).replaceAll("\\s+", " ").replaceAll(" ?([(),]) ?", "$1").trim();
        definitions.add(new Definition(text(rows, 1), text(rows, 2), sql));
      }
    }
    return definitions;
  }

  private static String text(ResultSet row, int column) throws SQLException {
    return Objects.requireNonNullElse(row.getString(column), "");
  }

  /**
   * Whether the integrity check can pass over a table or index without running its author's SQL.
   */
  private static boolean isPlain(Database database, Definition definition) throws SQLException {
    String name = definition.argument();
    if (definition.type.equals("index")) {
      return !hasRow(database, "PRAGMA index_xinfo" + name, "cid", -2, -2);
    }
    return definition.type.equals("table")
        && definition.sql.startsWith("CREATE TABLE")
        && !hasRow(database, "PRAGMA table_xinfo" + name, "hidden", 1, 3);
  }

  private static void requireNoPartialIndex(Database database, Definition table, Path file)
      throws SQLException {
    try (ResultSet indexes = database.query("PRAGMA index_list" + table.argument())) {
      while (indexes.next()) {
        if (indexes.getInt("partial") != 0) {
          throw runsCode(file, "partial index", Notation.excerpt(indexes.getString("name")));
        }
      }
    }
  }

  private static CheckerException runsCode(Path file, String kind, String name) {
    return new CheckerException(
        "%s holds the %s %s, which would run code: the format".formatted(file, kind, name)
            + " allows no virtual table, generated column, partial index or index on an expression");
  }

  private static boolean hasRow(Database database, String pragma, String column, int min, int max)
      throws SQLException {
    try (ResultSet rows = database.query(pragma)) {
      while (rows.next()) {
        if (min <= rows.getInt(column) && rows.getInt(column) <= max) {
          return true;
        }
      }
    }
    return false;
  }

  /** Afterwards keys are unique and in order, indexes agree, and columns have their types. */
  private static void checkIntegrity(Database database, Path file) throws SQLException {
    try (ResultSet row = database.query("PRAGMA integrity_check(1)")) {
      String finding = row.next() ? text(row, 1) : "no answer";
      if (!finding.equals("ok")) {
        String last = finding.substring(finding.lastIndexOf('\n') + 1);
        throw new CheckerException(file + " is damaged: " + Notation.excerpt(last));
      }
    }
  }
}
