package pcndb.cli.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.CheckProgress;
import pcndb.checker.Minisign;
import pcndb.cli.Run;
import pcndb.published.PairCollection;
import pcndb.published.Published;
import pcndb.published.PublishedFolder;
import pcndb.store.Database;
import pcndb.store.Samples;
import pcndb.tables.report.Dataset;
import pcndb.tables.report.Goal;
import pcndb.tables.report.Report;
import pcndb.tables.report.Signature;
import pcndb.tables.report.Theorem;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;
import pcndb.tables.results.StoredResults;

class ReportCommandTest {
  private static final String SIX_PROVED = "<li class=\"proved\"><b>6</b>";

  @TempDir private static Path shared;
  @TempDir private Path folder;
  private static Theorem theorem;
  private Path db;
  private Path page;

  @BeforeAll
  static void proveDegreeSix() throws IOException {
    theorem = ReportTheorem.of(PublishedFolder.own(), CheckProgress.NONE).theorem();
    pcn("prove", "--db", shared.resolve("pcn.db"), "--degrees", 6, "--key", shared.resolve("k.key"))
        .exits(0);
  }

  @BeforeEach
  void copy() throws IOException {
    for (String name :
        List.of("pcn.db", "pcn.db.manifest", "pcn.db.manifest.minisig", "pcn.db.pub")) {
      Files.copy(shared.resolve(name), folder.resolve(name));
    }
    db = folder.resolve("pcn.db");
    page = folder.resolve("report.html");
  }

  private Run report(Object... options) {
    return pcn(
        Stream.concat(Stream.of("report", "--db", db, "-o", page), Stream.of(options)).toArray());
  }

  /** The page on the database alone, which is quicker than with the shipped collections. */
  private Report examine(@Nullable Path key) {
    Signature signature =
        ReportSignatures.ofDatabase(db, Optional.ofNullable(key), CheckProgress.NONE);
    try (Database database = Database.openReadOnly(db)) {
      return page(new StoredResults(database, Filter.ALL, false), signature);
    }
  }

  private static Report page(Results results, Signature signature) {
    return Report.of(
        theorem, new Dataset("them", List.of(), results, signature), Goal.PROOF_OF_2015, List.of());
  }

  /** Signs one pair of another database, and gives the public key. */
  private Path anotherKey() {
    Path other = folder.resolve("other.db");
    pcn("prove", "--db", other, "--degrees", 6, "--max-q", 2, "--key", folder.resolve("o.key"))
        .exits(0);
    return Path.of(other + ".pub");
  }

  @Test
  void aSignedPartShowsAsPartial() throws IOException {
    Run run = report("--json").exits(0);
    assertThat(run.json().get("theorem_holds").asBoolean()).isFalse();
    assertThat(run.json().get("existence_holds").asBoolean()).isTrue();
    assertThat(run.json().get("signed").asInt()).isEqualTo(236);
    assertThat(Files.readString(page))
        .contains("Partial: not all pairs", SIX_PROVED, "0 of 1,280", "Marked as checked")
        .contains("verified all 50 certificates", "834,268")
        .doesNotContain(folder.toString(), "{{")
        .doesNotContainPattern("src=|href=\"[^#]|url\\(|@import|https?:");
    assertThat(examine(null)).isEqualTo(examine(null));
  }

  @Test
  void theCitedDegreesAndSourcesAreThoseOfTheChecker() {
    String html = examine(null).html();
    JsonNode check = pcn("check", db, "--max-q", 2, "--json").json();
    for (String source : List.of("regular", "large_q")) {
      assertThat(html.replaceAll("\\s+", " ")).contains(check.findValue(source).asText());
    }
    List<Integer> cited =
        Pattern.compile("class=\"cited\"><b>(\\d+)")
            .matcher(html)
            .results()
            .map(tile -> Integer.parseInt(tile.group(1)))
            .toList();
    assertThat(check.get("coverage"))
        .hasSize(32)
        .allMatch(
            leg ->
                cited.contains(leg.get("n").asInt()) == leg.get("leg").asText().equals("regular"));
  }

  @Test
  void flagsAndCompletenessClaimsProveNothing() throws IOException {
    Run run = pcn("report", "--db", db, "-o", "-", "--no-signature").exits(0);
    assertThat(run.err()).contains("No signature was examined");
    assertThat(run.out()).startsWith("<!DOCTYPE").endsWith("</html>\n").doesNotContain(SIX_PROVED);
    Files.delete(folder.resolve("pcn.db.manifest"));
    assertThat(
            pcn("query", "--db", db, "--format", "csv", "SELECT * FROM coverage_by_degree").out())
        .contains("6,236,236,2,1291,1");
    assertThat(pcn("report", "--db", db, "-o", "-").exits(0).out())
        .doesNotContain(SIX_PROVED)
        .contains("Not established here", "not signed", "236 claimed");
  }

  @Test
  void aChangedDatabaseIsNotVouchedFor() throws Exception {
    Samples.execute(db, "UPDATE certificates SET polynomial = 'x^6 + x^5 + x + 3' WHERE q = 7");
    assertThat(report().exits(1).out()).contains("not what was signed");
    assertThat(page).content().contains("n = 6: the results differ").doesNotContain(SIX_PROVED);
  }

  @Test
  void aChangedManifestOrAnotherKeyIsAFalseSignature() throws IOException {
    assertThat(examine(anotherKey()).verdict())
        .contains(
            "signed by key "
                + Minisign.readPublicKey(Path.of(db + ".pub")).keyId()
                + ", but not by");
    Path manifest = folder.resolve("pcn.db.manifest");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("theorem partial", "theorem holds for 2 <= n <= 33"));
    assertThat(examine(null).html())
        .contains("signature is not accepted")
        .doesNotContain(SIX_PROVED, "Proved for");
  }

  @Test
  void aKeyFindsItsSignatureAfterSomeoneElseHasSigned() {
    pcn("prove", "--db", db, "--degrees", 6, "--max-q", 3, "--key", folder.resolve("o.key"))
        .exits(0);
    assertThat(examine(null).signed()).isEqualTo(2);
    assertThat(examine(shared.resolve("pcn.db.pub")).signed()).isEqualTo(236);
  }

  @Test
  void publishedRowsAreTiedToTheSignedListAndNoMore() throws IOException {
    Path other = anotherKey();
    Path files = folder.resolve("published");
    pcn("publish", "--db", db, "--key", folder.resolve("o.key"), files).exits(0);
    Published published =
        new Published(PublishedFolder.open(Optional.of(files)), PairCollection.STANDARD);
    Signature signature = ReportSignatures.ofPublished(published, Optional.empty());
    Report report = page(published.results(Filter.ALL), signature);
    assertThat(report.stored()).isEqualTo(236);
    assertThat(report.signed()).isZero();
    assertThat(report.verdict())
        .contains(
            "not checked here",
            Minisign.readPublicKey(other).keyId() + " signed SHA256SUMS",
            Minisign.readPublicKey(Path.of(db + ".pub")).keyId()
                + " signed a statement that the checker verified 236");
    assertThat(report.html()).contains("x^6 + x^5 + 3*x^2 + 3").doesNotContain(SIX_PROVED);

    // A key that was named is credited with what it signed, and with nothing else.
    assertThat(ReportSignatures.ofPublished(published, Optional.of(Path.of(db + ".pub"))))
        .isInstanceOf(Signature.Uncompared.class);
    assertThat(ReportSignatures.ofPublished(published, Optional.of(other)))
        .isInstanceOfSatisfying(
            Signature.Listed.class, listed -> assertThat(listed.manifests()).isEmpty());
    assertThat(
            ReportSignatures.ofPublished(published, Optional.of(Path.of("certificates/pcn.pub"))))
        .isInstanceOf(Signature.Invalid.class);

    Path rows = files.resolve("results/degree-06.tsv");
    Files.writeString(rows, Files.readString(rows).replace("3*x^2 + 3", "3*x^2 + 5"));
    assertThat(ReportSignatures.ofPublished(published, Optional.empty()))
        .isInstanceOfSatisfying(
            Signature.Mismatch.class,
            altered ->
                assertThat(altered.differences())
                    .containsExactly("changed: results/degree-06.tsv"));
    Files.writeString(files.resolve("SHA256SUMS"), "\n", StandardOpenOption.APPEND);
    assertThat(ReportSignatures.ofPublished(published, Optional.empty()).isRefuted()).isTrue();
    Files.delete(files.resolve("SHA256SUMS.minisig"));
    assertThat(ReportSignatures.ofPublished(published, Optional.empty()))
        .isInstanceOf(Signature.Uncompared.class);
  }

  @Test
  void aSignedFileIsReportedWithoutWhatWaitsInIt() throws IOException {
    try (Database database = Database.openForWriting(db)) {
      database.certificates().addDeferred(List.of(Samples.madeUp(1297, 6)));
      Files.copy(db, folder.resolve("killed.db"));
    }
    Files.copy(folder.resolve("killed.db"), db, StandardCopyOption.REPLACE_EXISTING);
    Run run = report("--json").exits(0);
    assertThat(run.json().get("stored").asInt()).isEqualTo(236);
    assertThat(run.err()).contains("interrupted search");
    assertThat(db).hasSameBinaryContentAs(folder.resolve("killed.db"));
  }

  @Test
  void missingCertificatesLoseTheTheorem() {
    ReportTheorem found = ReportTheorem.of(db, CheckProgress.NONE);
    assertThat(found.status()).isEqualTo(3);
    assertThat(found.theorem().verdict()).contains("could NOT confirm", "5 of the 50");
  }

  @Test
  void badInputLeavesNoPage() throws Exception {
    report("--pub", db, "--no-signature").isRefused("exclude each other");
    pcn("report", "--db", db, "-o", "-", "--json").isRefused("standard output");
    pcn("report", "--db", db, "-o", db).isRefused("choose another --output");
    report("--pub", folder.resolve("absent.pub")).isRefused("absent.pub");
    Samples.execute(db, "UPDATE certificates SET polynomial = '</script><b>' WHERE q = 7");
    report().isRefused("(q, n) = (7, 6)");
    assertThat(page).doesNotExist();
  }

  @Test
  void aCosignerOfThePublishedFilesIsFound() throws IOException {
    Path files = folder.resolve("published");
    Path second = folder.resolve("second.key");
    pcn("keygen", "--key", second).exits(0);
    pcn("publish", "--db", db, "--key", shared.resolve("k.key"), files).exits(0);
    pcn("sign", "--db", db, "--key", second).exits(0);
    pcn("publish", "--db", db, "--key", second, files).exits(0);
    pcn("publish", "--checksums", "--key", shared.resolve("k.key"), files).exits(0);
    Published published =
        new Published(PublishedFolder.open(Optional.of(files)), PairCollection.STANDARD);

    // The first key signs beside both files, and the second in the folders of signatures.
    for (Path key : List.of(shared.resolve("pcn.db.pub"), Path.of(second + ".pub"))) {
      String id = Minisign.readPublicKey(key).keyId();
      Signature signature = ReportSignatures.ofPublished(published, Optional.of(key));
      assertThat(page(published.results(Filter.ALL), signature).verdict())
          .contains(
              id + " signed SHA256SUMS", id + " signed a statement that the checker verified 236");
    }
  }
}
