package pcndb.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import pcndb.support.InputException;

/**
 * Recognises our files by their first 100 bytes. SQLite itself may write to a file merely by
 * opening it, to recover a journal, so it never sees a file that fails here.
 */
final class Header {
  private static final int APPLICATION_ID = 0x50434e44; // "PCND"
  private static final String MAGIC = "SQLite format 3\0";
  private static final int SIZE = 100;
  private static final int USER_VERSION_OFFSET = 60;
  private static final int APPLICATION_ID_OFFSET = 68;

  private Header() {}

  static boolean isOurs(Path file) {
    try {
      require(file);
      return true;
    } catch (InputException | UncheckedIOException e) {
      return false;
    }
  }

  static void require(Path file) {
    byte[] header = read(file);
    if (header.length == 0) {
      throw new InputException(file + " is empty, not a database");
    }
    if (!new String(header, US_ASCII).startsWith(MAGIC)) {
      throw new InputException(file + " is not a database");
    }
    if (header.length < SIZE) {
      throw SqliteFailures.damaged(file, "it is cut short");
    }
    if (ByteBuffer.wrap(header).getInt(APPLICATION_ID_OFFSET) != APPLICATION_ID) {
      throw new InputException(file + " is an SQLite file, but not a pcndb database");
    }
    int version = ByteBuffer.wrap(header).getInt(USER_VERSION_OFFSET);
    if (version > Schema.VERSION) {
      throw new InputException(
          file
              + " is from a newer release: it has format "
              + version
              + ", and this release reads format "
              + Schema.VERSION);
    }
    if (version < 1) {
      throw SqliteFailures.damaged(file, "there is no format " + version);
    }
  }

  private static byte[] read(Path file) {
    if (!Files.exists(file)) {
      throw new InputException(file + " does not exist; 'pcn prove' or 'pcn search' makes it");
    }
    if (!Files.isRegularFile(file)) {
      String kind = Files.isDirectory(file) ? "a folder" : "a device or a pipe";
      throw new InputException(file + " is " + kind + ", not a database");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(SIZE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
