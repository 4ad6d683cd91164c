package pcndb.tables.syntax;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Rewrites Unicode and LaTeX notation in the ASCII that means the same. */
public final class Typography {
  /** Why the two-line print of a polynomial is refused. */
  public static final String RAISED_EXPONENTS =
      "the exponents stand on a line of their own: print the polynomial on one line, with print(f)"
          + " in SymPy, toString f in Macaulay2 or lprint(f) in Maple";

  private static final Pattern PLAIN = Pattern.compile("[0-9A-Za-z +*^(),\\[\\]-]*");
  private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁰¹²³⁴-⁹⁺⁻]+");
  private static final Pattern SUBSCRIPTS = Pattern.compile("[₀-₉]+");
  private static final Pattern MINUS = Pattern.compile("[−‐‒–—]");
  private static final Pattern TIMES = Pattern.compile("[×·⋅∙∗•]|\\\\(?:cdot|times)(?![A-Za-z])");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  // A dollar sign followed by ".1" is Magma's name for a generator, not a math delimiter.
  private static final Pattern LAYOUT =
      Pattern.compile(
          "\\\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|math(?:rm|it|bf))(?![A-Za-z])"
              + "|\\\\[,;:! \\\\()\\[\\]]|\\$(?!\\.\\d)|[~\\s]");

  private Typography() {}

  /** 1 for an opening bracket, −1 for a closing one, else 0. */
  public static int nesting(int c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }

  /** The text with plain operators and spaces, and without markup. Greek letters stay. */
  public static String plain(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text.replace("**", "^").strip();
    }
    // Scripts go first: normalization would turn x² into x2.
    String result = SUPERSCRIPTS.matcher(text).replaceAll("^{$0}");
    result = SUBSCRIPTS.matcher(result).replaceAll("_$0");
    result = Normalizer.normalize(result, Normalizer.Form.NFKC);
    result = INVISIBLE.matcher(result).replaceAll("");
    result = MINUS.matcher(result).replaceAll("-");
    result = TIMES.matcher(result.replace("**", "^").replace('ˆ', '^')).replaceAll("*");
    return LAYOUT.matcher(result).replaceAll(" ").strip();
  }
}
