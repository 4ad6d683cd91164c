package pcndb.fields;

import static org.assertj.core.api.Assertions.assertThat;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.integers.Primes;
import pcndb.support.Deadline;

class BerlekampTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 9, 16, 17, 27, 32, 1024, 65537, Integer.MAX_VALUE})
  void agreesWithRings(int q) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    for (int round = 0; round < 12; round++) {
      Polynomial f = Polynomial.of(field, 1 + random.nextInt(q - 1));
      for (int multiplicity : new int[] {1, 1, 2, 3, field.p() <= 5 ? 2 * field.p() : 1}) {
        int degree = random.nextInt(multiplicity == 1 ? 8 : 3);
        Polynomial monic =
            Polynomial.random(field, degree, random).add(Polynomial.monomial(field, 1, degree));
        f = f.multiply(monic.power(multiplicity));
      }
      PolynomialFactorization found = Berlekamp.factor(f, random, Deadline.NEVER);
      assertThat(found.product()).isEqualTo(f);
      assertThat(FactoringMethod.CANTOR_ZASSENHAUS.factor(f, random, Deadline.NEVER))
          .isEqualTo(found);
      assertThat(found.factors())
          .as("%s over %s", f, field)
          .containsExactlyInAnyOrderElementsOf(byRings(f));
    }
  }

  /** These degrees reach the changes of modulus and many equal degrees. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9, 64, 10201, 65537})
  void theMethodsAgreeOnLongerPolynomials(int q) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    Polynomial binomial = Polynomial.monomial(field, 1, 91).subtract(Polynomial.one(field));
    for (Polynomial f : List.of(binomial, Polynomial.random(field, 80, random))) {
      assertThat(FactoringMethod.CANTOR_ZASSENHAUS.factor(f, random, Deadline.NEVER))
          .isEqualTo(Berlekamp.factor(f, random, Deadline.NEVER));
    }
  }

  @Test
  void constantsAndPurePowers() {
    FiniteField field = FiniteField.of(3);
    assertThat(Berlekamp.factor(Polynomial.of(field, 2), new Random(1), Deadline.NEVER))
        .hasToString("2");
    Polynomial f = Polynomial.of(field, 1, 1).power(27).multiply(Polynomial.monomial(field, 2, 4));
    assertThat(Berlekamp.factor(f, new Random(1), Deadline.NEVER))
        .hasToString("2 * x^4 * (x + 1)^27");
  }

  @Test
  void cyclotomicPolynomialsMultiplyToBinomials() {
    FiniteField field = FiniteField.of(Integer.MAX_VALUE);
    for (int m = 1; m <= 210; m++) {
      Polynomial product =
          Arrays.stream(Primes.divisors(m))
              .mapToObj(d -> CyclotomicPolynomials.over(field, d))
              .reduce(Polynomial.one(field), Polynomial::multiply);
      assertThat(product.add(Polynomial.one(field))).isEqualTo(Polynomial.monomial(field, 1, m));
    }
    // The height of Φ_255255, as PARI/GP's polcyclo gives it.
    assertThat(Arrays.stream(CyclotomicPolynomials.coefficients(255255)).map(Math::abs).max())
        .hasValue(532);
  }

  /** Treats a prime field as F_p[a]/(a), so that one route serves every q. */
  private static List<PolynomialFactorization.Factor> byRings(Polynomial f) {
    FiniteField field = f.field();
    int p = field.p();
    int[] modulus = field.modulus().orElse(Polynomial.x(field)).coefficients(field.r() + 1);
    var ring =
        Rings.GF(
            UnivariatePolynomialZp64.create(p, Arrays.stream(modulus).asLongStream().toArray()));
    UnivariatePolynomialZp64[] coefficients = new UnivariatePolynomialZp64[f.degree() + 1];
    Arrays.setAll(
        coefficients,
        e ->
            UnivariatePolynomialZp64.create(
                p,
                LongStream.iterate(f.coefficient(e), c -> c / p)
                    .limit(field.r())
                    .map(c -> c % p)
                    .toArray()));
    var found = UnivariateFactorization.Factor(UnivariatePolynomial.create(ring, coefficients));
    List<PolynomialFactorization.Factor> factors = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      var factor = found.get(i);
      int[] codes =
          IntStream.rangeClosed(0, factor.degree()).map(e -> code(factor.get(e), p)).toArray();
      factors.add(
          new PolynomialFactorization.Factor(
              Polynomial.of(field, codes).monic(), found.getExponent(i)));
    }
    return factors;
  }

  private static int code(UnivariatePolynomialZp64 element, int p) {
    long code = 0;
    for (int e = element.degree(); e >= 0; e--) {
      code = (code * p) + element.get(e);
    }
    return (int) code;
  }
}
