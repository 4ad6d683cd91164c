package pcndb.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Replaces a file whole or not at all, even if the process is killed or the disk fills up. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Produces the text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of the text. */
    void writeTo(Writer writer) throws IOException;
  }

  /** Writes {@code text} as UTF-8. */
  public static void write(Path file, String text) throws IOException {
    write(file, writer -> writer.write(text));
  }

  /** Streams UTF-8 text to a temporary sibling, and renames it once it is safely on disk. */
  public static void write(Path file, Content content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      // Renaming would replace the device or pipe itself.
      try (Writer writer = Files.newBufferedWriter(file, UTF_8)) {
        content.writeTo(writer);
      }
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path temporary = createSibling(target);
    try {
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE);
          Writer writer = new BufferedWriter(Channels.newWriter(channel, UTF_8))) {
        content.writeTo(writer);
        writer.flush();
        channel.force(true);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Creates an empty file of a fresh name beside {@code file}, with the usual permissions. */
  public static Path createSibling(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file + " is a folder, not a file");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException("cannot write " + file + ": there is no folder " + folder);
    }
    try {
      return Files.createFile(folder.resolve("." + UUID.randomUUID() + ".tmp"));
    } catch (AccessDeniedException e) {
      throw new InputException("cannot write " + file + ": permission denied", e);
    }
  }
}
