package pcndb.checker.algebra;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The curves and points were found with PARI/GP. */
class PrimeStepTest {
  private static final String MERSENNE_89 = "618970019642690137449562111";

  /** The least prime above 2^64, and the curve y² = x³ + x + 1 with a point of prime order. */
  private static final BigInteger N = new BigInteger("18446744073709551629");

  private static final BigInteger X = new BigInteger("13492049608794056838");
  private static final BigInteger Y = new BigInteger("8331691231088152379");
  private static final long S = 6_082_887_247L;

  private static void verify(Object prime, String method, Object... values) {
    String proof = Stream.of(values).map(Object::toString).collect(Collectors.joining(" "));
    PrimeStep.parse(prime.toString(), method, proof).verify(Budget.unlimited());
  }

  private static void assertInvalid(String reason, Object prime, String method, Object... values) {
    assertThatThrownBy(() -> verify(prime, method, values))
        .isInstanceOf(PrimeStep.Invalid.class)
        .hasMessageContaining(reason);
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  @Test
  void validSteps() {
    verify(MERSENNE_89, "n-1", 2_931_542_417L); // F² < N, and base 2 does not serve.
    verify(MERSENNE_89, "n-1", 3, 5, 17, 23, 89, 2113);
    verify("6626193317357828920162153", "n-1", 490_985_271_426_863L); // F² > N
    verify(big(3).shiftLeft(66).add(ONE), "n-1", 2); // F is a full power.
    verify(N, "ecpp", 1, 1, X, Y, S);
    assertThat(PrimeStep.parse(MERSENNE_89, "n-1", "2 " + N).premises()).containsExactly(N);
    assertThat(PrimeStep.parse(MERSENNE_89, "ecpp", N + " 1 1 1 7").premises()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2113, does not exceed",
    "2 2931542417, spare",
    "7 2931542417, does not divide",
    "2113 683 397 5, do not rise",
    "2931542417 2931542417, do not rise",
    "15 397 683 2113, 15 is not prime",
    "0, 0 is not prime",
    "1 2931542417, 1 is not prime",
    "'', no decimal integer",
    "02931542417, no decimal integer",
    MERSENNE_89 + ", circular"
  })
  void wrongListsForAPrime(String proof, String reason) {
    assertInvalid(reason, MERSENNE_89, "n-1", proof);
  }

  @Test
  void malformedRows() {
    assertInvalid("takes no proof", 7, "n-1", 2);
    assertInvalid("neither", MERSENNE_89, "N-1", 2_931_542_417L);
    assertInvalid("five integers", N, "ecpp", 1, 1, X, Y, S, S);
    assertInvalid("longer than any", N, "n-1", "2 ".repeat(4000));
  }

  /** (12s + 1)(24s + 1) meets the first two conditions with base 2. Only the third refutes it. */
  @Test
  void productOfTwoPrimesThatAreOneModuloF() {
    long s =
        LongStream.iterate(1L << 30, k -> k + 1)
            .filter(k -> LongStream.of(k, 12 * k + 1, 24 * k + 1).allMatch(SmallIntegers::isPrime))
            .findFirst()
            .orElseThrow();
    assertInvalid("is a square", big(12 * s + 1).multiply(big(24 * s + 1)), "n-1", s);
    assertInvalid("is a square", big(12 * s + 1).pow(2), "n-1", s);
  }

  /** This N is 1 modulo a large prime s, and meets every condition but b^(N − 1) = 1. */
  @Test
  void compositeThatOnlyFermatsTestRefutes() {
    BigInteger s = big(490_985_271_426_863L);
    BigInteger factor = big(1_000_003);
    BigInteger cofactor = factor.modInverse(s.shiftLeft(1));
    assertInvalid("Fermat", factor.multiply(cofactor), "n-1", s);
  }

  /** Chernick's Carmichael numbers pass Fermat's test to every base. */
  @Test
  void carmichaelNumbers() {
    assertInvalid("reveals a factor", chernick(2 * 267_403), "n-1", 2, 3, 267_403);
    long k = 524_946;
    assertInvalid("no base", chernick(k), "n-1", 36 * k * k + 11 * k + 1);
  }

  private static BigInteger chernick(long k) {
    return big(6 * k + 1).multiply(big(12 * k + 1)).multiply(big(18 * k + 1));
  }

  @Test
  void wrongCurves() {
    assertInvalid("not prime to 6", N.multiply(big(3)), "ecpp", 1, 1, X, Y, S);
    assertInvalid("not prime to 6", N.multiply(big(2)), "ecpp", 1, 1, X, Y, S);
    assertInvalid("not below N", N, "ecpp", N.add(ONE), 1, X, Y, S);
    assertInvalid("not below N", N, "ecpp", 1, N, X, Y, S);
    assertInvalid("not below N", N, "ecpp", 1, 1, X.add(N), Y, S);
    assertInvalid("not below N", N, "ecpp", 1, 1, X, N.subtract(Y), S);
    assertInvalid("singular", N, "ecpp", N.subtract(big(3)), 2, 2, 2, S);
    assertInvalid("not on the curve", N, "ecpp", 1, 2, X, Y, S);
    assertInvalid("is not prime", N, "ecpp", 1, 1, X, Y, 3 * S);
    assertInvalid("circular", N, "ecpp", 1, 1, X, Y, N);
    assertInvalid(
        "too small",
        N,
        "ecpp",
        15,
        1,
        3_680_432_473_138_007_681L,
        310_633_765_480_941_417L,
        2_207_198_801L);
  }

  @Test
  void pointsOfAnotherOrder() {
    assertInvalid("order s", N, "ecpp", 1, 1, X, Y, big(S).nextProbablePrime());
    // For s = 2 modulo S, (s − 1)P = P has the right x and the wrong y.
    long s =
        LongStream.iterate(S + 2, k -> k + S)
            .filter(SmallIntegers::isPrime)
            .findFirst()
            .orElseThrow();
    assertInvalid("order s", N, "ecpp", 1, 1, X, Y, s);
  }

  /** Careless formulas turn a point of order 2 or 3 into (0 : 0 : 0), which equals every point. */
  @Test
  void pointsOfTinyOrderProveNoComposite() {
    BigInteger composite = big(4_294_967_311L).pow(2);
    assertInvalid("order s", composite, "ecpp", 0, 1, 0, 1, S);
    assertInvalid("order s", composite, "ecpp", 1, 0, 0, 0, S);
  }

  @Test
  void bothMethodsWatchTheBudget() {
    for (PrimeStep step :
        new PrimeStep[] {
          PrimeStep.parse(MERSENNE_89, "n-1", "2931542417"),
          PrimeStep.parse(N.toString(), "ecpp", "1 1 " + X + " " + Y + " " + S)
        }) {
      assertThatThrownBy(() -> step.verify(new Budget(Duration.ZERO)))
          .isInstanceOf(Budget.Spent.class);
    }
  }
}
