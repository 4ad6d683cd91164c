package pcndb.tables.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.integers.Factorization.Factor;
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
  private static final Pattern PAIR = Pattern.compile("(\\d+) ?[,:] ?(\\d+)");
  private static final Pattern BRACKETED = Pattern.compile("(?:Mat\\()?[\\[{(](.*?)[\\]})]\\)?");
  private static final Pattern TUPLES = Pattern.compile("[(<\\[](.*)[)>\\]]");

  /** Copies the list. */
  public StatedFactors {
    factors = List.copyOf(factors);
  }

  /**
   * Reads a product ({@code 3^2 * 7}), pairs as Sage, PARI, Magma or SymPy print them, or a list of
   * primes ({@code [3, 7]}). Throws {@link InputException} for anything else.
   */
  public static StatedFactors parse(String typed) {
    if (typed.length() > MAX_LENGTH) {
      throw new InputException("the factorization is longer than " + MAX_LENGTH + " characters");
    }
    String text = Typography.plain(typed).replaceAll("  +", " ");
    Matcher bracketed = BRACKETED.matcher(text);
    String body = bracketed.matches() ? bracketed.group(1).strip() : text;
    Matcher tuples = TUPLES.matcher(body);
    if (tuples.matches()) {
      return of(tuples.group(1).split("[)>\\]] ?, ?[(<\\[]", -1), PAIR, true);
    }
    if (body.contains(":")) {
      return of(body.split(",", -1), PAIR, true);
    }
    if (text.startsWith("Mat") || (body.contains(";") && body.contains(","))) {
      return of(body.split(";", -1), PAIR, true);
    }
    String[] items = body.replaceAll(" ?\\^ ?", "^").split(" ?[*,;x] ?| ", -1);
    boolean product = body.contains("^") || body.contains("*") || body.contains("x");
    return of(items, POWER, product || (items.length == 1 && !bracketed.matches()));
  }

  private static StatedFactors of(String[] items, Pattern form, boolean withExponents) {
    if (items.length > MAX_FACTORS) {
      throw new InputException("the factorization has more than " + MAX_FACTORS + " factors");
    }
    TreeMap<BigInteger, Integer> exponents = new TreeMap<>();
    for (String item : items) {
      Matcher factor = form.matcher(item.strip());
      if (!factor.matches()) {
        throw new InputException(
            "the factor " + Excerpt.of(item.strip()) + " is not a whole number or a power of one");
      }
      String exponent = factor.group(2) == null ? "1" : factor.group(2);
      if (factor.group(1).length() > MAX_DIGITS || exponent.length() > 5) {
        throw new InputException("the factor " + Excerpt.of(item.strip()) + " is too large");
      }
      exponents.merge(new BigInteger(factor.group(1)), Integer.parseInt(exponent), Integer::sum);
    }
    return new StatedFactors(
        exponents.entrySet().stream().map(e -> new Factor(e.getKey(), e.getValue())).toList(),
        withExponents);
  }
}
