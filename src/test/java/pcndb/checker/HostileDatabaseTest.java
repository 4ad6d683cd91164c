package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcndb.checker.algebra.Budget;
import pcndb.checker.read.Certificate;
import pcndb.checker.read.Database;
import pcndb.checker.read.EvidenceReader;
import pcndb.checker.read.Rejection;
import pcndb.checker.verify.CertificateCheck;
import pcndb.checker.verify.ProofLedger;

/** Damaged and malicious databases. Each would hang, or exhaust memory, if it were believed. */
class HostileDatabaseTest {
  @TempDir Path folder;

  private static CheckReport check(Path file) {
    return Checker.check(file, Forger.ALL, CheckProgress.NONE);
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> check(file))
        .isInstanceOfSatisfying(CheckerException.class, e -> assertThat(e.status()).isEqualTo(2))
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          INSERT INTO certificates VALUES (1025, 2, 2, 1, NULL, 'x^1025 + 1', 2) | between 2 and 1024
          INSERT INTO certificates VALUES (1024, 2, 2, 1, NULL, 'x^1024 + 1', 2) | factorization
          INSERT INTO certificates VALUES (4294967298, 2, 2, 1, NULL, 'x^2 + x + 1', 3) | between 2 and
          INSERT INTO certificates VALUES (1, 2, 2, 1, NULL, 'x + 1', 2) | between 2 and 1024
          INSERT INTO certificates VALUES (2, 0, 0, 0, NULL, 'x^2', 1) | field
          INSERT INTO certificates VALUES (2, -3, 3, 1, NULL, 'x^2', 1) | field
          INSERT INTO certificates VALUES (2, 8388608, 2, 23, 'a', 'x^2', 1) | field
          UPDATE certificates SET r = 9223372036854775807 | field
          UPDATE certificates SET polynomial = 'x^99999999999999 + 1' | notation
          UPDATE certificates SET polynomial = concat(polynomial, char(27, 10, 7)) | 1???' is not
          UPDATE factors SET exponent = 9223372036854775807 | does not fit
          UPDATE factors SET prime = concat(prime, hex(zeroblob(200000))) WHERE q = 2 | below 2^4096
          INSERT INTO completeness_claims VALUES (2, 20, 2147483647) | later gaps are not listed
          INSERT INTO completeness_claims VALUES (2, 20, 9223372036854775807) | beyond the limits
          INSERT INTO completeness_claims VALUES (1, 2, 3) | beyond the limits
          CREATE TRIGGER t AFTER INSERT ON verdicts BEGIN DELETE FROM factors; END | the trigger t
          """)
  void falseClaims(String change, String reason) {
    CheckReport report = Samples.DEGREE_TWO.then(change).check(folder);
    assertThat(report.status()).isEqualTo(1);
    assertThat(report.failures())
        .hasSizeLessThanOrEqualTo(1000)
        .anyMatch(f -> f.toString().contains(reason));
    assertThat(report.failures()).allMatch(f -> f.toString().matches("[ -~]{1,250}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          PRAGMA application_id = 7 | not a pcndb database
          PRAGMA user_version = 2 | newer release
          PRAGMA user_version = 0 | unknown format version 0
          DROP TABLE prime_proofs | the table prime_proofs is missing
          ALTER TABLE factors ADD COLUMN note TEXT | the table factors is not defined as in schema.sql
          ALTER TABLE factors RENAME TO f; CREATE VIEW factors AS SELECT * FROM f | table factors is not
          CREATE VIRTUAL TABLE v USING fts5(a) | the table v, which would run code
          CREATE TABLE g (a, b AS (zeroblob(a))) | the table g, which would run code
          CREATE TABLE g (a, b AS (zeroblob(a)) STORED) | the table g, which would run code
          CREATE INDEX [it's] ON factors (hex(prime)) | the index it's, which would run code
          CREATE INDEX i ON factors (prime) WHERE q > 2 | the partial index i, which would run code
          UPDATE certificates SET polynomial = hex(zeroblob(600000)) WHERE q = 2 | too long
          """)
  void unreadableFiles(String change, String cause) {
    assertRefused(Samples.DEGREE_TWO.then(change).write(folder), cause);
  }

  @Test
  void tooManyDefinitions() {
    StringBuilder views = new StringBuilder();
    for (int i = 0; i < 1000; i++) {
      views.append("CREATE VIEW v" + i + " AS SELECT 1;");
    }
    assertRefused(Samples.DEGREE_TWO.then(views.toString()).write(folder), "more than 1000");
  }

  @Test
  void endlessViewsAreNeverRun() {
    String endless =
        " AS WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c) SELECT n FROM c";
    Forger extras =
        Samples.DEGREE_TWO
            .then("CREATE VIEW mine" + endless)
            .then("CREATE TABLE notes (a UNIQUE); CREATE INDEX i ON factors (prime); ANALYZE");
    assertThat(extras.check(folder).status()).isZero();
    Forger replaced =
        extras.then("DROP VIEW pcn_polynomials; CREATE VIEW pcn_polynomials" + endless);
    assertThat(replaced.check(folder).failures())
        .extracting(Failure::claim)
        .containsExactly(Claim.SCHEMA);
  }

  @Test
  void otherWhiteSpaceInADefinitionIsNoChange() {
    String view =
        "CREATE VIEW order_factors(n,q,prime,exponent)\tAS SELECT n , q,prime,exponent\n\nFROM factors";
    assertThat(Samples.DEGREE_TWO.then("DROP VIEW order_factors; " + view).check(folder).status())
        .isZero();
  }

  @Test
  void veryDeepChain() {
    Forger forger = Samples.MIXED.then("DELETE FROM prime_proofs");
    BigInteger link = new BigInteger(Forger.BIG);
    for (int i = 0; i <= EvidenceReader.MAX_ROWS; i++, link = link.subtract(BigInteger.TWO)) {
      forger.proof(link.toString(), "n-1", link.subtract(BigInteger.TWO).toString());
    }
    assertThat(forger.check(folder).failures().get(0).toString())
        .isEqualTo(
            "false: (q, n) = (36587, 7): format: it has more than 4096 steps in its primality proofs");
  }

  @ParameterizedTest
  @CsvSource({"factors, 'i, 1, 0, 0'", "normality_witnesses, 'i, 1'"})
  void tooManyRows(String table, String values) {
    String rows =
        "WITH RECURSIVE c(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM c LIMIT 4096) SELECT 2, 2, ";
    assertThat(
            Samples.DEGREE_TWO
                .then("INSERT INTO " + table + " " + rows + values + " FROM c")
                .check(folder)
                .failures())
        .singleElement()
        .asString()
        .contains("more than 4096");
  }

  @Test
  void aSpentBudgetIsNeverAPass() {
    CheckOptions noTime = new CheckOptions(Selection.ALL, 1, Duration.ZERO);
    CheckReport report = Checker.check(Samples.MIXED.write(folder), noTime, CheckProgress.NONE);
    assertThat(report.status()).isEqualTo(3);
    assertThat(report.passed()).isEmpty();
    assertThat(report.verdict()).startsWith("UNDECIDED: time ran out on 6 claims");
    Path alsoFalse =
        Samples.MIXED.then("UPDATE certificates SET weight = 0 WHERE n = 3").write(folder);
    assertThat(Checker.check(alsoFalse, noTime, CheckProgress.NONE).verdict())
        .startsWith("FALSE: 1 claim refuted, 5 undecided");
  }

  /**
   * The budget runs out at its first poll, at its second, and so on until the check gets through.
   */
  @Test
  void wheneverTimeRunsOutTheCertificateIsUndecided() throws SQLException {
    CheckedPair pair = new CheckedPair(6, 7);
    PlainRing ring = new PlainRing(PlainField.of(7), 3, 0, 3, 0, 0, 1, 1);
    Certificate certificate;
    try (Database database = Database.open(new Forger().certificate(ring).write(folder))) {
      ResultSet row = database.query(EvidenceReader.HEADS);
      assertThat(row.next()).isTrue();
      certificate = new EvidenceReader(database).read(row);
    }
    AtomicInteger polls = new AtomicInteger();
    new CertificateCheck(certificate)
        .verify(new ProofLedger(), new Budget(() -> polls.incrementAndGet() < 0));
    List<Failure> failures = new ArrayList<>();
    for (int allowed = 0; allowed < polls.get(); allowed++) {
      AtomicInteger left = new AtomicInteger(allowed);
      Budget budget = new Budget(() -> left.getAndDecrement() <= 0);
      try {
        new CertificateCheck(certificate).verify(new ProofLedger(), budget);
      } catch (Rejection rejection) {
        failures.add(rejection.of(pair));
      }
    }
    assertThat(failures).hasSize(polls.get()).allMatch(Failure::undecided);
    assertThat(failures.stream().map(Failure::claim).distinct())
        .containsExactly(
            Claim.IRREDUCIBILITY, Claim.PRIMITIVITY, Claim.NORMALITY, Claim.MINIMALITY);
  }

  @Test
  void aFaultInAWorkerEndsTheRun() {
    Path file = Samples.DEGREE_TWO.write(folder);
    CheckProgress faulty =
        (stage, done, total) -> {
          if (done == 5) {
            throw new OutOfMemoryError("pretended");
          }
        };
    assertThatThrownBy(() -> Checker.check(file, new CheckOptions(Selection.ALL, 2), faulty))
        .hasMessage("pretended");
  }

  @Test
  void filesThatAreNoDatabase() throws IOException {
    assertRefused(folder.resolve("absent.db"), "no such file");
    assertThat(folder).isEmptyDirectory();
    assertRefused(folder, "is not a file");
    assertRefused(Files.writeString(folder.resolve("empty.db"), ""), "not a pcndb database");
    assertRefused(
        Files.writeString(folder.resolve("text"), "n,q\n".repeat(99)), "is not a database");
  }

  @Test
  void truncatedFile() throws IOException {
    Path file = Samples.MIXED.write(folder);
    byte[] bytes = Files.readAllBytes(file);
    for (int length : new int[] {50, 4096, bytes.length / 2, bytes.length - 4096}) {
      assertRefused(Files.write(file, Arrays.copyOf(bytes, length)), file.toString());
    }
  }

  /** The rows are all readable, but a search by key would miss one of them. */
  @Test
  void keysOutOfOrder() throws IOException {
    String rows = "INSERT INTO verdicts VALUES (2, 0x414141), (2, 0x424242), (2, 0x434343)";
    Path file = Samples.DEGREE_TWO.then(rows).write(folder);
    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(file, bytes.replace("AAA", "ZZZ"), StandardCharsets.ISO_8859_1);
    assertRefused(file, "is damaged");
  }

  @Test
  void aFlippedBitIsCaughtOrChangesNothing() throws IOException {
    Path file = Samples.MIXED.write(folder);
    List<DegreeSummary> original = check(file).degrees();
    byte[] bytes = Files.readAllBytes(file);
    Random random = new Random(1);
    int caught = 0;
    for (int trial = 0; trial < 80; trial++) {
      int at;
      do {
        at = random.nextInt(trial % 4 == 0 ? 0 : 4096, bytes.length);
      } while (bytes[at] == 0);
      byte[] flipped = bytes.clone();
      flipped[at] ^= (byte) (1 << random.nextInt(8));
      try {
        CheckReport report = check(Files.write(file, flipped));
        caught += report.status() == 0 ? 0 : 1;
        assertThat(report.status() != 0 || report.degrees().equals(original))
            .as("byte %d", at)
            .isTrue();
      } catch (CheckerException e) {
        caught++;
      }
    }
    assertThat(caught).isGreaterThan(60);
  }

  @Test
  void theFileAndItsFolderAreLeftAlone() throws IOException {
    Path home = Files.createDirectory(folder.resolve("a b?mode=rw#%41"));
    Path file = Files.move(Samples.MIXED.write(folder), home.resolve("pcn.db"));
    byte[] before = Files.readAllBytes(file);
    assertThat(file.toFile().setReadOnly() && home.toFile().setReadOnly()).isTrue();
    assertThat(check(file).status()).isZero();
    assertThat(file).hasBinaryContent(before);
    try (Stream<Path> files = Files.list(home)) {
      assertThat(files).containsExactly(file);
    }
    assertThat(home.toFile().setWritable(true)).isTrue();
  }

  @Test
  void oneSnapshotIsReadWhateverAWriterDoes() {
    Path file = Samples.DEGREE_TWO.write(folder);
    Forger.execute(file, "PRAGMA journal_mode = WAL");
    List<String> stages = new ArrayList<>();
    CheckProgress meddler =
        (stage, done, total) -> {
          stages.add(stage + " " + done + "/" + total);
          if (stage.equals("checking certificates") && done == 0) {
            try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = other.createStatement()) {
              statement.executeUpdate("DELETE FROM factors");
            } catch (SQLException e) {
              throw new IllegalStateException(e);
            }
          }
        };
    assertThat(Checker.check(file, Forger.ALL, meddler).passed()).hasSize(9);
    assertThat(stages).startsWith("checking the file 0/1").endsWith("checking certificates 9/9");
    assertThat(check(file).passed()).isEmpty();
  }
}
