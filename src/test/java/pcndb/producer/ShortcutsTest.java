package pcndb.producer;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.producer.Definitions.pair;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.fields.CyclotomicPolynomials;
import pcndb.fields.Extension;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.fields.QuotientRing;
import pcndb.integers.Factorization;
import pcndb.integers.PrimePower;
import pcndb.support.Deadline;

/** Each shortcut of the search against plain enumeration. */
class ShortcutsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 4, 9, 64, 81, 125, 729})
  void elementsComeInOrder(int q) {
    FiniteField field = FiniteField.of(q);
    ElementOrder order = new ElementOrder(field);
    assertThat(IntStream.iterate(ElementOrder.FIRST, c -> c != ElementOrder.END, order::next))
        .isEqualTo(Definitions.elements(field).subList(1, q));
  }

  @Test
  void theNineElementsRunAsDocumented() {
    FiniteField field = FiniteField.of(9);
    assertThat(Definitions.elements(field).stream().map(field::format))
        .containsExactly("0", "1", "2", "a", "2*a", "a + 1", "a + 2", "2*a + 1", "2*a + 2");
  }

  /** With a test that never passes, the first PCN polynomial of every shape has to turn up. */
  @ParameterizedTest
  @CsvSource({
    "2, 2", "3, 2", "64, 2", "49, 2", "2, 3", "4, 3", "7, 3", "9, 3", "16, 3", "4, 4", "5, 4",
    "8, 4", "9, 4", "2, 5", "4, 5", "5, 5", "3, 6", "4, 6", "3, 7", "2, 9", "2, 12"
  })
  void candidatesComeInOrderAndMissNoWinner(int q, int n) {
    Pair pair = pair(q, n);
    FiniteField field = FiniteField.of(q);
    Polynomial top = Polynomial.monomial(field, 1, n);
    List<Polynomial> offered = new ArrayList<>();
    new Candidates<Boolean>(
            pair,
            Deadline.NEVER,
            f -> {
              offered.add(top.add(Polynomial.of(field, f)));
              return Optional.empty();
            })
        .firstPassing();

    List<Polynomial> all = Definitions.polynomials(pair);
    assertThat(offered.stream().map(all::indexOf).toList()).isSorted().doesNotHaveDuplicates();
    Factorization order = Definitions.order(pair);
    List<Polynomial> winners = new ArrayList<>();
    for (Polynomial f : all) {
      boolean shapeIsWon =
          !winners.isEmpty() && exponents(winners.get(winners.size() - 1)).equals(exponents(f));
      if (!shapeIsWon && Definitions.isPcn(f, order)) {
        winners.add(f);
      }
    }
    assertThat(offered).containsAll(winners);
    assertThat(SmallestPcn.find(pair, order, Deadline.NEVER)).isEqualTo(winners.get(0));
  }

  private static List<Integer> exponents(Polynomial f) {
    return IntStream.range(0, f.degree()).filter(e -> f.coefficient(e) != 0).boxed().toList();
  }

  @ParameterizedTest
  @CsvSource({"13, 6", "31, 10", "16, 6", "25, 4", "27, 3", "49, 6", "64, 9"})
  void classesRunOutExactlyWhenAllAreTried(int q, int n) {
    FiniteField field = FiniteField.of(q);
    ScalingClasses classes = new ScalingClasses(field, n, new int[] {0});
    Definitions.shape(pair(q, n), n - 1, 0)
        .filter(
            f ->
                field.isPrimitive(
                    field.multiply(field.power(field.negate(1), n), f.coefficient(0))))
        .forEachOrdered(
            f -> {
              boolean exhausted = classes.allTried();
              classes.setTraceTerm(f.coefficient(n - 1));
              assertThat(classes.isFirstOfClass(f.coefficients(n)) && exhausted).isFalse();
            });
    assertThat(classes.allTried()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7, 9, 11, 13, 25})
  void parityRejectsOnlyReducibleTrinomials(int q) {
    FiniteField field = FiniteField.of(q);
    int rejected = 0;
    for (int n = 2; n <= 13; n++) {
      TrinomialParity parity = new TrinomialParity(field, n);
      for (Polynomial f : Definitions.shape(pair(q, n), n - 1, 0).toList()) {
        int aToTheN = field.power(f.coefficient(n - 1), n);
        if (!parity.allowsIrreducible(aToTheN, f.coefficient(0))) {
          assertThat(f.isIrreducible()).as("%s over %s", f, field).isFalse();
          rejected++;
        }
      }
    }
    assertThat(rejected).isGreaterThan(4 * (q - 1) * (q - 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 25, 27, 32})
  void emptyShapesHoldNoPrimitivePolynomial(int q) {
    int shapes = 0;
    for (int n = 2; n <= 37; n++) {
      for (int[] middle : n == 2 ? new int[][] {{}} : new int[][] {{}, {1}}) {
        if (EmptyShapes.isEmpty(pair(q, n), middle)) {
          assertNoneIsPrimitive(
              pair(q, n), middle.length == 0 ? new int[] {n - 1, 0} : new int[] {n - 1, 1, 0});
          shapes++;
        }
      }
    }
    assertThat(shapes).as("shapes excluded").isPositive();
  }

  /** With a linear term, the lemmas say "reducible", which scaling keeps: a = 1 stands for all. */
  private static void assertNoneIsPrimitive(Pair pair, int[] exponents) {
    int n = pair.n();
    long rows = exponents.length == 2 ? Long.MAX_VALUE : (pair.q() - 1L) * (pair.q() - 1L);
    assertThat(Definitions.shape(pair, exponents).limit(rows))
        .filteredOn(f -> exponents.length > 2 || f.field().isPrimitive(norm(f)))
        .filteredOn(Polynomial::isIrreducible)
        .allMatch(f -> n == 9 && Definitions.cofactorPower(f, BigInteger.valueOf(7)).isOne());
  }

  private static int norm(Polynomial f) {
    return f.degree() % 2 == 0 ? f.coefficient(0) : f.field().negate(f.coefficient(0));
  }

  @ParameterizedTest
  @CsvSource({
    "2^20, 9, true", "2^21, 9, false", "3^13, 9, true", "3^13, 27, true", "5^9, 25, true",
    "5^9, 5, false", "13^5, 26, true", "3^12, 30, true", "3^11, 30, false", "3^12, 22, false",
    "3^11, 22, true"
  })
  void theLemmasCoverTheHardTrinomials(String q, int n, boolean empty) {
    assertThat(EmptyShapes.isEmpty(new Pair(PrimePower.parse(q), n), new int[0])).isEqualTo(empty);
  }

  @ParameterizedTest
  @CsvSource({
    "2187, 10, true", "6561, 10, false", "16807, 15, true", "117649, 15, false", "32768, 21, true",
    "65536, 21, false", "3125, 26, true", "15625, 26, false", "177147, 28, true",
        "19683, 28, false",
    "8, 9, false"
  })
  void theLemmasCoverTheHardStandardPairs(int q, int n, boolean empty) {
    assertThat(EmptyShapes.isEmpty(pair(q, n), new int[] {1})).isEqualTo(empty);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 6", "2, 12", "2, 20", "2, 21", "2, 30", "3, 8", "3, 10", "3, 12", "3, 16", "4, 10", "5, 6",
    "5, 12", "7, 10", "8, 6", "11, 6"
  })
  void rootsAreJudgedAsTheDefinitionsSay(int q, int n) {
    FiniteField field = FiniteField.of(q);
    Factorization order = Definitions.order(pair(q, n));
    List<Trial> trials =
        List.of(
            Trial.of(pair(q, n), order, Deadline.NEVER),
            new GeneralTrial(pair(q, n), order, Deadline.NEVER));
    Random random = new Random(n);
    List<Boolean> verdicts = new ArrayList<>();
    while (verdicts.size() < 80 || !verdicts.contains(true)) {
      Polynomial f = Polynomial.monomial(field, 1, n).add(Polynomial.random(field, n, random));
      if (f.coefficient(0) != 0 && f.coefficient(n - 1) != 0) {
        boolean pcn = Definitions.isPcn(f, order);
        var evidence = trials.stream().map(trial -> trial.evidenceFor(f.coefficients(n))).toList();
        assertThat(evidence.get(0).isPresent()).as("%s over %s", f, field).isEqualTo(pcn);
        assertThat(evidence.get(0)).as("%s over %s", f, field).isEqualTo(evidence.get(1));
        if (f.isIrreducible()) {
          verdicts.add(pcn);
        }
      }
    }
    assertThat(verdicts).contains(false);
  }

  @ParameterizedTest
  @CsvSource({"8, 3", "21, 5", "40, 7", "70, 9"})
  void theBinarySieveFindsExactlyTheSmallFactors(int n, int maxDegree) {
    FiniteField two = FiniteField.of(2);
    Polynomial small = Polynomial.one(two);
    for (int k = (maxDegree + 1) / 2; k <= maxDegree; k++) {
      small = small.multiply(Polynomial.monomial(two, 1, 1 << k).add(Polynomial.x(two)));
    }
    BinarySieve sieve = new BinarySieve(n);
    for (int i = 1; i <= 3; i++) {
      for (int j = i + 1; j < n - 1; j++) {
        Polynomial f = Definitions.shape(pair(2, n), n - 1, j, i, 0).findFirst().orElseThrow();
        assertThat(sieve.findsFactor(new int[] {0, i, j, n - 1}))
            .as("%s", f)
            .isNotEqualTo(f.gcd(small).isOne());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3, 4, 2", "9, 4, 2", "27, 4, 2", "5, 6, 2", "25, 6, 2", "7, 8, 2", "9, 10, 2", "27, 10, 2",
    "9, 28, 2", "4, 3, 1", "16, 3, 1", "16, 5, 1", "4, 9, 1", "16, 9, 1", "9, 4, 1", "25, 6, 1"
  })
  void emptyRowsAreNeverCompletelyNormal(int q, int n, int j) {
    Pair pair = pair(q, n);
    assertThat(
            Definitions.shape(pair, n - 1, j, 0)
                .filter(
                    f ->
                        EmptyShapes.isEmptyRow(
                            pair, f.field(), f.coefficient(n - 1), j, f.coefficient(j))))
        .hasSize((q - 1) * (q - 1))
        .noneMatch(f -> f.isIrreducible() && Definitions.isCompletelyNormal(f));
  }

  /** These degrees have conditions with g = 2, 3, 4 and 6, in one word and in two. */
  @ParameterizedTest
  @ValueSource(ints = {42, 54, 60, 63, 72})
  void packedNormalityAgreesWithTheDeterminants(int n) {
    Pair pair = pair(2, n);
    Factorization order = Definitions.order(pair);
    Trial packed = new BinaryTrial(pair, order, Deadline.NEVER);
    Trial general = new GeneralTrial(pair, order, Deadline.NEVER);
    Random random = new Random(n);
    for (int passed = 0; passed < 3; ) {
      int[] f = random.ints(n, 0, 2).toArray();
      f[0] = 1;
      f[n - 1] = 1;
      var evidence = packed.evidenceFor(f);
      assertThat(evidence).isEqualTo(general.evidenceFor(f));
      passed += evidence.isPresent() ? 1 : 0;
    }
  }

  @Test
  void normalOverTheBaseIsNotEnough() {
    Pair pair = pair(2, 6);
    Trial trial = Trial.of(pair, Definitions.order(pair), Deadline.NEVER);
    assertThat(trial.evidenceFor(new int[] {1, 0, 0, 0, 0, 1})).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2, 105", "3, 25", "4, 9", "65537, 7", "2147483647, 5"})
  void powersThroughFrobeniusAreThePlainPowers(int q, int n) {
    Extension field = Extension.ofDegree(FiniteField.of(q), n, Deadline.NEVER);
    Root root = new Root(new QuotientRing(field.modulus()), Deadline.NEVER);
    Random random = new Random(q);
    BigInteger largest = field.size().subtract(BigInteger.TWO);
    for (int bits = 0; bits <= largest.bitLength(); bits++) {
      BigInteger e = new BigInteger(bits, random).setBit(bits).min(largest);
      Polynomial a = field.random(random);
      assertThat(Powers.of(root.ring(), field.coordinates(a), e))
          .isEqualTo(field.coordinates(field.power(a, e)));
    }
    BigInteger value = BigInteger.ZERO;
    long[] cyclotomic = CyclotomicPolynomials.coefficients(n);
    for (int i = cyclotomic.length - 1; i >= 0; i--) {
      value = value.multiply(BigInteger.valueOf(q)).add(BigInteger.valueOf(cyclotomic[i]));
    }
    BigInteger cofactor = field.size().subtract(BigInteger.ONE).divide(value);
    assertThat(root.cyclotomicPart())
        .isEqualTo(field.coordinates(field.power(field.root(), cofactor)));
  }
}
