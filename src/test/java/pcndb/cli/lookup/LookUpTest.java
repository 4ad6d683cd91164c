package pcndb.cli.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.cli.Run;

/** {@code show}, {@code find} and what {@code query} says when a database has no answer. */
class LookUpTest {
  @TempDir static Path folder;
  private static Path db;

  @BeforeAll
  static void search() {
    db = folder.resolve("some.db");
    pcn("search", "-n", "2,6", "-q", "9973..10007", "--db", db).exits(0);
  }

  @Test
  void showsAPublishedPairWithEvidenceThatTheCheckerAccepts() throws IOException {
    Run shown = pcn("show", "--published", "-q", 343, "-n", 30, "--json").exits(0);
    assertThat(shown.json().get("polynomial").asText()).isEqualTo("x^30 + x^29 + (5*a + 1)");
    assertThat(shown.json().get("source").asText()).contains("published standard");
    pcn("check", Files.writeString(folder.resolve("shown.json"), shown.out())).exits(0);
    assertThat(pcn("show", "--published", "-q", 9, "-n", 6).exits(0).out()).contains("4 is a + 1");
  }

  @Test
  void showsWhyAPairWithNoCertificateHasAnElement() {
    JsonNode answer = pcn("show", "-q", "2^61-1", "-n", "10^9", "--json").exits(0).json();
    assertThat(answer.get("argument").asText()).isEqualTo("range");
    pcn("show", "-q", 12, "-n", 6).isRefused("not a prime power");
  }

  @Test
  void theLastLineSaysHowToGetAPolynomialThatNoTableHolds() {
    assertThat(pcn("show", "-q", 5, "-n", 200).exits(0).lines())
        .last()
        .asString()
        .contains("No polynomial", "'pcn find --q 5 --n 200'");
    assertThat(pcn("show", "-q", 5, "-n", 2000).exits(0).lines())
        .last()
        .asString()
        .contains("beyond the limits");
    assertThat(pcn("show", "-q", 2, "-n", 3, "--collection", "standard").exits(0).out())
        .contains("x^3 + x^2 + 1")
        .doesNotContain("No polynomial");
  }

  @Test
  void showKeepsToANamedCollection() {
    assertThat(pcn("show", "-q", 2, "-n", 6, "--collection", "extended").exits(0).out())
        .contains("published extended collection");
    assertThat(pcn("show", "-q", 2, "-n", 8, "--collection", "standard").exits(0).lines())
        .last()
        .asString()
        .contains("has one, in the extended collection");
    pcn("show", "--db", db, "-q", 10_007, "-n", 6).exits(0);
    pcn("show", "--db", db, "-q", 10_007, "-n", 6, "--collection", "all")
        .isRefused("in the two collections");
  }

  @Test
  void allIsEveryPairOnceAndTheDefaultStaysStandard() {
    String sql = "SELECT count(*), count(DISTINCT n * 1000000 + q) FROM pcn_polynomials";
    assertThat(
            pcn("query", "--published", "--collection", "all", "--format", "csv", sql)
                .exits(0)
                .lines())
        .endsWith("280093,280093");
    assertThat(pcn("export", "--published", "-q", 2, "-n", "6,128").exits(0).lines()).hasSize(2);
    assertThat(
            pcn("export", "--published", "-q", 2, "-n", "6,128", "--collection", "all")
                .exits(0)
                .lines())
        .hasSize(3);
    assertThat(pcn("export", "--published", "-q", 2, "-n", 128, "--factorization").exits(0).out())
        .contains("x^128", ",3 * 5 * 17 * 257 * 641 * ");
    pcn("export", "--published", "-q", 2, "-n", 128, "--collection", "standard")
        .isRefused("try --collection all");
    pcn("search", "--collection", "all", "--db", db).isRefused("only for reading");
  }

  @Test
  void findGivesTheSameOnAnyNumberOfThreads() {
    assertThat(pcn("find", "-q", "2..9", "--degrees", "2..6", "--threads", 4).exits(0))
        .isEqualTo(pcn("find", "-q", "2..9", "-n", "2..6", "--threads", 1));
  }

  @Test
  void aNamedFileThatLacksThePairKeepsItsStatus() {
    Run absent = pcn("show", "--db", db, "-q", 809_993, "-n", 30);
    absent.isRefused("'pcn show --published' has one");
    assertThat(absent.out()).contains("YES");
  }

  @Test
  void findTakesRangesAndGoesOnPastAnUndecidedPair() {
    assertThat(pcn("find", "-q", "5..7", "-n", "2,6").exits(0).lines())
        .hasSize(16)
        .containsSequence("# (q, n) = (7, 6)", "x^6 + x^5 + 3*x^2 + 3");
    assertThat(pcn("find", "-q", "809,993", "-n", 2, "--json").exits(0).json().get("q").asInt())
        .isEqualTo(809_993);
    assertThat(pcn("find", "-q", 3, "-n", "991,997", "--budget", "0.1").exits(3).err())
        .contains("(3, 991)", "(3, 997)");
    pcn("find", "-q", "3,121", "-n", 2).isRefused("two readings");
  }

  @Test
  void anEmptyAnswerFromAPartialDatabaseSaysSo() {
    for (String what : new String[] {"polynomial", "count(*)"}) {
      assertThat(
              pcn("query", "--db", db, "SELECT " + what + " FROM pcn_polynomials WHERE q = 343")
                  .exits(0)
                  .err())
          .contains("is partial", "--published");
    }
    assertThat(pcn("query", "--db", db, "SELECT q FROM pcn_polynomials").exits(0).err()).isEmpty();
    pcn("query", "--db", db, "SELECT * FROM polynomials").isRefused("views are pcn_polynomials");
  }

  @Test
  void aCollectionNarrowsADatabase() {
    String sql = "SELECT n, pairs, max_q FROM coverage_by_degree";
    Run narrowed = pcn("query", "--db", db, "--collection", "extended", "--format", "csv", sql);
    assertThat(narrowed.exits(0).lines()).endsWith("2,1,9973", "6,1,9973");
    assertThat(narrowed.err()).contains("holds 2 of the 31089 pairs");
    assertThat(pcn("export", "--db", db, "--collection", "extended").exits(0).lines()).hasSize(3);
  }

  @Test
  void aListSelectsItsFieldsAndNoOthers() {
    Path listed = folder.resolve("listed.db");
    pcn("search", "-n", "2,3", "-q", "2^31-1,7..9,2,8", "--db", listed).exits(0);
    assertThat(pcn("check", listed, "--json").exits(0).json().get("verified").asInt())
        .isEqualTo(10);
    assertThat(pcn("export", "--db", listed, "-n", 2, "-q", "2,9").exits(0).lines()).hasSize(3);
    assertThat(pcn("export", "--published", "-n", 6, "-q", "2,9").exits(0).lines()).hasSize(3);
  }

  @Test
  void countSaysWhenItCreatesAFile() {
    Path counts = folder.resolve("counts.db");
    assertThat(pcn("count", "-q", 2, "-n", 3, "--db", counts).exits(0).err()).contains("created");
    assertThat(pcn("count", "-q", 2, "-n", 4, "--db", counts).exits(0).err()).isEmpty();
  }

  @Test
  void theShippedExtendedCollectionAnswersEachCommand() {
    String smallest = pcn("find", "-q", 2, "-n", 128).exits(0).lines().get(0);
    String sql = "SELECT polynomial FROM pcn_polynomials WHERE q = 2 AND n = 128";
    assertThat(pcn("query", "--published", "--collection", "extended", sql).exits(0).lines())
        .endsWith(smallest);
    assertThat(
            pcn("export", "--published", "--collection", "extended", "-q", 2, "-n", 128)
                .exits(0)
                .lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("," + smallest + ",");
    assertThat(pcn("show", "--published", "-q", 2, "-n", 128).exits(0).out())
        .startsWith(smallest)
        .contains("'pcn check --published --collection extended --q 2 --n 128'");
  }
}
