package pcndb.tables.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcndb.cli.Run.pcn;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.judge.Recount;
import pcndb.cli.Run;
import pcndb.fields.Conway;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.store.ResultFiles.Result;
import pcndb.store.Samples;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;
import pcndb.tables.results.Row;

/** What the script of either system must do. */
abstract class ScriptChecks {
  private static final String FORGERIES =
      """
      UPDATE certificates SET polynomial = 'x^6 + x^5 + 1', weight = 3 WHERE n = 6 AND q IN (2, 3);
      UPDATE certificates SET weight = 7 WHERE n = 6 AND q = 4;
      DELETE FROM factors WHERE n = 6 AND q = 5 AND prime = '31';
      DELETE FROM factors WHERE n = 6 AND q = 7 AND prime = '19';
      UPDATE factors SET prime = '817' WHERE n = 6 AND q = 7 AND prime = '43';
      UPDATE certificates SET modulus = 'a^3 + a^2 + 1' WHERE n = 6 AND q = 8;
      UPDATE certificates SET modulus = NULL WHERE n = 6 AND q = 9;
      UPDATE certificates SET polynomial = '2*' || polynomial WHERE n = 6 AND q = 11;
      UPDATE certificates SET polynomial = 'x^6 + x^5 + a' WHERE n = 6 AND q = 13;
      UPDATE certificates SET modulus = 'a + 1' WHERE n = 6 AND q = 17;
      UPDATE factors SET exponent = 2147483647 WHERE n = 6 AND q = 19;
      DELETE FROM factors WHERE n = 6 AND q = 23;
      UPDATE certificates SET polynomial = 'x^8 + x^4 + x^3 + x + 1', weight = 5 WHERE n = 8 AND q = 2;
      UPDATE certificates SET polynomial = '1', weight = 1 WHERE n = 8 AND q = 3;
      """;

  @TempDir private static Path shared;
  @TempDir Path folder;

  abstract Path script();

  abstract void export(Export export, Results results, Writer out) throws Exception;

  abstract Run execute() throws Exception;

  @BeforeAll
  static void search() {
    Path db = shared.resolve("true.db");
    pcn("search", "--db", db, "--degrees", "6,8", "--max-q", 27, "--threads", 1).exits(0);
    // This adds a prime above 2^64, and a field with several subfields.
    pcn("search", "--db", db, "--degrees", 89, "--max-q", 2).exits(0);
    pcn("search", "--db", db, "--degrees", 10, "--min-q", 729, "--max-q", 729).exits(0);
  }

  @Test
  void trueResultsAreVerified() throws Exception {
    pcn("export", "--db", shared.resolve("true.db"), "-o", script()).exits(0);
    assertThat(execute().exits(0).lines())
        .containsExactly("VERIFIED: 32 of 32 polynomials are PCN. Minimality was not checked.");
  }

  @Test
  void eachForgeryIsRefutedForItsReason() throws Exception {
    pcn("export", "--db", altered(FORGERIES), "-o", script()).exits(0);
    assertThat(execute().exits(1).lines())
        .containsExactly(
            "FALSE (q, n) = (2, 6): not normal over F_(q^2)",
            "FALSE (q, n) = (3, 6): f is reducible",
            "FALSE (q, n) = (4, 6): the weight is wrong",
            "FALSE (q, n) = (5, 6): the factors do not multiply to q^n - 1",
            "FALSE (q, n) = (7, 6): the factor 817 is not prime",
            "FALSE (q, n) = (8, 6): the modulus is not the Conway polynomial",
            "FALSE (q, n) = (9, 6): the modulus is not the Conway polynomial",
            "FALSE (q, n) = (11, 6): f is not monic of degree n",
            "FALSE (q, n) = (13, 6): f is not over F_q",
            "FALSE (q, n) = (17, 6): the modulus is not the Conway polynomial",
            "FALSE (q, n) = (19, 6): the factors do not multiply to q^n - 1",
            "FALSE (q, n) = (23, 6): the factors do not multiply to q^n - 1",
            "FALSE (q, n) = (2, 8): not primitive: u^((q^n - 1)/5) = 1",
            "FALSE (q, n) = (3, 8): f is not monic of degree n",
            "FALSE: 14 of 32 results refuted.");
  }

  /** Without factors, as for the published results. */
  @Test
  void acceptsAsManyPolynomialsAsTheCheckerCounts() throws Exception {
    List<Result> all = new ArrayList<>();
    long accepted = 0;
    for (int[] size : new int[][] {{2, 6}, {3, 4}, {4, 3}, {9, 2}}) {
      Pair pair = new Pair(PrimePower.of(size[0]), size[1]);
      all.addAll(everyMonic(pair));
      accepted +=
          Recount.of(pair.field().p(), pair.field().r(), pair.n()).primitiveCompletelyNormal()
              / pair.n();
    }
    try (Writer out = Files.newBufferedWriter(script())) {
      export(
          new Export(Filter.ALL, Progress.SILENT),
          Results.of(all.stream().map(Row::of).toList()),
          out);
    }
    assertThat(execute().exits(1).lines())
        .endsWith("FALSE: " + (all.size() - accepted) + " of " + all.size() + " results refuted.");
  }

  @Test
  void aScriptThatBrokeOffDoesNotSucceed() throws Exception {
    Path db = altered("UPDATE certificates SET polynomial = 'print(42)' WHERE n = 8 AND q = 2");
    String format = script().getFileName().toString().replace("verify.", "");
    Files.writeString(script(), pcn("export", "--db", db, "--format", format).exits(2).out());
    assertThat(execute().exits(2).lines())
        .containsExactly("INCOMPLETE: the export of this script failed.");
  }

  @Test
  void aScriptForWhichFactoringRanOutOfTimeDoesNotSucceed() throws Exception {
    Results undecided =
        new Results() {
          @Override
          public long count() {
            return 1;
          }

          @Override
          public void forEach(Consumer<Row> action) {
            throw new CompletionException(new UndecidedException("out of time"));
          }
        };
    try (Writer out = Files.newBufferedWriter(script())) {
      assertThatThrownBy(() -> export(new Export(Filter.ALL, Progress.SILENT), undecided, out))
          .hasCauseInstanceOf(UndecidedException.class);
    }
    assertThat(execute().exits(2).lines())
        .containsExactly("INCOMPLETE: the export of this script failed.");
  }

  Path altered(String sql) throws Exception {
    Path db = Files.copy(shared.resolve("true.db"), folder.resolve("altered.db"));
    Samples.execute(db, sql);
    return db;
  }

  private static List<Result> everyMonic(Pair pair) {
    FiniteField field = FiniteField.of(pair.field());
    String modulus = field.r() == 1 ? null : Conway.polynomial(pair.field()).toString("a");
    List<Result> all = new ArrayList<>();
    int count = (int) Math.pow(pair.q(), pair.n());
    for (int code = count; code < 2 * count; code++) {
      int[] coefficients = new int[pair.n() + 1];
      for (int e = 0, rest = code; rest > 0; e++, rest /= pair.q()) {
        coefficients[e] = rest % pair.q();
      }
      all.add(new Result(pair, modulus, Polynomial.of(field, coefficients).toString()));
    }
    return all;
  }
}
