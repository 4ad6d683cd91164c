package pcndb.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import pcndb.checker.judge.ElementOracle;
import pcndb.checker.judge.FieldSpec;
import pcndb.fields.Berlekamp;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.fields.PolynomialFactorization.Factor;
import pcndb.integers.Primes;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;

/** Every promise is judged by the checker's arithmetic. */
class ConstructionsTest {
  record Case(int q, int n, long seed) {
    GaloisField field() {
      return GaloisField.of(q, n);
    }

    Random random() {
      return new Random(seed);
    }
  }

  @Provide
  Arbitrary<Case> fields() {
    return cases(Arbitraries.of(2, 3, 4, 5, 7, 8, 9, 25, 27, 64, 65537, Integer.MAX_VALUE), 24);
  }

  @Provide
  Arbitrary<Case> easilyFactored() {
    return cases(Arbitraries.of(2, 3, 4, 5, 8, 9, 27, 101), 12);
  }

  private static Arbitrary<Case> cases(Arbitrary<Integer> sizes, int maxDegree) {
    Arbitrary<Integer> degrees =
        Arbitraries.of(IntStream.rangeClosed(2, maxDegree).boxed().toList());
    return Combinators.combine(sizes, degrees, Arbitraries.longs()).as(Case::new);
  }

  @Property(tries = 120, seed = "1")
  void everyMethodGivesANormalElementOrNamesItsHypothesis(@ForAll("fields") Case c) {
    GaloisField field = c.field();
    LinearConstructions linear = new LinearConstructions(field);
    assertNormal(field, new RandomConstructions(field, c.random()).normal(1e-9).element());
    assertNormal(field, linear.normal());
    if (c.n() % field.base().p() == 0) {
      assertThatThrownBy(linear::normalFromEigenvectors).hasMessageContaining("gcd(n, q) = 1");
      assertThatThrownBy(linear::normalGreedily).hasMessageContaining("gcd(n, q) = 1");
      return;
    }
    assertNormal(field, linear.normalFromEigenvectors());
    if (c.q() > c.n()) {
      assertNormal(field, linear.normalGreedily());
    } else {
      assertThatThrownBy(linear::normalGreedily).hasMessageContaining("q > n");
    }
  }

  @Property(tries = 100, seed = "2")
  void prescribedOrdersAndTheTestsOnThem(@ForAll("fields") Case c) {
    GaloisField field = c.field();
    ElementOracle oracle = oracle(field);
    Random random = c.random();
    Polynomial g = Polynomial.one(field.base());
    for (Factor factor : Berlekamp.factor(field.annihilator(), random, Deadline.NEVER).factors()) {
      g = g.multiply(factor.polynomial().power(random.nextInt(factor.multiplicity() + 1)));
    }
    RandomConstructions draws = new RandomConstructions(field, random);
    Polynomial u = draws.withOrder(g);
    assertThat(oracle.qOrder(codes(u, c.n()))).isEqualTo(codes(g, g.degree() + 1));
    assertThat(oracle.qOrder(codes(new LinearConstructions(field).withOrder(g), c.n())))
        .isEqualTo(codes(g, g.degree() + 1));
    assertThat(field.qOrder(u)).isEqualTo(g);
    for (Polynomial v : List.of(u, draws.normal())) {
      assertThat(field.isCompletelyNormal(v)).isEqualTo(oracle.isCompletelyNormal(codes(v, c.n())));
      for (int d : Primes.divisors(c.n())) {
        assertThat(field.isNormal(v, d)).isEqualTo(oracle.isNormal(codes(v, c.n()), d));
        assertThat(field.qOrder(v, d).coefficients().stream().map(a -> codes(a, c.n())).toList())
            .isEqualTo(oracle.qOrder(codes(v, c.n()), d));
      }
    }
  }

  @Property(tries = 100, seed = "3")
  void completelyNormalElementsAndTheirComponents(@ForAll("fields") Case c) {
    GaloisField field = c.field();
    ElementOracle oracle = oracle(field);
    Polynomial u = new RandomConstructions(field, c.random()).completelyNormal();
    assertThat(oracle.isCompletelyNormal(codes(u, c.n()))).isTrue();
    Polynomial sum = Polynomial.zero(field.base());
    for (CyclotomicModule module : field.decomposition().modules()) {
      Polynomial part = field.component(u, module);
      sum = sum.add(part);
      assertThat(field.isCompleteGenerator(part, module)).isTrue();
      for (int d : Primes.divisors(module.character())) {
        assertThat(oracle.qOrder(codes(part, c.n()), d)).hasSize((module.dimension() / d) + 1);
      }
    }
    assertThat(sum).isEqualTo(u);
  }

  @Property(tries = 60, seed = "4")
  void primitiveAndPrimitiveNormalElements(@ForAll("easilyFactored") Case c) {
    GaloisField field = c.field();
    MultiplicativeGroup group = MultiplicativeGroup.of(field);
    List<BigInteger> primes = group.order().primes();
    Polynomial primitive = group.primitiveElement();
    assertThat(oracle(field).isPrimitive(codes(primitive, c.n()), primes)).isTrue();

    var power = new RandomConstructions(field, c.random()).primitiveNormal(group, primitive);
    assertThat(power.element()).isEqualTo(field.extension().power(primitive, power.exponent()));
    assertThat(oracle(field).isPrimitive(codes(power.element(), c.n()), primes)).isTrue();
    assertNormal(field, power.element());

    BigInteger size = group.order().product();
    BigInteger exponent = BigInteger.valueOf(720).multiply(BigInteger.valueOf(c.seed()).abs());
    assertThat(group.orderOf(field.extension().power(primitive, exponent)))
        .isEqualTo(size.divide(size.gcd(exponent)));
  }

  @Example
  void completeGeneratorsAreAsManyAsCounted() {
    GaloisField field = GaloisField.of(2, 6);
    CyclotomicModule module = new CyclotomicModule(3, 2);
    long generators =
        IntStream.range(0, 64)
            .mapToObj(u -> IntStream.range(0, 6).map(bit -> (u >> bit) & 1).toArray())
            .filter(u -> field.isCompleteGenerator(Polynomial.of(field.base(), u), module))
            .count();
    assertThat(generators).isEqualTo(6);
  }

  @Example
  void gaussFindsPrimitiveElementsOfTheBaseField() {
    for (int q : new int[] {2, 3, 4, 41, 49, 256, 65537}) {
      Polynomial element = MultiplicativeGroup.of(GaloisField.of(q, 1)).primitiveElement();
      assertThat(FiniteField.of(q).isPrimitive(element.coefficient(0))).as("q = %s", q).isTrue();
    }
  }

  @Example
  void largeFields() {
    for (GaloisField field : List.of(GaloisField.of(2, 571), GaloisField.of(65537, 200))) {
      assertNormal(field, new RandomConstructions(field, new Random(1)).normal());
    }
  }

  @Example
  void theRandomMethodGivesUpAfterItsDraws() {
    GaloisField field = GaloisField.of(2, 6);
    // (33/34)^23 > 1/2 > (33/34)^24
    assertThat(Shares.drawsNeeded(field.decomposition(), 0.5)).isEqualTo(24);
    assertThatThrownBy(() -> new RandomConstructions(field, () -> 0L).normal(0.5))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("24 draws");
    assertThatThrownBy(() -> Shares.drawsNeeded(field.decomposition(), Double.NaN))
        .isInstanceOf(InputException.class);
  }

  @Example
  void theBoundsLieBelowTheExactShares() {
    for (int[] qn : new int[][] {{2, 3}, {2, 15}, {2, 19}, {2, 21}, {3, 11}, {4, 9}, {101, 3}}) {
      NormalCounts counts = NormalCounts.of(qn[0], qn[1]);
      double size = Math.pow(qn[0], qn[1]);
      assertThat(Shares.normal(counts.pair()).doubleValue())
          .isCloseTo(counts.normal().doubleValue() / size, within(1e-12))
          .isGreaterThan(Shares.normalBound(counts.pair()));
      assertThat(Shares.carlitzBound(counts.pair(), Deadline.NEVER).doubleValue())
          .isLessThan(PrimitiveCounts.of(counts).primitiveNormal().doubleValue() / size);
    }
    // 2^19 − 1 is prime, and x^19 − 1 has two factors over F_2.
    double expected = (524286.0 * 262143 / Math.pow(2, 38)) - (8 / Math.pow(2, 9.5));
    assertThat(Shares.carlitzBound(NormalCounts.of(2, 19).pair(), Deadline.NEVER).doubleValue())
        .isCloseTo(expected, within(1e-12));
  }

  private static void assertNormal(GaloisField field, Polynomial u) {
    assertThat(oracle(field).isNormal(codes(u, field.degree()), 1))
        .as("%s in %s", u, field)
        .isTrue();
  }

  private static ElementOracle oracle(GaloisField field) {
    return new ElementOracle(
        new FieldSpec(field.base().p(), field.base().r()),
        codes(field.extension().modulus(), field.degree() + 1));
  }

  private static List<Integer> codes(Polynomial u, int length) {
    return Arrays.stream(u.coefficients(length)).boxed().toList();
  }
}
