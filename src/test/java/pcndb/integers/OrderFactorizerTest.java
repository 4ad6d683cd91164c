package pcndb.integers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.support.Progress;

@Timeout(300)
class OrderFactorizerTest {
  private static final OrderFactorizer PLAIN =
      new OrderFactorizer(FactorHints.NONE, Duration.ofMinutes(4));
  private static final PrimePower TWO = PrimePower.of(2);

  /** The smaller prime of 2^128 + 1, and that of 2^64 + 1. */
  private static final BigInteger OF_F7 = new BigInteger("59649589127497217");

  private static final BigInteger OF_F6 = BigInteger.valueOf(274177);

  @Test
  void cyclotomicValuesMultiplyToThePowerLessOne() {
    for (int n = 1; n <= 210; n++) {
      for (long base : new long[] {2, 3, Integer.MAX_VALUE}) {
        BigInteger product = BigInteger.ONE;
        for (int d : Primes.divisors(n)) {
          product = product.multiply(Cyclotomic.value(d, base));
        }
        assertThat(product).isEqualTo(BigInteger.valueOf(base).pow(n).subtract(BigInteger.ONE));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 9, 13, 28, 30, 105})
  void theSieveOverAllBasesMatchesDivision(int d) {
    int limit = 6000;
    int[] primes = Primes.upTo(limit);
    for (int lowest : new int[] {2, Integer.MAX_VALUE - 20_000}) {
      int[] bases = new Random(d).ints(40, lowest, lowest + 20_000).distinct().sorted().toArray();
      int[][] found = RootSieve.primesUpTo(limit, d, bases);
      for (int i = 0; i < bases.length; i++) {
        BigInteger value = Cyclotomic.value(d, bases[i]);
        IntStream expected =
            Arrays.stream(primes)
                .filter(l -> d % l != 0 && value.mod(BigInteger.valueOf(l)).signum() == 0);
        assertThat(found[i]).as("Phi_%d(%d)", d, bases[i]).isEqualTo(expected.toArray());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1",
    "2, 6",
    "2, 256",
    "3, 2",
    "343, 12",
    "4194304, 6",
    "2147483647, 6",
    "1009, 30"
  })
  void factorsOneOrder(int q, int n) {
    assertFactors(PLAIN.factor(PrimePower.of(q), n), q, n);
  }

  @Test
  void preparedOrdersAreTheSameOnAnyNumberOfThreads() {
    List<GroupOrder> orders =
        IntStream.concat(IntStream.of(4, 27, 128, 2147483647), Arrays.stream(Primes.upTo(1500)))
            .mapToObj(q -> new GroupOrder(PrimePower.of(q), q > 1500 ? 4 : 30))
            .toList();
    OrderFactorizer one = PLAIN.prepare(orders, 1, Progress.SILENT);
    OrderFactorizer three = PLAIN.prepare(orders, 3, Progress.SILENT);
    for (GroupOrder order : orders) {
      Factorization found = one.factor(order.field(), order.n());
      assertFactors(found, order.field().q(), order.n());
      assertThat(three.factor(order.field(), order.n())).isEqualTo(found);
    }
    assertFactors(one.factor(PrimePower.of(1511), 10), 1511, 10);
  }

  @Test
  void rightHintsNeedNoTimeWhateverComesWithThem() {
    List<BigInteger> hints =
        List.of(
            BigInteger.ZERO,
            BigInteger.ONE,
            BigInteger.valueOf(-15),
            OF_F7.add(BigInteger.TWO),
            OF_F6.multiply(OF_F7).multiply(BigInteger.valueOf(91)));
    OrderFactorizer hurried = new OrderFactorizer(FactorHints.NONE, Duration.ZERO);
    assertFactors(hurried.factor(TWO, 256, hints), 2, 256);
    assertFactors(new OrderFactorizer(value -> hints, Duration.ZERO).factor(TWO, 256), 2, 256);
    assertThat(catchThrowableOfType(UnfactoredException.class, () -> hurried.factor(TWO, 256)))
        .hasMessageContaining("2^256 - 1");
  }

  @Test
  void aCompositeHintIsNotTakenForAPrime() {
    Factorization truth = PLAIN.factor(PrimePower.of(1009), 26);
    List<BigInteger> primes = truth.primes();
    List<BigInteger> products =
        IntStream.range(1, primes.size())
            .mapToObj(i -> primes.get(i).multiply(primes.get(i / 2)))
            .toList();
    for (BigInteger hint : products) {
      assertThat(PLAIN.factor(PrimePower.of(1009), 26, List.of(hint))).isEqualTo(truth);
    }
  }

  @Test
  void aHopelessOrderEndsWithItsBudget() {
    PrimePower field = PrimePower.of(3);
    OrderFactorizer factorizer =
        new OrderFactorizer(FactorHints.NONE, Duration.ofMillis(200))
            .prepare(List.of(new GroupOrder(field, 1022)), 1, Progress.SILENT);
    UnfactoredException failure =
        catchThrowableOfType(UnfactoredException.class, () -> factorizer.factor(field, 1022));
    assertThat(failure.partial().product().multiply(failure.cofactor()))
        .isEqualTo(BigInteger.valueOf(3).pow(1022).subtract(BigInteger.ONE));
    assertThat(failure.partial().primes()).contains(BigInteger.valueOf(1093));
  }

  private static void assertFactors(Factorization found, int q, int n) {
    assertThat(found.product()).isEqualTo(BigInteger.valueOf(q).pow(n).subtract(BigInteger.ONE));
    assertThat(found.primes()).allMatch(prime -> prime.isProbablePrime(20));
  }
}
