package pcndb.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --db} option. */
final class DatabaseOption {
  @Option(names = "--db", paramLabel = "FILE", description = "The database (default: pcn.db).")
  private @Nullable Path file;

  Path path() {
    return file == null ? Path.of("pcn.db") : file;
  }

  /** Whether the user named the file. */
  boolean given() {
    return file != null;
  }
}
