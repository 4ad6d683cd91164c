package pcndb.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.sqlite.SQLiteConnection;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;

/** A {@link UserQuery} for which temporary views stand in front of the file's own. */
public final class QueryViews {
  private final UserQuery.Setup setup;

  /** SQLite passes on only the text of what a function throws, and not its exit status. */
  private final List<RuntimeException> failures;

  private QueryViews(UserQuery.Setup setup, List<RuntimeException> failures) {
    this.setup = setup;
    this.failures = failures;
  }

  /**
   * Computes order_factors for just the pairs that a query reads.
   *
   * @param factors gives a JSON object from each prime of q^n − 1 to its exponent
   * @param free whether the time that this takes is left out of the query's budget
   */
  public static QueryViews withFactors(Function<Pair, String> factors, boolean free) {
    List<RuntimeException> failures = new ArrayList<>();
    return new QueryViews(
        (connection, guard) -> {
          org.sqlite.Function.create(
              connection,
              "pcn_factors",
              new org.sqlite.Function() {
                @Override
                protected void xFunc() throws SQLException {
                  try {
                    Pair pair = new Pair(PrimePower.of(value_long(1)), value_int(0));
                    guard.throwIfExceeded();
                    result(
                        free ? guard.offTheClock(() -> factors.apply(pair)) : factors.apply(pair));
                  } catch (RuntimeException e) {
                    failures.add(e);
                    error("cannot factor");
                  }
                }
              },
              2,
              0);
          Connections.execute(
              connection,
              "CREATE TEMP VIEW factors (n, q, prime, exponent) AS"
                  + " SELECT c.n, c.q, CAST(f.key AS TEXT), CAST(f.value AS INTEGER)"
                  + " FROM certificates c, json_each(pcn_factors(c.n, c.q)) f");
          repeatViews(connection);
        },
        failures);
  }

  /** Hides the certificates whose q is above the bound for their degree. */
  public static QueryViews within(IntUnaryOperator maxQ) {
    return new QueryViews(
        (connection, guard) -> {
          org.sqlite.Function.create(
              connection,
              "pcn_max_q",
              new org.sqlite.Function() {
                @Override
                protected void xFunc() throws SQLException {
                  result(maxQ.applyAsInt(value_int(0)));
                }
              },
              1,
              0);
          for (String table : List.of("certificates", "factors", "normality_witnesses")) {
            Connections.execute(
                connection,
                "CREATE TEMP VIEW %s AS SELECT * FROM main.%s WHERE q <= pcn_max_q(n)"
                    .formatted(table, table));
          }
          repeatViews(connection);
        },
        List.of());
  }

  /** As {@link UserQuery#run}. */
  public void run(Path file, String sql, Duration budget, UserQuery.Rows rows) throws IOException {
    try {
      UserQuery.run(file, sql, budget, rows, setup);
    } catch (RuntimeException e) {
      throw failures.isEmpty() ? e : failures.get(0);
    }
  }

  /** A stored view reads the stored tables, so each needs a temporary twin. */
  private static void repeatViews(SQLiteConnection connection) throws SQLException {
    for (Map.Entry<String, String> object : Schema.expected().entrySet()) {
      if (object.getKey().startsWith("view ")) {
        Connections.execute(connection, object.getValue().replaceFirst("CREATE", "CREATE TEMP"));
      }
    }
  }
}
