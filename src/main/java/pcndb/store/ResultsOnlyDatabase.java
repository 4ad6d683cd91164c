package pcndb.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import pcndb.producer.Pair;
import pcndb.store.Claims.Claim;
import pcndb.store.ResultFiles.Result;
import pcndb.support.AtomicFiles;
import pcndb.support.InputException;

/**
 * A database of results without evidence, for {@link UserQuery} alone. The evidence tables are
 * dropped, not left empty, so a query that needs them fails where it would give a wrong answer. It
 * is built without Flyway and jOOQ, which take longer to start than the rows take to store.
 */
public final class ResultsOnlyDatabase {
  private static final List<String> EVIDENCE =
      List.of("factors", "normality_witnesses", "prime_proofs");

  private ResultsOnlyDatabase() {}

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
    Path temporary = AtomicFiles.createSibling(file);
    try {
      try (Database database = Database.disposable(temporary);
          BulkStatements statements = new BulkStatements(database)) {
        database.transaction(
            () -> {
              degrees.forEach(n -> insert(statements, results.apply(n)));
              claims.forEach(
                  c ->
                      statements.run(
                          "INSERT INTO completeness_claims VALUES (?, ?, ?)",
                          c.n(),
                          c.minQ(),
                          c.maxQ()));
              counts.forEach(row -> insert(statements, row));
              EVIDENCE.forEach(table -> database.execute("DROP TABLE " + table));
            });
      }
      AtomicFiles.replace(file, temporary);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Whether a query on such a file failed because it reads evidence. */
  public static boolean isMissingEvidence(InputException failure) {
    String message = String.valueOf(failure.getMessage());
    return EVIDENCE.stream()
        .anyMatch(table -> message.matches("(?i).*no such table: (main\\.)?" + table));
  }

  private static void insert(BulkStatements statements, Counts.Row row) {
    statements.run(
        "INSERT INTO counts VALUES (?, ?, ?, ?, ?, ?, ?)",
        row.pair().n(),
        row.pair().q(),
        row.normal().toString(),
        Objects.toString(row.primitiveNormal(), null),
        row.completelyNormal().toString(),
        Objects.toString(row.primitiveCompletelyNormal(), null),
        row.method());
  }

  private static void insert(BulkStatements statements, List<Result> results) {
    RowBuffer rows = new RowBuffer(statements, "certificates", 7, RowBuffer.OnConflict.FAIL);
    for (Result result : results) {
      Pair pair = result.pair();
      rows.add(
          pair.n(),
          pair.q(),
          pair.field().p(),
          pair.field().r(),
          result.modulus(),
          result.polynomial(),
          result.weight());
    }
    rows.flush();
  }
}
