package pcndb.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import pcndb.checker.DegreeSummary;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.store.Claims.Claim;
import pcndb.store.Counts;
import pcndb.store.QueryViews;
import pcndb.store.ResultsOnlyDatabase;
import pcndb.store.UserQuery;
import pcndb.support.InputException;
import pcndb.support.watch.Watch;

/**
 * SQL on a published collection. Its database is built on first use and cached. The file's name
 * holds a checksum of the data and one of the file, so a stale or damaged one is never read.
 */
public final class PublishedDatabase {
  private static final String COUNTS = "counts.tsv";

  private final Published published;
  private final Cache cache;

  public PublishedDatabase(Published published, Cache cache) {
    this.published = published;
    this.cache = cache;
  }

  /**
   * Runs one statement, as {@link UserQuery#run} does.
   *
   * @param factoringIsFree whether the time spent on filling order_factors is left out of the
   *     budget
   */
  public void query(String sql, Duration budget, boolean factoringIsFree, UserQuery.Rows rows)
      throws IOException {
    String stem = "published-" + published.collection() + "-" + checksumOfData() + "-";
    Optional<Path> cached = intact(stem).or(() -> buildInCache(stem));
    try (Scratch scratch = cached.isPresent() ? null : Scratch.create()) {
      Path file = scratch == null ? cached.orElseThrow() : build(scratch);
      PublishedFactors factors = new PublishedFactors(published.manifest(), cache);
      Watch.during(
          factors::describeWork,
          () -> {
            try {
              QueryViews.withFactors(factors::json, factoringIsFree).run(file, sql, budget, rows);
              return file;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (InputException e) {
      if (ResultsOnlyDatabase.isMissingEvidence(e)) {
        throw new InputException(
            "the published results hold no witnesses or proofs, and their factors are in order_factors; '%s --db F' builds all evidence"
                .formatted(published.collection().checkCommand()),
            e);
      }
      throw e;
    }
  }

  private String checksumOfData() throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(published.manifest().text().getBytes(UTF_8));
    for (String name :
        published.degrees().stream().map(published.collection()::resultsFile).distinct().toList()) {
      add(published.source().open(name), checksum);
    }
    add(published.source().open(COUNTS), checksum);
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  private static String nameFor(String stem, Path file) throws IOException {
    CRC32 checksum = new CRC32();
    add(Files.newInputStream(file), checksum);
    return stem + HexFormat.of().toHexDigits((int) checksum.getValue()) + ".db";
  }

  private static void add(@Nullable InputStream content, CRC32 checksum) throws IOException {
    if (content != null) {
      try (InputStream in = new CheckedInputStream(content, checksum)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  private Optional<Path> intact(String stem) {
    Optional<Path> folder = cache.forReading();
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.get(), stem + "*.db")) {
      for (Path file : files) {
        if (file.endsWith(nameFor(stem, file))) {
          return Optional.of(file);
        }
      }
      return Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** A cache that is full or otherwise fails is done without. */
  private Optional<Path> buildInCache(String stem) {
    Optional<Path> folder = cache.forWriting();
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    try (Scratch scratch = Scratch.inside(folder.get())) {
      Path built = build(scratch);
      Path file = folder.get().resolve(nameFor(stem, built));
      return Optional.of(Files.move(built, file, StandardCopyOption.ATOMIC_MOVE));
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }

  private Path build(Scratch scratch) throws IOException {
    Path file = scratch.path().resolve("published.db");
    List<Claim> claims =
        published.manifest().degrees().stream()
            .filter(DegreeSummary::complete)
            .map(degree -> new Claim(degree.n(), 2, (int) Math.pow(degree.n(), 4) - 1))
            .toList();
    ResultsOnlyDatabase.create(file, published.degrees(), published::results, claims, counts());
    return file;
  }

  private List<Counts.Row> counts() throws IOException {
    try (InputStream in = published.source().open(COUNTS)) {
      return in == null
          ? List.of()
          : Published.lines(in).skip(1).map(line -> count(line.split("\t", -1))).toList();
    } catch (IllegalArgumentException | ArrayIndexOutOfBoundsException e) {
      throw new InputException(
          "the published " + COUNTS + " is not as 'pcn count --tsv' writes it", e);
    }
  }

  private static Counts.Row count(String[] cells) {
    return new Counts.Row(
        new Pair(PrimePower.parse(cells[0]), Integer.parseInt(cells[1])),
        new BigInteger(cells[2]),
        ifKnown(cells[3]),
        new BigInteger(cells[4]),
        ifKnown(cells[5]),
        cells[7]);
  }

  private static @Nullable BigInteger ifKnown(String cell) {
    return cell.equals("--") ? null : new BigInteger(cell);
  }
}
