package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.require;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.integers.Factorization.Factor;
import pcndb.integers.primality.ProbablePrimes;
import pcndb.support.InputException;

/**
 * A factorization as someone wrote it down. Nothing about it has been verified.
 *
 * @param factors the supposed primes with their exponents, rising and each once
 * @param withExponents false for a bare list of primes, which claims nothing about multiplicities
 */
public record StatedFactors(List<Factor> factors, boolean withExponents) {
  /** The most factors in one text. */
  public static final int MAX_FACTORS = 4096;

  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_DIGITS = 10_000;
  private static final Pattern POWER = Pattern.compile("(\\d+)(?: ?\\^ ?[{(]?(\\d+)[})]?)?");
  private static final Pattern PAIR = Pattern.compile("(\\d+)(?: ?[,:] ?| )(\\d+)");
  private static final Pattern BRACKETED = Pattern.compile("(?:Mat\\()?[\\[{(](.*?)[\\]})]\\)?");
  private static final Pattern TUPLES = Pattern.compile("[(<\\[{](.*)[)>\\]}]");
  private static final Pattern BETWEEN_TUPLES = Pattern.compile("[)>\\]}] ?,? ?[(<\\[{]");

  /** GAP, bc and the Cunningham tables break a long number like this. */
  private static final Pattern CONTINUATION = Pattern.compile("(?<=\\d)\\\\[ \\t]*+\\R\\s*+");

  /** As in {@code 63 = 3^2 * 7} and {@code 6: 3.3.7}; but {@code 3: 2, 7: 1} is a list of pairs. */
  private static final Pattern LABEL =
      Pattern.compile("^[^=\\[(]*+= ?|^\\d++ ?: ?+(?!\\d++(?: ?,| ?$))");

  private static final Pattern JSON_MEMBER =
      Pattern.compile("\\{ ?[A-Za-z_]++ ?: ?([\\[{].*[\\]}]) ?}");
  private static final Pattern JSON_FACTOR =
      Pattern.compile("\\{ ?(?:prime|p) ?: ?(\\d++) ?, ?(?:exponent|e) ?: ?(\\d++)[^{}]*+}");
  private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:\\.\\d{3}){1,100}+");

  /**
   * Reads a product ({@code 3^2 * 7}, {@code 3.3.7}), pairs as Sage, PARI, GAP, Magma, Mathematica,
   * SymPy or JSON have them, or a list of primes ({@code [3, 7]}). Throws {@link InputException}
   * for anything else.
   */
  public static StatedFactors parse(String typed) {
    require(
        typed.length() <= MAX_LENGTH, "the factorization is longer than %s characters", MAX_LENGTH);
    String text = withoutWrapping(typed);
    Matcher bracketed = BRACKETED.matcher(text);
    String body = bracketed.matches() ? bracketed.group(1).strip() : text;
    Matcher tuples = TUPLES.matcher(body);
    if (tuples.matches()) {
      return of(BETWEEN_TUPLES.split(tuples.group(1), -1), PAIR, true);
    }
    if (text.startsWith("[") && !body.contains(",") && BETWEEN_TUPLES.matcher(body).find()) {
      return of(BETWEEN_TUPLES.split(body, -1), PAIR, true); // The rows of a matrix in PARI.
    }
    if (body.contains(":")) {
      return of(body.split(",", -1), PAIR, true);
    }
    if (text.startsWith("Mat") || (body.contains(";") && body.contains(","))) {
      return of(body.split(";", -1), PAIR, true);
    }
    String plain = body.contains(".") ? dotsAsStars(body) : body;
    String[] items = plain.replaceAll(" ?\\^ ?", "^").split(" ?[*,;x] ?| ", -1);
    boolean product = plain.contains("^") || plain.contains("*") || plain.contains("x");
    return of(items, POWER, product || (items.length == 1 && !bracketed.matches()));
  }

  private static String withoutWrapping(String typed) {
    String joined = CONTINUATION.matcher(typed).replaceAll("").replace("\"", "");
    String text = LABEL.matcher(Typography.plain(joined).replaceAll("  +", " ")).replaceFirst("");
    Matcher member = JSON_MEMBER.matcher(text);
    return JSON_FACTOR.matcher(member.matches() ? member.group(1) : text).replaceAll("($1,$2)");
  }

  /** The Cunningham tables star some factors, and repeat the dot where they break a line. */
  private static String dotsAsStars(String body) {
    boolean grouped =
        GROUPED.matcher(body).matches()
            && !Arrays.stream(body.split("\\."))
                .allMatch(k -> ProbablePrimes.isPrime(Long.parseLong(k)));
    require(
        !grouped && !body.contains(".0"),
        "the factor %s may be one number or a product: leave the dots out, or write * for them",
        Excerpt.of(body));
    return body.replaceAll("\\*? ?\\.(?: \\.)? ?", "*")
        .replaceFirst("(?<=\\d)\\*$", body.endsWith("*") ? "" : "*");
  }

  private static StatedFactors of(String[] items, Pattern form, boolean withExponents) {
    require(items.length <= MAX_FACTORS, "the factorization has more than %s factors", MAX_FACTORS);
    TreeMap<BigInteger, Integer> exponents = new TreeMap<>();
    for (String item : items) {
      Matcher factor = form.matcher(item.strip());
      String shown = Excerpt.of(item.strip());
      require(factor.matches(), "the factor %s is not a whole number or a power of one", shown);
      String exponent = factor.group(2) == null ? "1" : factor.group(2);
      boolean small = factor.group(1).length() <= MAX_DIGITS && exponent.length() <= 5;
      require(small, "the factor %s is too large", shown);
      exponents.merge(new BigInteger(factor.group(1)), Integer.parseInt(exponent), Integer::sum);
    }
    return new StatedFactors(
        exponents.entrySet().stream().map(e -> new Factor(e.getKey(), e.getValue())).toList(),
        withExponents);
  }
}
