package pcndb.tables.read;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;
import pcndb.support.TypedNumbers;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.Faults;
import pcndb.tables.syntax.LimitException;
import pcndb.tables.syntax.Typography;

/** Whole numbers as spreadsheets and people write them. */
public final class Numbers {
  private static final int MAX_LENGTH = 40;
  private static final Pattern DIGITS = Pattern.compile("\\d{1,100000}");
  // pandas writes 7.0 when a column has a gap. 7.000 could also be seven thousand.
  private static final Pattern PLAIN = Pattern.compile("\\+?(\\d+)(?:[.,]00?)?");
  private static final Pattern GROUPED =
      Pattern.compile("(?!\\d+[.,]000$)[1-9]\\d{0,2}([., '’_])\\d{3}(?:\\1\\d{3})*");
  private static final Pattern SCIENTIFIC =
      Pattern.compile("(\\d)[.,]?((?<=[.,])\\d+|)[eE]\\+?(\\d{1,2})");
  private static final Pattern POWER =
      Pattern.compile("\\d+ ?\\^ ?(?:\\d+|\\{\\d+})(?: ?[-+] ?\\d+)?");
  private static final Pattern FIELD =
      Pattern.compile("(?:GF|FF?|\\\\mathbb ?\\{?F}?) ?_?(?:\\((.+)\\)|\\{(.+)}|(\\d+))");

  private Numbers() {}

  static int whole(Column column, String cell) {
    BigInteger value = column == Column.Q ? sizeOfField(cell) : value(column.toString(), cell);
    if (value.bitLength() >= Integer.SIZE) {
      throw new LimitException(
          column + " = " + Excerpt.of(cell) + " is too large: the limit is 2^31 - 1");
    }
    return value.intValue();
  }

  /** A number, or the size of a field such as GF(9) or F_{3^2}. */
  static BigInteger sizeOfField(String cell) {
    Matcher field = FIELD.matcher(cell.length() > MAX_LENGTH ? "" : Typography.plain(cell));
    return value("q", field.matches() ? field.replaceFirst("$1$2$3") : cell);
  }

  static PrimePower fieldSize(String cell) {
    int q = whole(Column.Q, cell);
    long[] primes = q > PrimePower.MAX_NON_PRIME ? Primes.factorsOf(q) : new long[0];
    int p = primes.length == 1 ? (int) primes[0] : q;
    return p == q
        ? PrimePower.of(q)
        : LimitException.field(p, (int) Math.round(Math.log(q) / Math.log(p)));
  }

  /** The number in a cell, which a message calls by the name. */
  public static BigInteger value(String name, String cell) {
    if (DIGITS.matcher(cell).matches()) {
      return new BigInteger(cell);
    }
    String text = cell.length() > MAX_LENGTH ? "" : Typography.plain(cell);
    return POWER.matcher(text).matches()
        ? TypedNumbers.parse(name + " =", text.replaceAll("[{}]", ""))
        : new BigInteger(digits(name, cell, text));
  }

  private static String digits(String name, String cell, String text) {
    Matcher plain = PLAIN.matcher(text);
    if (plain.matches()) {
      return plain.group(1);
    }
    if (GROUPED.matcher(text).matches()) {
      return text.replaceAll("\\D", "");
    }
    // 2E+00 and 1.009E+03 show every digit. 1.01E+03 may have been rounded.
    Matcher scientific = SCIENTIFIC.matcher(text);
    if (scientific.matches()) {
      int places = Integer.parseInt(scientific.group(3));
      if (scientific.group(2).matches("\\d{" + places + "}0*")) {
        return scientific.group(1) + scientific.group(2).substring(0, places);
      }
    }
    throw Faults.fault("%s = %s is not a whole number in plain digits", name, Excerpt.of(cell));
  }
}
