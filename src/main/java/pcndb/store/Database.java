package pcndb.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.function.Consumer;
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
    return checked(file, Connections.forWriting(file), opened -> new Backlog(opened).settle());
  }

  /**
   * Opens an existing database for reading, with every certificate that was committed to it. Never
   * creates a file, and changes one only as {@link #rollBack} does.
   */
  public static Database openReadOnly(Path file) {
    return checked(file, Backlog.readWhole(file), opened -> {});
  }

  /**
   * As {@link #openReadOnly}, but sees just what the checker sees and a signature covers: nothing
   * that {@link Certificates#addDeferred} has left waiting.
   */
  public static Database openAsSigned(Path file) {
    Database database = checked(file, Connections.forReading(file), opened -> {});
    if (Backlog.existsIn(database.connection)) {
      Backlog.warnOfUnread(file);
    }
    return database;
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
   * Rolls back the commit that a killed writer was in the middle of, without which no program can
   * read the file. A file that is read-only, or is no pcndb database of this release, is left
   * alone.
   */
  public static void rollBack(Path file) {
    if (Header.isOurs(file)) {
      Connections.rollBack(file);
    }
  }

  /** Whether the file is a pcndb database in which deferred certificates wait. */
  public static boolean hasBacklog(Path file) {
    if (!Header.isOurs(file)) {
      return false;
    }
    try (Connection connection = Connections.forReading(file)) {
      return Backlog.existsIn(connection);
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  /**
   * As {@link #rollBack}, and moves what a writer had deferred into the tables, for the sake of
   * other programs. Opening for writing does so anyway.
   */
  public static void recover(Path file) {
    try {
      if (hasBacklog(file) && isWritable(file)) {
        openForWriting(file).close();
      }
    } catch (InputException e) {
      // A full disk or a read-only folder must not keep anyone from what the tables hold.
      if (!SqliteFailures.preventsOnlyWriting(e)) {
        throw e;
      }
      Backlog.warnOfUnread(file);
    }
  }

  /** Opens the empty draft of a file. Failures name the file. */
  static Database draft(Path file, Path draft) {
    return new Database(file, Connections.open(draft, false));
  }

  /** Holds the file to the schema and prepares it. If either fails, the connection is closed. */
  static Database checked(Path file, SQLiteConnection connection, Consumer<Database> prepare) {
    try {
      Schema.require(file, connection);
      Database database = new Database(file, connection);
      prepare.accept(database);
      return database;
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
      exclusively(() -> new Backlog(this).append(batch));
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
    try {
      Connections.execute(connection, statement);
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

  /**
   * A transaction that may outgrow the page cache. It waits for the readers now, and once: later
   * SQLite would wait for them anew in each statement that has to write a page.
   */
  void exclusively(Runnable work) {
    within("BEGIN EXCLUSIVE", work);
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
