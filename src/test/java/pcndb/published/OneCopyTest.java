package pcndb.published;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.cli.Run;

/** Every look-up reads the copy that the checks read, and names it. */
class OneCopyTest {
  private static final String TRUE_ROW = "x^6 + x^5 + 3*x^2 + 3";
  private static final String FALSE_ROW = "x^6 + x^5 + 3*x^2 + 2";
  private static final String SQL = "SELECT polynomial FROM pcn_polynomials WHERE q = 7 AND n = 6";

  @TempDir static Path root;
  private static SmallFolder original;

  @TempDir Path work;
  private Path copy;

  @BeforeAll
  static void publish() throws IOException {
    original = SmallFolder.publish(root);
    Files.copy(Path.of("certificates/existence.json"), original.folder().resolve("existence.json"));
    pcn("publish", "--checksums", "--key", original.key(), original.folder()).exits(0);
  }

  @BeforeEach
  void copy() throws IOException {
    copy = original.copyTo(work.resolve("certificates")).toRealPath();
  }

  private void falsify() throws IOException {
    SmallFolder.edit(copy.resolve("results/degree-06.tsv"), Pattern.quote(TRUE_ROW), FALSE_ROW);
  }

  private Run report(Object... options) {
    return pcn(
        Stream.concat(
                Stream.of("report", "--folder", copy, "-o", work.resolve("page.html")),
                Stream.of(options))
            .toArray());
  }

  @Test
  void aFalseRowReachesEveryLookUp() throws IOException {
    assertThat(pcn("show", "--folder", copy, "-q", 7, "-n", 6).exits(0).out())
        .contains(TRUE_ROW, "collection in " + copy, "check --published " + copy);
    assertThat(pcn("query", "--folder", copy, SQL).exits(0).out()).contains(TRUE_ROW);
    assertThat(report("--collection", "all").exits(0).out())
        .contains(copy.toString(), "Signed and unchanged");
    falsify();
    pcn("show", "--folder", copy, "-q", 7, "-n", 6).isRefused(copy + " is wrong");
    assertThat(pcn("query", "--folder", copy, SQL).exits(0).out()).contains(FALSE_ROW);
    assertThat(pcn("export", "--folder", copy).exits(0).out()).contains(FALSE_ROW);
    assertThat(report().exits(1).out()).contains(copy.toString(), "not what was signed");
  }

  @Test
  void theCertificatesOfTheTheoremComeFromThatCopyToo() throws IOException {
    Files.writeString(
        copy.resolve("existence.json"),
        "{\"format\": \"pcndb-certificates\", \"version\": 1, \"certificates\": [], \"prime_proofs\": []}");
    assertThat(report("--json").exits(1).json().get("existence_holds").asBoolean()).isFalse();
    Files.delete(copy.resolve("existence.json"));
    assertThat(report("--no-signature").exits(3).out()).contains("hold no existence.json");
  }

  @Test
  void theWorkingFolderComesBeforeTheProgramsOwnCopy() throws Exception {
    falsify();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process export =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "pcndb.cli.Main",
                "export",
                "--published",
                "-q",
                "7",
                "-n",
                "6")
            .directory(work.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(export.getInputStream().readAllBytes(), UTF_8))
        .contains(FALSE_ROW, "results in " + copy);
    assertThat(export.waitFor()).isZero();
  }

  @Test
  void aFolderMustBeOneOfPublishedFiles() {
    pcn("query", "--folder", work, SQL).isRefused("holds nothing that 'pcn publish' writes");
    pcn("export", "--folder", copy, "--db", original.standard()).isRefused("exclude each other");
  }
}
