package pcndb.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcndb.cli.Run.pcn;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.cli.terminal.RowPrinter;
import pcndb.cli.terminal.TablePrinter;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.published.api.PublishedPolynomials;
import pcndb.store.ResultFiles.Result;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;

class PublishedDatabaseTest {
  private static final String RESULTS =
      "SELECT n, q, p, r, modulus, polynomial, weight, minimal FROM pcn_polynomials";
  private static final String FACTORS = "SELECT *, typeof(prime) FROM order_factors";

  @TempDir static Path root;
  private static SmallFolder original;

  @TempDir Path work;
  private Path folder;
  private Path cache;

  @BeforeAll
  static void publish() {
    original = SmallFolder.publish(root);
  }

  @BeforeEach
  void copy() throws IOException {
    folder = original.copyTo(work.resolve("certificates"));
    cache = work.resolve("cache");
  }

  private String query(PairCollection collection, String sql) throws IOException {
    StringWriter text = new StringWriter();
    RowPrinter printer = RowPrinter.Format.CSV.printer(new PrintWriter(text));
    Published published = new Published(PublishedFolder.open(Optional.of(folder)), collection);
    try (PublishedDatabase database =
        new PublishedDatabase(published, Optional.of(cache), Progress.SILENT)) {
      database.query(sql, Duration.ofMinutes(5), printer);
    }
    printer.finish();
    return text.toString();
  }

  private void assertSameAnswer(PairCollection collection, Path db, String sql) throws IOException {
    assertThat(query(collection, sql))
        .isEqualTo(pcn("query", "--db", db, "--format", "csv", sql).exits(0).out());
  }

  @Test
  void answersAsTheDatabaseThatWasPublished() throws IOException {
    for (String sql : List.of(RESULTS, FACTORS, FACTORS + " WHERE prime = 43 AND exponent = '1'")) {
      assertSameAnswer(PairCollection.STANDARD, original.standard(), sql);
      assertSameAnswer(PairCollection.EXTENDED, original.extended(), sql);
    }
    assertThat(query(PairCollection.STANDARD, "SELECT * FROM coverage_by_degree").lines())
        .endsWith("2,10,0,2,16,1", "6,10,0,2,16,0");
    pcn("query", "--folder", folder, "SELECT * FROM prime_proofs")
        .isRefused("check --published --db");
  }

  @Test
  void aLongQueryOfFactorsHasThemWrittenOnceForAll() throws IOException {
    // The first statement never ends, so it cannot pass for a short one.
    String endless =
        "WITH RECURSIVE t(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM t) SELECT count(*) FROM t, order_factors";
    PublishedDatabase database =
        new PublishedDatabase(
            new Published(PublishedFolder.open(Optional.of(folder)), PairCollection.STANDARD),
            Optional.of(cache),
            Progress.SILENT);
    assertSameAnswer(PairCollection.STANDARD, original.standard(), FACTORS);
    assertThat(cache.toFile().list()).singleElement().asString().contains("-plain-");
    assertThatThrownBy(
            () ->
                database.query(
                    endless,
                    Duration.ofMillis(1),
                    new TablePrinter(new PrintWriter(new StringWriter()))))
        .isInstanceOf(UndecidedException.class);
    assertSameAnswer(
        PairCollection.STANDARD, original.standard(), FACTORS + " ORDER BY n, q, prime");
    assertThat(cache.toFile().list()).hasSize(2).anyMatch(name -> name.contains("-factored-"));
  }

  @Test
  void bothCollectionsTogetherHaveEachPairOnceAndMustAgree() throws IOException {
    String sql = "SELECT n, count(*), count(DISTINCT q) FROM pcn_polynomials GROUP BY n";
    assertThat(query(PairCollection.ALL, sql).lines())
        .endsWith("2,10,10", "3,4,4", "6,10,10", "8,4,4");
    SmallFolder.edit(folder.resolve("extended/results.tsv"), "(?m)^(2\t2\t\t).*", "$1x^2 + 1");
    assertThatThrownBy(() -> query(PairCollection.ALL, sql))
        .hasMessageContaining("(2, 2) differs from another");
  }

  @Test
  void aDamagedCacheIsBuiltAgain() throws IOException {
    String right = query(PairCollection.STANDARD, FACTORS);
    try (Stream<Path> files = Files.list(cache)) {
      for (Path file : files.toList()) {
        byte[] bytes = Files.readAllBytes(file);
        for (int i = bytes.length / 2; i < bytes.length; i += 7) {
          bytes[i] ^= 1;
        }
        Files.write(file, bytes);
      }
    }
    assertThat(query(PairCollection.STANDARD, FACTORS)).isEqualTo(right);
  }

  @Test
  void changedDataIsNotAnsweredFromTheCache() throws IOException {
    String sql = "SELECT count(*) FROM pcn_polynomials UNION ALL SELECT count(*) FROM counts";
    assertThat(query(PairCollection.STANDARD, sql).lines()).endsWith("20", "0");
    SmallFolder.edit(folder.resolve("results/degree-06.tsv"), "6\t7\t.*\n", "");
    assertThat(query(PairCollection.STANDARD, sql).lines()).endsWith("19", "0");
    Files.writeString(
        folder.resolve("counts.tsv"),
        pcn("count", "-q", 2, "-n", "2..4", "--tsv", "--no-store").exits(0).out());
    assertThat(query(PairCollection.STANDARD, sql).lines()).endsWith("19", "3");
    assertThat(query(PairCollection.STANDARD, "SELECT * FROM counts WHERE n = 4"))
        .contains("4,2,8,4,8,4,");
  }

  @Test
  void worksWithoutACache() throws IOException {
    Files.createFile(cache);
    assertSameAnswer(PairCollection.STANDARD, original.standard(), FACTORS);
  }

  @Test
  void aLookUpSearchesBothCollections() throws IOException {
    PrimePower two = PrimePower.of(2);
    assertThat(PublishedPolynomials.find(folder, new Pair(two, 6)).map(Result::polynomial))
        .contains("x^6 + x^5 + x^4 + x + 1");
    assertThat(PublishedPolynomials.find(folder, new Pair(two, 8)).map(Result::polynomial))
        .contains("x^8 + x^7 + x^2 + x + 1");
    assertThat(PublishedPolynomials.find(folder, new Pair(two, 9))).isEmpty();
  }
}
