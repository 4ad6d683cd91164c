package pcndb.store;

import static pcndb.store.jooq.Tables.VERDICTS;

import java.util.Collection;

/**
 * The notes behind the column {@code verified}. They are not evidence: the checker ignores them.
 */
public final class Verdicts {
  /**
   * The key of a stored certificate. In a forged file it need not be a possible pair.
   *
   * @param n the degree
   * @param q the size of the base field
   */
  public record Key(long n, long q) {}

  private final Database database;

  Verdicts(Database database) {
    this.database = database;
  }

  /** Notes that these pairs passed. If the file says so already, it is not written to. */
  public void mark(Collection<Key> passed) {
    try (BulkStatements statements = new BulkStatements(database)) {
      RowBuffer rows = new RowBuffer(statements, "verdicts", 2, RowBuffer.OnConflict.IGNORE);
      database.transaction(
          () -> {
            passed.forEach(key -> rows.add(key.n(), key.q()));
            rows.flush();
          });
    }
  }

  /** Notes that these pairs did not pass. */
  public void clear(Collection<Key> failed) {
    try (BulkStatements statements = new BulkStatements(database)) {
      String delete = "DELETE FROM verdicts WHERE n = ? AND q = ?";
      database.transaction(() -> failed.forEach(key -> statements.run(delete, key.n(), key.q())));
    }
  }

  /** The q in minQ ≤ q ≤ maxQ that passed their last check in degree n, rising. */
  public int[] verifiedQ(int n, int minQ, int maxQ) {
    return database
        .sql()
        .select(VERDICTS.Q)
        .from(VERDICTS)
        .where(VERDICTS.N.eq(n), VERDICTS.Q.between(minQ, maxQ))
        .orderBy(VERDICTS.Q)
        .fetch(VERDICTS.Q)
        .stream()
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
