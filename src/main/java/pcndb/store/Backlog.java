package pcndb.store;

import java.nio.BufferOverflowException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.sqlite.SQLiteConnection;
import pcndb.producer.Certificate;
import pcndb.support.InputException;
import pcndb.support.watch.Watch;

/**
 * Certificates that are committed to the file, but not yet in its tables.
 *
 * <p>Proofs are keyed by their prime, so each new one dirties a page of its own, and committing
 * them every second writes the table over and over. Instead, whole certificates are appended to a
 * scratch table, and moved on in one transaction each time the file has grown severalfold. So the
 * tables of the format hold whole certificates at every moment, for any reader, and the scratch
 * table is gone when the writer closes. If it is killed, the next writer does the move. A reader
 * must not, since a signature may cover the file as it is, so it does the move in a copy.
 */
final class Backlog {
  private static final String TABLE = "backlog_1";
  private static final String DEFINITION =
      "CREATE TABLE " + TABLE + " (packed BLOB NOT NULL) STRICT";

  /** A stranger's table or view of the same name is none of ours. */
  private static final String LOOK = "SELECT 1 FROM sqlite_schema WHERE sql = '" + DEFINITION + "'";

  private static final int MAX_PACKED_BYTES = Connections.MAX_VALUE_BYTES / 2;

  /** The backlog is moved when it is this many times the rest of the file. */
  private static final int TIMES_THE_REST = 2;

  /** About as much as the writer can sort the proofs of in the launcher's heap. */
  private static final long MAX_BYTES = 128L << 20;

  private final Database database;

  Backlog(Database database) {
    this.database = database;
  }

  static boolean existsIn(Connection connection) {
    try {
      return Connections.number(connection, LOOK) == 1;
    } catch (SQLException reportedByTheNextRead) {
      return false;
    }
  }

  /** A connection that sees every committed certificate in the tables, and cannot write. */
  static SQLiteConnection readWhole(Path file) {
    SQLiteConnection connection = Connections.forReading(file);
    if (!existsIn(connection)) {
      return connection;
    }
    try {
      return Watch.during(
          () -> "reading what a search left in " + file, () -> settledCopy(file, connection));
    } catch (InputException e) {
      if (!SqliteFailures.preventsOnlyWriting(e)) {
        throw e;
      }
      warnOfUnread(file);
      return Connections.forReading(file);
    }
  }

  private static SQLiteConnection settledCopy(Path file, SQLiteConnection original) {
    Consumer<Database> settle =
        copy -> {
          copy.exclusively(new Backlog(copy)::move);
          copy.execute("PRAGMA query_only = ON");
        };
    return Database.checked(file, Connections.privateCopy(file, original), settle).connection();
  }

  static void warnOfUnread(Path file) {
    Watch.warn(
        file
            + " holds further certificates from an interrupted search, which were not read; resuming the search stores them");
  }

  /** Must run in a transaction. */
  void append(Collection<Certificate> batch) {
    if (!exists()) {
      database.execute(DEFINITION);
    }
    ByteBuffer buffer = ByteBuffer.allocate(MAX_PACKED_BYTES);
    try (BulkStatements statements = new BulkStatements(database)) {
      for (Certificate certificate : batch) {
        if (!pack(certificate, buffer)) {
          insert(buffer, statements);
          if (!pack(certificate, buffer)) {
            database.certificates().add(List.of(certificate));
          }
        }
      }
      insert(buffer, statements);
    }
    long waiting = database.number("SELECT sum(length(packed)) FROM " + TABLE);
    long file = database.number("PRAGMA page_count") * database.number("PRAGMA page_size");
    if (waiting >= Math.min(TIMES_THE_REST * (file - waiting), MAX_BYTES)) {
      settle();
    }
  }

  private static boolean pack(Certificate certificate, ByteBuffer buffer) {
    int start = buffer.position();
    try {
      new Packing(buffer).put(certificate);
      return true;
    } catch (BufferOverflowException full) {
      buffer.position(start);
      return false;
    }
  }

  private static void insert(ByteBuffer buffer, BulkStatements statements) {
    byte[] packed = new byte[buffer.position()];
    buffer.get(0, packed);
    statements.run("INSERT INTO " + TABLE + " VALUES (?)", (Object) packed);
    buffer.clear();
  }

  /** Moves every waiting certificate into the tables, whoever appended it. */
  void settle() {
    if (exists()) {
      Watch.run(() -> "storing certificates", () -> database.exclusively(this::move));
    }
  }

  private void move() {
    if (!exists()) {
      return; // Another process was quicker.
    }
    try (CertificateWriter writer = new CertificateWriter(database)) {
      while (database.number("SELECT EXISTS (SELECT 1 FROM " + TABLE + ")") == 1) {
        unpack(takeFirst()).forEach(writer::write);
      }
      database.execute("DROP TABLE " + TABLE);
      writer.flush();
    }
  }

  /** Deleting first lets the rows take over the freed pages, so the file ends with no hole. */
  private byte[] takeFirst() {
    String delete =
        "DELETE FROM %1$s WHERE rowid = (SELECT min(rowid) FROM %1$s) RETURNING packed"
            .formatted(TABLE);
    try (Statement statement = database.connection().createStatement();
        ResultSet row = statement.executeQuery(delete)) {
      byte[] packed = row.next() ? row.getBytes(1) : null;
      if (packed == null) {
        throw SqliteFailures.damaged(database.file(), unreadable());
      }
      return packed;
    } catch (SQLException e) {
      throw SqliteFailures.explain(database.file(), e);
    }
  }

  private List<Certificate> unpack(byte[] packed) {
    ByteBuffer bytes = ByteBuffer.wrap(packed);
    List<Certificate> certificates = new ArrayList<>();
    try {
      while (bytes.hasRemaining()) {
        certificates.add(new Packing(bytes).certificate());
      }
    } catch (IllegalArgumentException | BufferUnderflowException e) {
      throw SqliteFailures.damaged(database.file(), unreadable());
    }
    return certificates;
  }

  private static String unreadable() {
    return "what an interrupted search left cannot be read; to search those pairs again, run"
        + " 'DROP TABLE "
        + TABLE
        + "' in sqlite3";
  }

  private boolean exists() {
    return database.number(LOOK) == 1;
  }
}
