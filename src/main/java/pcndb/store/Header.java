package pcndb.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;
import pcndb.support.InputException;

/**
 * Recognises our files by their header.
 *
 * <p>Only SQLite may open a database: closing any other descriptor of a file drops every POSIX lock
 * that the process holds on it. But an ordinary connection may write, to recover a journal, so the
 * header is read through an immutable one.
 *
 * @param hasOurTables whether the file holds our tables, if its application ID is not set
 */
record Header(long applicationId, long version, boolean hasOurTables) {
  static final int RESULTS_ONLY_ID = 0x50434e52; // "PCNR"

  private static final int APPLICATION_ID = 0x50434e44; // "PCND"
  private static final int MAGIC_BYTES = 16;
  private static final int SMALLEST_PAGE = 512;

  static boolean isOurs(Path file) {
    try {
      require(file);
      return true;
    } catch (SqliteFailures.Unavailable e) {
      throw e;
    } catch (InputException | UncheckedIOException e) {
      return false;
    }
  }

  /** A whole database is made of pages, so most other files are told apart without SQLite. */
  static boolean isSqlite(Path file) {
    return Files.isRegularFile(file) && size(file) % SMALLEST_PAGE == 0 && read(file) != null;
  }

  static boolean isResultsOnly(Path file) {
    Header header = isOurs(file) ? read(file) : null;
    return header != null && header.applicationId == RESULTS_ONLY_ID;
  }

  static void require(Path file) {
    if (!Files.exists(file)) {
      throw new InputException(file + " does not exist; 'pcn prove' or 'pcn search' makes it");
    }
    if (!Files.isRegularFile(file)) {
      String kind = Files.isDirectory(file) ? "a folder" : "a device or a pipe";
      throw new InputException(file + " is " + kind + ", not a database");
    }
    if (size(file) == 0) {
      throw new InputException(file + " is empty, not a database");
    }
    Header header = read(file);
    if (header == null) {
      throw new InputException(file + " is not a database");
    }
    if (size(file) < SMALLEST_PAGE) {
      throw SqliteFailures.damaged(file, "it is cut short");
    }
    header.requireOurFormat(file);
  }

  private void requireOurFormat(Path file) {
    if (hasOurTables && (applicationId == 0 || (applicationId == APPLICATION_ID && version == 0))) {
      throw new InputException(
          ("%s has pcndb's tables, but is not a pcndb database: a restored .dump lacks two marks."
                  + " In sqlite3, run: PRAGMA application_id = %s; PRAGMA user_version = %s;")
              .formatted(file, APPLICATION_ID, Schema.VERSION));
    }
    if (applicationId != APPLICATION_ID && applicationId != RESULTS_ONLY_ID) {
      throw new InputException(file + " is an SQLite file, but not a pcndb database");
    }
    if (version > Schema.VERSION) {
      throw new InputException(
          "%s is from a newer release: it has format %s, and this release reads format %s"
              .formatted(file, version, Schema.VERSION));
    }
    if (version < 1) {
      throw SqliteFailures.damaged(file, "there is no format " + version);
    }
  }

  /** Null if the file is no SQLite database. */
  private static @Nullable Header read(Path file) {
    if (!Files.isReadable(file)) {
      throw new UncheckedIOException(new AccessDeniedException(file.toString()));
    }
    if (size(file) < MAGIC_BYTES) {
      return null;
    }
    try (Connection connection = Connections.immutable(file)) {
      long id = Connections.number(connection, "PRAGMA application_id");
      long version = Connections.number(connection, "PRAGMA user_version");
      return new Header(id, version, (id == 0 || version == 0) && hasOurTables(connection));
    } catch (SQLException e) {
      if (SqliteFailures.codeOf(e) == SQLiteErrorCode.SQLITE_NOTADB) {
        return null;
      }
      throw SqliteFailures.explain(file, e);
    }
  }

  private static boolean hasOurTables(Connection connection) {
    String query =
        "SELECT count(*) FROM sqlite_schema WHERE name IN ('certificates', 'prime_proofs')";
    try {
      return Connections.number(connection, query) == 2;
    } catch (SQLException unreadable) {
      return false;
    }
  }

  private static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
