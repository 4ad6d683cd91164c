package pcndb.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.jooq.impl.DefaultConfiguration;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConnection;
import pcndb.producer.Certificate;
import pcndb.support.InputException;

/**
 * An open pcndb database, for one thread at a time.
 *
 * <p>Whatever is wrong with the file, now or later (missing, foreign, newer, damaged, locked, on a
 * full disk), is thrown as an {@link InputException} that names the file and the cause. A refused
 * file is left as it was. Locks are held only during a call or a transaction, so several processes
 * can share a database.
 */
public final class Database implements AutoCloseable {
  private final Path file;
  private final SQLiteConnection connection;
  private @Nullable DSLContext sql;
  private boolean inTransaction;
  private boolean deferred;

  private Database(Path file, SQLiteConnection connection) {
    this.file = file;
    this.connection = connection;
  }

  /**
   * Opens a database for writing. A missing or empty file is first created, whole or not at all.
   */
  public static Database openOrCreate(Path file) {
    Migrations.createIfAbsent(file);
    return openForWriting(file);
  }

  /** Opens an existing database for writing. */
  public static Database openForWriting(Path file) {
    Database database = checked(file, Connections.forWriting(file));
    try {
      new Backlog(database).settle();
      return database;
    } catch (RuntimeException e) {
      Connections.closeAfter(e, database.connection);
      throw e;
    }
  }

  /** Opens an existing database for reading. Never creates a file. */
  public static Database openReadOnly(Path file) {
    return checked(file, Connections.forReading(file));
  }

  /** Whether the file may be changed. One with no write permission may not be, even by root. */
  public static boolean isWritable(Path file) {
    return Connections.isWritable(file);
  }

  /**
   * Whether the file is an SQLite database. Ask this before reading a file that may be one: a
   * process that opens and closes a database by other means loses its locks on it.
   */
  public static boolean isSqlite(Path file) {
    return Header.isSqlite(file);
  }

  /**
   * Rolls back what a killed writer left unfinished, and moves what it had deferred into the
   * tables, for the sake of other readers; opening does so anyway. A file that is read-only, or is
   * no pcndb database of this release, is left alone.
   */
  public static void recover(Path file) {
    if (Header.isOurs(file)) {
      try {
        Connections.forReading(file).close();
      } catch (SQLException e) {
        throw SqliteFailures.explain(file, e);
      }
    }
  }

  /** Gives an empty file the schema. No migration is run, so the file can never be upgraded. */
  static Database disposable(Path empty) {
    SQLiteConnection connection = Connections.open(empty, false);
    try {

      Schema.create(connection);
      return new Database(empty, connection);
    } catch (SQLException e) {
      Connections.closeAfter(e, connection);
      throw SqliteFailures.explain(empty, e);
    }
  }

  private static Database checked(Path file, SQLiteConnection connection) {
    try {
      Schema.require(file, connection);
      return new Database(file, connection);
    } catch (RuntimeException e) {
      Connections.closeAfter(e, connection);
      throw e;
    }
  }

  /** The path that was opened. */
  public Path file() {
    return file;
  }

  /** The certificates with all their evidence. */
  public Certificates certificates() {
    return new Certificates(this);
  }

  /** The claims that a range of q has no gap. */
  public Claims claims() {
    return new Claims(this);
  }

  /** The notes of which pairs passed their last check. */
  public Verdicts verdicts() {
    return new Verdicts(this);
  }

  /** The results of counting. */
  public Counts counts() {
    return new Counts(this);
  }

  /** For other queries. The generated classes in {@code pcndb.store.jooq} follow the schema. */
  public DSLContext sql() {
    settleDeferred();
    if (sql == null) {
      sql = connectJooq();
    }
    return sql;
  }

  private DSLContext connectJooq() {
    QuietLibraries.ensure();
    ExecuteListener explain =
        ExecuteListener.onException(
            context -> {
              if (context.sqlException() != null) {
                context.exception(SqliteFailures.explain(file, context.sqlException()));
              }
            });
    return DSL.using(
        new DefaultConfiguration()
            .set(connection)
            .set(SQLDialect.SQLITE)
            .set(new Settings().withExecuteLogging(false).withFetchWarnings(false))
            .set(explain));
  }

  void defer(Collection<Certificate> batch) {
    deferred = false;
    try {
      transaction(() -> new Backlog(this).append(batch));
    } finally {
      deferred = true;
    }
  }

  /** Whatever this connection does next sees what it has deferred. */
  private void settleDeferred() {
    if (deferred) {
      deferred = false;
      new Backlog(this).settle();
    }
  }

  void execute(String statement) {
    try (Statement plain = connection.createStatement()) {
      plain.execute(statement);
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  long number(String query) {
    try {
      return Connections.number(connection, query);
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  /** Commits all that {@code work} writes, or none if it throws. A nested call joins the outer. */
  public void transaction(Runnable work) {
    // IMMEDIATE waits for the write lock now. Asking for it later could only fail.
    within("BEGIN IMMEDIATE", work);
  }

  /** Runs reads that all see one state of the file. Writers wait meanwhile. */
  public void snapshot(Runnable work) {
    within("BEGIN", work);
  }

  private void within(String begin, Runnable work) {
    if (inTransaction) {
      work.run();
      return;
    }
    settleDeferred();
    execute(begin);
    inTransaction = true;
    try {
      work.run();
      execute("COMMIT");
    } catch (RuntimeException | Error failure) {
      rollBackAfter(failure);
      throw failure;
    } finally {
      inTransaction = false;
    }
  }

  private void rollBackAfter(Throwable failure) {
    try {
      execute("ROLLBACK");
    } catch (InputException alreadyRolledBack) {
      // SQLite rolls back by itself on a full disk.
      failure.addSuppressed(alreadyRolledBack);
    }
  }

  SQLiteConnection connection() {
    return connection;
  }

  @Override
  public void close() {
    try (connection) {
      settleDeferred();
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }
}
