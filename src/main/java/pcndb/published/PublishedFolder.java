package pcndb.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import pcndb.checker.Manifest;
import pcndb.integers.table.FactorTable;
import pcndb.support.InputException;

/**
 * One copy of the published files. Every command chooses its copy by {@link #open} and reads all
 * that it needs from that one, so that no two commands speak of different data. A referee means the
 * files in the clone, which may be newer than the jar, so the jar's own copy is the last resort.
 */
public final class PublishedFolder implements AutoCloseable {
  private static final String NAME = "certificates";
  private static final String IN_JAR = "pcndb/" + NAME + "/";

  /** A folder, or the jar. */
  private final Path location;

  private final boolean packed;

  /** As the user typed it, if the user named the folder. */
  private final Optional<Path> given;

  private @Nullable Scratch unpacked;

  private PublishedFolder(Path location, boolean packed, Optional<Path> given) {
    this.given = given;
    this.location = location;
    this.packed = packed;
  }

  /** The given folder, else certificates/ here, else that of the jar's clone, else the jar's. */
  public static PublishedFolder open(Optional<Path> given) throws IOException {
    if (given.isPresent()) {
      if (!Files.isDirectory(given.get())) {
        throw new InputException(given.get() + " is not a folder");
      }
      if (!looksPublished(given.get())) {
        throw new InputException(given.get() + " holds nothing that 'pcn publish' writes");
      }
      return new PublishedFolder(given.get().toRealPath(), false, given);
    }
    return WorkingFolder.holds(NAME) && looksPublished(Path.of(NAME)) ? at(Path.of(NAME)) : own();
  }

  /** The copy that came with the program, whatever the working folder holds. */
  public static PublishedFolder own() throws IOException {
    Path code =
        pathOf(() -> PublishedFolder.class.getProtectionDomain().getCodeSource().getLocation());
    Path inClone = code.resolve("../..").normalize().resolve(NAME);
    if (Files.exists(inClone.resolveSibling("pom.xml")) && looksPublished(inClone)) {
      return at(inClone);
    }
    // Where the classes are not in a jar, their resources may lie in another folder.
    return Files.isDirectory(code)
        ? at(pathOf(() -> Objects.requireNonNull(PublishedFolder.class.getResource("/" + IN_JAR))))
        : new PublishedFolder(code, true, Optional.empty());
  }

  /** Which copy this is, for people. */
  public String description() {
    return (packed ? "the copy packed in " : "") + location;
  }

  /** The command that verifies a collection of this very copy. */
  public String checkCommand(PairCollection collection) {
    return collection.checkCommand() + given.map(folder -> " " + folder).orElse("");
  }

  /** The folder. The jar's copy is first unpacked, which {@link #read} does without. */
  public Path path() {
    if (packed && unpacked == null) {
      try {
        unpacked = Scratch.create();
        unpack(location, unpacked.path());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return unpacked == null ? location : unpacked.path();
  }

  /** Opens a file by its name in the list of checksums, or gives null if there is none. */
  public @Nullable InputStream read(String name) throws IOException {
    if (packed) {
      return PublishedFolder.class.getResourceAsStream("/" + IN_JAR + name);
    }
    Path file = location.resolve(name);
    return Files.isRegularFile(file) ? Files.newInputStream(file) : null;
  }

  /** The name of one of its files, as it is listed and reported. */
  public String nameOf(Path file) {
    return path().relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
  }

  /** The manifest of a collection, if this copy has one. Its signature is not looked at. */
  public Optional<Manifest> manifest(PairCollection collection) throws IOException {
    try (InputStream in = read(collection.file(Published.MANIFEST))) {
      return in == null
          ? Optional.empty()
          : Optional.of(Manifest.parse(new String(in.readAllBytes(), UTF_8)));
    }
  }

  /** Its factor table, or the jar's if it has none. A wrong hint costs time and nothing else. */
  public FactorTable hints() {
    Path table = location.resolve("factors");
    return Files.isDirectory(table) ? FactorTable.only(table) : FactorTable.shipped();
  }

  private static PublishedFolder at(Path folder) throws IOException {
    return new PublishedFolder(folder.toRealPath(), false, Optional.empty());
  }

  private static boolean looksPublished(Path folder) {
    return Stream.of(Published.MANIFEST, Checksums.NAME, "results", "extended", "existence.json")
        .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  private static Path pathOf(Supplier<URL> place) {
    try {
      return Path.of(place.get().toURI());
    } catch (URISyntaxException | RuntimeException e) {
      throw new InputException("cannot find the published files: name their folder", e);
    }
  }

  private static void unpack(Path jar, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().startsWith(IN_JAR) && !entry.isDirectory()) {
          Path file = folder.resolve(entry.getName().substring(IN_JAR.length()));
          Files.createDirectories(file.resolveSibling(""));
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, file);
          }
        }
      }
    }
  }

  @Override
  public void close() {
    if (unpacked != null) {
      unpacked.close();
    }
  }
}
