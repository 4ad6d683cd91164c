package pcndb.tables.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.Typography;

/** Whole numbers as spreadsheets and people write them. */
final class Numbers {
  private static final int MAX_LENGTH = 40;
  // pandas writes 7.0 when a column has a gap. 7.000 could also be seven thousand.
  private static final Pattern PLAIN = Pattern.compile("\\+?(\\d+)(?:[.,]00?)?");
  private static final Pattern GROUPED =
      Pattern.compile("(?!\\d+[.,]000$)[1-9]\\d{0,2}([., '’_])\\d{3}(?:\\1\\d{3})*");
  private static final Pattern SCIENTIFIC = Pattern.compile("([1-9])[.,](\\d+)[eE]\\+?(\\d{1,2})");
  private static final Pattern POWER = Pattern.compile("\\d+ ?\\^ ?(?:\\d+|\\{\\d+})");

  private Numbers() {}

  static int whole(Column column, String cell) {
    String digits = digits(column, cell).replaceFirst("^0+(?=.)", "");
    if (digits.length() > 10 || Long.parseLong(digits) > Integer.MAX_VALUE) {
      throw new InputException(column + " = " + digits + " is too large: the limit is 2^31 - 1");
    }
    return Integer.parseInt(digits);
  }

  static PrimePower fieldSize(String cell) {
    String text = cell.length() > MAX_LENGTH ? "" : Typography.plain(cell);
    return PrimePower.parse(
        POWER.matcher(text).matches() ? text.replaceAll("[{}]", "") : digits(Column.Q, cell));
  }

  private static String digits(Column column, String cell) {
    String text = cell.length() > MAX_LENGTH ? "" : Typography.plain(cell);
    Matcher plain = PLAIN.matcher(text);
    if (plain.matches()) {
      return plain.group(1);
    }
    if (GROUPED.matcher(text).matches()) {
      return text.replaceAll("\\D", "");
    }
    // 1.009E+03 shows every digit. 1.01E+03 may have been rounded.
    Matcher scientific = SCIENTIFIC.matcher(text);
    if (scientific.matches()) {
      int places = Integer.parseInt(scientific.group(3));
      if (scientific.group(2).matches("\\d{" + places + "}0*")) {
        return scientific.group(1) + scientific.group(2).substring(0, places);
      }
    }
    throw new InputException(
        column + " = " + Excerpt.of(cell) + " is not a whole number in plain digits");
  }
}
