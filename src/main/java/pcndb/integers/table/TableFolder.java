package pcndb.integers.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pcndb.integers.CyclotomicValue;
import pcndb.support.AtomicFiles;
import pcndb.support.InputException;

/** A table in a folder, which need not exist until something is stored. */
final class TableFolder {
  private static final String FORMAT_FILE = "format.txt";
  private static final String FORMAT = "pcndb factor table, version 1";
  private static final int MAX_FILE_BYTES = 1 << 28;

  /** File locks belong to the whole process, so its threads need one of their own. */
  private static final Object PROCESS_LOCK = new Object();

  private final Path folder;
  private final Map<Integer, TableFile> files = new ConcurrentHashMap<>();

  TableFolder(Path folder) {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is a file, but a factor table is a folder");
    }
    synchronized (PROCESS_LOCK) {
      requireKnownFormat(folder.resolve(FORMAT_FILE));
    }
  }

  List<BigInteger> divisors(CyclotomicValue value) {
    return files.computeIfAbsent(value.d(), this::read).divisors(value.p());
  }

  /**
   * Replaces lines, given by d and then by p. Each file is read afresh under a lock and replaced
   * atomically, so several processes can fill one table and a kill leaves no torn file.
   */
  void store(Map<Integer, Map<Integer, List<BigInteger>>> changes) throws IOException {
    Files.createDirectories(folder);
    synchronized (PROCESS_LOCK) {
      try (FileChannel format = FileChannel.open(folder.resolve(FORMAT_FILE), CREATE, WRITE)) {
        format.lock();
        if (format.size() == 0) {
          format.write(ByteBuffer.wrap((FORMAT + "\n").getBytes(ISO_8859_1)));
        }
        for (Map.Entry<Integer, Map<Integer, List<BigInteger>>> change : changes.entrySet()) {
          int d = change.getKey();
          TableFile old = read(d);
          AtomicFiles.write(fileOf(d), out -> old.writeWith(change.getValue(), out));
          files.remove(d);
        }
      }
    }
  }

  private Path fileOf(int d) {
    return folder.resolve(TableFile.nameFor(d));
  }

  private TableFile read(int d) {
    Path file = fileOf(d);
    try {
      if (!Files.isRegularFile(file)) {
        return TableFile.EMPTY;
      } else if (Files.size(file) > MAX_FILE_BYTES) {
        throw new InputException(file + " is too large: a file of a factor table ends at 256 MB");
      }
      return new TableFile(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void requireKnownFormat(Path file) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String found = new String(in.readNBytes(2 * FORMAT.length()), ISO_8859_1).strip();
      if (!found.isEmpty() && !found.equals(FORMAT)) {
        throw new InputException(
            file + " says '" + found + "', but this release reads only '" + FORMAT + "'");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
