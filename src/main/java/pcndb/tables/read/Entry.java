package pcndb.tables.read;

import java.util.List;

/** One item of a file, in the file's order. Its line counts from 1; 0 stands for the whole file. */
public sealed interface Entry {
  /** A row with one trimmed cell for each heading, and the text that they were cut from. */
  record Row(long line, Header header, List<String> cells, String text) implements Entry {
    String cell(Column column) {
      return header.cell(cells, column);
    }
  }

  /** A row or a file that cannot be read, with its text if that may show the table's layout. */
  record Unreadable(long line, String reason, String text) implements Entry {
    Unreadable(long line, String reason) {
      this(line, reason, "");
    }
  }

  /** A line that is skipped, though the user may not expect that. */
  record Skipped(long line, String reason) implements Entry {}

  /** How the rows that follow are read, and what that makes of the first. */
  record Layout(String reading, String firstRow) implements Entry {}

  /** The line on which the pattern used up the budget. The file is read no further. */
  record OutOfTime(long line) implements Entry {}

  /** A file in which no table was found. */
  record NoTable(String reason) implements Entry {}

  /** A file of JSON certificates, which only the checker interprets. */
  record Certificates(String json) implements Entry {}
}
