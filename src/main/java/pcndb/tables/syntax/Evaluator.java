package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.fault;
import static pcndb.tables.syntax.Faults.require;
import static pcndb.tables.syntax.PolynomialParser.MAX_NESTING;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final BigInteger p;
  private final Terms terms;
  final String generator;
  private final int generatorValue;
  private final IntegerMeaning integers;
  private final Map<Integer, Integer> conwayRoots = new HashMap<>();
  private int position;
  private int depth;

  /** An integer that was reduced modulo p, though nobody said that it is no element's code. */
  Optional<Token> possibleCode = Optional.empty();

  /** Any name but the generator's is the variable. */
  Evaluator(Names names, String generator, IntegerMeaning integers) {
    this.tokens = names.tokens();
    this.scalars = names.scalars();
    this.p = BigInteger.valueOf(scalars.size.p());
    this.terms = new Terms(scalars);
    this.generator = generator;
    this.generatorValue = names.valueOf(generator);
    // GAP and PARI know no codes.
    boolean called = tokens.stream().anyMatch(token -> token.kind() == Kind.FUNCTION);
    this.integers = called || scalars.size.r() == 1 ? IntegerMeaning.RESIDUES : integers;
  }

  /** The coefficients of the whole text, constant term first. */
  int[] polynomial() {
    Map<Integer, Integer> value = sum();
    expectEnd();
    int[] coefficients = new int[Terms.degree(value) + 1];
    value.forEach((exponent, coefficient) -> coefficients[exponent] = coefficient);
    return coefficients;
  }

  /** The entries of a comma-separated list of constants, as they stand. */
  int[] constants() {
    List<Integer> entries = new ArrayList<>();
    do {
      LimitException.requireDegree(entries.size());
      entries.add(sum().getOrDefault(0, 0));
    } while (accept(","));
    expectEnd();
    return entries.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Some libraries write the elements of F_4 as 0, 1, 2, 3, where reducing would misread them. */
  private int integer(Token token) {
    boolean code = token.kind() == Kind.CODE || integers == IntegerMeaning.CODES;
    int value = new BigInteger(token.text()).min(BigInteger.valueOf(scalars.size.q())).intValue();
    require(!code || value < scalars.size.q(), "%s is too large for the code of an element", token);
    if (!code
        && integers == IntegerMeaning.UNSTATED
        && value >= scalars.size.p()
        && value < scalars.size.q()) {
      possibleCode = possibleCode.or(() -> Optional.of(token));
    }
    return code ? value : scalars.ofDecimal(token.text());
  }

  private Map<Integer, Integer> sum() {
    require(depth++ <= MAX_NESTING, "brackets are nested more than %s deep", MAX_NESTING);
    Map<Integer, Integer> sum = product();
    while (peek(0).is("+") || peek(0).is("-")) {
      terms.addMultiple(sum, sign(), 0, product());
    }
    depth--;
    return sum;
  }

  private int sign() {
    return next().is("-") ? scalars.size.p() - 1 : 1;
  }

  private Map<Integer, Integer> product() {
    Map<Integer, Integer> product = signed();
    while (true) {
      if (accept("*")) {
        product = terms.multiply(product, signed());
      } else if (accept("/")) {
        product = terms.divide(product, signed());
        require(!startsFactor(peek(0)), "a form like 1/2x is ambiguous: write (1/2)*x");
      } else if (startsFactor(peek(0))) {
        product = terms.multiply(product, power());
      } else {
        boolean number = peek(0).kind() == Kind.NUMBER;
        require(!number, "an operator is missing before %s: write ^, * or +", peek(0));
        return product;
      }
    }
  }

  private static boolean startsFactor(Token token) {
    return token.kind() == Kind.NAME || token.kind() == Kind.FUNCTION || token.opensGroup();
  }

  private Map<Integer, Integer> signed() {
    boolean signed = peek(0).is("+") || peek(0).is("-");
    return signed ? terms.multiply(Terms.monomial(sign(), 0), power()) : power();
  }

  private Map<Integer, Integer> power() {
    Map<Integer, Integer> base = atom();
    if (!accept("^")) {
      return base;
    }
    BigInteger exponent = exponent();
    require(!peek(0).is("^"), "a power of a power, like x^2^3, is ambiguous: write one exponent");
    if (exponent.signum() >= 0) {
      return terms.power(base, exponent);
    }
    require(Terms.degree(base) <= 0, "a negative exponent does not give a polynomial");
    return terms.divide(Terms.monomial(1, 0), terms.power(base, exponent.negate()));
  }

  private BigInteger exponent() {
    String closing = accept("{") ? "}" : accept("(") ? ")" : "";
    boolean negative = accept("-");
    BigInteger exponent = number("as exponent");
    require(closing.isEmpty() || accept(closing), "expected '%s', but found %s", closing, peek(0));
    return negative ? exponent.negate() : exponent;
  }

  private BigInteger number(String place) {
    Token number = next();
    require(number.kind() == Kind.NUMBER, "expected a whole number %s, not %s", place, number);
    return new BigInteger(number.text());
  }

  /** GAP's Z(q), Z(p^k) or Z(p, k). */
  private int gapGenerator() {
    expect("(");
    BigInteger base = number("in GAP's Z(q)");
    BigInteger exponent = accept("^") || accept(",") ? exponent() : BigInteger.ONE;
    expect(")");
    String name = Excerpt.of("Z(" + base + (exponent.bitLength() > 1 ? "^" + exponent : "") + ")");
    for (int k = 1; k <= scalars.size.r(); k++) {
      if (base.equals(p.pow(k)) && exponent.bitLength() < Short.SIZE) {
        return conwayRoots.computeIfAbsent(
            k * exponent.intValue(), d -> scalars.conwayRoot(d, name));
      }
    }
    throw fault("GAP's %s is not in F_%s", name, scalars.size.q());
  }

  private Map<Integer, Integer> atom() {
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
    require(token.opensGroup(), "expected a term, but found %s", token);
    Map<Integer, Integer> inner = sum();
    expect(token.is("(") ? ")" : "}");
    return inner;
  }

  /** Mod(value, m) or ZmodpZObj(value, m), where m has to be p or to vanish at the generator. */
  private Map<Integer, Integer> residueClass(Token function) {
    expect("(");
    Map<Integer, Integer> value = sum();
    expect(",");
    Token modulus = peek(0);
    if (modulus.kind() == Kind.NUMBER && peek(1).is(")")) {
      boolean fits = new BigInteger(next().text()).equals(p);
      require(fits, "%s reduces by %s, but the characteristic is %s", function.text(), modulus, p);
    } else {
      require(
          sum().isEmpty(),
          "Mod reduces by what is not the field's modulus: test and audit take it as --modulus");
    }
    expect(")");
    return value;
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
    require(accept(symbol), "expected '%s', but found %s", symbol, peek(0));
  }

  private void expectEnd() {
    require(peek(0).kind() == Kind.END, "unexpected %s after a complete term", peek(0));
  }
}
