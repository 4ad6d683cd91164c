package pcndb.store;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import pcndb.support.AtomicFiles;
import pcndb.support.InputException;

/** Creates databases by running the scripts in migrations/. */
final class Migrations {
  private Migrations() {}

  /** Migrates in memory and renames the result into place, so no half-built database is seen. */
  static void createIfAbsent(Path file) {
    try {
      if (!isVacant(file)) {
        return;
      }
      if (Files.exists(file) && !Connections.isWritable(file)) {
        throw new InputException(file + " is read-only");
      }
      byte[] image = migratedImage();
      Path target = AtomicFiles.behindLinks(file);
      Path temporary = AtomicFiles.createSibling(target);
      try {
        write(temporary, image, file);
        install(temporary, target);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (SQLException e) {
      throw SqliteFailures.explain(file, e);
    }
  }

  private static boolean isVacant(Path file) throws IOException {
    return !Files.exists(file) || (Files.isRegularFile(file) && Files.size(file) == 0);
  }

  private static byte[] migratedImage() throws SQLException {
    QuietLibraries.ensure();
    SQLiteDataSource memory = new SQLiteDataSource();
    memory.setUrl("jdbc:sqlite:file:" + UUID.randomUUID() + "?mode=memory&cache=shared");
    // The database lives as long as this connection.
    try (Connection keeper = memory.getConnection()) {
      Flyway.configure(Migrations.class.getClassLoader())
          .dataSource(memory)
          .locations("classpath:pcndb/migrations")
          .failOnMissingLocations(true)
          .installedBy("pcn")
          .load()
          .migrate();
      return keeper.unwrap(SQLiteConnection.class).serialize("main");
    } catch (UnsatisfiedLinkError e) {
      throw new SqliteFailures.Unavailable(e);
    }
  }

  private static void write(Path temporary, byte[] image, Path file) {
    try (FileChannel channel = FileChannel.open(temporary, WRITE)) {
      Files.write(temporary, image);
      channel.force(true);
    } catch (IOException e) {
      throw new InputException("cannot create " + file + ": " + e.getMessage(), e);
    }
  }

  /**
   * Racing creators queue on a lock, and only the first finds the place vacant. The lock has a file
   * of its own: Windows renames nothing onto an open file, and closing one that has become a
   * database meanwhile would drop this process's locks on it.
   */
  private static synchronized void install(Path temporary, Path file) throws IOException {
    Path turn = file.resolveSibling("." + file.getFileName() + ".lock");
    try (FileChannel queue = FileChannel.open(turn, CREATE, WRITE)) {
      queue.lock();
      if (isVacant(file)) {
        replace(file, temporary);
      }
    }
    // The place is taken by now, so it does not matter who locks which file after this.
    Files.deleteIfExists(turn);
  }

  /** SQLite would play the journal of a former namesake into the new file. */
  static void replace(Path file, Path finished) throws IOException {
    Files.deleteIfExists(Path.of(file + "-journal"));
    Files.deleteIfExists(Path.of(file + "-wal"));
    AtomicFiles.replace(file, finished);
  }
}
