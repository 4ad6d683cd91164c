package pcndb.store;

import static pcndb.store.jooq.Tables.VERDICTS;

import java.util.Arrays;

/**
 * The notes behind the column {@code verified}. They are not evidence: the checker ignores them.
 */
public final class Verdicts {
  private final Database database;

  Verdicts(Database database) {
    this.database = database;
  }

  /**
   * Records a check of degree n over minQ ≤ q ≤ maxQ. The q in {@code passed}, which must be
   * rising, become verified, and the rest of the range does not stay so. If that is what the file
   * says already, it is not written to.
   */
  public void replace(int n, int minQ, int maxQ, int[] passed) {
    database.transaction(
        () -> {
          if (Arrays.equals(verifiedQ(n, minQ, maxQ), passed)) {
            return;
          }
          database
              .sql()
              .deleteFrom(VERDICTS)
              .where(VERDICTS.N.eq(n), VERDICTS.Q.between(minQ, maxQ))
              .execute();
          try (BulkStatements statements = new BulkStatements(database)) {
            String insert = statements.insertIfAbsent(VERDICTS);
            for (int q : passed) {
              statements.run(insert, n, q);
            }
          }
        });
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
