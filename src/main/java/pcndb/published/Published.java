package pcndb.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Manifest;
import pcndb.store.ResultFiles;
import pcndb.store.ResultFiles.Result;
import pcndb.support.InputException;
import pcndb.tables.results.Results;

/** The manifest and results of one collection, in the layout of certificates/. Unverified. */
public final class Published {
  public static final String MANIFEST = "pcn.manifest";
  public static final String PUBLIC_KEY = "pcn.pub";

  static final String PACKED_FOLDER = "/pcndb/certificates/";

  /** The copy in the jar. */
  public static final Source PACKED =
      name -> Published.class.getResourceAsStream(PACKED_FOLDER + name);

  /** Opens a file by its path within the layout, or gives null if there is none. */
  public interface Source {
    @Nullable InputStream open(String name) throws IOException;

    /** Where the files lie, unless they are packed. */
    default Optional<Path> folder() {
      return Optional.empty();
    }

    static Source of(Path folder) {
      return new Source() {
        @Override
        public @Nullable InputStream open(String name) throws IOException {
          Path file = folder.resolve(name);
          return Files.isRegularFile(file) ? Files.newInputStream(file) : null;
        }

        @Override
        public Optional<Path> folder() {
          return Optional.of(folder);
        }
      };
    }
  }

  private final Source source;
  private final PairCollection collection;
  private final Manifest manifest;

  /** The extended collection is one file, which is read once for all its degrees. */
  private String lastFile = "";

  private Map<Integer, List<Result>> lastRead = Map.of();

  private Published(Source source, PairCollection collection, Manifest manifest) {
    this.source = source;
    this.collection = collection;
    this.manifest = manifest;
  }

  /** The standard collection in the jar. */
  public static Optional<Published> packed() throws IOException {
    return packed(PairCollection.STANDARD);
  }

  public static Optional<Published> packed(PairCollection collection) throws IOException {
    return from(PACKED, collection);
  }

  /** The standard collection of a source. */
  public static Optional<Published> from(Source source) throws IOException {
    return from(source, PairCollection.STANDARD);
  }

  public static Optional<Published> from(Source source, PairCollection collection)
      throws IOException {
    try (InputStream in = source.open(collection.file(MANIFEST))) {
      if (in == null) {
        return Optional.empty();
      }
      Manifest manifest = Manifest.parse(new String(in.readAllBytes(), UTF_8));
      return Optional.of(new Published(source, collection, manifest));
    }
  }

  public PairCollection collection() {
    return collection;
  }

  /** The whole layout that this collection is a part of. */
  public Source source() {
    return source;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** The degrees that the manifest lists, rising. */
  public List<Integer> degrees() {
    return manifest.degrees().stream().map(DegreeSummary::n).toList();
  }

  public Results results() {
    return new ListedResults(degrees(), this::results);
  }

  /** The results of one degree, by rising q. */
  public synchronized List<Result> results(int n) {
    String name = collection.resultsFile(n);
    if (!name.equals(lastFile)) {
      lastRead = read(name);
      lastFile = name;
    }
    return lastRead.getOrDefault(n, List.of());
  }

  private Map<Integer, List<Result>> read(String name) {
    try (InputStream in = source.open(name)) {
      if (in == null) {
        throw new InputException("there is no such file");
      }
      List<String> lines = lines(in).toList();
      if (lines.isEmpty() || !lines.get(0).equals(ResultFiles.HEADER)) {
        throw new InputException("it lacks the header");
      }
      return lines.stream()
          .skip(1)
          .map(ResultFiles::parse)
          .collect(Collectors.groupingBy(result -> result.pair().n()));
    } catch (InputException e) {
      throw new InputException(
          "the published %s is unusable: %s; '%s' names every fault"
              .formatted(name, e.getMessage(), collection.checkCommand()),
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<String> lines(InputStream in) {
    return new BufferedReader(new InputStreamReader(in, UTF_8)).lines();
  }
}
