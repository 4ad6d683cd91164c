package pcndb.tables.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    return paths.stream().flatMap(path -> collect(path, true, new HashSet<>())).toList();
  }

  private static Stream<TableFile> collect(Path path, boolean given, Set<Path> visited) {
    if (!Files.isDirectory(path) || path.toString().equals("-")) {
      TableFile file = new TableFile(path, given || TABLE_NAME.matcher(nameOf(path)).matches());
      return Stream.of(file).filter(f -> given || Files.isRegularFile(path) || !Files.exists(path));
    }
    try (Stream<Path> listing = visited.add(path.toRealPath()) ? Files.list(path) : Stream.of()) {
      List<Path> children = listing.filter(child -> !nameOf(child).startsWith(".")).toList();
      return children.stream()
          .sorted(Comparator.comparing(TableFile::sortKey).thenComparing(TableFile::nameOf))
          .flatMap(child -> collect(child, false, visited));
    } catch (IOException | UncheckedIOException e) {
      return Stream.of(new TableFile(path, true));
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
