package pcndb.store;

import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Inserts many rows with each statement, which spares SQLite most of its work for each row. */
final class RowBuffer {
  private static final int ROWS = 64;

  /** What to do about a row whose key is taken. Neither needs a statement journal. */
  enum OnConflict {
    FAIL,
    IGNORE
  }

  private final BulkStatements statements;
  private final int columns;
  private final String insertOne;
  private final String insertMany;
  private final @Nullable Object[] values;
  private int filled;

  RowBuffer(BulkStatements statements, String table, int columns, OnConflict onConflict) {
    this.statements = statements;
    this.columns = columns;
    String row = "(" + String.join(",", Collections.nCopies(columns, "?")) + ")";
    insertOne = "INSERT OR " + onConflict + " INTO " + table + " VALUES " + row;
    insertMany = insertOne + ("," + row).repeat(ROWS - 1);
    values = new Object[ROWS * columns];
  }

  /** Takes values in the order of the table's columns. */
  void add(@Nullable Object... row) {
    System.arraycopy(row, 0, values, filled, columns);
    filled += columns;
    if (filled == values.length) {
      filled = 0;
      statements.run(insertMany, values);
    }
  }

  void flush() {
    for (int from = 0; from < filled; from += columns) {
      statements.run(insertOne, Arrays.copyOfRange(values, from, from + columns));
    }
    filled = 0;
  }
}
