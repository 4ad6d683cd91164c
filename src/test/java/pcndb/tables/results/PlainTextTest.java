package pcndb.tables.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.PrimePower;

class PlainTextTest {
  @Test
  void acceptsWhatTheProducerWrites() {
    Random random = new Random(1);
    for (int q : new int[] {2, 4, 27, 121, 2048, Integer.MAX_VALUE}) {
      FiniteField field = FiniteField.of(PrimePower.of(q));
      for (int n = 1; n < 40; n++) {
        Polynomial f = Polynomial.monomial(field, 1, n).add(Polynomial.random(field, n, random));
        assertThat(PlainText.isPolynomial(f.toString())).as("%s", f).isTrue();
        assertThat(field.r() > 1 || PlainText.isModulus(f.toString("a"))).as("%s", f).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "=1",
        "+1",
        "-1",
        "@a",
        "\t1",
        "1\n",
        "1,1",
        "\"",
        "a(1)",
        "x(1)",
        "(a)(1)",
        "a = 1",
        "9^9^9",
        "a^9^9",
        "x^99999",
        "a^100",
        "(a + 1)^9",
        "1); quit(0",
        "</script>",
        "aa",
        "1a",
        "a + ",
        "((a))",
        "01",
        "１",
        "a\\",
        "1!",
        "1 # 2"
      })
  void refusesEverythingElse(String text) {
    assertThat(PlainText.isPolynomial(text)).isFalse();
    assertThat(PlainText.isModulus(text)).isFalse();
  }

  @Test
  void longTextNeedsNoDeepRecursion() {
    assertThat(PlainText.isPolynomial("x + ".repeat(4999) + "1")).isTrue();
    assertThat(PlainText.isPolynomial("(" + "a + ".repeat(4990) + "1)!")).isFalse();
    assertThat(PlainText.isPolynomial("x + ".repeat(200_000) + "1")).isFalse();
  }
}
