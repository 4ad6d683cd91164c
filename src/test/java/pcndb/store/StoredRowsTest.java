package pcndb.store;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcndb.store.jooq.Tables.COVERAGE_BY_DEGREE;
import static pcndb.store.jooq.Tables.FACTORS;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.cli.terminal.RowPrinter;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;
import pcndb.store.Claims.Claim;
import pcndb.store.ResultFiles.Result;
import pcndb.store.Verdicts.Key;
import pcndb.support.InputException;

class StoredRowsTest {
  private Database database;

  @BeforeEach
  void create(@TempDir Path folder) {
    database = Database.openOrCreate(folder.resolve("pcn.db"));
  }

  @AfterEach
  void close() {
    database.close();
  }

  private void add(int n, int... qs) {
    database.certificates().add(Samples.madeUp(n, qs));
  }

  @Test
  void certificatesComeBackEqualAcrossPages() {
    List<Certificate> written = new ArrayList<>(Samples.madeUp(6, Primes.upTo(7919)));
    written.addAll(Samples.madeUp(10, new int[] {2, 4, 343, Integer.MAX_VALUE}));
    assertThat(database.certificates().add(written)).isEqualTo(1004);

    List<Certificate> read = new ArrayList<>();
    database.certificates().forEach(read::add);
    assertThat(read).isEqualTo(written);
    assertThat(database.certificates().find(new Pair(PrimePower.of(343), 10)))
        .contains(Samples.madeUp(343, 10));
    assertThat(database.certificates().find(new Pair(PrimePower.of(343), 6))).isEmpty();
  }

  @Test
  void aBatchIsStoredWholeOrNotAtAll() {
    Certificate c = Samples.madeUp(3, 6);
    Certificate repeatsAFactor =
        new Certificate(
            c.pair(),
            null,
            "x",
            1,
            List.of(c.factors().get(0), c.factors().get(0)),
            List.of(),
            List.of());
    assertThatThrownBy(
            () -> database.certificates().add(List.of(Samples.madeUp(2, 6), repeatsAFactor)))
        .isInstanceOf(InputException.class);
    assertThat(database.certificates().degrees()).isEmpty();
    assertThat(database.sql().fetchCount(FACTORS)).isZero();
  }

  @Test
  void aDeletedCertificateIsStoredAfreshAndUnverified() {
    add(6, 2, 3);
    database.verdicts().mark(List.of(new Key(6, 2), new Key(6, 3)));
    database.sql().execute("DELETE FROM certificates WHERE q = 3");
    database.sql().execute("UPDATE factors SET exponent = 9 WHERE q = 3");
    add(6, 2, 3);
    assertThat(database.certificates().find(new Pair(PrimePower.of(3), 6)))
        .contains(Samples.madeUp(3, 6));
    assertThat(database.verdicts().verifiedQ(6, 2, 3)).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UPDATE certificates SET p = 3",
        "UPDATE certificates SET r = 0",
        "UPDATE factors SET prime = '0' || prime",
        "UPDATE factors SET prime = prime || hex(zeroblob(5000))",
        "UPDATE prime_proofs SET method = 'trust me'",
        "UPDATE prime_proofs SET proof = proof || ' 1' WHERE method = 'ecpp'"
      })
  void unreadableRowsAreCalledDamage(String change) {
    add(6, 2);
    database.sql().execute(change);
    assertThatThrownBy(() -> database.certificates().forEach(c -> {}))
        .hasMessageContaining("is damaged");
  }

  @Test
  void aVeryDeepChainIsRefused() {
    add(6, 2);
    database
        .sql()
        .execute("UPDATE prime_proofs SET proof = printf('9%030d', 1) WHERE method = 'n-1'");
    database
        .sql()
        .execute(
            """
        WITH RECURSIVE t(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM t WHERE i < 5000)
        INSERT INTO prime_proofs SELECT printf('9%030d', i), 'n-1', printf('9%030d', i + 1) FROM t
        """);
    assertThatThrownBy(() -> database.certificates().forEach(c -> {}))
        .hasMessageContaining("more than 4096 proofs");
  }

  @Test
  void aCircularChainIsReadOnce() {
    add(6, 2);
    database.sql().execute("UPDATE prime_proofs SET proof = prime WHERE method = 'n-1'");
    assertThat(database.certificates().find(new Pair(PrimePower.of(2), 6)).orElseThrow().proofs())
        .hasSize(2);
  }

  @Test
  void onlyCompleteRangesAreClaimedAndNeighboursJoin() {
    Claims claims = database.claims();
    add(2, 2, 3, 5, 11, 13);
    assertThat(claims.claimIfComplete(2, 2, 5)).as("4 is missing").isFalse();
    assertThat(claims.all()).isEmpty();

    add(2, 4);
    assertThat(claims.claimIfComplete(2, 0, 5)).isTrue();
    assertThat(claims.claimIfComplete(2, 11, 15)).isTrue();
    assertThat(claims.all()).containsExactly(new Claim(2, 2, 5), new Claim(2, 11, 15));
    assertThat(database.sql().fetchValue(COVERAGE_BY_DEGREE.COMPLETE)).isZero();

    add(2, 7, 8, 9);
    assertThat(claims.claimIfComplete(2, 7, 9)).isTrue();
    assertThat(claims.all()).containsExactly(new Claim(2, 2, 15));
    assertThat(database.sql().fetchValue(COVERAGE_BY_DEGREE.COMPLETE)).isOne();
  }

  @Test
  void aPrimePowerBeyondTheLimitsIsAGap() {
    add(2, 8388617);
    assertThat(database.claims().claimIfComplete(2, 1 << 23, 8388617)).isFalse();
    assertThat(database.claims().claimIfComplete(2, (1 << 23) + 1, 8388617)).isTrue();
  }

  @Test
  void verdictsChangeOnlyForTheCheckedPairs() {
    database.verdicts().mark(List.of(new Key(6, 2), new Key(6, 3), new Key(6, 7), new Key(10, 3)));
    database.verdicts().mark(List.of(new Key(6, 2), new Key(6, 4)));
    database.verdicts().clear(List.of(new Key(6, 3), new Key(6, 7 + (1L << 32))));
    assertThat(database.verdicts().verifiedQ(6, 2, 9)).containsExactly(2, 4, 7);
    assertThat(database.verdicts().verifiedQ(10, 2, 9)).containsExactly(3);
  }

  @Test
  void aCheaperCountKeepsTheCostlyValues() {
    Pair pair = new Pair(PrimePower.of(4), 6);
    database.counts().put(new Counts.Row(pair, TEN.pow(30), TWO, TEN, ONE, "enumeration"));
    database.counts().put(new Counts.Row(pair, TEN.pow(30), null, TEN, null, "formula"));
    assertThat(database.counts().all())
        .containsExactly(new Counts.Row(pair, TEN.pow(30), TWO, TEN, ONE, "enumeration; formula"));
  }

  @Test
  void resultsPassThroughTheLibrarysTextAndSqliteFiles(@TempDir Path folder) throws IOException {
    add(6, 2, 4, 7);
    ResultFiles.write(database, 6, 2, 4, folder);
    List<Result> read;
    try (InputStream in = Files.newInputStream(folder.resolve("degree-06.tsv"))) {
      read = ResultFiles.read(6, in);
    }
    assertThat(read)
        .containsExactlyElementsOf(
            Samples.madeUp(6, new int[] {2, 4}).stream()
                .map(c -> new Result(c.pair(), c.modulus(), c.polynomial()))
                .toList());

    Path file = folder.resolve("results.db");
    ResultsOnlyDatabase.create(file, List.of(6), n -> read, List.of());
    StringWriter text = new StringWriter();
    QueryViews.withFactors(pair -> "{\"" + pair.q() + "\":3}", true)
        .run(
            file,
            "SELECT q, prime, exponent FROM order_factors ORDER BY q",
            Duration.ofMinutes(5),
            RowPrinter.Format.CSV.printer(new PrintWriter(text)));
    assertThat(text.toString().lines()).containsExactly("q,prime,exponent", "2,2,3", "4,4,3");
  }
}
