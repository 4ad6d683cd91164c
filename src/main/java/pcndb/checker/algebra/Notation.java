package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one way in which the format writes integers and polynomials. */
public final class Notation {
  /** The size of the largest prime in the format. */
  public static final int MAX_PRIME_BITS = 4096;

  private static final int MAX_DIGITS = 1234;
  private static final int MAX_EXCERPT = 80;

  /** One summand c*a^i*x^e with any part missing, and the brackets that can stand around it. */
  private static final Pattern SUMMAND =
      Pattern.compile(
          "(\\()?(\\d{1,10})?\\*?(a(?:\\^(\\d{1,2}))?)?(\\))?\\*?(x(?:\\^(\\d{1,4}))?)?");

  private Notation() {}

  /** The integer below 2^4096 that is written in exactly this way, if there is one. */
  public static Optional<BigInteger> parseInteger(String text) {
    if (text.isEmpty()
        || text.length() > MAX_DIGITS
        || (text.length() > 1 && text.charAt(0) == '0')) {
      return Optional.empty();
    }
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return Optional.empty();
      }
    }
    return Optional.of(new BigInteger(text)).filter(n -> n.bitLength() <= MAX_PRIME_BITS);
  }

  /** A polynomial in x over F_{p^r}. */
  public static String polynomial(int p, int[] f) {
    return terms(f, "x", code -> element(p, code));
  }

  /** A polynomial in a over F_p. */
  public static String modulus(int[] digits) {
    return terms(digits, "a", Integer::toString);
  }

  private static String element(int p, int code) {
    int[] digits = new int[32];
    for (int i = 0, rest = code; rest != 0; i++, rest /= p) {
      digits[i] = rest % p;
    }
    return Polynomials.weight(digits) > 1 ? "(" + modulus(digits) + ")" : modulus(digits);
  }

  private static String terms(int[] f, String variable, IntFunction<String> coefficients) {
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("0");
    for (int e = f.length - 1; e >= 0; e--) {
      if (f[e] != 0) {
        String c = coefficients.apply(f[e]);
        String factor = f[e] == 1 ? "" : c + "*";
        terms.add(e == 0 ? c : factor + variable + (e == 1 ? "" : "^" + e));
      }
    }
    return terms.toString();
  }

  /**
   * The monic polynomial of degree n over F_q that is written in exactly this way, if there is one.
   * The reading is loose, but its result counts only if it prints as the given text.
   */
  public static Optional<int[]> parseMonic(String text, int p, int q, int n) {
    int[] f = new int[n + 1];
    long code = 0;
    boolean inBrackets = false;
    for (String summand : text.split(" \\+ ", -1)) {
      Matcher parts = SUMMAND.matcher(summand);
      if (!parts.matches()) {
        return Optional.empty();
      }
      long value = parts.group(2) == null ? 1 : Long.parseLong(parts.group(2));
      for (int i = exponent(parts, 3); i > 0 && value < q; i--) {
        value *= p;
      }
      code += value;
      int e = exponent(parts, 6);
      if (e > n || f[e] + code >= q) {
        return Optional.empty();
      }
      inBrackets = (inBrackets || parts.group(1) != null) && parts.group(5) == null;
      if (!inBrackets) {
        f[e] += (int) code;
        code = 0;
      }
    }
    return f[n] == 1 && polynomial(p, f).equals(text) ? Optional.of(f) : Optional.empty();
  }

  private static int exponent(Matcher parts, int group) {
    if (parts.group(group) == null) {
      return 0;
    }
    return parts.group(group + 1) == null ? 1 : Integer.parseInt(parts.group(group + 1));
  }

  /** A stranger's text made safe to print: short, on one line, and plain ASCII. */
  public static String excerpt(String text) {
    String start = text.length() <= MAX_EXCERPT ? text : text.substring(0, MAX_EXCERPT) + "...";
    return start.replaceAll("[^ -~]", "?");
  }
}
