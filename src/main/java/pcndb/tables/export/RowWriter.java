package pcndb.tables.export;

import pcndb.tables.results.Row;

/** One text format: a head, a piece for each row, and a tail. */
interface RowWriter {
  String head();

  String row(Row row);

  default String tail() {
    return "";
  }

  /** What ends an output that breaks off, so that it is not taken for a whole one. */
  default String brokenOff() {
    return "";
  }
}
