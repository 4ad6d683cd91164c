package pcndb.tables.syntax;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;

/**
 * A typed polynomial without what surrounds it: {@code f(x) =}, {@code = 0}, {@code Poly(…)}.
 *
 * @param text in plain characters, with single spaces
 * @param spaced the whole text with its runs of spaces, by which FLINT's forms are known
 * @param marks what the surroundings say about the reading
 */
record Body(String text, String spaced, Conventions marks) {
  // GAP breaks a long line anywhere, even inside a number. LaTeX's \\ is no such break.
  private static final Pattern CONTINUATION = Pattern.compile("(?<!\\\\)\\\\\\r?\\n");
  private static final Pattern SPACES = Pattern.compile("  +");
  private static final Pattern LABEL =
      Pattern.compile("(?:%\\d{1,9}|\\p{L}\\w{0,20} ?(?:\\(\\w{1,9}\\))?) ?:?=");
  private static final Pattern ENDING = Pattern.compile("(?:= ?0)? ?(?:;;?|\\.)?$");
  private static final Pattern MOD_SUFFIX =
      Pattern.compile("(?:\\(mod ?(\\d+)\\)|\\\\pmod ?\\{?(\\d+)}?| \\\\?b?mod ?(\\d+))$");
  // SymPy prints a residue as "4 mod 7".
  private static final Pattern MOD_OF_NUMBER = Pattern.compile("(?<=\\d) mod (\\d++)(?! ?\\^)");
  private static final Pattern RAISED = Pattern.compile("(?m)^\\h*+\\d[\\d\\h]*+\\R.*\\p{L}");
  private static final Pattern REMARK = Pattern.compile("[\\w}] \\(\\d++\\)$");
  private static final Pattern CALL =
      Pattern.compile("(?:galois\\.)?(Poly|Pol|Polrev|Polynomial) ?\\((.*)\\)");
  private static final Pattern LAST_ARGUMENT =
      Pattern.compile(
          ", ?(?:'?\\p{L}{1,9}|modulus ?= ?(\\d+)"
              + "|domain ?= ?'?(?:ZZ|QQ|(?:GF|FF)\\((\\d+)\\))'?)$");
  private static final Pattern GALOIS_FIELD =
      Pattern.compile(", ?(?:field ?= ?)?(?:galois\\.)?(GF\\((\\d{1,10})(?:\\^(\\d{1,2}))?\\))$");
  private static final Pattern NUMBERS = Pattern.compile("[-0-9 ,;]*");

  static Body of(String typed, PrimePower field) {
    if (typed.length() > PolynomialParser.MAX_LENGTH) {
      throw new InputException(
          "the text is longer than the limit of " + PolynomialParser.MAX_LENGTH + " characters");
    }
    String joined = CONTINUATION.matcher(typed).replaceAll("");
    if (RAISED.matcher(joined).find()) {
      throw new InputException(Typography.RAISED_EXPONENTS);
    }
    String spaced = Typography.plain(joined);
    String text = ENDING.matcher(SPACES.matcher(spaced).replaceAll(" ")).replaceFirst("").strip();
    Matcher label = LABEL.matcher(text);
    text = without(MOD_SUFFIX, label.lookingAt() ? text.substring(label.end()) : text, field);
    text = without(MOD_OF_NUMBER, text, field);
    if (REMARK.matcher(text).find()) {
      throw new InputException("the number in brackets may be a factor or a remark: write * or #");
    }
    if (text.isEmpty()) {
      throw new InputException("there is no polynomial in " + Excerpt.of(typed));
    }
    Matcher call = CALL.matcher(text);
    return call.matches()
        ? ofCall(call.group(1), call.group(2).strip(), field)
        : new Body(text, spaced, Conventions.UNSTATED);
  }

  private static Body ofCall(String function, String arguments, PrimePower field) {
    boolean descending = function.equals("Pol") || function.equals("Poly");
    Conventions marks =
        Conventions.UNSTATED
            .with(Notation.COEFFICIENTS)
            .with(descending ? ListOrder.DESCENDING : ListOrder.ASCENDING);
    Matcher galois = GALOIS_FIELD.matcher(arguments);
    if (!function.equals("Poly") || !galois.find()) {
      String text = without(LAST_ARGUMENT, without(LAST_ARGUMENT, arguments, field), field);
      return new Body(text, text, marks);
    }
    int exponent = galois.group(3) == null ? 1 : Integer.parseInt(galois.group(3));
    BigInteger size = new BigInteger(galois.group(2)).pow(exponent);
    boolean overPrime = size.equals(BigInteger.valueOf(field.p()));
    if (!overPrime && !size.equals(BigInteger.valueOf(field.q()))) {
      throw new InputException(
          "the text is over " + galois.group(1) + ", but the field is F_" + field.q());
    }
    String text = arguments.substring(0, galois.start()).strip();
    return new Body(
        text, text, marks.with(overPrime ? IntegerMeaning.RESIDUES : IntegerMeaning.CODES));
  }

  /** Drops each match, after comparing any characteristic that it states with p. */
  private static String without(Pattern remark, String text, PrimePower field) {
    for (Matcher found = remark.matcher(text); found.find(); ) {
      for (int group = 1; group <= found.groupCount(); group++) {
        String stated = found.group(group);
        if (stated != null && !stated.equals(Integer.toString(field.p()))) {
          throw new InputException(
              "the text reduces by %s, but the characteristic is %s"
                  .formatted(Excerpt.of(stated), field.p()));
        }
      }
    }
    return remark.matcher(text).replaceAll("").strip();
  }

  /** The entries with commas between them, if the text is a list. */
  Optional<String> entries() {
    boolean paired =
        (text.startsWith("(") && text.endsWith(")"))
            || (text.startsWith("{") && text.endsWith("}"));
    boolean square = text.startsWith("[") && text.endsWith("]");
    String inner = square || paired ? text.substring(1, text.length() - 1).strip() : text;
    if (!NUMBERS.matcher(inner).matches()) {
      return square || (paired && hasOuterComma()) ? Optional.of(inner) : Optional.empty();
    }
    if (!inner.contains(",")) {
      boolean spaces = !inner.contains(";") && !inner.contains("- ");
      inner = inner.replace(spaces ? ' ' : ';', ',');
    }
    return square || inner.contains(",") ? Optional.of(inner) : Optional.empty();
  }

  /** Whether the first bracket closes at the end, and holds a comma outside all others. */
  private boolean hasOuterComma() {
    boolean comma = false;
    int depth = 0;
    for (int at = 0; at < text.length() - 1; at++) {
      char c = text.charAt(at);
      depth += Typography.nesting(c);
      if (depth == 0) {
        return false;
      }
      comma |= depth == 1 && c == ',';
    }
    return comma;
  }
}
