package pcndb.tables.results;

import java.util.regex.Pattern;

/**
 * The grammar of stored polynomials. It admits sums and products of numbers and of small powers of
 * x and a, and nothing else: no call, assignment, quote, line break, markup or leading sign. Such
 * text is the same polynomial in GP and in Sage, and is inert in HTML and in a spreadsheet. Whether
 * the polynomial is the right one is for whoever verifies it.
 */
final class PlainText {
  private static final int MAX_LENGTH = 20_000;

  private static final String NUMBER = "[1-9][0-9]{0,9}+";
  private static final String A_TERM =
      "(?:(?:" + NUMBER + "\\*)?a(?:\\^[1-9][0-9]?+)?+|" + NUMBER + ")";
  private static final String A_SUM = A_TERM + "(?: \\+ " + A_TERM + ")*+";
  private static final String COEFFICIENT = "(?:" + A_TERM + "|\\(" + A_SUM + "\\))";
  private static final String X_TERM =
      "(?:(?:" + COEFFICIENT + "\\*)?x(?:\\^[1-9][0-9]{0,3}+)?+|" + COEFFICIENT + ")";

  private static final Pattern MODULUS = Pattern.compile(A_SUM);
  private static final Pattern POLYNOMIAL = Pattern.compile(X_TERM + "(?: \\+ " + X_TERM + ")*+");

  private PlainText() {}

  static boolean isModulus(String text) {
    return text.length() <= MAX_LENGTH && MODULUS.matcher(text).matches();
  }

  static boolean isPolynomial(String text) {
    return text.length() <= MAX_LENGTH && POLYNOMIAL.matcher(text).matches();
  }
}
