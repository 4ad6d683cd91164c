package pcndb.published;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A temporary folder that is removed when it is closed, and on Ctrl-C. */
final class Scratch implements AutoCloseable {
  private static final String HIDDEN = ".pcn-";

  private final Path folder;
  private final Thread hook = new Thread(this::remove);
  private boolean kept;

  private Scratch(Path folder) {
    this.folder = folder;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("pcn-"));
  }

  static Scratch inside(Path parent) throws IOException {
    return new Scratch(Files.createTempDirectory(parent, HIDDEN));
  }

  /** Removes what {@link #inside} made in a folder, and kill -9 left there. */
  static void sweep(Path parent) throws IOException {
    try (Stream<Path> entries = Files.list(parent)) {
      entries
          .filter(
              entry -> String.valueOf(entry.getFileName()).matches(Pattern.quote(HIDDEN) + "\\d+"))
          .forEach(Scratch::delete);
    }
  }

  Path path() {
    return folder;
  }

  /** Leaves the folder for the user. */
  synchronized void keep() {
    kept = true;
  }

  /** Work that holds this object's lock is finished before Ctrl-C removes the folder. */
  private synchronized void remove() {
    if (!kept) {
      delete(folder);
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      // What cannot be listed cannot be removed, and is no reason to fail a command.
    }
  }

  @Override
  public void close() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook will find nothing left.
    }
  }
}
