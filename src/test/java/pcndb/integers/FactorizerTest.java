package pcndb.integers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.support.Deadline;

@Timeout(300)
class FactorizerTest {
  @Test
  void smallNumbersMatchTrialDivision() {
    Random random = new Random(1);
    for (int i = 1; i < 600; i++) {
      long n = i < 100 ? i : random.nextLong(1, 1L << 36);
      Factorization found = Factorizer.factor(BigInteger.valueOf(n), Deadline.NEVER);
      assertThat(found.product()).isEqualTo(n);
      assertThat(found.primes().stream().mapToLong(BigInteger::longValue).toArray())
          .isEqualTo(Primes.factorsOf(n));
    }
  }

  /** Each word is the size of a prime in bits, with its exponent if that is not 1. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "13 13",
        "13^2",
        "13^3 13",
        "31 31",
        "31^2",
        "31 32",
        "32 32",
        "39 40",
        "50 50",
        "64 64",
        "13 13 13 13 13 13 13 13 13 13 13 13 13 13",
        "13^7 14^3 15 200",
        "100^2",
        "70^6",
        "40^2 45",
        "45^2 50^2",
        "55^2 30^3",
        "45 45 45",
        "30 35 40 400"
      })
  void recoversThePrimesOfAProduct(String shape) {
    Random random = new Random(shape.hashCode());
    for (int sample = 0; sample < 3; sample++) {
      List<BigInteger> primes = new ArrayList<>();
      for (String word : shape.split(" ", -1)) {
        String[] power = (word + "^1").split("\\^", -1);
        BigInteger prime = BigInteger.probablePrime(Integer.parseInt(power[0]), random);
        primes.addAll(Collections.nCopies(Integer.parseInt(power[1]), prime));
      }
      Factorization expected = Factorization.ofPrimes(primes);
      assertThat(Factorizer.factor(expected.product(), Deadline.NEVER)).isEqualTo(expected);
    }
  }

  @Test
  void rhoSplitsEveryProductOfTwoPrimesJustAboveTheTrialLimit() {
    int[] primes = Primes.upTo(4600);
    int first = Primes.upTo(Pieces.TRIAL_LIMIT).length;
    for (int i = first; i < primes.length; i++) {
      for (int j = i; j < primes.length; j++) {
        assertThat((int) WordRho.divisor((long) primes[i] * primes[j])).isIn(primes[i], primes[j]);
      }
    }
  }

  @Test
  void aStrongPseudoprimeIsSplit() {
    // The least strong pseudoprime to the first thirteen prime bases.
    assertThat(Factorizer.factor(new BigInteger("3317044064679887385961981"), Deadline.NEVER))
        .hasToString("1287836182261 * 2575672364521");
  }

  /** In the range of the quadratic sieve, and beyond it. */
  @ParameterizedTest
  @ValueSource(ints = {140, 600})
  void theDeadlineNamesTheCofactor(int bits) {
    Random random = new Random(bits);
    BigInteger hard =
        BigInteger.probablePrime(bits, random).multiply(BigInteger.probablePrime(bits, random));
    BigInteger n = hard.multiply(BigInteger.valueOf(12));
    UnfactoredException failure =
        catchThrowableOfType(
            UnfactoredException.class,
            () -> Factorizer.factor(n, Deadline.after(Duration.ofMillis(200))));
    assertThat(failure).hasMessageContaining(hard.toString());
    assertThat(failure.cofactor()).isEqualTo(hard);
    assertThat(failure.partial()).hasToString("2^2 * 3");
  }

  @Test
  void piecesTooLargeForAQuickTestAreStillSettled() {
    BigInteger mersenne = BigInteger.ONE.shiftLeft(4253).subtract(BigInteger.ONE);
    BigInteger small = BigInteger.valueOf(65537);
    assertThat(Factorizer.factor(mersenne.multiply(small), Deadline.NEVER).primes())
        .containsExactly(small, mersenne);
    assertThat(Factorizer.factor(small.pow(300), Deadline.NEVER)).hasToString("65537^300");
  }

  @Test
  void zeroIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Factorizer.factor(BigInteger.ZERO, Deadline.NEVER));
  }
}
