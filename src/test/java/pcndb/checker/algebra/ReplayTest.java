package pcndb.checker.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.checker.PlainField;
import pcndb.checker.PlainRing;

class ReplayTest {
  /** A claim that the replay never reaches, so that it applies every lemma to every shape. */
  private static final int[] NEVER = {1};

  private static Field field(int q) {
    int p = SmallIntegers.primeDivisors(q)[0];
    return Conway.field(p, (int) Math.round(Math.log(q) / Math.log(p)));
  }

  /** The polynomial with these rising exponents and every coefficient 1. */
  private static int[] ones(int... exponents) {
    int[] f = new int[exponents[exponents.length - 1] + 1];
    Arrays.stream(exponents).forEach(e -> f[e] = 1);
    return f;
  }

  /** Only the primes below 3000: in these fixed cases no larger one is the first to refute. */
  private static String smallest(int q, int n) {
    BigInteger order = Orbit.groupOrder(q, n);
    List<BigInteger> primes =
        IntStream.range(2, 3000)
            .filter(SmallIntegers::isPrime)
            .mapToObj(BigInteger::valueOf)
            .filter(l -> order.mod(l).signum() == 0)
            .toList();
    Field field = field(q);
    return Notation.polynomial(
        field.p, new Replay(field, n, primes, Budget.unlimited()).earlierThan(NEVER).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 9, 16, 25, 27, 32})
  void elementsComeInTheOrder(int q) {
    List<Integer> sorted = PlainField.of(q).elementsInOrder();
    Field field = field(q);
    for (int i = 0; i < q; i++) {
      assertThat(Order.nextElement(field, sorted.get(i))).isEqualTo(sorted.get((i + 1) % q));
      for (int j = 0; j < q; j++) {
        assertThat(Integer.signum(Order.compareElements(field, sorted.get(i), sorted.get(j))))
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2", "2, 3", "2, 5", "2, 6", "2, 7", "2, 8", "2, 9", "2, 10", "3, 2", "3, 3", "3, 4", "3, 5",
    "3, 6", "4, 3", "4, 4", "5, 3", "5, 4", "7, 3", "8, 2", "8, 3", "9, 2", "9, 3", "16, 2", "25, 2"
  })
  void ofAllPcnPolynomialsOnlyTheFirstPasses(int q, int n) {
    PlainField plain = PlainField.of(q);
    List<int[]> pcn =
        plain.polynomialsInOrder(n).stream().filter(f -> new PlainRing(plain, f).isPcn()).toList();
    List<BigInteger> primes = List.copyOf(PlainRing.factor(Orbit.groupOrder(q, n)).keySet());
    Replay replay = new Replay(field(q), n, primes, Budget.unlimited());
    assertThat(replay.earlierThan(pcn.get(0))).isEmpty();
    assertThat(replay.earlierThan(NEVER).orElseThrow()).isEqualTo(pcn.get(0));
    pcn.stream()
        .skip(1)
        .forEach(f -> assertThat(replay.earlierThan(f).orElseThrow()).isEqualTo(pcn.get(0)));
  }

  /** Every x^n + a x^(n−1) + b x^j + c, or x^n + a x^(n−1) + c for j = 0, with a up to a limit. */
  private static List<int[]> members(int q, int n, int j, int lastA) {
    List<int[]> members = new ArrayList<>();
    for (int a = 1; a <= lastA; a++) {
      for (int i = 0; i < (q - 1) * (j == 0 ? 1 : q - 1); i++) {
        int[] f = ones(0, n);
        f[j] = 1 + i / (q - 1);
        f[0] = 1 + i % (q - 1);
        f[n - 1] = a;
        members.add(f);
      }
    }
    return members;
  }

  /** Scaling makes a = 1. Elements of F_q are squares for even n, and 7th powers if 7 ∤ q − 1. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 16, 25, 27, 32})
  void noMemberOfASkippedShapeIsPrimitive(int q) {
    Field field = field(q);
    for (int n = 2; n <= 40; n++) {
      Families families = new Families(field, n);
      for (int j = 0; j < Math.min(4, n - 1); j++) {
        if (!families.isEmptyShape(ones(0, j, n - 1, n))) {
          continue;
        }
        for (int[] f : members(q, n, j, 1)) {
          Ring ring = new Ring(field, f, Budget.unlimited());
          if (ring.isIrreducible()) {
            // Only two lemmas leave irreducible members: a square root, or a 7th power.
            assertThat(j == 0 && (field.p == 2 ? n == 9 : n % 2 == 0)).isTrue();
            BigInteger prime = BigInteger.valueOf(field.p == 2 ? 7 : 2);
            assertThat(ring.power(ring.x(), Orbit.groupOrder(q, n).divide(prime)))
                .as("%s", Arrays.toString(f))
                .isEqualTo(ring.constant(1));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7, 9, 11, 25, 27})
  void aRowIsSkippedForItsParityExactlyWhenAllItsPrimitiveNormsFail(int q) {
    Field field = field(q);
    for (int n = 2; n <= 27; n++) {
      Families families = new Families(field, n);
      for (int[] f : members(q, n, 0, q - 1)) {
        boolean skipped = families.isRowOfWrongParity(f);
        if (n * (n - 1) % field.p != 0) {
          assertThat(skipped).isFalse();
        } else if (field.isPrimitive(n % 2 == 0 ? f[0] : field.negate(f[0]))) {
          assertThat(skipped).isEqualTo(families.isTrinomialOfWrongParity(f));
          assertThat(skipped && new Ring(field, f, Budget.unlimited()).isIrreducible()).isFalse();
        }
      }
    }
  }

  /** Of the q − 1 rows, those whose a is no square and, for p = 7, no cube are left. */
  @ParameterizedTest
  @CsvSource({"4, 0", "3, 1", "27, 13", "5, 2", "25, 12", "7, 4", "49, 32", "13, 8"})
  void rowsOfPowersHaveNoPrimitiveMember(int q, int skippedRows) {
    Field field = field(q);
    Families families = new Families(field, field.p);
    assertThat(members(q, field.p, 0, q - 1).stream().filter(families::isRowOfPowers))
        .hasSize(skippedRows * (q - 1))
        .filteredOn(f -> field.isPrimitive(field.negate(f[0])))
        .noneMatch(f -> new Ring(field, f, Budget.unlimited()).isIrreducible());
  }

  /** Each has up to 2^22 members, and all of them would be tried. */
  @ParameterizedTest
  @CsvSource({"1024, 9", "2048, 9", "729, 9", "243, 27", "625, 25", "81, 6", "81, 12", "128, 11"})
  void emptyTrinomialShapesAreSkipped(int q, int n) {
    assertThat(new Families(field(q), n).isEmptyShape(ones(0, n - 1, n))).isTrue();
  }

  /** Without these, some pairs would take years. */
  @ParameterizedTest
  @CsvSource({"343, 15", "128, 21", "27, 10", "125, 26", "81, 28", "243, 28", "4, 17"})
  void emptyShapesOfThreeAndFourTermsAreSkipped(int q, int n) {
    Families families = new Families(field(q), n);
    assertThat(families.isEmptyShape(ones(0, n - 1, n))).isTrue();
    assertThat(families.isEmptyShape(ones(0, 1, n - 1, n))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"2, 10, true", "4, 4, true", "2, 4, false", "8, 12, false", "4, 2, false"})
  void evenBinaryTrinomials(int q, int n, boolean skipped) {
    assertThat(new Families(field(q), n).isEmptyShape(ones(0, n - 1, n))).isEqualTo(skipped);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 4, 1, 4", "3, 4, 2, 4", "9, 4, 1, 64", "9, 4, 2, 64", "5, 6, 1, 16", "5, 6, 2, 16",
    "3, 10, 1, 4", "3, 10, 2, 4", "7, 8, 1, 36", "4, 3, 1, 9", "16, 3, 1, 225", "16, 5, 1, 225",
    "4, 9, 1, 9", "3, 7, 1, 0", "3, 7, 2, 0", "5, 4, 2, 0", "4, 5, 2, 0", "5, 6, 3, 0"
  })
  void skippedRowsAreNeverNormal(int q, int n, int j, int expected) {
    PlainField plain = PlainField.of(q);
    Families families = new Families(ArithmeticTest.fast(plain), n);
    assertThat(members(q, n, j, q - 1).stream().filter(families::isRowNeverNormal))
        .hasSize(expected)
        .map(f -> new PlainRing(plain, f))
        .noneMatch(ring -> ring.isIrreducible() && ring.determinant(1) != 0);
  }

  /** A polynomial that is its own conjugate must stay: it can be the only live class of a shape. */
  @ParameterizedTest
  @ValueSource(ints = {5, 8, 9, 16})
  void exactlyTheLaterConjugatesArePassedOver(int q) {
    PlainField plain = PlainField.of(q);
    Replay replay = new Replay(field(q), 2, List.of(), Budget.unlimited());
    Set<String> seen = new HashSet<>();
    for (int[] f : plain.polynomialsInOrder(2)) {
      assertThat(replay.hasEarlierConjugate(f)).isEqualTo(seen.contains(plain.text(f)));
      for (int[] g = f; seen.add(plain.text(g)); ) {
        g = Arrays.stream(g).map(c -> plain.power(c, plain.p)).toArray();
      }
    }
  }

  /** All the candidates here fail cheap tests, which do not look at the budget themselves. */
  @Test
  void aRunOfCheapRejectionsWatchesTheBudget() {
    Replay replay = new Replay(field(7), 2, List.of(), new Budget(Duration.ZERO));
    assertThatThrownBy(() -> replay.passes(new int[] {5, 1, 1})).isInstanceOf(Budget.Spent.class);
    assertThatThrownBy(() -> replay.earlierThan(new int[] {3, 1, 1}))
        .isInstanceOf(Budget.Spent.class);
  }

  @Test
  void aReplayThatRunsOutOfTimeSaysSo() {
    Replay replay = new Replay(field(7), 6, List.of(), new Budget(Duration.ZERO));
    assertThatThrownBy(() -> replay.earlierThan(NEVER)).isInstanceOf(Budget.Spent.class);
  }

  /** Found by plain enumeration in PARI/GP. */
  @ParameterizedTest
  @CsvSource({
    "27, 4, x^4 + x^3 + (a^2 + 1)",
    "4, 5, x^5 + x^4 + a",
    "32, 5, x^5 + x^4 + x^2 + a^3",
    "5, 6, x^6 + x^5 + 2",
    "7, 6, x^6 + x^5 + 3*x^2 + 3",
    "9, 6, x^6 + x^5 + x + a",
    "13, 6, x^6 + x^5 + 2*x + 6",
    "25, 6, x^6 + x^5 + 3*a",
    "7, 8, x^8 + x^7 + 3",
    "49, 8, x^8 + x^7 + 5*a",
    "3, 10, x^10 + x^9 + x^7 + 2",
    "9, 10, x^10 + x^9 + a",
    "27, 10, x^10 + x^9 + 2*a*x^2 + (2*a^2 + 2*a)",
    "11, 12, x^12 + x^11 + 7",
    "16, 12, x^12 + x^11 + a*x + (a^3 + a^2 + 1)",
    "13, 14, x^14 + x^13 + 2",
    "2, 15, x^15 + x^14 + 1",
    "3, 15, x^15 + x^14 + x^2 + 1",
    "4, 15, x^15 + x^14 + a*x^9 + (a + 1)",
    "7, 15, x^15 + 3*x^14 + 2*x^2 + 4",
    "11, 15, x^15 + x^14 + x + 9",
    "19, 20, x^20 + x^19 + 2",
    "4, 21, x^21 + x^20 + a*x^16 + (a + 1)",
    "5, 21, x^21 + 2*x^20 + 3",
    "8, 21, x^21 + x^20 + a*x^15 + (a^2 + a + 1)",
    "5, 26, x^26 + x^25 + 3*x^8 + 3",
    "3, 28, x^28 + x^27 + x^15 + 2"
  })
  void knownSmallestPolynomials(int q, int n, String polynomial) {
    assertThat(smallest(q, n)).isEqualTo(polynomial);
  }

  @Test
  @Tag("slow")
  void everyRowOfTheReferenceTable() throws IOException {
    Path table = Path.of("../shared/expected/smallest.tsv");
    assumeTrue(Files.exists(table), "the reference table is not here");
    for (String line : Files.readAllLines(table).stream().skip(1).toList()) {
      String[] cells = line.split("\t", -1);
      int q = Integer.parseInt(cells[1]);
      Field field = field(q);
      assertThat(field.r == 1 ? "" : Notation.modulus(Conway.polynomial(field.p, field.r)))
          .isEqualTo(cells[2]);
      assertThat(smallest(q, Integer.parseInt(cells[0]))).as(line).isEqualTo(cells[3]);
    }
  }
}
