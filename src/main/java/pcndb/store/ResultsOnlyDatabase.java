package pcndb.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import pcndb.integers.Factorization;
import pcndb.integers.PrimePower;
import pcndb.store.Claims.Claim;
import pcndb.store.ResultFiles.Result;
import pcndb.support.AtomicFiles;
import pcndb.support.InputException;

/**
 * A plain SQLite file of results, with the usual views and no evidence. The tables of witnesses and
 * proofs are absent, not empty, so a query that needs them fails where it would give a wrong
 * answer. Of this package only {@link UserQuery} reads it. It is built without Flyway and jOOQ,
 * which take longer to start than most files take to write.
 */
public final class ResultsOnlyDatabase {
  private static final List<String> EVIDENCE =
      List.of("factors", "normality_witnesses", "prime_proofs");

  private static final String FACTORS =
      "CREATE TABLE factors (n INTEGER NOT NULL, q INTEGER NOT NULL, prime TEXT NOT NULL,"
          + " exponent INTEGER NOT NULL, PRIMARY KEY (n, q, prime)) WITHOUT ROWID";

  private static final String CONTENT =
      "Results and no evidence: nothing in this file shows that its polynomials are PCN or smallest,"
          + " or that its factors are prime.";

  static final String WHERE_EVIDENCE_IS =
      "'pcn check --published --db NEW.db' builds and checks the evidence for the published results;"
          + " that of any others is in the database that they were exported from";

  private final BulkStatements statements;
  private final RowBuffer results;
  private final RowBuffer factors;
  private final RowBuffer verdicts;

  private ResultsOnlyDatabase(BulkStatements statements) {
    this.statements = statements;
    results = new RowBuffer(statements, "certificates", 7, RowBuffer.OnConflict.FAIL);
    factors = new RowBuffer(statements, "factors", 4, RowBuffer.OnConflict.FAIL);
    verdicts = new RowBuffer(statements, "verdicts", 2, RowBuffer.OnConflict.FAIL);
  }

  /** Builds the file, whole or not at all, from the results of each degree. No row is verified. */
  public static void create(
      Path file, List<Integer> degrees, IntFunction<List<Result>> results, List<Claim> claims)
      throws IOException {
    create(file, degrees, results, claims, List.of());
  }

  /** The same, with rows for the table of counts. */
  public static void create(
      Path file,
      List<Integer> degrees,
      IntFunction<List<Result>> results,
      List<Claim> claims,
      List<Counts.Row> counts)
      throws IOException {
    write(
        file,
        "a Java program",
        false,
        out -> {
          degrees.forEach(n -> results.apply(n).forEach(r -> out.add(r, r.weight(), false, null)));
          claims.forEach(out::add);
          counts.forEach(out::add);
        });
  }

  /**
   * Builds the file, whole or not at all, from what {@code content} adds to it.
   *
   * @param source where the results come from, for the table {@code about}
   * @param withFactors whether the file has a table of factors, which {@code order_factors} needs
   */
  public static void write(
      Path file, String source, boolean withFactors, Consumer<ResultsOnlyDatabase> content)
      throws IOException {
    Path target = AtomicFiles.behindLinks(file);
    Path draft = AtomicFiles.createSibling(target);
    draft.toFile().deleteOnExit(); // For Ctrl-C.
    try {
      try (Database database = Database.draft(file, draft);
          BulkStatements statements = new BulkStatements(database)) {
        database.execute("PRAGMA journal_mode = MEMORY");
        database.transaction(
            () -> {
              schema(withFactors).forEach(database::execute);
              statements.run(
                  "INSERT INTO about VALUES ('content', ?), ('evidence', ?), ('source', ?)",
                  CONTENT,
                  WHERE_EVIDENCE_IS,
                  source);
              ResultsOnlyDatabase out = new ResultsOnlyDatabase(statements);
              content.accept(out);
              List.of(out.results, out.factors, out.verdicts).forEach(RowBuffer::flush);
              // With statistics, SQLite uses the keys (n, q) for a query by q alone too.
              // A sample of the rows is enough for that.
              database.execute("PRAGMA analysis_limit = 1000");
              database.execute("ANALYZE");
            });
      }
      Migrations.replace(target, draft);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** No table is STRICT, since SQLite could not open such a file before version 3.37. */
  private static List<String> schema(boolean withFactors) {
    List<String> schema = new ArrayList<>();
    schema.add("PRAGMA application_id = " + Header.RESULTS_ONLY_ID);
    schema.add("PRAGMA user_version = " + Schema.VERSION);
    schema.add("CREATE TABLE about (name TEXT NOT NULL, value TEXT NOT NULL)");
    Schema.expected()
        .forEach(
            (object, sql) -> {
              if (!EVIDENCE.contains(object.replace("table ", ""))) {
                schema.add(sql.replace(" STRICT,", ""));
              }
            });
    if (withFactors) {
      schema.add(FACTORS);
    }
    return schema;
  }

  /**
   * Adds the result of a further pair. Rising n and then q is the fastest order.
   *
   * @param weight the number of nonzero coefficients, as it was stored
   * @param verified whether the pair is noted as having passed its last check
   * @param order the factorization of q^n − 1, in a file with factors
   */
  public void add(Result result, int weight, boolean verified, @Nullable Factorization order) {
    Integer n = result.pair().n();
    Integer q = result.pair().q();
    PrimePower field = result.pair().field();
    results.add(n, q, field.p(), field.r(), result.modulus(), result.polynomial(), weight);
    if (verified) {
      verdicts.add(n, q);
    }
    if (order != null) {
      order
          .factors()
          .forEach(f -> factors.add(n, q, CertificateWriter.decimal(f.prime()), f.exponent()));
    }
  }

  /** Adds a claim of completeness, unless it is there already. */
  public void add(Claim claim) {
    statements.run(
        "INSERT OR IGNORE INTO completeness_claims VALUES (?, ?, ?)",
        claim.n(),
        claim.minQ(),
        claim.maxQ());
  }

  /** Adds the counts of a further pair. */
  public void add(Counts.Row row) {
    Counts.insert(row, statements);
  }

  /** Whether a file is of this kind. */
  public static boolean isOne(Path file) {
    return Header.isResultsOnly(file);
  }

  /** Whether a query on such a file failed because it reads evidence. */
  public static boolean isMissingEvidence(InputException failure) {
    String message = String.valueOf(failure.getMessage());
    return EVIDENCE.stream()
        .anyMatch(table -> message.matches("(?i).*no such table: (main\\.)?" + table));
  }
}
