package pcndb.tables.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;

class PolynomialParserTest {
  private static final Reader F2 = over(2);
  private static final Reader F7 = over(7);
  private static final Reader F9 = over9("a^2 + 2*a + 2");

  private record Reader(PolynomialParser parser) {
    int[] parse(String text) {
      return parser.parse(text, Context.typed(Role.DEFINING, 0, warning -> {}));
    }
  }

  private static Reader over(int q, Choice... choices) {
    Conventions conventions = Conventions.UNSTATED;
    for (Choice choice : choices) {
      conventions = conventions.with(choice);
    }
    return new Reader(PolynomialParser.over(PrimePower.of(q), conventions));
  }

  private static Reader over9(String modulus) {
    return new Reader(
        over(3).parser().modulo(modulus, Context.typed(Role.MODULUS, 2, warning -> {})));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^10 + 3*x^2 + 5",
        "x**10 + 3*x**2 - 2",
        "$x^{10} + 3x^2 + 5$",
        "\\(x^{10} + 3 \\cdot x^{2} + 5\\)",
        "x^{10}+\\left(1+2\\right)\\,x^2+5 \\pmod{7}",
        "x¹⁰ + 3x² − 2",
        "𝑥^10\u00a0+ 3·𝑥² – 2",
        "5 + 3 x^2 + x^(10)",
        "8x^10 + x^2 + x*x + x x - 9 + 7x^11",
        "t^10 + -4*t^2 - -5",
        "X^10 + 3*X^2 + 700000000000000000000000000005",
        "var^10 + 3var^2 + 5",
        "x_1^10 + 3x_1^2 + 5",
        "\\lambda^{10} + 3\\lambda^2 + 5",
        "$.1^10 + 3*$.1^2 + 5",
        "f := x^10 + 3*x^2 + 5;",
        "f(x) = x^10 + 3*x^2 + 5",
        "x^10 + 3*x^2 + 5 = 0",
        "x^10 + 3*x^2 + 5 (mod 7)",
        "x^10 + 3*x^2 + 5 mod 7",
        "x**10 + 3 mod 7*x**2 + 5 mod 7",
        "x^10 +\n 3*x^2\n + 5",
        "x^2(x^8 + 3) + 1/3",
        "(x^5 + 3)(x^5 - 3) + 3x^2",
        "Mod(1, 7)*x^10 + Mod(3, 7)*x^2 + Mod(5, 7)",
        "Poly(x**10 + 3*x**2 - 2, x, modulus=7)",
        "Poly(x**10 + 3*x**2 + 5, x, domain='GF(7)')",
        "[5, 0, 3, 0, 0, 0, 0, 0, 0, 0, 1]",
        "[1, 0, 0, 0, 0, 0, 0, 0, 3, 0, -2]",
        "(5,0,3,0,0,0,0,0,0,0,1)",
        "[5 0 3 0 0 0 0 0 0 0 1]",
        "1 0 0 0 0 0 0 0 3 0 -2",
        "5,0,3,0,0,0,0,0,0,0,1",
        "Polrev([5,0,3,0,0,0,0,0,0,0,1,0])",
        "Pol([0,1,0,0,0,0,0,0,0,3,0,5], 'x)",
      })
  void readsOnePolynomialInEveryNotation(String text) {
    assertThat(F7.parse(text)).containsExactly(5, 0, 3, 0, 0, 0, 0, 0, 0, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^3 + 2*a*x + a + 1",
        "x^3 + 2ax + a^2",
        "x^3 - xa + a^10",
        "x^3 + a^5 x + a^100000000000000000002",
        "x^{3} + 2\\alpha x + \\alpha + 1",
        "x³ + 2αx + α²",
        "x^3 + 2*z2*x + z2 + 1",
        "x^{3} + 2 z_{2} x + z_{2} + 1",
        "x^3 + F.1^5*x + F.1^2",
        "x^3 + $.1^5*x + $.1^2",
        "$.1^3 + F.1^5*$.1 + F.1^2",
        "y^3 + 2ay + a + 1",
        "X^3 + 2*w*X + w + 1",
        "x^3 + Mod(2*a, a^2 + 2*a + 2)*x + Mod(Mod(1, 3)*a + 1, Mod(1, 3)*a^2 - a - 1)",
        "[a + 1, 2*a, 0, 1]",
        "x_1^3+Z(3^2)^5*x_1+Z(3^2)^2",
        "Z(3)^0*x^3+0*Z(3)*x^2+Z(3)*Z(9)*x+Z(9)^-6",
        "(Z(3,2)^0)*x^3+ZmodpZObj( 2, 3 )*Z(3,2)*x+(Z(3,2)+Z(3)^0)",
        "x_1^3+Z(3^2)^1\\\n3*x\\\r\n_1+Z(3^2)^2",
        "x(x^2) + a(2x + 1) + 1",
      })
  void readsCoefficientsOfAnExtensionField(String text) {
    assertThat(F9.parse(text)).containsExactly(4, 6, 0, 1);
  }

  @Test
  void takesTheGeneratorFromTheModulusUnlessThatIsInX() {
    assertThat(over9("t^2 + 1").parse("s^2 + t^2 s + t")).containsExactly(3, 2, 1);
    assertThat(over9("x^2 + 1").parse("x^2 + a^2 x + a")).containsExactly(3, 2, 1);
    assertThat(over9("x^2 + 1").parse("x^2 + x + 2")).containsExactly(2, 1, 1);
  }

  @Test
  void takesGeneratorsOfSubfieldsFromConwayPolynomials() {
    Reader f16 = over(16);
    assertThat(F9.parse("x^2+x+Z(3)^0")).containsExactly(1, 1, 1);
    assertThat(f16.parse("x^2+x+Z(2^2)")).containsExactly(6, 1, 1);
    assertThat(f16.parse("x^2+x+z2")).containsExactly(6, 1, 1);
    assertThat(over9("a^2 + 1").parse("x + Z(3)")).containsExactly(2, 1);
    assertThatThrownBy(() -> over9("a^2 + 1").parse("x + Z(9)")).hasMessageContaining("Conway");
  }

  @Test
  void appliesASignAfterThePower() {
    assertThat(F2.parse("1 - x^2")).containsExactly(1, 0, 1);
    assertThat(F7.parse("-x^2 - 2^2")).containsExactly(3, 0, 6);
    assertThat(F7.parser().monic(F7.parse("1 - x^2"))).containsExactly(6, 0, 1);
    assertThat(F2.parse("x + x")).isEmpty();
  }

  @Test
  void readsAListInTheStatedDirection() {
    assertThat(over(2, ListOrder.ASCENDING).parse("[1,1,0,1]")).containsExactly(1, 1, 0, 1);
    assertThat(over(2, ListOrder.DESCENDING).parse("[1,1,0,1]")).containsExactly(1, 0, 1, 1);
    assertThat(over(2, ListOrder.DESCENDING).parse("Polrev([1,1,0,1])"))
        .containsExactly(1, 1, 0, 1);
    assertThat(F2.parse("[1,1,1]")).containsExactly(1, 1, 1);
    assertThatThrownBy(
            () -> F2.parser().parse("[0,0,1]", Context.typed(Role.ELEMENT, 0, warning -> {})))
        .hasMessageContaining("ambiguous");
  }

  @Test
  void readsConstants() {
    assertThat(F9.parse("a^2 - 3")).containsExactly(4);
    assertThat(F9.parse("1/a")).containsExactly(5);
    assertThat(F7.parse("-3")).containsExactly(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          7 | x6 + x5 + 1          | for a power write 'x^6'
          9 | x2 + x + 1           | for a power write 'x^2'
          7 | x^2 + a              | over the prime field F_7
          9 | X^2 + x + 1          | found 'X' and 'x'
          9 | s^2 + t              | which of 's' and 't' is the variable
          9 | x^2 + a + b          | found 'x' and 'a' and 'b'
          9 | x^2 + x + F(1)       | 'F' before a bracket
          9 | x^2 + sqrt(2)        | 'sqrt' before a bracket
          9 | x^2 + Fx(2)          | 'Fx' before a bracket
          9 | x^2 + GF(9)(2)       | 'GF' before a bracket
          9 | x^2 + Z(5)           | 'Z(5)' is not in F_9
          9 | x^2 + Z(3^3)         | no subfield of F_9
          9 | x^2 + Z(3)*x + z2    | GAP's z2 is z^2
          9 | x_1^2 + x_1 + z2     | GAP's z2 is z^2
          7 | x^2 + 4 mod 5*x + 1  | characteristic is 7
          7 | x^3 + x + 1 (2)      | word or remark
          9 | x^2 + x + 1 yes      | word or remark
          9 | x^2 + x + 2 P        | word or remark
          9 | x^2 + x + 1 no       | word or remark
          7 | OK                   | word or remark
          2 | 1E+05                | scientific notation
          7 | unknown              | word or remark
          7 | [1, 2, 1, 0, 0]      | either end
          9 | x^2 + z3             | no subfield of F_9
          9 | x^2 + x_1            | which of 'x' and 'x_1'
          7 | 3 5  3 1 1           | modulus 5, but the characteristic is 7
          7 | 4 7  3 1 1           | states 4 coefficients
          7 | x^2 + 0x11           | too large for the code
          7 | x^2^3                | power of a power
          7 | x^-1                 | negative exponent
          7 | x^x + 1              | whole number as exponent
          9 | $.1^2 + $.1          | name them
          7 | x^1 0 + 1            | operator is missing
          7 | x^2 + 1/2x           | 1/2x is ambiguous
          7 | x^2 + 1/x            | division by the variable
          7 | x^2 + 1/7            | 0 in characteristic 7
          7 | x^2 + 1.5            | decimal point
          7 | x^9 + … + 1          | leaves terms out
          7 | x^2 +                | expected a term
          7 | (x + 1               | expected ')'
          7 | x + 1)               | unexpected ')'
          7 | x^2 = 1              | unexpected character '='
          7 | \\frac{1}{2} x       | LaTeX command
          7 | [1, 2, 3, 1]         | either end
          7 | [1, x, 3]            | found 'x'
          9 | [5, 0, 1]            | element's number
          7 | Mod(1, 5)*x          | characteristic is 7
          7 | x^2 + 1 mod 5        | characteristic is 7
          7 | Poly(x, x, modulus=5)| characteristic is 7
          9 | x + Mod(a, a^2 + 1)  | not the field's modulus
          7 | x^4097               | limit of 4096
          7 | x^4294967298         | limit of 4096
          7 | x^4000 * x^4000      | limit of 4096
          7 | " "                  | no polynomial
          """)
  void namesTheCauseOfARefusal(int q, String text, String cause) {
    assertThatThrownBy(() -> (q == 7 ? F7 : F9).parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void holdsItsLimits() {
    assertThat(F7.parse("(".repeat(32) + "x" + ")".repeat(32))).containsExactly(0, 1);
    assertThatThrownBy(() -> F7.parse("(".repeat(100_000) + "x")).hasMessageContaining("nested");
    assertThatThrownBy(() -> F7.parse("Mod(".repeat(9_000))).hasMessageContaining("nested");
    assertThatThrownBy(() -> F7.parse("x+".repeat(600_000))).hasMessageContaining("longer than");
    assertThatThrownBy(() -> F7.parse("x+" + "9".repeat(2001))).hasMessageContaining("2000 digits");
    assertThatThrownBy(() -> over(65537).parse("(x + 1)^4096"))
        .hasMessageContaining("too large to expand");
  }

  /** Random expression trees, evaluated a second time with the producer's arithmetic. */
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 9, 256, 343, Integer.MAX_VALUE})
  void agreesWithFieldArithmetic(int q) {
    FiniteField field = FiniteField.of(q);
    Reader parser = over(q);
    Random random = new Random(q);
    for (int i = 0; i < 150; i++) {
      Sample sample = sample(field, q, random, 4);
      assertThat(Polynomial.of(field, parser.parse(sample.text())))
          .as(sample.text())
          .isEqualTo(sample.value());
    }
  }

  private record Sample(String text, Polynomial value) {}

  private static Sample sample(FiniteField field, int q, Random random, int depth) {
    if (depth == 0) {
      Polynomial leaf = Polynomial.of(field, random.ints(3, 0, q).toArray());
      return new Sample("(" + leaf + ")", leaf);
    }
    Sample f = sample(field, q, random, depth - 1);
    Sample g = sample(field, q, random, depth - 1);
    return switch (random.nextInt(4)) {
      case 0 -> new Sample("(" + f.text() + "+" + g.text() + ")", f.value().add(g.value()));
      case 1 -> new Sample("{" + f.text() + "−" + g.text() + "}", f.value().subtract(g.value()));
      case 2 -> new Sample(f.text() + g.text(), f.value().multiply(g.value()));
      default -> new Sample("(" + f.text() + ")**2", f.value().multiply(f.value()));
    };
  }

  @Test
  void answersRandomTextWithAValueOrOneLine() {
    String[] pieces =
        ("x|x|a|y|1|0|2|17|4096|99999999999|+|+|-|*|^|^|**|/|(|)|{|}|[|]|,| |Mod(|Pol(|Poly(|²|⁻|−"
                + "|\\alpha|\\|$|.|.1|=|;|_|\n|\ud835|mod 7|z2|é|\u0663")
            .split("\\|", -1);
    Random random = new Random(4);
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(7), 0, pieces.length).forEach(k -> text.append(pieces[k]));
      Reader parser = i % 2 == 0 ? F7 : F9;
      try {
        for (int code : parser.parse(text.toString())) {
          assertThat(code).as("%s", text).isBetween(0, parser.parser().field().q() - 1);
        }
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage()).as("%s", text).hasLineCount(1).hasSizeLessThan(1000);
      }
    }
    assertThat(read).isBetween(1000, 19_000);
  }
}
