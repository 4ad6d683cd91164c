package pcndb.store;

import static pcndb.store.jooq.Tables.COUNTS;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.store.jooq.tables.records.CountsRecord;

/** The counts of normal elements in a {@link Database}. They are neither certified nor signed. */
public final class Counts {
  /**
   * The numbers of elements of F_{q^n} of each kind.
   *
   * @param pair the base field and the degree
   * @param normal N
   * @param primitiveNormal PN, null if not computed
   * @param completelyNormal CN
   * @param primitiveCompletelyNormal PCN, null if not computed
   * @param method how they were found
   */
  public record Row(
      Pair pair,
      BigInteger normal,
      @Nullable BigInteger primitiveNormal,
      BigInteger completelyNormal,
      @Nullable BigInteger primitiveCompletelyNormal,
      String method) {

    /** Whether {@code other} has a count that this row lacks. */
    private boolean lacksPartOf(Row other) {
      return (primitiveNormal == null && other.primitiveNormal != null)
          || (primitiveCompletelyNormal == null && other.primitiveCompletelyNormal != null);
    }
  }

  private final Database database;

  Counts(Database database) {
    this.database = database;
  }

  /** Stores a row in place of the pair's old one, keeping any old count that the new row lacks. */
  public void put(Row row) {
    database.transaction(
        () -> {
          Row merged =
              find(row.pair()).filter(row::lacksPartOf).map(old -> fill(row, old)).orElse(row);
          database.sql().deleteFrom(COUNTS).where(at(row.pair())).execute();
          try (BulkStatements statements = new BulkStatements(database)) {
            insert(merged, statements);
          }
        });
  }

  /** The stored counts of one pair. */
  public Optional<Row> find(Pair pair) {
    return select(at(pair)).stream().findFirst();
  }

  /** Every row, by rising n and then q. */
  public List<Row> all() {
    return select(DSL.noCondition());
  }

  private static Row fill(Row row, Row old) {
    return new Row(
        row.pair(),
        row.normal(),
        row.primitiveNormal() == null ? old.primitiveNormal() : row.primitiveNormal(),
        row.completelyNormal(),
        row.primitiveCompletelyNormal() == null
            ? old.primitiveCompletelyNormal()
            : row.primitiveCompletelyNormal(),
        old.method().contains(row.method()) ? old.method() : old.method() + "; " + row.method());
  }

  private static Condition at(Pair pair) {
    return COUNTS.N.eq(pair.n()).and(COUNTS.Q.eq(pair.q()));
  }

  private List<Row> select(Condition condition) {
    List<CountsRecord> rows =
        database.sql().selectFrom(COUNTS).where(condition).orderBy(COUNTS.N, COUNTS.Q).fetch();
    try {
      return rows.stream().map(Counts::toRow).toList();
    } catch (IllegalArgumentException e) {
      throw SqliteFailures.damaged(database.file(), "a row of counts is unreadable");
    }
  }

  private static Row toRow(CountsRecord row) {
    return new Row(
        new Pair(PrimePower.of(row.getQ()), row.getN()),
        new BigInteger(row.getNormal()),
        number(row.getPrimitiveNormal()),
        new BigInteger(row.getCompletelyNormal()),
        number(row.getPrimitiveCompletelyNormal()),
        row.getMethod());
  }

  static void insert(Row row, BulkStatements statements) {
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

  private static @Nullable BigInteger number(@Nullable String text) {
    return text == null ? null : new BigInteger(text);
  }
}
