package pcndb.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

class ExtensionTest {
  /** For n = 32, the primes around 1482910 and 2^23 lie at the limits of exact doubles. */
  @ParameterizedTest
  @ValueSource(
      ints = {
        2,
        3,
        4,
        8,
        9,
        27,
        16807,
        29791,
        65536,
        769129,
        4157521,
        809993,
        1482907,
        1482919,
        8388593,
        8388617,
        47453111,
        2147483647
      })
  void kernelsMatchSchoolbookArithmetic(int q) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    for (int n : new int[] {1, 2, 3, 4, 5, 13, 30, 32}) {
      QuotientRing ring = new QuotientRing(field, n);
      int[] largest = IntStream.generate(() -> q - 1).limit(n).toArray();
      // Alternating terms make the sums of the trinomial fold as large as they get.
      int[] alternating = IntStream.range(0, n).map(i -> (i % 2) * (q - 1)).toArray();
      for (Polynomial f : moduli(field, n, random)) {
        ring.setModulus(f.coefficients(n));
        int[] a = Polynomial.random(field, n, random).coefficients(n);
        int[] low = Polynomial.random(field, n / 2, random).coefficients(n);
        List<int[]> elements = List.of(a, low, largest, alternating, new int[n]);
        int[] out = new int[n];
        for (int[] u : elements) {
          for (int[] v : elements) {
            ring.multiply(u, v, out);
            assertThat(out).as("modulo %s", f).isEqualTo(Schoolbook.multiplyMod(u, v, f));
          }
        }
        checkFrobenius(ring, a, f);
      }
    }
  }

  private static List<Polynomial> moduli(FiniteField field, int n, Random random) {
    Polynomial top = Polynomial.monomial(field, 1, n);
    Polynomial constant = Polynomial.of(field, field.q() - 1);
    return List.of(
        top.add(Polynomial.random(field, n, random)),
        top.add(Polynomial.monomial(field, 1, n - 1)).add(constant),
        top.add(Polynomial.monomial(field, field.q() - 1, n / 2)).add(constant));
  }

  /** Applies the map often enough to pass through every size of its table. */
  private static void checkFrobenius(QuotientRing ring, int[] a, Polynomial f) {
    int[] expected = Schoolbook.powerMod(a, f.field().q(), f);
    for (int repeat = 0; repeat <= a.length; repeat++) {
      int[] image = a.clone();
      ring.frobenius(image, image);
      assertThat(image).as("modulo %s", f).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1",
    "7, 1",
    "2, 2",
    "2, 24",
    "3, 9",
    "4, 10",
    "25, 5",
    "65537, 40",
    "2147483647, 6"
  })
  void isTheFieldOfThatDegree(int q, int n) {
    FiniteField base = FiniteField.of(q);
    Extension field = Extension.ofDegree(base, n, Deadline.NEVER);
    Polynomial u = field.random(new Random(q)).add(field.root());
    Polynomial unit = u.isZero() ? Polynomial.one(base) : u;
    assertThat(field.evaluate(field.modulus(), field.root()).isZero()).isTrue();
    assertThat(field.multiply(unit, field.inverse(unit)).isOne()).isTrue();
    assertThat(field.power(unit, field.size().subtract(BigInteger.TWO)))
        .isEqualTo(field.power(unit, BigInteger.ONE.negate()));
    assertThat(field.frobenius(u)).isEqualTo(field.power(u, BigInteger.valueOf(q)));
    assertThat(field.frobenius(u, n)).isEqualTo(u);
    assertThat(field.frobeniusMatrix().subtract(Matrix.identity(base, n)).kernel()).hasSize(1);

    int[] ones = IntStream.generate(() -> 1).limit(n).toArray();
    Polynomial trace = field.conjugates(u).stream().reduce(Polynomial::add).orElseThrow();
    assertThat(field.evaluateAtFrobenius(Polynomial.of(base, ones), u)).isEqualTo(trace);
    assertThat(trace.degree()).isLessThan(1);
  }

  @Test
  void handlesLargeDegrees() {
    FiniteField two = FiniteField.of(2);
    assertThat(Polynomial.parse(two, "x^571 + x^10 + x^5 + x^2 + 1").isIrreducible()).isTrue();
    Polynomial f = Polynomial.parse(two, "x^127 + x + 1");
    Polynomial g = Polynomial.parse(two, "x^127 + x^7 + 1");
    assertThat(f.isIrreducible() && g.isIrreducible()).isTrue();
    assertThat(f.multiply(g).isIrreducible()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"2, x^65 + x^64 + 1", "3, x^100 + 2*x^7 + 1", "4, x^130 + a*x^129 + (a + 1)"})
  void smallFieldsTakePowersToTheSameEffect(int q, String modulus) {
    Polynomial f = Polynomial.parse(FiniteField.of(q), modulus);
    int[] a = Polynomial.random(f.field(), f.degree(), new Random(q)).coefficients(f.degree());
    checkFrobenius(new QuotientRing(f), a, f);
  }

  /** Products of known factors, of equal degree, are the last that the test exposes. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 809993})
  void irreducibilityAgreesWithFactoring(int q) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    for (int n : new int[] {4, 6, 12, 15, 42}) {
      for (int round = 0; round < 12; round++) {
        Polynomial f = moduli(field, n, random).get(0);
        var factors = Berlekamp.factor(f, random, Deadline.NEVER).irreducibles();
        assertThat(f.isIrreducible()).as("%s", f).isEqualTo(factors.equals(List.of(f)));
        assertThat(factors).allMatch(Polynomial::isIrreducible);
        for (Polynomial g : factors) {
          // g(−x) has the same degree, and is mostly another polynomial.
          int[] mirrored = g.coefficients(g.degree() + 1);
          for (int e = 1; e < mirrored.length; e += 2) {
            mirrored[e] = field.negate(mirrored[e]);
          }
          assertThat(g.multiply(Polynomial.of(field, mirrored)).isIrreducible()).isFalse();
        }
      }
    }
  }

  @Test
  void aLongRingWatchesItsDeadline() {
    QuotientRing ring = new QuotientRing(FiniteField.of(101), 200, Deadline.after(Duration.ZERO));
    int[] a = new int[200];
    assertThatThrownBy(() -> ring.multiply(a, a, a)).isInstanceOf(UndecidedException.class);
    assertThatThrownBy(() -> ring.conjugates(a)).isInstanceOf(UndecidedException.class);
  }

  @Test
  void reportsWhatItCannotDo() {
    FiniteField field = FiniteField.of(5);
    Extension ring = Extension.of(Polynomial.parse(field, "x^2 + x"));
    assertThatThrownBy(() -> ring.inverse(ring.root())).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Extension.of(Polynomial.one(field))).hasMessageContaining("constant");
    assertThatThrownBy(() -> Extension.ofDegree(field, 9, Deadline.after(Duration.ZERO)))
        .isInstanceOf(UndecidedException.class);
  }
}
