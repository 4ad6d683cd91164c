package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.require;
import static pcndb.tables.syntax.PolynomialParser.MAX_LENGTH;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.integers.PrimePower;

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
  // A last "(3)", "P" or "yes" would be read as a factor, and "unknown" as the variable.
  private static final Pattern REMARK =
      Pattern.compile(
          "[\\w}] \\(\\d++\\)$|\\d [A-WYZ]$|\\p{Lo}"
              + "|(?:^|\\w )(?:(?i:no|ok)|(?!alpha|\\p{XDigit}++$)\\p{L}{3,}+)$");
  private static final Pattern ROUNDED = Pattern.compile("\\d[eE]\\+\\d\\d");
  private static final Pattern CALL =
      Pattern.compile("(?:galois\\.)?(Poly|Pol|Polrev|Polynomial) ?\\((.*)\\)");
  private static final Pattern LAST_ARGUMENT =
      Pattern.compile(
          ", ?(?:'?\\p{L}{1,9}|modulus ?= ?(\\d+)|domain ?= ?'?(?:ZZ|QQ|[GF]F\\((\\d+)\\))'?)$");
  private static final Pattern GALOIS_FIELD =
      Pattern.compile(", ?(?:field ?= ?)?(?:galois\\.)?(GF\\((\\d{1,10})(?:\\^(\\d{1,2}))?\\))$");
  private static final Pattern TAKES_COMMA = Pattern.compile("(?:Mod|Obj) ?\\(|Z ?\\( ?\\d+ ?,");
  private static final Pattern NUMBERS = Pattern.compile("[-0-9 ,;]*");

  static Body of(String typed, PrimePower field) {
    require(typed.length() <= MAX_LENGTH, "the text is longer than %s characters", MAX_LENGTH);
    String joined = CONTINUATION.matcher(typed).replaceAll("");
    require(!RAISED.matcher(joined).find(), Typography.RAISED_EXPONENTS);
    String spaced = Typography.plain(joined);
    String text = ENDING.matcher(SPACES.matcher(spaced).replaceAll(" ")).replaceFirst("").strip();
    Matcher label = LABEL.matcher(text);
    text = without(MOD_SUFFIX, label.lookingAt() ? text.substring(label.end()) : text, field);
    text = without(MOD_OF_NUMBER, text, field);
    require(
        !REMARK.matcher(text).find(),
        "it ends in a word or remark: remove that, or put * before it if it is a factor");
    require(!ROUNDED.matcher(text).matches(), "a number in scientific notation may be rounded");
    require(!text.isEmpty(), "there is no polynomial in %s", Excerpt.of(typed));
    Matcher call = CALL.matcher(text);
    return call.matches()
        ? ofCall(call.group(1), call.group(2).strip(), field)
        : new Body(text, spaced, Conventions.UNSTATED);
  }

  private static Body ofCall(String function, String arguments, PrimePower field) {
    boolean descending = function.equals("Pol") || function.equals("Poly");
    ListOrder order = descending ? ListOrder.DESCENDING : ListOrder.ASCENDING;
    Conventions marks = Conventions.UNSTATED.with(Notation.COEFFICIENTS).with(order);
    Matcher galois = GALOIS_FIELD.matcher(arguments);
    if (!function.equals("Poly") || !galois.find()) {
      String text = without(LAST_ARGUMENT, without(LAST_ARGUMENT, arguments, field), field);
      return new Body(text, text, marks);
    }
    int exponent = galois.group(3) == null ? 1 : Integer.parseInt(galois.group(3));
    BigInteger size = new BigInteger(galois.group(2)).pow(exponent);
    boolean overPrime = size.equals(BigInteger.valueOf(field.p()));
    boolean fits = overPrime || size.equals(BigInteger.valueOf(field.q()));
    require(fits, "the text is over %s, but the field is F_%s", galois.group(1), field.q());
    String text = arguments.substring(0, galois.start()).strip();
    IntegerMeaning integers = overPrime ? IntegerMeaning.RESIDUES : IntegerMeaning.CODES;
    return new Body(text, text, marks.with(integers));
  }

  /** Drops each match, after comparing any characteristic that it states with p. */
  private static String without(Pattern remark, String text, PrimePower field) {
    String p = Integer.toString(field.p());
    for (Matcher found = remark.matcher(text); found.find(); ) {
      for (int group = 1; group <= found.groupCount(); group++) {
        String stated = Objects.requireNonNullElse(found.group(group), p);
        String fault = "the text reduces by %s, but the characteristic is %s";
        require(stated.equals(p), fault, Excerpt.of(stated), p);
      }
    }
    return remark.matcher(text).replaceAll("").strip();
  }

  /** The entries with commas between them, if the text is a list. */
  Optional<String> entries() {
    String ends = text.length() < 2 ? "" : text.charAt(0) + text.substring(text.length() - 1);
    boolean paired = ends.equals("()") || ends.equals("{}");
    boolean square = ends.equals("[]");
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

  /** In an expression, each comma belongs to a function. */
  private boolean hasOuterComma() {
    return text.chars().filter(c -> c == ',').count() > TAKES_COMMA.matcher(text).results().count();
  }
}
