package pcndb.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cc.redberry.rings.poly.univar.IrreduciblePolynomials;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.support.InputException;

class PolynomialTest {
  private static UnivariatePolynomialZp64 inRings(Polynomial f) {
    long[] coefficients = Arrays.stream(f.coefficients(f.degree() + 2)).asLongStream().toArray();
    return UnivariatePolynomialZp64.create(f.field().q(), coefficients);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 101, 809993, 1073741827, 2147483647})
  void agreesWithAnOutsideLibrary(int p) {
    FiniteField field = FiniteField.of(p);
    Random random = new Random(p);
    for (int trial = 0; trial < 100; trial++) {
      Polynomial common = Polynomial.random(field, 1 + random.nextInt(4), random);
      Polynomial f = Polynomial.random(field, random.nextInt(20), random);
      Polynomial g = Polynomial.random(field, random.nextInt(20), random).multiply(common);
      assertThat(inRings(f.multiply(g))).isEqualTo(inRings(f).multiply(inRings(g)));
      assertThat(inRings(f.derivative())).isEqualTo(inRings(f).derivative());
      assertThat(f.evaluate(p - 1)).isEqualTo(inRings(f).evaluate(p - 1));
      assertThat(inRings(f.multiply(common).gcd(g)))
          .isEqualTo(UnivariateGCD.PolynomialGCD(inRings(f.multiply(common)), inRings(g)).monic());
      assertThat(f.isIrreducible())
          .as("%s over %s", f, field)
          .isEqualTo(
              f.degree() == 1
                  || (f.degree() > 1 && IrreduciblePolynomials.irreducibleQ(inRings(f))));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 27, 49, 2147483647})
  void divisionPowersAndTextAreConsistent(int q) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    for (int trial = 0; trial < 100; trial++) {
      Polynomial f = Polynomial.random(field, random.nextInt(20), random);
      Polynomial g = Polynomial.random(field, random.nextInt(10), random);
      assertThat(Polynomial.parse(field, f.toString())).isEqualTo(f);
      assertThat(g.power(3)).isEqualTo(g.multiply(g).multiply(g));
      if (!g.isZero()) {
        assertThat(f.mod(g).degree()).isLessThan(g.degree());
        assertThat(f.divide(g).multiply(g)).isEqualTo(f.subtract(f.mod(g)));
      }
    }
  }

  /** The counts are Gauss's: the sum of μ(d)·q^(n/d) over d | n, divided by n. */
  @ParameterizedTest
  @CsvSource({"2, 1, 2", "2, 14, 1161", "3, 8, 810", "4, 6, 670", "9, 4, 1620", "8, 3, 168"})
  void findsAsManyIrreduciblePolynomialsAsThereAre(int q, int n, int expected) {
    FiniteField field = FiniteField.of(q);
    int count = (int) Math.pow(q, n);
    assertThat(
            IntStream.range(count, 2 * count)
                .mapToObj(k -> IntStream.iterate(k, rest -> rest > 0, rest -> rest / q))
                .map(quotients -> Polynomial.of(field, quotients.map(k -> k % q).toArray()))
                .filter(Polynomial::isIrreducible)
                .count())
        .isEqualTo(expected);
  }

  @Test
  void writesTheCanonicalText() {
    assertThat(Polynomial.of(FiniteField.of(9), 4, 0, 6, 7, 2, 1))
        .hasToString("x^5 + 2*x^4 + (2*a + 1)*x^3 + 2*a*x^2 + (a + 1)");
    assertThat(Polynomial.of(FiniteField.of(8), 4, 1)).hasToString("x + a^2");
    assertThat(Polynomial.zero(FiniteField.of(5))).hasToString("0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " x",
        "x+1",
        "1 + x",
        "x + x",
        "1*x",
        "x^1",
        "x^0",
        "x^02",
        "3*x",
        "x + 0",
        "x + ",
        "2x",
        "x - 1",
        "(a)*x",
        "x + a + 1",
        "(1 + a)*x",
        "a^2*x",
        "y",
        "x^100000",
        "99999999999",
        "((a))"
      })
  void readsNoOtherText(String text) {
    assertThatThrownBy(() -> Polynomial.parse(FiniteField.of(9), text))
        .isInstanceOf(InputException.class);
  }

  @Test
  void refusesWhatHasNoMeaning() {
    FiniteField field = FiniteField.of(5);
    Polynomial x = Polynomial.x(field);
    assertThatThrownBy(() -> Polynomial.of(field, 5)).hasMessageContaining("not the code");
    assertThatThrownBy(() -> x.add(Polynomial.x(FiniteField.of(7)))).hasMessageContaining("F_7");
    assertThatThrownBy(() -> x.mod(Polynomial.zero(field))).isInstanceOf(ArithmeticException.class);
  }
}
