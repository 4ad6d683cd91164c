package pcndb.cli.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.store.Samples;

class SqliteExportTest {
  @TempDir private static Path shared;
  @TempDir private Path folder;
  private static Path db;

  @BeforeAll
  static void search() {
    db = shared.resolve("pcn.db");
    pcn("search", "--db", db, "--degrees", "2,6", "--max-q", 17).exits(0);
    pcn("check", db, "--degrees", 2).exits(0);
    pcn("count", "--db", db, "-q", "2,3", "-n", "2,6").exits(0);
  }

  private static List<String> rows(Path file, String sql) {
    List<String> lines = pcn("query", "--db", file, "--format", "csv", sql).exits(0).lines();
    return lines.subList(1, lines.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.db", "out.sqlite", "OUT.SQLITE3"})
  void everyViewIsThatOfTheDatabase(String name) {
    Path file = folder.resolve(name);
    pcn("export", "--db", db, "-o", file).exits(0);
    List<String> views =
        rows(db, "SELECT name FROM sqlite_schema WHERE type = 'view' OR name = 'counts'");
    assertThat(views)
        .hasSize(6)
        .allSatisfy(
            view -> {
              String sql = "SELECT * FROM " + view + " ORDER BY 1, 2, 3";
              assertThat(rows(file, sql)).isNotEmpty().isEqualTo(rows(db, sql));
            });
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void aSelectionCutsTheClaimsAndCountsToo() {
    Path file = folder.resolve("part");
    String coverage = "SELECT n, pairs, complete FROM coverage_by_degree";
    assertThat(rows(db, coverage)).contains("2,11,1");
    pcn("export", "--db", db, "-n", 2, "-q", "2,4..16", "--format", "sqlite", "-o", file).exits(0);
    assertThat(rows(file, coverage)).containsExactly("2,9,0");
    assertThat(rows(file, "SELECT n, q FROM counts")).containsExactly("2,2");
  }

  @Test
  void aQueryByQAloneUsesTheKeys() {
    Path file = folder.resolve("published.db");
    pcn("export", "--published", "-n", "6,10,12", "-o", file).exits(0);
    for (String view : List.of("pcn_polynomials", "order_factors")) {
      assertThat(rows(file, "EXPLAIN QUERY PLAN SELECT * FROM " + view + " WHERE q = 343"))
          .anyMatch(step -> step.contains("ANY(n) AND q=?"));
    }
  }

  @Test
  void publishedFactorsMultiplyToTheOrder() {
    Path file = folder.resolve("published.db");
    pcn(
            "export",
            "--published",
            "--collection",
            "all",
            "-n",
            "6,30,128",
            "--max-q",
            1400,
            "-o",
            file)
        .exits(0);
    assertThat(rows(file, "SELECT n, pairs, complete FROM coverage_by_degree"))
        .containsExactly("6,250,1", "30,250,0", "128,6,0");
    assertThat(
            rows(
                file,
                "SELECT n, q, group_concat(prime || '^' || exponent, ' ') FROM order_factors GROUP BY n, q"))
        .hasSize(506)
        .allSatisfy(
            row -> {
              String[] cells = row.split("[, ^]", -1);
              BigInteger product = BigInteger.ONE;
              for (int i = 2; i < cells.length; i += 2) {
                BigInteger prime = new BigInteger(cells[i]);
                assertThat(prime.isProbablePrime(2)).isTrue();
                product = product.multiply(prime.pow(Integer.parseInt(cells[i + 1])));
              }
              assertThat(product.add(BigInteger.ONE))
                  .isEqualTo(new BigInteger(cells[1]).pow(Integer.parseInt(cells[0])));
            });
    assertThat(rows(file, "SELECT * FROM counts WHERE q = 2 AND n = 6")).hasSize(1);
  }

  @Test
  void theFileSaysThatItHoldsNoEvidence() throws IOException {
    Path file = folder.resolve("out.db");
    pcn("export", "--db", db, "-o", file).exits(0);
    byte[] before = Files.readAllBytes(file);
    assertThat(rows(file, "SELECT value FROM about"))
        .anyMatch(text -> text.contains("no evidence"));
    assertThat(rows(file, "SELECT name FROM sqlite_schema WHERE sql LIKE '%STRICT%'")).isEmpty();
    pcn("query", "--db", file, "--collection", "extended", "SELECT * FROM order_factors").exits(0);
    pcn("query", "--db", file, "SELECT * FROM prime_proofs").isRefused("without evidence");
    pcn("check", file).isRefused("results and no evidence");
    pcn("show", "--db", file, "-q", 2, "-n", 6).isRefused("results and no evidence");
    pcn("search", "--db", file, "-q", 2, "-n", 3).isRefused("results and no evidence");
    pcn("merge", file, "--db", folder.resolve("merged.db")).isRefused("results and no evidence");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void itReplacesAnEarlierExportButNoDatabase() throws Exception {
    Path file = folder.resolve("out.db");
    pcn("export", "--db", db, "-o", file).exits(0);
    pcn("export", "--db", db, "-q", 2, "-o", file).exits(0);
    Path forged = Files.copy(db, folder.resolve("forged.db"));
    Samples.execute(forged, "UPDATE certificates SET polynomial = '=1' WHERE q = 9");
    pcn("export", "--db", forged, "-o", file).isRefused("is malformed");
    assertThat(rows(file, "SELECT count(*) FROM pcn_polynomials")).containsExactly("2");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.db", "forged.db");
    pcn("export", "--db", db, "-o", forged).isRefused("choose another --output");
    pcn("export", "--db", db, "--format", "sqlite").isRefused("name one with --output");
  }
}
