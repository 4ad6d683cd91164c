package pcndb.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pcndb.store.Database;
import pcndb.store.ResultsOnlyDatabase;
import pcndb.support.AtomicFiles;
import pcndb.support.InputException;

/** Where a document goes: to standard output for {@code -}, else to a file, whole or not at all. */
public final class Destination {
  public static final Path STANDARD_OUTPUT = Path.of("-");

  /** How databases, manifests, signatures and keys begin. No document replaces one of them. */
  private static final List<String> PRECIOUS =
      List.of("SQLite format 3", "pcndb-manifest ", "untrusted comment:");

  private final Path file;

  /** Refuses a file that must not be replaced, before any work is done. */
  public Destination(Path file) throws IOException {
    this.file = file;
    if (!isStandardOutput() && Files.isRegularFile(file)) {
      requireReplaceable(file);
    }
  }

  /** For an SQLite file of results, which cannot be streamed, and may replace one of its kind. */
  public static void requireRoomForResults(Path file) throws IOException {
    if (isStandardOutput(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new InputException("an SQLite file must be an ordinary file: name one with --output");
    }
    if (Files.exists(file) && !ResultsOnlyDatabase.isOne(file)) {
      requireReplaceable(file);
    }
  }

  public static boolean isStandardOutput(Path file) {
    return List.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1").contains(file.toString());
  }

  public boolean isStandardOutput() {
    return isStandardOutput(file);
  }

  public void write(Terminal terminal, AtomicFiles.Content content) throws IOException {
    if (isStandardOutput()) {
      Writer out = new BufferedWriter(terminal.out(), 1 << 16);
      try {
        content.writeTo(out);
      } finally {
        out.flush();
      }
    } else {
      AtomicFiles.write(file, content);
    }
  }

  private static void requireReplaceable(Path file) throws IOException {
    if (Database.isSqlite(file) || PRECIOUS.stream().anyMatch(startOf(file)::startsWith)) {
      throw new InputException(
          file + " is a database, manifest, signature or key: choose another --output");
    }
  }

  private static String startOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(32), ISO_8859_1);
    }
  }
}
