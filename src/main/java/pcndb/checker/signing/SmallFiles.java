package pcndb.checker.signing;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import pcndb.checker.CheckerException;
import pcndb.checker.read.Database;

/** Reads and writes keys, manifests and signatures, so that none is ever seen half-written. */
public final class SmallFiles {
  private static final int MAX_BYTES = 1 << 20;

  /** New content for a file, which gets the mode of the model if that exists. */
  record Change(Path file, String content, Path model) {}

  private SmallFiles() {}

  static Path withSuffix(Path file, String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }

  /** The content, one character a byte, so that the signed bytes can be had back exactly. */
  public static String read(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new CheckerException(file + " is not a file");
    }
    if (Database.isSqlite(file)) {
      throw new CheckerException(file + " is a database, not a key, manifest or signature");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new CheckerException(file + " is too large for a key, manifest or signature");
      }
      return new String(bytes, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw CheckerException.cannot("read", file, e);
    }
  }

  public static byte[] bytes(String content) {
    return content.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** A short name for a content. */
  static String fingerprint(String content) {
    return HexFormat.of().formatHex(Codec.blake2b(64, bytes(content)));
  }

  /** Refuses a file that could not be made or replaced. Folders that are missing could be made. */
  public static void requireWritable(Path file) {
    if (!Files.isRegularFile(file) && Files.exists(file)) {
      throw new CheckerException("cannot write " + file + ": it is not a file");
    }
    Path first = file.toAbsolutePath();
    while (first.getParent() != null && !Files.exists(first.getParent(), NOFOLLOW_LINKS)) {
      first = first.getParent();
    }
    Path probe = draftOf(first);
    try {
      Files.write(probe, new byte[1], StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw CheckerException.cannot("write", file, e);
    } finally {
      probe.toFile().delete();
    }
  }

  static void replace(Path file, String content) {
    replace(List.of(new Change(file, content, file)));
  }

  /**
   * Replaces files that belong together. All are written in full before any is touched, and the
   * last is absent while the others change, so its presence means that the set is whole.
   */
  static void replace(List<Change> changes) {
    List<Path> drafts = new ArrayList<>();
    Path current = changes.get(0).file();
    try {
      for (Change change : changes) {
        current = change.file();
        Path draft = draftOf(current);
        drafts.add(draft);
        write(draft, change.content());
        if (isPosix(current) && Files.isRegularFile(change.model())) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(change.model()));
        }
      }
      if (changes.size() > 1 && !Files.isDirectory(current)) {
        Files.deleteIfExists(current);
      }
      for (int i = 0; i < changes.size(); i++) {
        current = changes.get(i).file();
        Files.move(drafts.get(i), current, StandardCopyOption.ATOMIC_MOVE);
      }
      syncFolderOf(current);
    } catch (IOException e) {
      throw CheckerException.cannot("write", current, e);
    } finally {
      drafts.forEach(draft -> draft.toFile().delete());
    }
  }

  /** Creates a folder, unless it exists, with those above it, and waits for the disk. */
  static void createFolder(Path folder, FileAttribute<?>... attributes) {
    Path parent = folder.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(folder)) {
      createFolder(parent, attributes);
      try {
        Files.createDirectories(folder, attributes);
        syncFolderOf(folder);
      } catch (IOException e) {
        throw CheckerException.cannot("write", folder, e);
      }
    }
  }

  /** A new name survives a power cut only once its folder is on the disk. */
  private static void syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling(""))) {
      folder.force(true);
    } catch (IOException ignored) {
      // Windows and some network file systems cannot sync a folder. SQLite goes on then, too.
    }
  }

  /** Creates a file of mode 0600 from its first byte on. Returns false if the name is taken. */
  public static boolean createSecret(Path file, String content) {
    Path draft = draftOf(file);
    createFolder(file.toAbsolutePath().resolveSibling(""), permissions(file, "rwx------"));
    try {
      write(draft, content, permissions(file, "rw-------"));
      try {
        Files.createLink(file, draft); // Unlike a rename, this cannot replace a rival's new key.
      } catch (IOException | UnsupportedOperationException e) {
        if (Files.exists(file)) {
          return false;
        }
        Files.move(draft, file);
      }
      syncFolderOf(file);
      return true;
    } catch (IOException e) {
      throw CheckerException.cannot("write", file, e);
    } finally {
      draft.toFile().delete();
    }
  }

  private static FileAttribute<?>[] permissions(Path file, String mode) {
    return isPosix(file)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static Path draftOf(Path file) {
    return withSuffix(file, "." + UUID.randomUUID() + ".tmp");
  }

  private static void write(Path file, String content, FileAttribute<?>... attributes)
      throws IOException {
    Set<StandardOpenOption> create =
        Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try (FileChannel channel = FileChannel.open(file, create, attributes)) {
      ByteBuffer buffer = ByteBuffer.wrap(bytes(content));
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(true);
    }
  }
}
