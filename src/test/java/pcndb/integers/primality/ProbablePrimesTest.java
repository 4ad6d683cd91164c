package pcndb.integers.primality;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.integers.Primes;

class ProbablePrimesTest {
  @Test
  void agreesWithTheSieve() {
    assertThat(IntStream.rangeClosed(-5, 1_100_000).filter(ProbablePrimes::isPrime).toArray())
        .isEqualTo(Primes.upTo(1_100_000));
  }

  @ParameterizedTest
  @ValueSource(ints = {31, 32, 60, 63, 64, 120, 128, 180, 240})
  void agreesWithTheJdkAroundPowersOfTwo(int exponent) {
    for (int offset = -400; offset <= 400; offset++) {
      assertAgrees(ONE.shiftLeft(exponent).add(BigInteger.valueOf(offset)));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {73, 193, 73 * 193, 407_521, 299_210_837})
  void agreesWithTheJdkOnDivisorsOfTheBases(long divisor) {
    assertAgrees(BigInteger.valueOf(divisor));
  }

  @Test
  void agreesWithTheJdkOnSeededNumbers() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      assertAgrees(new BigInteger(20 + random.nextInt(200), random).setBit(0));
    }
  }

  /** The least strong pseudoprimes to the first 1, 4, 5, 9, 12 and 13 primes, and 2^67 − 1. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2047",
        "3215031751",
        "2152302898747",
        "3825123056546413051",
        "318665857834031151167461",
        "3317044064679887385961981",
        "147573952589676412927",
        "4759123141" // passes the bases 2, 7 and 61
      })
  void rejectsStrongPseudoprimes(String number) {
    assertThat(ProbablePrimes.isProbablePrime(new BigInteger(number))).isFalse();
  }

  private static void assertAgrees(BigInteger n) {
    assertThat(ProbablePrimes.isProbablePrime(n)).as("%s", n).isEqualTo(n.isProbablePrime(40));
  }
}
