package pcndb.tables.read;

import java.util.List;

/** One item of a file, in the file's order. Its line counts from 1; 0 stands for the whole file. */
public sealed interface Entry {
  /** What a row was cut from, be it readable or not; else "". */
  default String text() {
    return "";
  }

  default boolean refusesFile() {
    return this instanceof NoTable || (this instanceof Unreadable fault && fault.line() == 0);
  }

  /** A row with one trimmed cell for each heading. */
  record Row(long line, Header header, List<String> cells, String text) implements Entry {
    String cell(Column column) {
      return header.cell(cells, column);
    }

    Unreadable unreadable(String reason) {
      return new Unreadable(line, reason, text);
    }
  }

  /** A row or a file that cannot be read. */
  record Unreadable(long line, String reason, String text) implements Entry {}

  /** A line that is skipped, though the user may not expect that. */
  record Skipped(long line, String reason) implements Entry {}

  /** The line on which the pattern used up the budget. The file is read no further. */
  record OutOfTime(long line) implements Entry {}

  /** A file in which no table was found. */
  record NoTable(String reason) implements Entry {}

  /** A file of JSON certificates, which only the checker interprets. */
  record Certificates(String json) implements Entry {}
}
