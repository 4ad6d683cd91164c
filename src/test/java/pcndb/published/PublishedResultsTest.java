package pcndb.published;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.DegreeSummary;
import pcndb.integers.OrderFactorizer;
import pcndb.integers.table.FactorTable;
import pcndb.producer.Certificate;
import pcndb.producer.Producer;
import pcndb.producer.Selection;
import pcndb.store.Database;
import pcndb.store.ResultFiles.Result;
import pcndb.tables.results.Filter;

/** The files under certificates/ against a fresh run. */
class PublishedResultsTest {
  private static final int SAMPLE_PER_DEGREE = 25;
  private static final Duration BUDGET = Duration.ofMinutes(10);

  @TempDir Path folder;
  private Published published;

  @BeforeEach
  void read() throws IOException {
    published = new Published(PublishedFolder.own(), PairCollection.STANDARD);
  }

  @Test
  void theSignatureHolds() {
    pcn("verify-signature", "--manifest", "certificates/pcn.manifest").exits(0);
  }

  @Test
  void everyShippedFileIsSigned() {
    assertThat(pcn("verify-signature", "--published").exits(0).out())
        .contains(Path.of("certificates").toAbsolutePath().toString());
  }

  /** If this fails after a change of data, 'pcn publish' has said which signature is lacking. */
  @Test
  void theKeyOfTheListPassesBothLevelsForBothCollections() {
    String key = "certificates/SHA256SUMS.pub";
    pcn("verify-signature", "--published", "--pub", key).exits(0);
    Object[] check = {
      "check", "--published", "--collection=all", "-n6", "-q2", "--json", "--pub", key
    };
    assertThat(pcn(check).exits(0).json().findValuesAsText("signature_valid"))
        .containsExactly("true", "true");
  }

  @Test
  void theOlderKeysStillPassForTheirManifests() {
    for (PairCollection collection : PairCollection.ALL.parts()) {
      String key = "certificates/" + collection.file("pcn.pub");
      pcn("check", "--published", "--collection", collection, "-n6", "-q2", "--pub", key).exits(0);
    }
  }

  @Test
  void theExtendedCollectionIsWholeAndASampleHasTheSignedDigests() throws IOException {
    Published extended = new Published(PublishedFolder.own(), PairCollection.EXTENDED);
    assertThat(
            extended.degrees().stream()
                .flatMap(n -> extended.results(n).stream())
                .map(Result::pair)
                .toList())
        .isEqualTo(SelectedPairs.of(PairCollection.EXTENDED, Filter.ALL).pairs().toList());
    assertThat(
            pcn("check", "--published", "--collection", "extended", "-n", "3,256").exits(0).out())
        .contains("Results digests equal the published ones for n = 3, 256.");
  }

  @Test
  void theFilesHoldTheRowsThatTheManifestCounts() throws IOException {
    for (DegreeSummary degree : degrees()) {
      List<Result> results = published.results(degree.n());
      assertThat((long) results.size()).isEqualTo(degree.count());
      if (degree.complete()) {
        assertThat(results.stream().map(Result::pair).toList())
            .isEqualTo(Selection.STANDARD.pairs(degree.n()).toList());
      }
    }
  }

  @Test
  void aSampleOfEveryDegreeIsRegeneratedAndVerified() throws IOException {
    Producer producer = new Producer(new OrderFactorizer(FactorTable.shipped(), BUDGET), BUDGET);
    List<Certificate> fresh = new ArrayList<>();
    for (DegreeSummary degree : degrees()) {
      for (Result result : sample(published.results(degree.n()))) {
        Certificate c = producer.certify(result.pair());
        assertThat(new Result(c.pair(), c.modulus(), c.polynomial())).isEqualTo(result);
        assertThat(result.weight()).isEqualTo(c.weight());
        fresh.add(c);
      }
    }
    Path db = folder.resolve("sample.db");
    try (Database database = Database.openOrCreate(db)) {
      database.certificates().add(fresh);
    }
    assertThat(pcn("check", db, "--json").exits(0).json().get("verified").asInt())
        .isEqualTo(fresh.size());
  }

  /** Both ends, some rows at random, and some more with a q that is not prime. */
  private static List<Result> sample(List<Result> all) {
    Random random = new Random(all.size());
    List<Result> nonPrime = all.stream().filter(result -> result.modulus() != null).toList();
    List<Result> sample = new ArrayList<>(List.of(all.get(0), all.get(all.size() - 1)));
    random.ints(SAMPLE_PER_DEGREE, 0, all.size()).forEach(i -> sample.add(all.get(i)));
    random.ints(3, 0, nonPrime.size()).forEach(i -> sample.add(nonPrime.get(i)));
    return sample.stream().distinct().toList();
  }

  private List<DegreeSummary> degrees() throws IOException {
    return published.folder().manifest(PairCollection.STANDARD).orElseThrow().degrees();
  }
}
