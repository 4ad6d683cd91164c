package pcndb;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.cli.Run;

/** Each jar, copied alone into an empty folder. */
class JarsIT {
  @TempDir Path scratch;

  private Jar alone(Path jar) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("an empty folder"));
    return new Jar(Files.copy(jar, folder.resolve(jar.getFileName())), scratch, folder);
  }

  @Test
  void theMainJarDoesTheWholeJobWithoutNoise() throws Exception {
    Jar jar = alone(Jar.PCN);
    assertThat(jar.run("--version").exits(0).out()).matches("pcn \\d+\\.\\d+\\S*\\R");

    Run run = jar.run("prove", "--degrees", "6,28", "--max-q", 100).exits(0);
    assertThat(run.out()).contains("VERIFIED: 70 certificates");
    assertThat(run.err()).isEmpty();
    assertThat(jar.folder().toFile().list())
        .containsExactlyInAnyOrder(
            "pcn.jar", "pcn.db", "pcn.db.manifest", "pcn.db.manifest.minisig", "pcn.db.pub");
    assertThat(scratch.resolve("config/pcndb/secret.key")).exists();
  }

  @Test
  void theMainJarAnswersFromThePublishedResults() throws Exception {
    Jar jar = alone(Jar.PCN);
    Run run =
        jar.run(
                "query",
                "--format",
                "csv",
                "SELECT polynomial, verified FROM pcn_polynomials WHERE n = 6 AND q = 7")
            .exits(0);
    assertThat(run.lines()).endsWith("x^6 + x^5 + 3*x^2 + 3,0");
    assertThat(run.err()).contains("published results");
    String largest = "SELECT max(prime + 0) FROM order_factors WHERE n = 6 AND q = 7";
    assertThat(jar.run("query", "--published", "--format", "csv", largest).exits(0).lines())
        .endsWith("43");
    assertThat(jar.folder().toFile().list()).containsExactly("pcn.jar");
  }

  @Test
  void theCheckerJarAuditsAndSigns() throws Exception {
    Jar jar = alone(Jar.CHECKER);
    Path db = jar.folder().resolve("pcn.db");
    pcn("search", "--degrees", "6,28", "--max-q", 100, "--db", db).exits(0);
    byte[] before = Files.readAllBytes(db);

    Run run = jar.run("sign").exits(0);
    assertThat(run.out()).contains("VERIFIED: 70 certificates");
    assertThat(run.err()).doesNotContain("WARNING", "SLF4J");
    jar.run("verify-signature").exits(0);
    assertThat(db).hasBinaryContent(before);
  }

  @Test
  void theCheckerJarHoldsNoOtherClassOfOurs() throws IOException {
    assertThat(classesIn(Jar.CHECKER))
        .contains("pcndb/checker/CheckerMain.class")
        .allMatch(
            name ->
                name.matches(
                    "(pcndb/checker|org/sqlite|org/bouncycastle|com/fasterxml/jackson/core|picocli)/.*"));
  }

  @Test
  void theMainJarHoldsNeitherSparkNorTestLibraries() throws IOException {
    assertThat(classesIn(Jar.PCN))
        .isNotEmpty()
        .noneMatch(
            name -> name.matches("(org/apache/spark|org/openjdk/jmh|org/junit|cc/redberry)/.*"));
  }

  private static List<String> classesIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList();
    }
  }
}
