package pcndb.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Manifest;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.store.Claims.Claim;
import pcndb.store.Counts;
import pcndb.store.ResultFiles;
import pcndb.store.ResultFiles.Result;
import pcndb.support.InputException;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;
import pcndb.tables.results.Row;

/** The results of a collection in one copy of the published files. Nothing is verified. */
public final class Published {
  public static final String MANIFEST = "pcn.manifest";
  public static final String PUBLIC_KEY = "pcn.pub";
  static final String COUNTS = "counts.tsv";

  private final PublishedFolder folder;
  private final PairCollection collection;
  private final Map<PairCollection, Manifest> manifests = new EnumMap<>(PairCollection.class);

  /** By file and degree. A file may hold many degrees, and is parsed once. */
  private final Map<String, Map<Integer, List<Result>>> parsed = new HashMap<>();

  /** Throws {@link InputException} if the copy lacks the collection, or a part of it. */
  public Published(PublishedFolder folder, PairCollection collection) throws IOException {
    this.folder = folder;
    this.collection = collection;
    for (PairCollection part : collection.parts()) {
      String lack = folder.description() + " has no " + part + " collection; see --collection";
      manifests.put(part, folder.manifest(part).orElseThrow(() -> new InputException(lack)));
    }
  }

  public PublishedFolder folder() {
    return folder;
  }

  public PairCollection collection() {
    return collection;
  }

  /** What a sentence calls these results. */
  public String name() {
    return collection == PairCollection.ALL
        ? "the two published collections"
        : "the published " + collection + " collection";
  }

  /** The degrees that a manifest lists, rising. */
  public List<Integer> degrees() {
    return summaries().map(DegreeSummary::n).distinct().sorted().toList();
  }

  /** The chosen polynomials. */
  public Results results(Filter filter) {
    return Results.of(rows(filter).toList());
  }

  /** The same with the factors of q^n − 1, which are worked out as the rows are read. */
  public Results factored(Filter filter, int threads) {
    return new FactoredResults(rows(filter).toList(), folder.hints(), threads);
  }

  public Stream<Row> rows(Filter filter) {
    return filter.among(degrees()).stream()
        .flatMap(n -> results(n).stream())
        .filter(result -> filter.contains(result.pair()))
        .map(Row::of);
  }

  /** The results of one degree, by rising q. A pair that both collections have comes once. */
  List<Result> results(int n) {
    SortedMap<Integer, Result> byQ = new TreeMap<>();
    for (String name : files(n).toList()) {
      for (Result row : parsed.computeIfAbsent(name, this::parse).getOrDefault(n, List.of())) {
        Result other = byQ.put(row.pair().q(), row);
        if (other != null && !other.equals(row)) {
          throw unusable(name, "its row for " + row.pair() + " differs from another");
        }
      }
    }
    return List.copyOf(byQ.values());
  }

  /** The names of the files that hold results of degree n. */
  Stream<String> files(int n) {
    return manifests.entrySet().stream()
        .filter(part -> part.getValue().degrees().stream().anyMatch(degree -> degree.n() == n))
        .map(part -> part.getKey().resultsFile(n));
  }

  /** A claim for each degree of which a manifest says that it has every q below n^4. */
  public List<Claim> claims() {
    return summaries()
        .filter(DegreeSummary::complete)
        .map(degree -> new Claim(degree.n(), 2, (int) Math.pow(degree.n(), 4) - 1))
        .toList();
  }

  /** The counts of elements, which belong to no collection. */
  public List<Counts.Row> counts() throws IOException {
    try (InputStream in = folder.read(COUNTS)) {
      return in == null
          ? List.of()
          : lines(in).skip(1).map(line -> count(line.split("\t", -1))).toList();
    } catch (IllegalArgumentException | ArrayIndexOutOfBoundsException e) {
      throw new InputException(
          COUNTS + " in " + folder.description() + " is not as 'pcn count --tsv' writes it", e);
    }
  }

  private static Counts.Row count(String[] cells) {
    return new Counts.Row(
        new Pair(PrimePower.parse(cells[0]), Integer.parseInt(cells[1])),
        new BigInteger(cells[2]),
        cells[3].equals("--") ? null : new BigInteger(cells[3]),
        new BigInteger(cells[4]),
        cells[5].equals("--") ? null : new BigInteger(cells[5]),
        cells[7]);
  }

  private Stream<DegreeSummary> summaries() {
    return manifests.values().stream().flatMap(manifest -> manifest.degrees().stream());
  }

  private Map<Integer, List<Result>> parse(String name) {
    try (InputStream in = folder.read(name)) {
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
      throw unusable(name, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputException unusable(String name, String reason) {
    return new InputException(
        "%s in %s is unusable: %s; '%s' names every fault"
            .formatted(name, folder.description(), reason, folder.checkCommand(collection)));
  }

  static Stream<String> lines(InputStream in) {
    return new BufferedReader(new InputStreamReader(in, UTF_8)).lines();
  }
}
