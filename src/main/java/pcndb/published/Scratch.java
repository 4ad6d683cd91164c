package pcndb.published;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcndb.support.InputException;

/** A temporary folder that is removed when it is closed, and on Ctrl-C. */
final class Scratch implements AutoCloseable {
  /** Where the files wait that a writer has moved out of the way. */
  static final String OLD = "old";

  private static final String LOCK = "lock";

  private final Path folder;
  private final Thread hook = new Thread(this::remove);
  private @Nullable FileChannel lock;
  private boolean kept;

  private Scratch(Path folder) {
    this.folder = folder;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("pcn-"));
  }

  static Scratch inside(Path parent) throws IOException {
    return new Scratch(Files.createTempDirectory(parent.toAbsolutePath(), ".pcn-"));
  }

  /**
   * Becomes the only writer of the parent until this is closed, by a lock that the system frees if
   * the process dies. Each writer locks before it looks, so of two at least one sees the other.
   */
  void excludeOthers() throws IOException {
    lock = FileChannel.open(folder.resolve(LOCK), CREATE, WRITE);
    lock.lock();
    if (others().stream().anyMatch(Scratch::isLocked)) {
      throw new InputException(
          "another 'pcn publish' is writing to " + folder.getParent() + "; nothing was written");
    }
  }

  /** Removes the folders that kill -9 has left beside this one, unless they hold old files. */
  void sweep() throws IOException {
    others().stream()
        .filter(other -> !isLocked(other) && Files.notExists(other.resolve(OLD)))
        .forEach(Scratch::delete);
  }

  private List<Path> others() throws IOException {
    try (Stream<Path> entries = Files.list(folder.resolveSibling(""))) {
      return entries
          .filter(entry -> String.valueOf(entry.getFileName()).matches("\\.pcn-\\d+"))
          .filter(entry -> !entry.equals(folder))
          .toList();
    }
  }

  private static boolean isLocked(Path other) {
    try (FileChannel channel = FileChannel.open(other.resolve(LOCK), WRITE)) {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException byThisProcess) {
      return true;
    } catch (IOException noLock) {
      return false;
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
      if (lock != null) {
        lock.close();
      }
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IOException | IllegalStateException shuttingDown) {
      // The hook will find nothing left.
    }
  }
}
