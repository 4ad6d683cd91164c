package pcndb.fields;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.support.InputException;

/** The one way in which schema/certificate-format.md writes a polynomial, and its reverse. */
final class CanonicalText {
  /** Exponents have at most five digits, which bounds the memory that a text can claim. */
  private static final Pattern TERM =
      Pattern.compile(
          "(?:\\((?<sum>[^()]++)\\)|(?<single>[^x ()]*?))\\*?(?<x>x(?:\\^(?<e>\\d{1,5}))?)?"
              + "(?: \\+ |\\z)");

  private static final Pattern ELEMENT_TERM =
      Pattern.compile("(?<c>\\d{1,10})?\\*?(?<a>a(?:\\^(?<e>\\d{1,2}))?)?");

  private CanonicalText() {}

  static String of(Polynomial f, String variable) {
    StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
    for (int e = f.degree(); e >= 0; e--) {
      if (f.coefficient(e) != 0) {
        text.add(term(ofElement(f.field(), f.coefficient(e)), variable, e));
      }
    }
    return text.toString();
  }

  static String ofElement(FiniteField field, int code) {
    int p = field.p();
    if (code < p) {
      return Integer.toString(code);
    }
    StringJoiner text = new StringJoiner(" + ");
    for (int e = field.r() - 1, unit = field.q() / p; e >= 0; e--, unit /= p) {
      int digit = code / unit % p;
      if (digit != 0) {
        text.add(term(Integer.toString(digit), "a", e));
      }
    }
    return text.toString();
  }

  private static String term(String coefficient, String variable, int e) {
    String factor = coefficient.contains("+") ? "(" + coefficient + ")" : coefficient;
    if (e == 0) {
      return factor;
    }
    String power = e == 1 ? variable : variable + "^" + e;
    return factor.equals("1") ? power : factor + "*" + power;
  }

  /** Reads loosely, then insists that writing the result gives the same text. */
  static Polynomial parse(FiniteField field, String text) {
    int[] coefficients = {};
    Matcher term = TERM.matcher(text);
    for (int at = 0; at < text.length(); at = term.end()) {
      if (!term.region(at, text.length()).lookingAt()) {
        throw notCanonical(field, text);
      }
      int e = exponent(term, "x");
      if (at == 0) {
        coefficients = new int[e + 1];
      }
      int code = parseElement(field, term.group(term.group("sum") != null ? "sum" : "single"));
      if (code < 0 || e >= coefficients.length) {
        throw notCanonical(field, text);
      }
      coefficients[e] = code;
    }
    Polynomial f = Polynomial.of(field, coefficients);
    if (!of(f, "x").equals(text)) {
      throw notCanonical(field, text);
    }
    return f;
  }

  /** The code of an element, 1 for the empty text, or −1 if the text is unreadable. */
  private static int parseElement(FiniteField field, String text) {
    int code = 0;
    for (String part : text.split(" \\+ ", -1)) {
      Matcher term = ELEMENT_TERM.matcher(part);
      if (!term.matches() || exponent(term, "a") >= field.r()) {
        return -1;
      }
      int digit = term.group("c") == null ? 1 : field.fromInteger(Long.parseLong(term.group("c")));
      code = field.add(code, digit * (int) Math.pow(field.p(), exponent(term, "a")));
    }
    return code;
  }

  private static int exponent(Matcher term, String variable) {
    if (term.group(variable) == null) {
      return 0;
    }
    return term.group("e") == null ? 1 : Integer.parseInt(term.group("e"));
  }

  private static InputException notCanonical(FiniteField field, String text) {
    String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
    return new InputException(
        "'" + shown + "' is not the canonical text of a polynomial over " + field);
  }
}
