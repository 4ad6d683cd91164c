package pcndb.cli.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcndb.cli.Main;
import pcndb.cli.Run;
import pcndb.integers.PrimalityProof;
import pcndb.integers.primality.Primality;
import pcndb.integers.primality.PrimalityProver;
import pcndb.integers.small.Roots;
import pcndb.support.Deadline;

class ExistenceCommandTest {
  private static final Path SHIPPED = Path.of("certificates/existence.json");

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aSearchFindsTheShippedCertificatesAndADatabaseKeepsThem() {
    Path database = folder.resolve("existence.db");
    List<String> lines = pcn("existence", "--from-scratch", "--db", database).exits(0).lines();
    assertThat(lines.get(0)).startsWith("Reading existence.json of ");
    assertThat(lines.get(1)).isEqualTo("Found 50 certificates anew, byte for byte as published.");
    assertThat(lines)
        .last()
        .asString()
        .startsWith("VERIFIED")
        .contains("did not run Coq", "make -C src/coq");
    String sql = "SELECT count(*) || ' verified' FROM pcn_polynomials WHERE verified";
    assertThat(pcn("query", "--db", database, sql).exits(0).out()).contains("50 verified");
  }

  @Test
  void theShippedFileIsReadWithoutLossAndServesCheckToo() throws IOException {
    assertThat(pcn("existence", "--format", "certificates").exits(0).out())
        .isEqualTo(Files.readString(SHIPPED));
    assertThat(pcn("check", SHIPPED, "--degrees", "2").exits(0).out()).contains("VERIFIED: 10 ");
  }

  @Test
  void theCoqProofChecksTheShippedPolynomials() throws IOException {
    assertThat(Files.readString(Path.of("src/coq/CertificateData.v")))
        .isEqualTo(pcn("existence", "--format", "coq").exits(0).out())
        .contains("(9, 8, Certificate (a^2 + 2*a + 2) (x^8 + x^7 + 2*a*x^2 + (a + 2))");
  }

  /** A copy of the published files with nothing but this existence.json. */
  private Path copyWith(String text) throws IOException {
    Path copy = Files.createDirectories(folder.resolve("certificates")).toRealPath();
    Files.writeString(copy.resolve("existence.json"), text);
    return copy;
  }

  @Test
  void anEmptiedFileInTheWorkingFolderIsNotPassedOver() throws Exception {
    Path copy = copyWith("");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process existence =
        new ProcessBuilder(java, "-cp", classes, Main.class.getName(), "existence")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(existence.getInputStream().readAllBytes(), UTF_8);
    assertThat(existence.waitFor()).as(output).isEqualTo(2);
    assertThat(output).contains(copy.toString()).doesNotContain("VERIFIED");
  }

  @Test
  void theVerdictIsAboutTheCopyThatItNames() throws IOException {
    Path copy = copyWith(Files.readString(SHIPPED).replace("x^2 + x + a\"", "x^2 + x + 1\""));
    assertThat(pcn("existence", "--folder", copy, "-q", 9, "-n", 2).exits(1).out())
        .startsWith("Reading existence.json of " + copy + "\n");
    assertThat(pcn("show", "--folder", copy, "-q", 9, "-n", 2).exits(1).out()).contains("FALSE: ");
    Path database = folder.resolve("existence.db");
    JsonNode json = pcn("existence", "--folder", copy, "--db", database, "--json").exits(1).json();
    assertThat(json.get("folder").asText()).isEqualTo(copy.toString());
    assertThat(json.get("verified").asInt()).isEqualTo(49);
    assertThat(database).doesNotExist();
  }

  @Test
  void noOtherCopyStandsInForAnAbsentFile() throws IOException {
    Files.createDirectory(folder.resolve("results"));
    Run run = pcn("existence", "--folder", folder).exits(3);
    assertThat(run.err()).contains(folder.toRealPath() + " holds no existence.json");
    assertThat(run.out()).isEmpty();
    pcn("existence", "--folder", folder, "-q", 2, "-n", 378).exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^15 + x^14 + 1 | x^15 + x^14 + quit() | no polynomial for (q, n) = (2, 15)",
        "x^15 + x^14 + 1 | x^15 + (*x^14*) | no polynomial for (q, n) = (2, 15)",
        "x^15 + x^14 + 1 | x^15* | no polynomial for (q, n) = (2, 15)",
        "a^4 + a + 1 | '' | no polynomial for (q, n) = (2^4, 3)",
        "\"n\": 15, | \"n\": 15.5, | is not as",
        "\"q\": 43, | \"q\": 44, | is not as",
        "\"151\" | \"many\" | is not as",
        "[]} | [] | is not as"
      })
  void noScriptIsMadeOfADamagedFile(String right, String wrong, String cause) throws IOException {
    Path copy = copyWith(Files.readString(SHIPPED).replace(right, wrong));
    pcn("existence", "--folder", copy, "--format", "gp").isRefused(cause);
    pcn("existence", "--folder", copy, "--format", "coq").isRefused(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | 1 | trivial |",
        "2^61-1 | 10^9 | range |",
        "3^100 | 2 | range |",
        "2^127-1 | 10^1000 | range |",
        "2305843009213693951^6 | 2 | range |",
        "809,993 | 30 | range |",
        "3 | 897612484786617600 | range |",
        "2 | 760001 | inequality | 160",
        "2 | 378 | inequality | 141",
        "5 | 6 | certificate | 6"
      })
  void aPairIsAnswered(String q, String n, String argument, Integer m) {
    JsonNode json = pcn("existence", "--q", q, "--n", n, "--json").exits(0).json();
    assertThat(json.get("argument").asText()).isEqualTo(argument);
    assertThat(json.has("M") ? json.get("M").asInt() : null).isEqualTo(m);
    assertThat(json.get("exists").asBoolean()).isTrue();
    assertThat(json.has("polynomial")).isEqualTo(argument.equals("certificate"));
  }

  @Test
  void aCertificateIsCheckedBeforeItIsShown() throws IOException {
    assertThat(pcn("existence", "--q", "3^2", "--n", 2).exits(0).out())
        .contains("F_p[a]/(a^2 + 2*a + 2):\n  x^2 + x + a\nYES: ");
    String text = Files.readString(SHIPPED);
    Path file = folder.resolve("mine.json");
    Files.writeString(file, text.replace("x^2 + x + a\"", "x^2 + x + 1\""));
    assertThat(pcn("existence", file, "--q", 9, "--n", 2).exits(1).out())
        .contains("reducible\nFALSE: ")
        .doesNotContain("x^2");
    Files.writeString(file, text.replace("\"q\": 9, \"n\": 2,", "\"q\": 81, \"n\": 2,"));
    assertThat(pcn("existence", file, "--q", 9, "--n", 2).exits(3).out())
        .contains("missing: (q, n) = (9, 2)", "\nUNDECIDED: ");
  }

  @Test
  void aProbablePrimeGetsAConditionalAnswer() {
    Run run = pcn("existence", "--q", "10^299+669", "--n", 1, "--json").exits(3);
    assertThat(run.json().get("verdict").asText()).startsWith("CONDITIONAL: if q is a prime power");
    assertThat(run.json().get("exists").isNull()).isTrue();
    assertThat(run.json().get("q").textValue()).hasSize(300);
  }

  @Test
  void aProofCountsOnlyIfItIsWhole() {
    BigInteger p = BigInteger.TEN.pow(80).nextProbablePrime();
    List<PrimalityProof> steps =
        ((Primality.Prime) PrimalityProver.prove(p, Deadline.NEVER)).steps();
    assertThat(ExistenceField.isProvedBy(p, steps)).isTrue();
    assertThat(steps).hasSizeGreaterThan(1);
    for (PrimalityProof left : steps) {
      List<PrimalityProof> rest = steps.stream().filter(step -> step != left).toList();
      assertThat(ExistenceField.isProvedBy(p, rest)).isFalse();
    }
  }

  @Test
  void rootsAreExact() {
    Random random = new Random(9);
    for (int i = 0; i < 500; i++) {
      int k = 2 + random.nextInt(40);
      BigInteger root = new BigInteger(1 + random.nextInt(90), random).add(BigInteger.TWO);
      assertThat(Roots.floor(root.pow(k), k)).isEqualTo(root);
      assertThat(Roots.floor(root.pow(k).subtract(BigInteger.ONE), k))
          .isEqualTo(root.subtract(BigInteger.ONE));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--q 6 --n 1 | not a prime power",
        "--q 1 --n 2 | not a prime power",
        "--q 10^100 --n 2 | not a prime power",
        "--q 2^67-1 --n 2 | not a prime power",
        "--q 4295229443^3 --n 2 | not a prime power",
        "--q 3825123056546413051 --n 2 | not a prime power",
        "--q 2 --n 0 | at least 1",
        "--q 2,3 --n 2 | not a number",
        "--q 2 | go together",
        "--q 2 --n 3 --db x.db | exclude",
        "--format gp --json | excludes",
        "-o x.gp | needs --format",
        "absent.json --folder certificates | excludes --folder",
        "absent.json | no such file",
        "absent.json --from-scratch | excludes"
      })
  void badUsageIsRefused(String arguments, String cause) {
    pcn((Object[]) ("existence " + arguments).split(" ")).isRefused(cause);
  }
}
