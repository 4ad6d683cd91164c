package pcndb.cli.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static pcndb.cli.Run.pcn;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.DegreeSummary;
import pcndb.published.PairCollection;
import pcndb.published.PublishedComparison;
import pcndb.published.PublishedComparison.Digest;
import pcndb.store.Samples;

class ProveCommandTest {
  private static final String FORGERY =
      "UPDATE certificates SET polynomial = 'x^6 + x^5 + x^2 + 3' WHERE q = 7";

  @TempDir static Path original;
  private static JsonNode proved;

  @TempDir Path folder;
  private Path db;

  @BeforeAll
  static void prove() {
    proved =
        pcn("prove", "--degrees", 6, "--db", original.resolve("pcn.db"), "--key", key(), "--json")
            .exits(0)
            .json();
  }

  private static Path key() {
    return original.resolve("secret.key");
  }

  @BeforeEach
  void copy() throws IOException {
    for (String name :
        List.of("pcn.db", "pcn.db.manifest", "pcn.db.manifest.minisig", "pcn.db.pub")) {
      Files.copy(original.resolve(name), folder.resolve(name));
    }
    db = folder.resolve("pcn.db");
  }

  private List<String> unverified() {
    return pcn(
            "query",
            "--db",
            db,
            "--format",
            "csv",
            "SELECT q FROM pcn_polynomials WHERE NOT verified")
        .exits(0)
        .lines()
        .stream()
        .skip(1)
        .toList();
  }

  @Test
  void provesSignsAndNotesVerdicts() {
    assertThat(proved.get("verified").asInt()).isEqualTo(236);
    assertThat(proved.at("/search/certified").asInt()).isEqualTo(236);
    assertThat(proved.get("theorem_holds").asBoolean(true)).isFalse();
    assertThat(proved.at("/published/0/digest").asText())
        .isEqualTo(Files.exists(Path.of("certificates/pcn.manifest")) ? "EQUAL" : "UNPUBLISHED");
    assertThat(unverified()).isEmpty();
    pcn("verify-signature", "--db", db).exits(0);
  }

  @Test
  void namesTheCopyThatItComparesWith() throws IOException {
    assertThat(proved.get("folder").asText())
        .isEqualTo(Path.of("certificates").toRealPath().toString());
    Path copy = Files.createDirectory(folder.resolve("copy")).toRealPath();
    Files.writeString(
        copy.resolve("pcn.manifest"),
        Files.readString(folder.resolve("pcn.db.manifest"))
            .replaceFirst("results \\w{64}", "results " + "0".repeat(64)));
    assertThat(pcn("prove", "-n", 6, "--db", db, "--key", key(), "--folder", copy).exits(1).out())
        .contains(
            "DIFFER", "FALSE: the results verified here differ from those published in " + copy);
  }

  @Test
  void provingAgainChangesNoByte() {
    assertThat(pcn("prove", "--degrees", 6, "--db", db, "--key", key()).exits(0).out())
        .contains("236 already stored");
    assertThat(db).hasSameBinaryContentAs(original.resolve("pcn.db"));
  }

  @Test
  void aFalseCertificateLosesItsVerdictAndStopsTheSignature() throws IOException, SQLException {
    Samples.execute(db, FORGERY);
    Files.delete(folder.resolve("pcn.db.manifest"));
    pcn("check", db, "--min-q", 8, "--max-q", 20).exits(0);
    assertThat(unverified()).isEmpty();

    assertThat(pcn("prove", "--degrees", 6, "--db", db, "--key", key()).exits(1).out())
        .contains("(7, 6)");
    assertThat(unverified()).containsExactly("7");
    assertThat(folder.resolve("pcn.db.manifest")).doesNotExist();

    Samples.execute(db, "DELETE FROM certificates WHERE q = 7");
    pcn("prove", "--degrees", 6, "--db", db, "--key", key()).exits(0);
    assertThat(folder.resolve("pcn.db.manifest"))
        .hasSameTextualContentAs(original.resolve("pcn.db.manifest"));
  }

  @Test
  void anUnfinishedSearchIsNotSigned() {
    Path other = folder.resolve("other.db");
    pcn(
            "prove",
            "--degrees",
            997,
            "--min-q",
            3,
            "--max-q",
            3,
            "--budget",
            "0.1",
            "--db",
            other,
            "--key",
            key())
        .exits(3);
    assertThat(folder.resolve("other.db.manifest")).doesNotExist();
  }

  @Test
  void checkLeavesAReadOnlyFileAlone() throws IOException, SQLException {
    assumeTrue(db.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Samples.execute(db, "DELETE FROM verdicts");
    Files.setPosixFilePermissions(db, PosixFilePermissions.fromString("r--r--r--"));
    byte[] before = Files.readAllBytes(db);
    pcn("check", db, "--max-q", 20).exits(0);
    pcn("search", "--degrees", 10, "--db", db).isRefused("read-only");
    assertThat(db).hasBinaryContent(before);
  }

  @Test
  void checkLeavesAnUnsoundFileAlone() throws IOException, SQLException {
    Samples.execute(
        db,
        "DELETE FROM verdicts; CREATE TRIGGER t AFTER INSERT ON verdicts BEGIN "
            + FORGERY
            + "; END");
    byte[] before = Files.readAllBytes(db);
    assertThat(pcn("check", db, "--max-q", 20).status()).isNotZero();
    assertThat(db).hasBinaryContent(before);
  }

  @Test
  void aChangedDatabaseIsNotPublished() throws SQLException {
    Samples.execute(db, FORGERY);
    pcn("publish", "--db", db, folder.resolve("certificates")).exits(1);
    assertThat(folder.resolve("certificates")).doesNotExist();
  }

  @Test
  void digestsAreComparedOnlyOverTheSameRange() {
    List<DegreeSummary> published =
        List.of(
            new DegreeSummary(6, 236, 2, 1291, true, "aa", "bb"),
            new DegreeSummary(10, 1280, 2, 9973, true, "aa", "bb"),
            new DegreeSummary(12, 2400, 2, 20731, true, "aa", "bb"));
    List<PublishedComparison> comparisons =
        PublishedComparison.of(
            List.of(
                new DegreeSummary(6, 236, 2, 1291, true, "aa", "other evidence"),
                new DegreeSummary(10, 1280, 2, 9973, true, "ab", "bb"),
                new DegreeSummary(12, 2401, 2, 20743, true, "ac", "bb"),
                new DegreeSummary(14, 1, 2, 2, false, "ad", "bb")),
            PairCollection.STANDARD,
            published);
    assertThat(comparisons)
        .extracting(PublishedComparison::digest)
        .containsExactly(Digest.EQUAL, Digest.DIFFERENT, Digest.UNPUBLISHED);
    assertThat(PublishedComparison.describe(comparisons))
        .hasSize(3)
        .element(1)
        .asString()
        .contains("DIFFER");
  }
}
