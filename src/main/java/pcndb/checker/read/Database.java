package pcndb.checker.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.SQLiteLimits;
import org.sqlite.SQLiteOpenMode;
import pcndb.checker.CheckerException;
import pcndb.checker.Status;
import pcndb.checker.algebra.Budget;
import pcndb.checker.algebra.Notation;

/**
 * One read-only snapshot of a stranger's SQLite file, opened as "Defense Against The Dark Arts" in
 * SQLite's documentation advises. Not thread-safe.
 */
public final class Database implements AutoCloseable {
  /** The longest text value. The densest polynomial within the limits takes a fifth of it. */
  static final int MAX_TEXT = 1 << 20;

  /** Enough for most proofs of the standard collection, which are looked up in no order. */
  private static final int CACHE_KIB = 96 << 10;

  private static final int MIN_PAGE_BYTES = 512;
  private static final int LOCK_WAIT_MILLIS = 10_000;

  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  /** The time for one statement, far more than a scan of the whole file takes. */
  private final Duration patience;

  private Budget budget = Budget.unlimited();

  private Database(Connection connection, long bytes) throws SQLException {
    this.connection = connection;
    this.patience = Duration.ofSeconds(30 + (bytes >> 20));
    ProgressHandler.setHandler(
        connection,
        10_000,
        new ProgressHandler() {
          @Override
          protected int progress() {
            return budget.isSpent() ? 1 : 0;
          }
        });
  }

  /** Opens a database, or loads a file of JSON certificates into one in memory. */
  public static Database open(Path file) throws SQLException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new CheckerException(file + " is not a file");
      }
      long bytes = Files.size(file);
      loadSqlite();
      Connection connection = JsonImport.isJson(file) ? JsonImport.load(file) : connect(file);
      return new Database(connection, bytes);
    } catch (IOException e) {
      throw CheckerException.cannot("read", file, e);
    }
  }

  /**
   * Whether the file is a SQLite database. Only SQLite may look: closing a file that it has open
   * would drop all the process's POSIX locks on it ("How To Corrupt An SQLite Database File", 2.2).
   */
  public static boolean isSqlite(Path file) {
    long bytes = file.toFile().length();
    if (bytes == 0 || bytes % MIN_PAGE_BYTES != 0 || !Files.isRegularFile(file)) {
      return false;
    }
    loadSqlite();
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    // As immutable, so that looking waits for no lock and makes no journal.
    String url = "jdbc:sqlite:" + file.toAbsolutePath().toUri() + "?immutable=1";
    try (Connection connection = config.createConnection(url);
        Statement statement = connection.createStatement()) {
      return statement.execute("PRAGMA schema_version");
    } catch (SQLException e) {
      return e.getErrorCode() != SQLiteErrorCode.SQLITE_NOTADB.code && Files.isReadable(file);
    }
  }

  /** The driver unpacks native code into a temporary folder. If that fails, no file is to blame. */
  private static void loadSqlite() {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError e) {
      throw new CheckerException(
          "SQLite's native library cannot be loaded from "
              + System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))
              + ": give Java a folder where it can write and run files, with -Dorg.sqlite.tmpdir=DIR");
    }
  }

  private static Connection connect(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setBusyTimeout(LOCK_WAIT_MILLIS);
    config.setOpenMode(SQLiteOpenMode.NOMUTEX); // Callers take turns, and so does the driver.
    config.setCacheSize(-CACHE_KIB);
    // As a URI, so that no character of the name can be taken for an option.
    Connection connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    try (Statement statement = connection.createStatement()) {
      SQLiteConnection sqlite = connection.unwrap(SQLiteConnection.class);
      sqlite.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MAX_TEXT);
      sqlite.setLimit(SQLiteLimits.SQLITE_LIMIT_SQL_LENGTH, 100_000);
      sqlite.setLimit(SQLiteLimits.SQLITE_LIMIT_ATTACHED, 0);
      statement.execute("PRAGMA trusted_schema = OFF");
      statement.execute("PRAGMA query_only = ON");
      statement.execute("PRAGMA cell_size_check = ON");
      statement.execute("PRAGMA ignore_check_constraints = ON");
      statement.execute("PRAGMA mmap_size = 0");
      statement.execute(
          "BEGIN"); // The first read takes a lock that lasts until the file is closed.
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** Runs a query. Its rows can be read until the same SQL is run again. */
  public ResultSet query(String sql, Object... arguments) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    renewBudget();
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement.executeQuery();
  }

  /** The first value of a query that gives one row. */
  public long number(String sql) throws SQLException {
    try (ResultSet row = query(sql)) {
      row.next();
      return row.getLong(1);
    }
  }

  /** Whether an unfinished search has left certificates that are not rows yet. */
  public boolean hasBacklog() throws SQLException {
    return number("SELECT count(*) FROM sqlite_schema WHERE name = 'backlog_1'") > 0;
  }

  /** Steps a cursor that stays open while other work is done. */
  public boolean next(ResultSet cursor) throws SQLException {
    renewBudget();
    return cursor.next();
  }

  private void renewBudget() {
    budget = new Budget(patience);
  }

  /** Says in the user's terms why a file could not be read. */
  public static CheckerException explain(Path file, SQLException e) {
    SQLiteErrorCode code =
        e instanceof SQLiteException sqlite
            ? sqlite.getResultCode()
            : SQLiteErrorCode.UNKNOWN_ERROR;
    if (code == SQLiteErrorCode.SQLITE_INTERRUPT) {
      return new CheckerException(Status.UNDECIDED, "reading " + file + " was stopped unfinished");
    }
    String problem =
        switch (code) {
          case SQLITE_NOTADB -> "is not a database";
          case SQLITE_CORRUPT, SQLITE_CORRUPT_INDEX -> "is damaged: SQLite finds it malformed";
          case SQLITE_BUSY -> "is locked by another process that is writing to it";
          case SQLITE_TOOBIG -> "holds a value that is too long for the format";
          case SQLITE_CANTOPEN -> "cannot be opened for reading";
          case SQLITE_READONLY_DIRECTORY -> "is in WAL mode: copy it to a writable folder";
          case SQLITE_READONLY_ROLLBACK ->
              "has an interrupted write to roll back: run `pcn search` again, or open it once in sqlite3";
          default -> "cannot be read: " + Notation.excerpt(String.valueOf(e.getMessage()));
        };
    return new CheckerException(file + " " + problem);
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
