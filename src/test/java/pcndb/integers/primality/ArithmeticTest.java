package pcndb.integers.primality;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.integers.Primes;
import pcndb.integers.small.Roots;

/** Each fast routine against BigInteger. */
class ArithmeticTest {
  private final Random random = new Random(2);

  @ParameterizedTest
  @ValueSource(ints = {2, 59, 60, 61, 119, 120, 121, 179, 180, 181, 240, 241, 1020})
  void residuesFollowBigInteger(int bits) {
    BigInteger allOnes = ONE.shiftLeft(bits).subtract(ONE);
    for (BigInteger n : List.of(allOnes, new BigInteger(bits, random).setBit(bits - 1).setBit(0))) {
      Residues ring = Residues.modulo(n);
      // This one has the largest limbs in Montgomery form.
      BigInteger full =
          ring.value(Arrays.copyOf(Residues.limbs(n.subtract(ONE)), ring.zero().length));
      List<BigInteger> values =
          List.of(ZERO, ONE, n.subtract(ONE), full, below(n), below(n), below(n), below(n));
      values.forEach(a -> values.forEach(b -> compare(ring, a, b)));
    }
  }

  private static void compare(Residues ring, BigInteger a, BigInteger b) {
    BigInteger n = ring.modulus();
    long[] out = ring.zero();
    ring.add(ring.of(a), ring.of(b), out);
    assertThat(out).isEqualTo(ring.of(a.add(b)));
    ring.subtract(ring.of(a), ring.of(b), out);
    assertThat(out).isEqualTo(ring.of(a.subtract(b)));
    assertThat(ring.product(ring.of(a), ring.of(b))).isEqualTo(ring.of(a.multiply(b)));
    assertThat(ring.value(ring.power(ring.of(a), b.add(ONE)))).isEqualTo(a.modPow(b.add(ONE), n));
    assertThat(ring.gcd(ring.of(a))).isEqualTo(a.gcd(n));
  }

  @Test
  void batchTrialDivisionFollowsPlainDivision() {
    SmallPrimes smallPrimes = new SmallPrimes(500);
    for (int i = 0; i < 300; i++) {
      BigInteger number = new BigInteger(i, random).add(ONE).multiply(BigInteger.valueOf(i + 1));
      List<BigInteger> divisors =
          IntStream.of(Primes.upTo(500))
              .mapToObj(BigInteger::valueOf)
              .filter(p -> number.mod(p).signum() == 0)
              .toList();
      BigInteger smooth = number.gcd(divisors.stream().reduce(ONE, BigInteger::multiply).pow(40));
      assertThat(smallPrimes.roughPart(number)).isEqualTo(number.divide(smooth));
      assertThat(smallPrimes.primesOf(smooth)).isEqualTo(divisors);
    }
  }

  @Test
  void aLongNumberIsShortenedToItsResidueOverAPowerOfTwo() {
    for (int bits : new int[] {1, 2, 60, 61, 120, 180, 240, 241, 1000, 4097}) {
      for (int length : new int[] {1, 60 * 96, 20_000}) {
        BigInteger full = ONE.shiftLeft(length).subtract(ONE);
        BigInteger allOnes = ONE.shiftLeft(bits).subtract(ONE);
        int block = 60 * (bits <= 240 ? 48 : 96);
        for (BigInteger number : List.of(full, new BigInteger(length, random).setBit(length - 1))) {
          for (BigInteger n : List.of(allOnes, below(allOnes).setBit(bits - 1).setBit(0))) {
            BigInteger shortened = new LongRemainder(number).modulo(n);
            assertThat(shortened.shiftLeft((length + block - 1) / block * block).mod(n))
                .isEqualTo(number.mod(n));
          }
        }
      }
    }
  }

  @Test
  void gcdsFollowBigInteger() {
    for (int i = 0; i < 5000; i++) {
      BigInteger common = new BigInteger(random.nextInt(130), random).setBit(0);
      BigInteger a = new BigInteger(random.nextInt(140), random).setBit(0).multiply(common);
      BigInteger b = new BigInteger(random.nextInt(140), random).multiply(common);
      for (BigInteger other : List.of(b, b.negate(), b.shiftLeft(62), ONE.shiftLeft(i % 130))) {
        assertThat(Euclid.gcd(a, other)).as("gcd(%s, %s)", a, other).isEqualTo(a.gcd(other));
      }
    }
  }

  @Test
  void halfThePrimesSufficeForTheOrdersOfCurves() {
    SmallPrimes smallPrimes = new SmallPrimes(2000);
    int orders = 0;
    for (BigInteger n : PrimalityProverTest.seededPrimes(70, 130, 1)) {
      Residues ring = Residues.modulo(n);
      CurveOrders curves = new CurveOrders(ring, new ModularRoots(ring));
      BigInteger smooth = n.subtract(ONE).divide(smallPrimes.roughPart(n.subtract(ONE)));
      for (Discriminants.Discriminant d : Discriminants.tier(0)) {
        for (BigInteger order : curves.of(d)) {
          assertThat(smallPrimes.roughPartOfOrder(order, d.value(), smooth))
              .isEqualTo(smallPrimes.roughPart(order));
          orders++;
        }
      }
    }
    assertThat(orders).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(ints = {94, 143, 188, 256})
  void lanesFindTheSameDivisorsAsSingleCurves(int bits) {
    List<BigInteger> numbers = new ArrayList<>();
    while (numbers.size() < 60) {
      BigInteger small = BigInteger.probablePrime(17 + random.nextInt(4), random);
      BigInteger part = numbers.size() % 3 == 0 ? small.pow(2) : small;
      int rest = numbers.size() % 5 == 0 ? 18 : bits - part.bitLength();
      numbers.add(part.multiply(BigInteger.probablePrime(rest, random)));
    }
    SmallEcm.Bounds bounds = Effort.CURVES.get(bits % 2 == 0 ? 0 : 2);
    List<BigInteger> singly = numbers.stream().map(n -> SmallEcm.divisor(n, 13, bounds)).toList();
    assertThat(SmallEcm.inLanes(numbers, 13, bounds)).isEqualTo(singly);
    assertThat(singly).anyMatch(divisor -> !divisor.equals(ONE));
  }

  @Test
  void lehmerStopsWherePlainEuclidDoes() {
    for (int bits = 2; bits < 600; bits++) {
      BigInteger a = new BigInteger(bits, random).setBit(bits);
      BigInteger b = below(a);
      BigInteger bound = new BigInteger(random.nextInt(bits), random);
      BigInteger found = Euclid.firstRemainderAtMost(a, b, bound);
      while (b.compareTo(bound) > 0) {
        BigInteger rest = a.mod(b);
        a = b;
        b = rest;
      }
      assertThat(found).isEqualTo(b);
    }
  }

  @Test
  void integerRootsFollowBigInteger() {
    for (int bits = 0; bits < 400; bits++) {
      BigInteger square = new BigInteger(bits, random).add(ONE).pow(2);
      for (BigInteger n : List.of(square, square.subtract(ONE), square.add(ONE), below(square))) {
        assertThat(Roots.floor(n, 2)).isEqualTo(n.sqrt());
        assertThat(Squares.exactRoot(n).isPresent()).isEqualTo(n.sqrt().pow(2).equals(n));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7, 31, 101, 1009})
  void higherRootsAreRoundedDown(int e) {
    for (int bits = 0; bits * e < 8200 && bits < 200; bits++) {
      BigInteger root = new BigInteger(bits, random).setBit(bits);
      assertThat(Roots.floor(root.pow(e), e)).isEqualTo(root);
      assertThat(Roots.floor(root.pow(e).subtract(ONE), e)).isEqualTo(root.subtract(ONE));
      assertThat(Roots.floor(root.add(ONE).pow(e).subtract(ONE), e)).isEqualTo(root);
    }
  }

  /** The primes have 2^1, 2^2, 2^16 and 2^32 in p − 1. */
  @ParameterizedTest
  @ValueSource(
      strings = {"170141183460469231731687303715884105727", "13", "65537", "18446744069414584321"})
  void jacobiSymbolsAndModularRootsFollowEulersCriterion(String prime) {
    BigInteger p = new BigInteger(prime);
    Residues ring = Residues.modulo(p);
    ModularRoots roots = new ModularRoots(ring);
    for (long a = -101; a < 200; a += a == -1 ? 2 : 1) {
      BigInteger euler = BigInteger.valueOf(a).modPow(p.shiftRight(1), p);
      assertThat(BigInteger.valueOf(Squares.jacobi(a, p)).mod(p)).isEqualTo(euler);
      if (euler.equals(ONE)) {
        long[] root = roots.squareRoot(ring.of(a));
        assertThat(ring.product(root, root)).isEqualTo(ring.of(a));
      }
    }
  }

  @Test
  void theSecondStageOfEcmFindsMoreThanTheFirstAlone() {
    int firstOnly = splits(new SmallEcm.Bounds(200, 200));
    assertThat(firstOnly).isPositive();
    assertThat(splits(new SmallEcm.Bounds(200, 7350))).isGreaterThan(3 * firstOnly);
  }

  private static int splits(SmallEcm.Bounds bounds) {
    BigInteger large = ONE.shiftLeft(89).subtract(ONE);
    BigInteger p = ONE.shiftLeft(30);
    int splits = 0;
    for (int i = 0; i < 200; i++) {
      p = p.nextProbablePrime();
      BigInteger divisor = SmallEcm.divisor(p.multiply(large), 6 + (i % 8), bounds);
      assertThat(divisor).isIn(ONE, p);
      splits += divisor.equals(p) ? 1 : 0;
    }
    return splits;
  }

  private BigInteger below(BigInteger n) {
    return new BigInteger(n.bitLength() + 20, random).mod(n);
  }
}
