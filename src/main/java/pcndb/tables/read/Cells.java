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

  // Blanks beside an operator or a comma are within a cell, and so are those in "x^2 + 2 a x".
  private static final Pattern BREAK =
      Pattern.compile(
          "(?<=[^-−+*^,\\h])(?! (?<=[-−+] \\S{1,20}(?: (?:[aα]|\\\\alpha)[\\d^{}]{0,9})? )"
              + "(?:\\(|\\\\alpha|[a-zα](?!\\p{L})))\\h++(?![+*^,]|[-−] |$)");
  // Numbers, a list and a whole formula of LaTeX take no further factor.
  private static final Pattern CLOSED = Pattern.compile("[\\p{XDigit}, ]*+|0[xX].*|\\[.*|.*\\$");
  // An operator, a bracket or a name of a variable, but no remark such as "yes", "n", "F" or "(3)".
  private static final Pattern FACTOR =
      Pattern.compile(
          "(?:[A-Z] )?(?:[-*/^].|[({](?!\\d++\\)|\\p{L}{3})|(?:Z|Mod)\\(|mod \\d++ ?[-+*]|\\p{L} ?[+*^]"
              + "|\\\\?(?:alpha|[bz]eta|gamma|theta|lambda|omega|mu|xi|[a-z]x|z_?\\d++|[A-Z]\\.1"
              + "|[\\p{Ll}&&[^ny]])(?![\\p{L}\\d/=.]))");
  private static final Pattern LEADING_TERM_TWICE =
      Pattern.compile("([xX]\\^\\{?\\d++).*[\\w}] \\1(?!\\d)");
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

  /** Whether the text after a blank may go on with the expression in this cell. */
  static boolean mayGoOn(String cell, String rest) {
    String next = Typography.plain(rest);
    boolean variable = next.matches("\\p{L}(?!\\p{L}).*") && cell.indexOf(next.charAt(0)) >= 0;
    return !CLOSED.matcher(cell).matches()
        && (variable || FACTOR.matcher(next).lookingAt())
        && !startsAgain(cell + " " + rest);
  }

  /** Whether the leading term comes again after a blank, which shows a second polynomial. */
  static boolean startsAgain(String text) {
    return LEADING_TERM_TWICE.matcher(text).lookingAt();
  }

  static String trim(String cell) {
    return MARGINS.matcher(cell).replaceAll("");
  }
}
