package pcndb.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import pcndb.integers.Factorization;
import pcndb.integers.OrderFactorizer;
import pcndb.producer.Pair;
import pcndb.store.QueryViews;
import pcndb.store.UserQuery;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;
import pcndb.tables.export.Export;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;

/**
 * SQL on published results. They are exported as {@code export --format sqlite} does it, on first
 * use, and the file is cached. Its name holds a digest of the data and a checksum of the file, so
 * one that is of another copy, stale or damaged is never read.
 *
 * <p>The factors take ten times as long to write as the rest. So they are left out until a query
 * reads more of them than can be worked out in a moment.
 */
public final class PublishedDatabase implements AutoCloseable {
  private static final Duration MOMENT = Duration.ofSeconds(3);

  private final Published published;
  private final Optional<Path> cache;
  private final Progress progress;
  private final Map<Pair, String> factored = new HashMap<>();

  /** Stands in for a cache that is absent, full or read-only. */
  private @Nullable Scratch spare;

  public PublishedDatabase(Published published, Optional<Path> cache, Progress progress) {
    this.published = published;
    this.cache = cache;
    this.progress = progress;
  }

  /** The user's cache folder for this program, after the XDG convention. */
  public static Optional<Path> cacheOfUser() {
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    try {
      return Stream.of(System.getenv().getOrDefault("XDG_CACHE_HOME", ""), home + "/.cache")
          .map(base -> Path.of(base, "pcndb"))
          .filter(Path::isAbsolute)
          .findFirst();
    } catch (InvalidPathException notInThisLocale) {
      return Optional.empty();
    }
  }

  /** Runs one statement, as {@link UserQuery#run} does. Writing the file is outside the budget. */
  public void query(String sql, Duration budget, UserQuery.Rows rows) throws IOException {
    String digest = digestOfData();
    boolean readsFactors = sql.toLowerCase(Locale.ROOT).contains("factors");
    Optional<Path> whole = readsFactors ? cached(stem(digest, true)) : Optional.empty();
    if (whole.isEmpty()) {
      Optional<Path> found = cached(stem(digest, false));
      Path plain = found.isPresent() ? found.get() : create(digest, false);
      if (!readsFactors || readsFew(plain, sql)) {
        factoringSingly().run(plain, sql, budget, rows);
        return;
      }
    }
    UserQuery.run(whole.isPresent() ? whole.get() : create(digest, true), sql, budget, rows);
  }

  /** Tries the query out. The factors that it read are kept for the run that counts. */
  private boolean readsFew(Path plain, String sql) throws IOException {
    try {
      factoringSingly().run(plain, sql, MOMENT, new Discarded());
      return true;
    } catch (UndecidedException tooMany) {
      return false;
    }
  }

  private QueryViews factoringSingly() {
    OrderFactorizer factorizer =
        new OrderFactorizer(published.folder().hints(), FactoredResults.BUDGET);
    return QueryViews.withFactors(
        pair ->
            factored.computeIfAbsent(pair, key -> json(factorizer.factor(pair.field(), pair.n()))),
        false);
  }

  /** The primes are in the order of their text, as in a stored table. */
  private static String json(Factorization order) {
    return order.factors().stream()
        .map(factor -> "\"" + factor.prime() + "\":" + factor.exponent())
        .sorted()
        .collect(Collectors.joining(",", "{", "}"));
  }

  private static String stem(String digest, boolean withFactors) {
    return "published-" + digest + (withFactors ? "-factored-" : "-plain-");
  }

  private Path create(String digest, boolean withFactors) throws IOException {
    String stem = stem(digest, withFactors);
    Results results =
        withFactors
            ? published.factored(Filter.ALL, Runtime.getRuntime().availableProcessors())
            : published.results(Filter.ALL);
    if (cache.isPresent()) {
      try (Scratch scratch = Scratch.inside(Files.createDirectories(cache.get()))) {
        Path written = write(results, withFactors, scratch.path().resolve(stem));
        return Files.move(
            written, cache.get().resolve(nameFor(stem, written)), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException | InputException unusable) {
        // A fault of the data, not of the cache, comes up again below.
      }
    }
    spare = spare == null ? Scratch.create() : spare;
    return write(results, withFactors, spare.path().resolve(stem));
  }

  private Optional<Path> cached(String stem) {
    if (cache.isPresent()) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(cache.get(), stem + "*.db")) {
        for (Path file : files) {
          if (file.endsWith(nameFor(stem, file))) {
            return Optional.of(file);
          }
        }
      } catch (IOException unreadable) {
        // It is written anew.
      }
    }
    return Optional.empty();
  }

  private Path write(Results results, boolean withFactors, Path file) throws IOException {
    progress.begin("preparing the results for this query and later ones", results.count());
    new Export(Filter.ALL, progress)
        .sqlite(
            results, withFactors, published.claims(), published.counts(), published.name(), file);
    progress.begin("running the query", 0);
    return file;
  }

  private String digestOfData() throws IOException {
    Set<String> names = new TreeSet<>(Set.of(Published.COUNTS));
    published.collection().parts().forEach(part -> names.add(part.file(Published.MANIFEST)));
    published.degrees().stream().flatMap(published::files).forEach(names::add);
    MessageDigest digest = Checksums.sha256();
    for (String name : names) {
      try (InputStream in = published.folder().read(name)) {
        byte[] content = in == null ? new byte[0] : in.readAllBytes();
        digest.update((name + " " + content.length + "\n").getBytes(UTF_8));
        digest.update(content);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static String nameFor(String stem, Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return stem + HexFormat.of().toHexDigits((int) in.getChecksum().getValue()) + ".db";
    }
  }

  @Override
  public void close() {
    if (spare != null) {
      spare.close();
    }
  }

  private static final class Discarded implements UserQuery.Rows {
    @Override
    public void columns(List<String> names) {}

    @Override
    public void row(List<@Nullable Object> values) {}
  }
}
