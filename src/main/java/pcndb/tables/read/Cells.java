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

  /** Those that --columns knows, with the least likely to stand within a cell first. */
  static final String DELIMITERS = "\t|;&, ";

  // Blanks beside an operator or a comma are within a cell, and so is the one in "x^2 + 2 x".
  private static final Pattern BREAK =
      Pattern.compile(
          "(?<=[^-−+*^,\\h])(?!(?<=[-−+] \\S{1,20}) (?:\\(|[a-z](?!\\p{L})))\\h++(?![+*^,]|[-−] |$)");
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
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
      boolean blank = delimiter == BLANKS && blanks.region(at, record.length()).lookingAt();
      if (depth <= 0 && (blank || (c == delimiter && c != BLANKS))) {
        cells.add(trim(cell.toString()));
        cell.setLength(0);
        started = false;
        depth = 0;
      } else if (c == '"' && !started) {
        Matcher quoted = QUOTED.matcher(record).region(at, record.length());
        at = quoted.lookingAt() ? quoted.end() - 1 : -1;
        // A cell over several lines must end cleanly, or a stray quote would swallow later rows.
        boolean clean = at + 1 == record.length() || record.charAt(at + 1) == delimiter;
        if (at < 0 || (!clean && quoted.group().contains("\n"))) {
          return List.of();
        }
        cell.append(quoted.group(1).replace("\"\"", "\""));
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

  static String trim(String cell) {
    return MARGINS.matcher(cell).replaceAll("");
  }
}
