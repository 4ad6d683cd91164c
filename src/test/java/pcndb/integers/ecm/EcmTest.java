package pcndb.integers.ecm;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcndb.integers.Primes;
import pcndb.support.Deadline;

class EcmTest {
  private static final BigInteger LARGE = BigInteger.probablePrime(120, new Random(1));

  /** The orders come from counting points, so every prime of stage 2 that occurs is checked. */
  @ParameterizedTest
  @CsvSource({"100003, 20, 400", "100003, 30, 9000", "200003, 50, 3000"})
  void everyCurveWithASmoothOrderFindsThePrime(int prime, int first, int second) {
    BigInteger n = LARGE.multiply(BigInteger.valueOf(prime));
    List<Ecm.Attempt> attempts =
        IntStream.range(0, Ecm.LANES).mapToObj(curve -> new Ecm.Attempt(n, curve, 1)).toList();
    List<Set<BigInteger>> found = Ecm.run(attempts, new Ecm.Bounds(first, second), Deadline.NEVER);
    int[] symbols = legendreSymbols(prime);
    int neededStageTwo = 0;
    for (int curve = 0; curve < Ecm.LANES; curve++) {
      long order = suyamaOrder(6 + curve, prime, symbols);
      assertThat(order % 12).isZero();
      long rest = afterStageOne(order, first);
      boolean primeInRange = rest > first && rest <= second && Primes.leastFactor(rest) == rest;
      if (rest == 1 || primeInRange) {
        assertThat(found.get(curve))
            .as("curve %d of order %d", curve, order)
            .containsExactly(BigInteger.valueOf(prime));
      }
      neededStageTwo += primeInRange ? 1 : 0;
    }
    assertThat(neededStageTwo).isGreaterThan(20);
  }

  @Test
  void lanesOfDifferentNumbersDoNotMix() {
    BigInteger small = BigInteger.valueOf(1_000_003);
    BigInteger other = BigInteger.valueOf(2_000_003);
    List<Ecm.Attempt> attempts =
        List.of(
            new Ecm.Attempt(LARGE.multiply(small), 0, 30),
            new Ecm.Attempt(LARGE.multiply(LARGE.nextProbablePrime()), 0, 30),
            new Ecm.Attempt(LARGE.multiply(other), 500, 30));
    assertThat(Ecm.run(attempts, new Ecm.Bounds(50, 3000), Deadline.NEVER))
        .containsExactly(Set.of(small), Set.of(), Set.of(other));
  }

  @Test
  void chainsEndInTheirPrime() {
    int[] primes = Primes.upTo(3_000_000);
    for (int i = 1; i < primes.length; i += i < 2000 ? 1 : 199) {
      long a = 2;
      long b = 1;
      for (long chain = LucasChain.of(primes[i]); chain != 1; chain >>>= 1) {
        long sum = a + b;
        b = (chain & 1) != 0 ? a : b;
        a = sum;
      }
      assertThat(a).isEqualTo(primes[i]);
    }
  }

  private static long afterStageOne(long order, int bound) {
    long rest = order;
    for (int prime : Primes.upTo(bound)) {
      for (long power = prime; power <= bound && rest % prime == 0; power *= prime) {
        rest /= prime;
      }
    }
    return rest;
  }

  /** The order of By² = x³ + Ax² + x, with B such that x = u³/v³ is on it. */
  private static long suyamaOrder(long sigma, long p, int[] symbols) {
    long u = ((sigma * sigma) - 5) % p;
    long v = 4 * sigma % p;
    long a = divide(cube(v - u + p, p) * ((3 * u) + v), 4 * cube(u, p) * v, p) - 2 + p;
    long start = divide(cube(u, p), cube(v, p), p);
    long sum = 0;
    for (long x = 0; x < p; x++) {
      sum += symbols[rightSide(x, a, p)];
    }
    return p + 1 + (symbols[rightSide(start, a, p)] * sum);
  }

  private static int rightSide(long x, long a, long p) {
    return (int) ((((x + a) * x) + 1) * x % p);
  }

  private static int[] legendreSymbols(int p) {
    int[] symbols = IntStream.range(0, p).map(x -> -1).toArray();
    for (long x = 0; x < p; x++) {
      symbols[(int) (x * x % p)] = x == 0 ? 0 : 1;
    }
    return symbols;
  }

  private static long cube(long x, long p) {
    return (x * x % p) * x % p;
  }

  private static long divide(long a, long b, long p) {
    return (a % p) * BigInteger.valueOf(b).modInverse(BigInteger.valueOf(p)).longValue() % p;
  }
}
