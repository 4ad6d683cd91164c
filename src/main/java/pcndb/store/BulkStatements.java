package pcndb.store;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jooq.Field;
import org.jooq.Insert;
import org.jooq.InsertOnDuplicateStep;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Statements that run millions of times. jOOQ writes their SQL once, and values are bound straight
 * through JDBC, in the order of the table's columns.
 */
final class BulkStatements implements AutoCloseable {
  private final Database database;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  BulkStatements(Database database) {
    this.database = database;
  }

  String insert(Table<?> table) {
    return insertRow(table).getSQL();
  }

  String insertIfAbsent(Table<?> table) {
    Insert<?> insert = insertRow(table).onConflictDoNothing();
    return insert.getSQL();
  }

  String delete(Table<?> table, Field<Integer> n, Field<Integer> q) {
    return database.sql().deleteFrom(table).where(n.eq(DSL.param(n)), q.eq(DSL.param(q))).getSQL();
  }

  private InsertOnDuplicateStep<?> insertRow(Table<?> table) {
    return database
        .sql()
        .insertInto(table, table.fields())
        .values(Arrays.stream(table.fields()).map(DSL::param).toList());
  }

  /** Runs a statement and tells whether it changed a row. */
  boolean changes(String sql, @Nullable Object... values) {
    try {
      PreparedStatement statement = prepared.get(sql);
      if (statement == null) {
        statement = database.connection().prepareStatement(sql);
        prepared.put(sql, statement);
      }
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      return statement.executeUpdate() > 0;
    } catch (SQLException e) {
      throw SqliteFailures.explain(database.file(), e);
    }
  }

  void run(String sql, @Nullable Object... values) {
    changes(sql, values);
  }

  @Override
  public void close() {
    try {
      for (PreparedStatement statement : prepared.values()) {
        statement.close();
      }
    } catch (SQLException e) {
      throw SqliteFailures.explain(database.file(), e);
    }
  }
}
