package pcndb.tables.read;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A file to read.
 *
 * @param path as given, or below a folder that was given
 * @param required whether it is a fault if the file holds no table; not so for, say, a README that
 *     was merely found in a folder
 */
public record TableFile(Path path, boolean required) {
  private static final Pattern TABLE_NAME =
      Pattern.compile("(?is).*\\.(?:csv|tsv|jsonl|ndjson)(?:\\.gz)?");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,20}");

  /**
   * The given files, and all files below the given folders but hidden ones. Within a folder,
   * numbers in names sort by value. A folder that cannot be listed is returned as a file, so that
   * reading it reports the fault.
   */
  public static List<TableFile> under(List<Path> paths) {
    List<TableFile> files = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path) && !path.toString().equals("-")) {
        collect(path, new HashSet<>(), files);
      } else {
        files.add(new TableFile(path, true));
      }
    }
    return files;
  }

  private static void collect(Path folder, Set<Path> visited, List<TableFile> files) {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      if (visited.add(folder.toRealPath())) {
        listing.forEach(children::add);
      }
    } catch (IOException | DirectoryIteratorException e) {
      files.add(new TableFile(folder, true));
    }
    children.removeIf(child -> nameOf(child).startsWith("."));
    children.sort(Comparator.comparing(TableFile::sortKey).thenComparing(TableFile::nameOf));
    for (Path child : children) {
      if (Files.isDirectory(child)) {
        collect(child, visited, files);
      } else if (Files.isRegularFile(child) || !Files.exists(child)) {
        files.add(new TableFile(child, TABLE_NAME.matcher(nameOf(child)).matches()));
      }
    }
  }

  private static String sortKey(Path path) {
    return DIGITS
        .matcher(nameOf(path))
        .replaceAll(number -> "0".repeat(20 - number.group().length()) + number.group());
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** The name without the folder. */
  public String name() {
    return nameOf(path);
  }

  /** Whether this is "-", which stands for standard input. */
  public boolean isStandardInput() {
    return path.toString().equals("-");
  }
}
