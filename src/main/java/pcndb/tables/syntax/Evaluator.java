package pcndb.tables.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import pcndb.support.InputException;
import pcndb.tables.syntax.Token.Kind;

/**
 * Evaluates tokens by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power}
 * signed  = ["+" | "-"] power
 * power   = atom ["^" exponent]
 * atom    = number | name | "(" sum ")" | "{" sum "}" | "Mod(" sum "," sum ")"
 *         | "Z(" number [("^" | ",") number] ")" | "ZmodpZObj(" sum "," number ")"
 * </pre>
 */
final class Evaluator {
  private final List<Token> tokens;
  private final Scalars scalars;
  private final Terms terms;
  private final String generator;
  private final int generatorValue;
  private final IntegerMeaning integers;
  private final Map<Integer, Integer> conwayRoots = new HashMap<>();
  private Optional<Token> possibleCode = Optional.empty();
  private int position;
  private int depth;

  /** Any name but the generator's is the variable. */
  Evaluator(
      List<Token> tokens,
      Scalars scalars,
      String generator,
      int generatorValue,
      IntegerMeaning integers) {
    this.tokens = tokens;
    this.scalars = scalars;
    this.terms = new Terms(scalars);
    this.generator = generator;
    this.generatorValue = generatorValue;
    this.integers = integers;
  }

  /** An integer that was reduced modulo p, though nobody said that it is no element's code. */
  Optional<Token> possibleCode() {
    return possibleCode;
  }

  /** The coefficients of the whole text, constant term first. */
  int[] polynomial() {
    NavigableMap<Integer, Integer> value = sum();
    expectEnd();
    int[] coefficients = new int[Terms.degree(value) + 1];
    value.forEach((exponent, coefficient) -> coefficients[exponent] = coefficient);
    return coefficients;
  }

  /** The entries of a comma-separated list of constants, as they stand. */
  int[] constants() {
    List<Integer> entries = new ArrayList<>();
    do {
      entries.add(sum().getOrDefault(0, 0));
      LimitException.requireDegree(entries.size() - 1L);
    } while (accept(","));
    expectEnd();
    return entries.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Some libraries write the elements of F_4 as 0, 1, 2, 3, where reducing would misread them. */
  private int integer(Token token) {
    boolean code = token.kind() == Kind.CODE || integers == IntegerMeaning.CODES;
    if (!code && integers == IntegerMeaning.RESIDUES) {
      return scalars.ofDecimal(token.text());
    }
    int value = new BigInteger(token.text()).min(BigInteger.valueOf(scalars.size.q())).intValue();
    if (code && value == scalars.size.q()) {
      throw new InputException(token + " is too large for the code of an element of F_" + value);
    }
    if (!code && value >= scalars.size.p() && value < scalars.size.q()) {
      possibleCode = possibleCode.or(() -> Optional.of(token));
    }
    return code ? value : scalars.ofDecimal(token.text());
  }

  private NavigableMap<Integer, Integer> sum() {
    if (depth++ > PolynomialParser.MAX_NESTING) {
      throw new InputException(
          "brackets are nested more than " + PolynomialParser.MAX_NESTING + " deep");
    }
    NavigableMap<Integer, Integer> sum = product();
    while (peek(0).is("+") || peek(0).is("-")) {
      terms.addMultiple(sum, sign(), 0, product());
    }
    depth--;
    return sum;
  }

  private int sign() {
    return next().is("-") ? scalars.negate(1) : 1;
  }

  private NavigableMap<Integer, Integer> product() {
    NavigableMap<Integer, Integer> product = signed();
    while (true) {
      if (accept("*")) {
        product = terms.multiply(product, signed());
      } else if (accept("/")) {
        product = terms.divide(product, signed());
        if (startsFactor(peek(0))) {
          throw new InputException("a form like 1/2x is ambiguous: write (1/2)*x");
        }
      } else if (startsFactor(peek(0))) {
        product = terms.multiply(product, power());
      } else if (peek(0).kind() == Kind.NUMBER) {
        throw new InputException("an operator is missing before " + peek(0) + ": write ^, * or +");
      } else {
        return product;
      }
    }
  }

  private static boolean startsFactor(Token token) {
    return token.kind() == Kind.NAME || token.kind() == Kind.FUNCTION || token.opensGroup();
  }

  private NavigableMap<Integer, Integer> signed() {
    if (!peek(0).is("+") && !peek(0).is("-")) {
      return power();
    }
    NavigableMap<Integer, Integer> result = new TreeMap<>();
    terms.addMultiple(result, sign(), 0, power());
    return result;
  }

  private NavigableMap<Integer, Integer> power() {
    NavigableMap<Integer, Integer> base = atom();
    if (!accept("^")) {
      return base;
    }
    BigInteger exponent = exponent();
    if (peek(0).is("^")) {
      throw new InputException("a power of a power, like x^2^3, is ambiguous: write one exponent");
    }
    if (exponent.signum() >= 0) {
      return terms.power(base, exponent);
    }
    if (Terms.degree(base) > 0) {
      throw new InputException("a negative exponent does not give a polynomial");
    }
    return terms.divide(Terms.monomial(1, 0), terms.power(base, exponent.negate()));
  }

  private BigInteger exponent() {
    String closing = accept("{") ? "}" : accept("(") ? ")" : "";
    boolean negative = accept("-");
    BigInteger exponent = number("as exponent");
    if (!closing.isEmpty()) {
      expect(closing);
    }
    return negative ? exponent.negate() : exponent;
  }

  private BigInteger number(String place) {
    Token number = next();
    if (number.kind() != Kind.NUMBER) {
      throw new InputException("expected a whole number " + place + ", but found " + number);
    }
    return new BigInteger(number.text());
  }

  /** GAP's Z(q), Z(p^k) or Z(p, k). */
  private int gapGenerator() {
    expect("(");
    BigInteger base = number("in GAP's Z(q)");
    BigInteger exponent = accept("^") || accept(",") ? exponent() : BigInteger.ONE;
    expect(")");
    String name =
        Excerpt.of("Z(" + base + (exponent.equals(BigInteger.ONE) ? "" : "^" + exponent) + ")");
    for (int k = 1; k <= scalars.size.r(); k++) {
      if (base.equals(characteristic().pow(k)) && exponent.bitLength() < Short.SIZE) {
        return conwayRoots.computeIfAbsent(
            k * exponent.intValue(), d -> scalars.conwayRoot(d, name));
      }
    }
    throw new InputException("GAP's " + name + " is not in F_" + scalars.size.q());
  }

  private NavigableMap<Integer, Integer> atom() {
    Token token = next();
    if (token.kind() == Kind.NUMBER || token.kind() == Kind.CODE) {
      return Terms.monomial(integer(token), 0);
    }
    if (token.kind() == Kind.NAME) {
      boolean isGenerator = generator.equals(token.text());
      return isGenerator ? Terms.monomial(generatorValue, 0) : Terms.monomial(1, 1);
    }
    if (token.kind() == Kind.FUNCTION) {
      return token.text().equals("Z") ? Terms.monomial(gapGenerator(), 0) : residueClass(token);
    }
    if (!token.opensGroup()) {
      throw new InputException("expected a term, but found " + token);
    }
    NavigableMap<Integer, Integer> inner = sum();
    expect(token.is("(") ? ")" : "}");
    return inner;
  }

  /** Mod(value, m) or ZmodpZObj(value, m), where m has to be p or to vanish at the generator. */
  private NavigableMap<Integer, Integer> residueClass(Token function) {
    expect("(");
    NavigableMap<Integer, Integer> value = sum();
    expect(",");
    Token modulus = peek(0);
    if (modulus.kind() == Kind.NUMBER && peek(1).is(")")) {
      if (!new BigInteger(next().text()).equals(characteristic())) {
        throw new InputException(
            "%s reduces by %s, but the characteristic is %s"
                .formatted(function.text(), modulus, characteristic()));
      }
    } else if (!sum().isEmpty()) {
      throw new InputException(
          "Mod reduces by a polynomial that is not the field's modulus: give it as the modulus");
    }
    expect(")");
    return value;
  }

  private BigInteger characteristic() {
    return BigInteger.valueOf(scalars.size.p());
  }

  private Token peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : Token.END;
  }

  private Token next() {
    Token token = peek(0);
    position++;
    return token;
  }

  private boolean accept(String symbol) {
    boolean present = peek(0).is(symbol);
    position += present ? 1 : 0;
    return present;
  }

  private void expect(String symbol) {
    if (!accept(symbol)) {
      throw new InputException("expected '" + symbol + "', but found " + peek(0));
    }
  }

  private void expectEnd() {
    if (peek(0).kind() != Kind.END) {
      throw new InputException("unexpected " + peek(0) + " after a complete term");
    }
  }
}
