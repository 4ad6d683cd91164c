package pcndb.store;

import java.util.regex.Pattern;
import pcndb.support.InputException;

/**
 * Looks at a user's SQL just enough to give a clear refusal. The driver would silently drop a
 * second statement. Safety does not rest on this class.
 */
final class SqlText {
  static final String READ_ONLY =
      "query is read-only: it runs SELECT, WITH, VALUES, EXPLAIN and PRAGMA, and changes nothing";

  private static final Pattern QUERY =
      Pattern.compile("(?is)(select|with|values|explain|pragma)\\b.*");

  private SqlText() {}

  static void requireOneQuery(String sql) {
    String bare = withoutCommentsAndQuotes(sql).strip();
    int end = bare.indexOf(';');
    if (end >= 0 && !bare.substring(end).replace(';', ' ').isBlank()) {
      throw new InputException("query runs one statement at a time");
    }
    if (bare.isEmpty() || end == 0) {
      throw new InputException("the query is empty");
    }
    if (!QUERY.matcher(bare).matches()) {
      throw new InputException(READ_ONLY);
    }
  }

  private static String withoutCommentsAndQuotes(String sql) {
    StringBuilder bare = new StringBuilder();
    int at = 0;
    while (at < sql.length()) {
      char c = sql.charAt(at);
      if (sql.startsWith("--", at) || sql.startsWith("/*", at)) {
        at = after(sql, c == '-' ? "\n" : "*/", at + 2);
        bare.append(' ');
      } else if ("'\"`[".indexOf(c) >= 0) {
        // A doubled quote reads as two quoted parts in a row, which comes to the same.
        at = after(sql, c == '[' ? "]" : String.valueOf(c), at + 1);
        bare.append('?');
      } else {
        bare.append(c);
        at++;
      }
    }
    return bare.toString();
  }

  private static int after(String sql, String closer, int from) {
    int found = sql.indexOf(closer, from);
    return found < 0 ? sql.length() : found + closer.length();
  }
}
