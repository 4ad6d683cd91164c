package pcndb.integers.primality;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcndb.integers.primality.Discriminants.Discriminant;
import pcndb.integers.primality.EllipticSearch.Descent;

class ComplexMultiplicationTest {
  private static Stream<Discriminant> firstTiers(int count) {
    return IntStream.range(0, count).mapToObj(Discriminants::tier).flatMap(List::stream);
  }

  @Test
  void theTiersHoldTheKnownNumberOfFieldsOfEachSmallClassNumber() {
    Map<Integer, Long> fields =
        firstTiers(3)
            .collect(Collectors.groupingBy(Discriminant::classNumber, Collectors.counting()));
    assertThat(IntStream.rangeClosed(1, 8).mapToObj(fields::get))
        .containsExactly(9L, 18L, 16L, 54L, 25L, 51L, 31L, 131L);
  }

  @Test
  void classPolynomialsHaveTheirKnownValues() {
    assertThat(ClassPolynomial.of(-3)).hasToString("[0, 1]");
    assertThat(ClassPolynomial.of(-4)).hasToString("[-1728, 1]");
    assertThat(ClassPolynomial.of(-163)).containsExactly(BigInteger.valueOf(640320).pow(3), ONE);
    assertThat(ClassPolynomial.of(-23)).hasToString("[12771880859375, -5151296875, 3491750, 1]");
  }

  /** A wrong coefficient, root, order or twist would leave no point that the order kills. */
  @Test
  void everyPredictedOrderBelongsToACurve() {
    List<Discriminant> sample =
        Stream.concat(
                firstTiers(1),
                IntStream.range(1, 5)
                    .mapToObj(Discriminants::tier)
                    .flatMap(tier -> Stream.of(tier.get(0), tier.get(tier.size() - 1))))
            .toList();
    for (Discriminant d : sample) {
      BigInteger n = normFrom(d);
      Residues ring = Residues.modulo(n);
      ModularRoots roots = new ModularRoots(ring);
      List<BigInteger> orders = new CurveOrders(ring, roots).of(d);
      assertThat(orders).hasSize(d.value() == -3 ? 6 : d.value() == -4 ? 4 : 2);
      long[] j =
          PolynomialRoot.find(ClassPolynomial.of(d.value()), ring, roots, () -> {}).orElseThrow();
      for (BigInteger order : orders) {
        BigInteger rough = new SmallPrimes(50).roughPart(order);
        assertThat(Twists.pointOfOrder(ring, ring.value(j), new Descent(d.value(), order, rough)))
            .as("D = %d, N = %s, order %s", d.value(), n, order)
            .isPresent();
      }
    }
  }

  /** A prime t² + |D|v², which splits completely in the class field. */
  private static BigInteger normFrom(Discriminant d) {
    BigInteger tail = BigInteger.valueOf(-d.value() * 1_000_003L * 1_000_003L);
    return Stream.iterate(ONE.shiftLeft(40), t -> t.add(ONE))
        .map(t -> t.pow(2).add(tail))
        .filter(ProbablePrimes::isProbablePrime)
        .findFirst()
        .orElseThrow();
  }
}
