package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.require;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One integer that stands for a whole polynomial, as 0x13 or 19 does for x^4 + x + 1.
 *
 * @param marked the radix that a prefix shows
 * @param digits in lower case, without the prefix and without a suffix of C such as UL
 */
record PackedInteger(Radix marked, String digits) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:0x([\\da-f][\\da-f_]*)|0b([01][01_]*)|0o([0-7]+))(?:u?l?l?|ll?u)"
              + "|([\\da-f]+)(?:(?<=\\d)(?:ull?|ll?u|ll|(?-i:[UL])))?");
  private static final List<Radix> RADIX_OF_GROUP =
      List.of(Radix.HEXADECIMAL, Radix.BINARY, Radix.OCTAL, Radix.UNSTATED);
  private static final int MAX_DIGITS = 10_000;

  /** The text as such an integer, if it has the form of one. */
  static Optional<PackedInteger> of(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    int group = IntStream.rangeClosed(1, 4).filter(g -> form.group(g) != null).sum();
    String digits = form.group(group).replace("_", "").toLowerCase(Locale.ROOT);
    return Optional.of(new PackedInteger(RADIX_OF_GROUP.get(group - 1), digits));
  }

  boolean hasLetters() {
    return !fits(Radix.DECIMAL);
  }

  private boolean fits(Radix radix) {
    return digits.chars().allMatch(digit -> Character.digit(digit, radix.base()) >= 0);
  }

  /** Whether it is below q if read in the plainest way, and so a constant in every notation. */
  boolean isConstant(int q) {
    Radix radix = marked == Radix.UNSTATED ? Radix.DECIMAL : marked;
    return fits(radix) && value(radix).compareTo(BigInteger.valueOf(q)) < 0;
  }

  /** The coefficients, with the terms put back that the notation leaves out. */
  int[] coefficients(int q, Notation notation, Radix radix, int degree) {
    BigInteger value = value(radix);
    if (notation == Notation.KOOPMAN || notation == Notation.SOBOL) {
      value = value.shiftLeft(1).setBit(0);
    }
    if (notation == Notation.CRC || notation == Notation.SOBOL) {
      require(degree > 0, "%s needs the degree: give --n or a column n", notation.option());
      require(value.bitLength() <= degree, "the number has too many bits for degree %s", degree);
      LimitException.requireDegree(degree);
      value = value.setBit(degree);
    }
    IntStream.Builder coefficients = IntStream.builder();
    for (int exponent = 0; value.signum() > 0; exponent++) {
      LimitException.requireDegree(exponent);
      BigInteger[] split = value.divideAndRemainder(BigInteger.valueOf(q));
      coefficients.add(split[1].intValue());
      value = split[0];
    }
    return coefficients.build().toArray();
  }

  private BigInteger value(Radix radix) {
    require(digits.length() <= MAX_DIGITS, "a number has more than %s digits", MAX_DIGITS);
    require(fits(radix), "%s is no number in base %s", Excerpt.of(digits), radix.base());
    return new BigInteger(digits, radix.base());
  }

  /** The radix that the digits show, or else the table's other rows; unstated if none is needed. */
  Radix likelyRadix(Notation notation, int q, Radix table) {
    if (hasLetters() || table == Radix.HEXADECIMAL) {
      return Radix.HEXADECIMAL;
    }
    // Tables of CRCs are hexadecimal without a prefix, and a leading 0 is C's mark of octal.
    boolean padded = digits.startsWith("0");
    boolean hexadecimal = padded || notation != Notation.INTEGER;
    boolean binary = q == 2 && fits(Radix.BINARY) && table != Radix.DECIMAL;
    if (digits.length() > 1 && (hexadecimal || binary)) {
      throw new Doubt(
          "the base of " + Excerpt.of(digits) + " is ambiguous",
          Stream.of(Radix.BINARY, Radix.OCTAL, Radix.DECIMAL, Radix.HEXADECIMAL)
              .filter(radix -> radix != Radix.OCTAL || padded)
              .filter(radix -> radix != Radix.HEXADECIMAL || hexadecimal)
              .toArray(Choice[]::new));
    }
    return hexadecimal ? Radix.UNSTATED : Radix.DECIMAL;
  }
}
