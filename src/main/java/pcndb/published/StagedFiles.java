package pcndb.published;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import pcndb.support.AtomicFiles;
import pcndb.support.InputException;

/**
 * Changes to several files of a folder that take effect together or not at all. Everything is first
 * written aside. The commit only renames, undoes its renames if one fails, and holds off Ctrl-C. No
 * file system renames several files at once, so kill -9 can stop it midway; the renames come in the
 * order of staging, which lets the caller put last the file that vouches for the others.
 */
final class StagedFiles implements AutoCloseable {
  private interface Step {
    void run() throws IOException;
  }

  private final Path folder;
  private final Scratch scratch;
  private final Deque<Step> undo = new ArrayDeque<>();

  /** The draft of each name, or nothing if it is to be removed. */
  private final Map<String, Optional<Path>> changes = new LinkedHashMap<>();

  StagedFiles(Path folder) throws IOException {
    this.folder = folder;
    createFolder(folder);
    scratch = Scratch.inside(folder);
    try {
      scratch.excludeOthers();
    } catch (IOException | InputException e) {
      scratch.close();
      throw e;
    }
  }

  void write(String name, AtomicFiles.Content content) throws IOException {
    AtomicFiles.write(draft(name), content);
  }

  void write(String name, String text) throws IOException {
    AtomicFiles.write(draft(name), text);
  }

  void copy(String name, Path source) throws IOException {
    Files.write(draft(name), Files.readAllBytes(source), CREATE, TRUNCATE_EXISTING, WRITE, SYNC);
  }

  private Path draft(String name) {
    Path draft = scratch.path().resolve("new-" + name.replace('/', '-'));
    changes.put(name, Optional.of(draft));
    return draft;
  }

  void remove(String name) {
    changes.put(name, Optional.empty());
  }

  /** The files under the chosen top-level entries, as they will be after the commit. */
  SortedMap<String, Path> afterCommit(Predicate<String> chosen) throws IOException {
    SortedMap<String, Path> files = Checksums.files(folder, chosen);
    changes.forEach((name, draft) -> files.compute(name, (key, old) -> draft.orElse(null)));
    return files;
  }

  void commit() throws IOException {
    synchronized (scratch) {
      try {
        for (Map.Entry<String, Optional<Path>> change : changes.entrySet()) {
          replace(change.getKey(), change.getValue());
        }
      } catch (IOException | RuntimeException e) {
        rollBack();
        throw e;
      }
    }
    scratch.sweep();
  }

  private void replace(String name, Optional<Path> draft) throws IOException {
    Path target = folder.resolve(name);
    if (Files.isDirectory(target)) {
      throw new InputException(target + " is a folder, not a file; nothing was written");
    }
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && draft.isPresent() && Files.exists(target)) {
        Files.setPosixFilePermissions(draft.get(), old.readAttributes().permissions());
      }
      Path aside = scratch.path().resolve(Scratch.OLD).resolve(name);
      Files.createDirectories(aside.resolveSibling(""));
      Files.move(target, aside, ATOMIC_MOVE);
      undo.push(() -> Files.move(aside, target, ATOMIC_MOVE));
    }
    if (draft.isPresent()) {
      Path parent = target.toAbsolutePath().resolveSibling("");
      if (createFolder(parent)) {
        undo.push(() -> Files.delete(parent));
      }
      AtomicFiles.replace(target, draft.get());
      undo.push(() -> Files.delete(target));
    }
  }

  /** Returns whether it had to be made. */
  private static boolean createFolder(Path wanted) throws IOException {
    if (Files.isDirectory(wanted)) {
      return false;
    }
    if (Files.exists(wanted, NOFOLLOW_LINKS)) {
      throw new InputException(wanted + " is a file, not a folder; nothing was written");
    }
    Files.createDirectories(wanted);
    return true;
  }

  private void rollBack() throws IOException {
    try {
      while (!undo.isEmpty()) {
        undo.pop().run();
      }
    } catch (IOException e) {
      scratch.keep();
      throw new IOException(
          "cannot put the old files back; they are in " + scratch.path().resolve(Scratch.OLD), e);
    }
  }

  @Override
  public void close() {
    scratch.close();
  }
}
