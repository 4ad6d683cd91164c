package pcndb.tables.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.tables.syntax.Typography;

/**
 * Cuts one record into trimmed cells. Unlike a strict CSV reader it can keep the commas of an
 * unquoted {@code [1, 0, 1]} or {@code Mod(1, 2)}, and a fault stays within its record.
 */
final class Cells {
  /** The delimiter that stands for any run of blanks. */
  static final char BLANKS = ' ';

  // Blanks beside an operator or a comma are within a cell, and so is the one in "x^2 + 2 x".
  private static final Pattern BREAK =
      Pattern.compile(
          "(?<=[^-+*^,\\h])(?!(?<=[-+] \\S{1,20}) (?:\\(|[a-z](?!\\p{L})))\\h++(?![+*^,]|- |$)");
  // Also no-break and zero-width spaces, and quotes of other kinds.
  private static final Pattern MARGINS =
      Pattern.compile("^[%1$s]++|(?<![%1$s])[%1$s]++$".formatted("\\s\\p{Z}\\u200b'`‘’“”"));

  private Cells() {}

  /** The cells; none if a quote is still open at the end. */
  static List<String> split(String record, char delimiter, boolean keepBrackets) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    Matcher blanks = BREAK.matcher(record).useTransparentBounds(true);
    boolean started = false;
    int depth = 0;
    for (int at = 0; at < record.length(); at++) {
      char c = record.charAt(at);
      if (depth <= 0
          && (delimiter == BLANKS
              ? blanks.region(at, record.length()).lookingAt()
              : c == delimiter)) {
        cells.add(trim(cell.toString()));
        cell.setLength(0);
        started = false;
        depth = 0;
      } else if (c == '"' && !started) {
        at = copyQuoted(record, at + 1, cell);
        // A cell over several lines must end cleanly, or a stray quote would swallow later rows.
        boolean clean = at + 1 == record.length() || record.charAt(at + 1) == delimiter;
        if (at < 0 || (!clean && cell.indexOf("\n") >= 0)) {
          return List.of();
        }
        started = true;
      } else {
        depth += keepBrackets ? Typography.nesting(c) : 0;
        started |= c > ' ' && !Character.isSpaceChar(c);
        cell.append(c);
      }
    }
    cells.add(trim(cell.toString()));
    return cells;
  }

  /** Returns the index of the closing quote, or −1. */
  private static int copyQuoted(String record, int start, StringBuilder cell) {
    for (int at = start; at < record.length(); at++) {
      if (record.startsWith("\"\"", at)) {
        at++;
      } else if (record.charAt(at) == '"') {
        return at;
      }
      cell.append(record.charAt(at));
    }
    return -1;
  }

  static String trim(String cell) {
    return MARGINS.matcher(cell).replaceAll("");
  }
}
