package pcndb.checker.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.checker.PlainField;
import pcndb.checker.PlainRing;

/** Each fast routine against the plain definition. */
class ArithmeticTest {
  private final Random random = new Random(20_15);

  static Field fast(PlainField plain) {
    return plain.r == 1 ? Field.prime(plain.p) : Field.modulo(plain.p, plain.modulus);
  }

  /** Random codes, with many at the extremes. */
  private int[] vector(int q, int n) {
    int[] choices = {0, 1, q - 1};
    return IntStream.range(0, n)
        .map(i -> random.nextBoolean() ? random.nextInt(q) : choices[random.nextInt(3)])
        .toArray();
  }

  private int[] monic(int q, int n) {
    int[] f = vector(q, n + 1);
    f[n] = 1;
    return f;
  }

  @ParameterizedTest
  @CsvSource({
    "2, 22, 4194304",
    "2, 23, 0",
    "2147483647, 1, 2147483647",
    "2147483659, 1, 0",
    "2147483647, 2, 0",
    "4, 1, 0",
    "1, 1, 0",
    "-59, 1, 0",
    "3, 0, 0"
  })
  void limitsOfFields(long p, long r, long q) {
    assertThat(Field.size(p, r)).isEqualTo(q);
  }

  @Test
  void fieldsOfAnyIrreducibleModulus() {
    for (PlainField plain :
        List.of(
            PlainField.of(2),
            PlainField.of(13),
            PlainField.of(8),
            PlainField.of(27),
            PlainField.of(25),
            new PlainField(7, 1, 0, 1),
            PlainField.of(9),
            new PlainField(2, 1, 1, 1, 1, 1))) {
      Field field = fast(plain);
      for (int a = 0; a < plain.q; a++) {
        for (int b = 0; b < plain.q; b++) {
          int[] found = {field.add(a, b), field.multiply(a, b), field.power(a, b), field.negate(a)};
          assertThat(found)
              .containsExactly(
                  plain.add(a, b), plain.multiply(a, b), plain.power(a, b), plain.negate(a));
        }
        int element = a;
        assertThat(a == 0 || field.inverse(a) == plain.inverse(a)).isTrue();
        assertThat(field.isPrimitive(a))
            .isEqualTo(
                a != 0
                    && IntStream.range(1, plain.q - 1)
                        .noneMatch(e -> plain.power(element, e) == 1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9, 32, 49, 809_993, 33_554_393, 33_554_467, Integer.MAX_VALUE})
  void ringsAndDeterminants(int q) {
    PlainField plainField = PlainField.of(q);
    Field field = fast(plainField);
    for (int n : new int[] {2, 3, 4, 5, 6, 7, 9, 12}) {
      int[] f = monic(q, n);
      PlainRing plain = new PlainRing(plainField, f);
      Ring ring = new Ring(field, f, Budget.unlimited());
      int[] a = vector(q, n);
      int[] b = vector(q, n);
      BigInteger e = new BigInteger(3 * n - 6, random);
      assertThat(ring.add(a, b)).isEqualTo(plain.add(a, b));
      assertThat(ring.multiply(a, b)).isEqualTo(plain.multiply(a, b));
      assertThat(ring.multiply(a, a)).isEqualTo(plain.multiply(a, a));
      assertThat(ring.power(a, e)).isEqualTo(plain.power(a, e));
      assertThat(ring.frobenius(a, 1)).isEqualTo(plain.power(a, plain.size(1)));
      for (int length = n; length >= 0; length--) {
        int[] g = Arrays.copyOf(Arrays.copyOf(a, length), n);
        assertThat(ring.isUnit(g)).isEqualTo(plain.norm(g) != 0);
      }
      int[][] matrix = Stream.generate(() -> vector(q, n)).limit(n).toArray(int[][]::new);
      assertThat(Polynomials.determinant(field, matrix)).isEqualTo(plainField.determinant(matrix));
    }
  }

  /** These are sparse enough for the q-th power to need no matrix. */
  @ParameterizedTest
  @CsvSource({"2, 9", "3, 12", "4, 14", "9, 24", "8, 20", "13, 70"})
  void frobeniusOfSparsePolynomials(int q, int n) {
    PlainField field = PlainField.of(q);
    for (int j = 0; j < 3; j++) {
      int[] f = new int[n + 1];
      f[0] = f[j] = q - 1;
      f[n - 1] = f[n] = 1;
      int[] a = vector(q, n);
      PlainRing plain = new PlainRing(field, f);
      assertThat(new Ring(fast(field), f, Budget.unlimited()).frobenius(a, 2))
          .isEqualTo(plain.power(a, plain.size(2)));
    }
  }

  /** Products of two factors of every degree, so that each of Rabin's conditions is needed. */
  @ParameterizedTest
  @CsvSource({"2, 40", "3, 18", "101, 12", "3, 3"})
  void twoIrreducibleFactors(int q, int n) {
    PlainField field = PlainField.of(q);
    PlainRing wide = new PlainRing(field, Arrays.copyOf(new int[] {0}, n + 2));
    for (int d = 1; d <= n / 2; d++) {
      int[] left = Arrays.copyOf(irreducible(field, d), n + 1);
      int[] f = wide.multiply(left, Arrays.copyOf(irreducible(field, n - d), n + 1));
      assertThat(Ring.of(fast(field), f, Budget.unlimited()).isIrreducible()).isFalse();
    }
    int[] f = irreducible(field, n);
    assertThat(Ring.of(fast(field), f, Budget.unlimited()).isIrreducible()).isTrue();
  }

  private int[] irreducible(PlainField field, int n) {
    return Stream.generate(() -> monic(field.q, n))
        .limit(40L * n)
        .filter(f -> new Ring(fast(field), f, Budget.unlimited()).isIrreducible())
        .filter(f -> new PlainRing(field, f).isIrreducible())
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 31, 32, 33, 63, 64, 65, 127, 128, 129, 200, 1024})
  void packedBitsAgreeWithThePlainRing(int n) {
    Field field = Field.prime(2);
    for (int trial = 0; trial < (n > 200 ? 1 : n > 100 ? 6 : 24); trial++) {
      int[] f = monic(2, n);
      for (int e = 1; trial % 2 == 0 && e < n - 1; e++) {
        f[e] = random.nextInt(n) < 3 ? 1 : 0;
      }
      Ring plain = new Ring(field, f, Budget.unlimited());
      Ring packed = new BinaryRing(field, f, Budget.unlimited());
      int[] a = vector(2, n);
      int[] b = vector(2, n);
      assertThat(packed.multiply(a, b)).isEqualTo(plain.multiply(a, b));
      assertThat(packed.frobenius(a, 2)).isEqualTo(plain.power(a, BigInteger.valueOf(4)));
      assertThat(n > 200 || packed.isIrreducible() == plain.isIrreducible()).isTrue();
      int[][] rows = new int[n][]; // Multiplication by a, which is singular unless a is a unit.
      Arrays.setAll(rows, i -> i == 0 ? a : packed.multiply(rows[i - 1], plain.x()));
      assertThat(packed.determinant(rows)).isEqualTo(plain.isUnit(a) ? 1 : 0);
      assertThat(packed.isUnit(a)).isEqualTo(plain.isUnit(a));
      if (n <= 200) {
        Arrays.setAll(rows, i -> vector(2, n));
        assertThat(packed.determinant(rows)).isEqualTo(plain.determinant(rows));
      }
    }
  }

  /** The j are those of the published lists of irreducible trinomials x^n + x^j + 1. */
  @Test
  void binaryTrinomialsOfSeveralWords() {
    IntPredicate irreducible =
        j -> {
          int[] f = new int[128];
          f[0] = f[j] = f[127] = 1;
          return Ring.of(Field.prime(2), f, Budget.unlimited()).isIrreducible();
        };
    assertThat(IntStream.range(1, 127).filter(irreducible))
        .containsExactly(1, 7, 15, 30, 63, 64, 97, 112, 120, 126);
  }

  /** The widest lanes, and the most of them. */
  @ParameterizedTest
  @CsvSource({"2039, 2", "3, 13", "2, 22"})
  @Tag("slow")
  void fieldsAtTheLimit(int p, int r) {
    PlainRing plain = new PlainRing(PlainField.of(p), Conway.polynomial(p, r));
    Field field = Conway.field(p, r);
    long sum = 0;
    int[] expected = new int[r];
    for (int c : vector(field.q, 4096)) {
      sum = field.addProduct(sum, c, field.q - 1);
      expected = plain.add(expected, plain.multiply(field.digits(c), field.digits(field.q - 1)));
      assertThat(field.digits(field.value(sum))).isEqualTo(expected);
      assertThat(c == 0 || field.multiply(c, field.inverse(c)) == 1).isTrue();
    }
    for (int e : new int[] {0, p, random.nextInt(field.q), field.q - 1}) {
      assertThat(field.digits(field.power(5000, e)))
          .isEqualTo(plain.power(field.digits(5000), BigInteger.valueOf(e)));
    }
  }

  /** x^n + x^(n−1) + c has a path of its own while n² p² c is small enough. */
  @ParameterizedTest
  @ValueSource(ints = {2, 809_993, 33_554_393, 33_554_467})
  void trinomialsAtEverySizeOfTheConstant(int p) {
    for (int n : new int[] {2, 5, 30}) {
      for (int c = 1; c < p; c *= 2) {
        int[] f = new int[n + 1];
        f[0] = c;
        f[n - 1] = f[n] = 1;
        int[] a = IntStream.range(0, n).map(i -> i % 2 == 0 ? p - 1 : 0).toArray();
        assertThat(new Ring(Field.prime(p), f, Budget.unlimited()).multiply(a, a))
            .isEqualTo(new PlainRing(PlainField.of(p), f).multiply(a, a));
      }
    }
  }

  /** The remainder's integers take both signs, and c lies on either side of the limit. */
  @ParameterizedTest
  @CsvSource({"3, 7", "809993, 30", "33554393, 5", "33554393, 30", "33554467, 30"})
  void trinomialsOfRandomElements(int p, int n) {
    long limit = Math.min(p - 3, Long.MAX_VALUE / ((long) n * p) / ((long) n * p));
    for (long c = Math.max(1, limit - 2); c <= limit + 2; c++) {
      int[] f = new int[n + 1];
      f[0] = (int) c;
      f[n - 1] = f[n] = 1;
      int[] a = vector(p, n);
      int[] b = vector(p, n);
      assertThat(new Ring(Field.prime(p), f, Budget.unlimited()).multiply(a, b))
          .isEqualTo(new PlainRing(PlainField.of(p), f).multiply(a, b));
    }
  }

  /** Euclid's algorithm works in place, and must leave both f and the element as they were. */
  @ParameterizedTest
  @CsvSource({"2, 9", "2, 70", "7, 9", "9, 6"})
  void commonFactorsOfEachDegree(int q, int n) {
    PlainField field = PlainField.of(q);
    PlainRing wide = new PlainRing(field, new int[n + 2]);
    for (int d = 1; d < n; d += 1 + n / 10) {
      int[] factor = Arrays.copyOf(monic(q, d), n + 1);
      int[] f = wide.multiply(factor, Arrays.copyOf(monic(q, n - d), n + 1));
      int[] multiple = wide.multiply(factor, Arrays.copyOf(monic(q, (n - d) / 2), n + 1));
      Ring ring = Ring.of(fast(field), f, Budget.unlimited());
      int[] a = Arrays.copyOf(multiple, n);
      assertThat(ring.isUnit(a)).isFalse();
      assertThat(ring.isUnit(a)).isFalse();
      assertThat(a).isEqualTo(Arrays.copyOf(multiple, n));
      assertThat(ring.isUnit(ring.constant(0))).isFalse();
      assertThat(ring.isUnit(ring.constant(q - 1))).isTrue();
      assertThat(ring.isUnit(ring.x())).isEqualTo(f[0] != 0);
    }
  }

  /** Euclid's algorithm goes deepest when f is dense and has the largest degree. */
  @ParameterizedTest
  @ValueSource(ints = {2, 809_993})
  void powerOfXIsAUnitAtTheLargestDegree(int p) {
    int[] f = monic(p, Ring.MAX_DEGREE);
    f[0] = 1;
    Ring ring = Ring.of(Field.prime(p), f, Budget.unlimited());
    assertThat(ring.isUnit(ring.power(ring.x(), BigInteger.valueOf(5000)))).isTrue();
  }

  /**
   * Every sum is as large as it can be, on either side of the limit of lazy reduction. For the
   * first p, n² p² wraps round to a small long.
   */
  @ParameterizedTest
  @ValueSource(ints = {16_777_259, 33_554_393, 268_435_399})
  void noOverflowAtTheLargestDegree(int p) {
    int[] f = new int[Ring.MAX_DEGREE + 1];
    Arrays.fill(f, 1);
    int[] a = new int[Ring.MAX_DEGREE];
    Arrays.fill(a, p - 1);
    Ring ring = new Ring(Field.prime(p), f, Budget.unlimited());
    int[] square = new PlainRing(PlainField.of(p), f).multiply(a, a);
    assertThat(ring.multiply(a, a)).isEqualTo(square);
    assertThat(ring.power(a, BigInteger.TWO)).isEqualTo(square);

    Arrays.fill(f, 1, Ring.MAX_DEGREE - 1, 0);
    Arrays.setAll(a, i -> i % 2 == 0 ? p - 1 : 0);
    assertThat(new Ring(Field.prime(p), f, Budget.unlimited()).multiply(a, a))
        .isEqualTo(new PlainRing(PlainField.of(p), f).multiply(a, a));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 12", "3, 10", "5, 21", "11, 15", "4, 18", "4, 6", "7, 12", "9, 4", "1009, 6", "49, 6",
    "13, 12"
  })
  void sharedPowersAndWitnesses(int q, int n) {
    PlainField field = PlainField.of(q);
    PlainRing plain = new PlainRing(field, irreducible(field, n));
    Ring ring = Ring.of(fast(field), plain.f, Budget.unlimited());
    int[] w = ring.add(ring.x(), ring.constant(1));
    List<BigInteger> primes = List.copyOf(PlainRing.factor(plain.units()).keySet());
    Map<BigInteger, int[]> powers = new Orbit(ring, w).cofactorPowers(primes);
    primes.forEach(l -> assertThat(powers.get(l)).isEqualTo(plain.cofactorPower(w, l)));
    Orbit root = new Orbit(ring, ring.x());
    primes.forEach(
        l -> assertThat(root.cofactorPower(l)).isEqualTo(plain.cofactorPower(plain.x(), l)));
    List<BigInteger> overlapping = // Some share a prime, and some divide no cyclotomic value.
        IntStream.range(2, 100)
            .mapToObj(BigInteger::valueOf)
            .filter(k -> plain.units().mod(k).signum() == 0)
            .toList();
    for (List<BigInteger> divisors : List.of(primes, overlapping)) {
      assertThat(root.cofactorPowers(divisors))
          .containsOnlyKeys(divisors)
          .allSatisfy((k, power) -> assertThat(power).isEqualTo(plain.cofactorPower(plain.x(), k)));
    }
    assertThat(root.cofactorPower(plain.units())).isEqualTo(plain.x());
    for (int d : plain.divisors()) {
      assertThat(root.determinant(d, root.norm(d))).isEqualTo(plain.determinant(d));
    }
    assertThatThrownBy(() -> root.cofactorPowers(List.of(BigInteger.valueOf(field.p))))
        .isInstanceOf(IllegalArgumentException.class);
  }

  /** The shortcuts for the root x must not reach another element, or another γ. */
  @Test
  void normsAndDeterminantsOfAnyElement() {
    PlainField field = PlainField.of(101);
    PlainRing plain = new PlainRing(field, irreducible(field, 4));
    Ring ring = Ring.of(fast(field), plain.f, Budget.unlimited());
    List<int[]> elements = List.of(ring.x(), vector(101, 4), new int[] {5, 7, 11, 13});
    for (int[] u : elements) {
      for (int d : plain.divisors()) {
        Orbit orbit = new Orbit(ring, u);
        assertThat(orbit.norm(d)).isEqualTo(plain.cofactorPower(u, Orbit.groupOrder(101, d)));
        for (int[] gamma : elements) {
          int[][] rows = new int[4][];
          Arrays.setAll(
              rows,
              i -> i % d == 0 ? plain.power(u, plain.size(i)) : plain.multiply(gamma, rows[i - 1]));
          assertThat(orbit.determinant(d, gamma)).isEqualTo(field.determinant(rows));
        }
      }
    }
  }

  /** In a small degree, these steps have too few products to reach the ring's own poll. */
  @Test
  void eachStepOfACheckWatchesTheBudget() {
    AtomicBoolean over = new AtomicBoolean();
    Ring ring = Ring.of(Field.prime(7), new int[] {3, 1, 1}, new Budget(over::get));
    Orbit root = new Orbit(ring, ring.x());
    assertThat(ring.isIrreducible()).isTrue();
    over.set(true);
    assertThatThrownBy(ring::isIrreducible).isInstanceOf(Budget.Spent.class);
    assertThatThrownBy(() -> root.cofactorPower(BigInteger.TWO)).isInstanceOf(Budget.Spent.class);
    assertThatThrownBy(() -> root.determinant(1, ring.x())).isInstanceOf(Budget.Spent.class);
  }

  @Test
  void longOperationsWatchTheBudget() {
    Ring ring = new Ring(Field.prime(2), new int[] {1, 1, 1}, new Budget(Duration.ZERO));
    assertThatThrownBy(ring::isIrreducible).isInstanceOf(Budget.Spent.class);
    assertThatThrownBy(() -> ring.power(ring.x(), BigInteger.TEN)).isInstanceOf(Budget.Spent.class);
    assertThatThrownBy(() -> new Orbit(ring, ring.x()).determinant(1, ring.x()))
        .isInstanceOf(Budget.Spent.class);
    Ring packed = Ring.of(Field.prime(2), new int[] {1, 1, 1}, new Budget(Duration.ZERO));
    assertThatThrownBy(() -> packed.power(packed.x(), BigInteger.TEN))
        .isInstanceOf(Budget.Spent.class);
    assertThat(new Budget(Duration.ofSeconds(Long.MAX_VALUE)).isSpent()).isFalse();
  }

  /** The search itself, which {@link Conway#polynomial} runs only once for each field. */
  @Test
  void searchForConwayPolynomials() {
    for (int q : new int[] {4, 8, 9, 16, 25, 27, 32, 49, 81}) {
      PlainField plain = PlainField.of(q);
      assertThat(Conway.search(Field.prime(plain.p), plain.r, q)).isEqualTo(plain.modulus);
    }
    // Here an earlier primitive polynomial is not compatible with the subfields.
    assertThat(Conway.search(Field.prime(2), 6, 64)).containsExactly(1, 1, 0, 1, 1, 0, 1);
    assertThat(Conway.search(Field.prime(3), 6, 729)).containsExactly(2, 2, 1, 0, 2, 0, 1);
  }

  /** The values are those of Frank Lübeck's tables. */
  @ParameterizedTest
  @CsvSource({
    "3, 2, a^2 + 2*a + 2",
    "7, 2, a^2 + 6*a + 3",
    "7, 3, a^3 + 6*a^2 + 4",
    "5, 4, a^4 + 4*a^2 + 4*a + 2",
    "3, 5, a^5 + 2*a + 1",
    "2, 6, a^6 + a^4 + a^3 + a + 1",
    "3, 6, a^6 + 2*a^4 + a^2 + 2*a + 2",
    "2, 8, a^8 + a^4 + a^3 + a^2 + 1",
    "2, 12, a^12 + a^7 + a^6 + a^5 + a^3 + a + 1"
  })
  void conwayPolynomials(int p, int r, String text) {
    assertThat(Notation.modulus(Conway.polynomial(p, r))).isEqualTo(text);
  }
}
