package pcndb.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pcndb.published.WorkingFolder;
import picocli.CommandLine.Option;

/** The {@code --db} option. */
public final class DatabaseOption {
  @Option(
      names = "--db",
      paramLabel = "FILE",
      description = "Use this database. The default is pcn.db.")
  private @Nullable Path file;

  public Path path() {
    return file == null ? Path.of("pcn.db") : file;
  }

  /** Whether the user named a file or the default one is there, so that nothing may stand in. */
  public boolean isInUse() {
    return given() || WorkingFolder.holds(path().toString());
  }

  /** Whether the user named the file. */
  public boolean given() {
    return file != null;
  }
}
