package pcndb.integers.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks the numbers out of a factoring program's output. The programs differ in their wording but
 * all print factors in decimal, and a number that is no factor does no harm. So this drops what is
 * known to be something else and keeps the rest.
 */
final class FactorText {
  /** Lines of YAFU and GMP-ECM that restate the input. */
  private static final Pattern RESTATED =
      Pattern.compile("(?i)input number|factoring|factorization of|starting|^\\s*>>");

  /** Settings such as {@code sigma=1:12345678}, terminal colours, and decimal fractions. */
  private static final Pattern NOISE =
      Pattern.compile(
          "(?i)\\b(?:b1|b2|sigma|x0|seeds?)\\s*[=:]\\s*[\\d:-]++|\\e\\[[\\d;]*+m|(?<!\\d)\\d++\\.\\d++");

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private FactorText() {}

  /** The numbers of one line, in order. */
  static List<BigInteger> numbers(String line) {
    String text = line;
    if (!line.chars().allMatch(c -> c == ' ' || (c >= '0' && c <= '9'))) {
      // Read as bytes, UTF-16 has a zero beside each ASCII character.
      text = line.replace("\0", "");
      text = RESTATED.matcher(text).find() ? "" : NOISE.matcher(text).replaceAll(" ");
    }
    List<BigInteger> numbers = new ArrayList<>();
    for (Matcher number = NUMBER.matcher(text); number.find(); ) {
      if (number.end() - number.start() <= TableFile.MAX_DIGITS) {
        numbers.add(new BigInteger(number.group()));
      }
    }
    return numbers;
  }
}
