package pcndb.checker.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.checker.PlainRing;

/** Small primes, divisors and residues against the plain definitions. */
class IntegersTest {
  private final Random random = new Random(20_15);

  @Test
  void primesBelow2To64() {
    Stream<BigInteger> edges =
        IntStream.of(0, 10, 11, 20, 24, 40, 41, 48, 61, 31, 32, 62, 63, 64)
            .boxed()
            .flatMap(
                k ->
                    IntStream.range(-400, 700)
                        .mapToObj(d -> BigInteger.TWO.pow(k).add(BigInteger.valueOf(d))));
    edges
        .filter(n -> n.signum() >= 0 && SmallIntegers.isSmall(n))
        .forEach(
            n ->
                assertThat(SmallIntegers.isPrime(n.longValue()))
                    .as("%s", n)
                    .isEqualTo(n.isProbablePrime(30)));
    assertThat(SmallIntegers.isSmall(BigInteger.TWO.pow(64))).isFalse();
    assertThat(SmallIntegers.isSmall(BigInteger.TWO.pow(63))).isTrue();
  }

  /** The least strong pseudoprimes to the first 1, 2, … 11 primes, and two Carmichael numbers. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        2047,
        1_373_653,
        25_326_001,
        3_215_031_751L,
        2_152_302_898_747L,
        3_474_749_660_383L,
        341_550_071_728_321L,
        3_825_123_056_546_413_051L,
        56_052_361,
        118_901_521
      })
  void strongPseudoprimes(long n) {
    assertThat(SmallIntegers.isPrime(n)).isFalse();
  }

  @Test
  void primeDivisors() {
    for (int n = 1; n < 400; n++) {
      assertThat(SmallIntegers.primeDivisors(n))
          .isEqualTo(
              PlainRing.factor(BigInteger.valueOf(n)).keySet().stream()
                  .mapToInt(BigInteger::intValue)
                  .toArray());
    }
  }

  /** Operands reach the stated bound of 256n on both sides, and digits are all ones. */
  @ParameterizedTest
  @ValueSource(ints = {3, 64, 65, 99, 100, 116, 157, 158, 215, 216, 250, 1024, 4096})
  void residuesAgreeWithBigIntegers(int bits) {
    for (int trial = 0; trial < 30; trial++) {
      BigInteger top = BigInteger.TWO.pow(bits).subtract(BigInteger.ONE);
      BigInteger n = trial < 10 ? top : new BigInteger(bits, random).setBit(bits - 1).setBit(0);
      Residues residues = new Residues(n);
      BigInteger unit = residues.scaled(residues.of(BigInteger.ONE));
      BigInteger x = trial % 2 == 0 ? new BigInteger(bits, random) : unit.modInverse(n).negate();
      BigInteger y = trial % 3 == 0 ? x : new BigInteger(bits, random);
      int j = new int[] {1, 15, -15, 0, -1}[trial % 5];
      long[] sum = residues.sum(j, residues.of(x), -1, residues.of(y));
      long[] large = residues.sum(16, residues.sum(16, residues.of(y), 0, sum), 0, sum);
      long[] product = residues.product(residues.sum(16, sum, 0, sum), large);
      BigInteger expected = x.multiply(BigInteger.valueOf(j)).subtract(y).multiply(y).shiftLeft(12);
      assertThat(residues.scaled(residues.product(product, product)))
          .isEqualTo(expected.pow(2).multiply(unit).mod(n));
    }
  }
}
