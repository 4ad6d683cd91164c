package pcndb.checker.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcndb.checker.PlainField;
import pcndb.checker.PlainRing;

/**
 * A certificate holds no evidence against the earlier candidates, so nothing would notice if the
 * replay rejected one wrongly. Here each verdict on each candidate meets the plain definition.
 */
class RejectionTest {
  private enum Verdict {
    REDUCIBLE,
    NOT_PRIMITIVE,
    NOT_NORMAL,
    PCN
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2", "2, 4", "2, 6", "2, 8", "2, 9", "3, 3", "3, 4", "3, 5", "4, 3", "4, 4", "5, 3", "5, 4",
    "7, 2", "7, 3", "8, 2", "9, 2", "16, 2"
  })
  void everyPolynomialOfASmallPair(int q, int n) {
    PlainField field = PlainField.of(q);
    assertThat(compare(field, n, field.polynomialsInOrder(n)))
        .contains(Verdict.REDUCIBLE, Verdict.PCN);
  }

  /** Polynomials like those that a replay meets, in pairs that take each path of the arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "2, 18, 5, 80",
    "3, 12, 4, 60",
    "3, 16, 4, 60",
    "4, 12, 5, 60",
    "9, 6, 4, 60",
    "27, 4, 4, 40",
    "13, 12, 3, 30",
    "13, 6, 4, 60",
    "1009, 6, 3, 60",
    "809993, 4, 3, 30",
    "2147483647, 2, 3, 20"
  })
  void sparsePolynomialsOfALargerPair(int q, int n, int terms, int count) {
    Random random = new Random(q + 31L * n);
    List<int[]> candidates = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int[] f = new int[n + 1];
      f[n] = 1;
      f[n - 1] = i % 2 == 0 ? 1 : random.nextInt(1, q);
      f[0] = random.nextInt(1, Math.min(q, 200));
      for (int e : random.ints(1, n).filter(j -> j < n - 1).limit(terms - 3L).toArray()) {
        f[e] = random.nextInt(1, q);
      }
      candidates.add(f);
    }
    assertThat(compare(PlainField.of(q), n, candidates)).hasSizeGreaterThan(1);
  }

  /** Compares all that the replay asks about each polynomial, and returns the verdicts met. */
  private static Set<Verdict> compare(PlainField plainField, int n, List<int[]> candidates) {
    Field field = ArithmeticTest.fast(plainField);
    List<BigInteger> primes = List.copyOf(PlainRing.factor(Orbit.groupOrder(field.q, n)).keySet());
    Replay replay = new Replay(field, n, primes, Budget.unlimited());
    Families families = new Families(field, n);
    Set<Verdict> met = EnumSet.noneOf(Verdict.class);
    for (int[] f : candidates) {
      String name = Arrays.toString(f);
      Verdict verdict = compareTests(field, new PlainRing(plainField, f), primes);
      met.add(verdict);
      if (families.isTrinomialOfWrongParity(f)) {
        assertThat(verdict).as(name).isEqualTo(Verdict.REDUCIBLE);
      }
      if (verdict == Verdict.PCN) {
        int[] shape = Arrays.stream(f).map(Integer::signum).toArray();
        assertThat(families.isEmptyShape(shape) || families.isRowNeverNormal(f)).as(name).isFalse();
        assertThat(families.isRowOfWrongParity(f) || families.isRowOfPowers(f)).as(name).isFalse();
      }
      boolean primitiveNorm = field.isPrimitive(n % 2 == 0 ? f[0] : plainField.negate(f[0]));
      assertThat(primitiveNorm && replay.passes(f))
          .as(name)
          .isEqualTo(verdict == Verdict.PCN && !replay.hasEarlierConjugate(f));
    }
    return met;
  }

  /** Every test is compared, also after another has failed, so that none can hide behind one. */
  private static Verdict compareTests(Field field, PlainRing plain, List<BigInteger> primes) {
    String name = Arrays.toString(plain.f);
    Ring ring = Ring.of(field, plain.f, Budget.unlimited());
    boolean irreducible = plain.isIrreducible();
    assertThat(ring.isIrreducible()).as(name).isEqualTo(irreducible);
    if (!irreducible) {
      return Verdict.REDUCIBLE;
    }
    Orbit root = new Orbit(ring, ring.x());
    boolean primitive = true;
    for (BigInteger prime : primes) {
      int[] power = plain.cofactorPower(plain.x(), prime);
      assertThat(root.cofactorPower(prime)).as(name).isEqualTo(power);
      assertThat(Ring.isOne(power)).as(name).isEqualTo(Arrays.equals(power, plain.one()));
      primitive &= !Arrays.equals(power, plain.one());
    }
    boolean normal = true;
    for (int d : plain.divisors()) {
      int determinant = plain.determinant(d);
      assertThat(root.determinant(d, root.norm(d))).as(name).isEqualTo(determinant);
      normal &= determinant != 0;
    }
    return !primitive ? Verdict.NOT_PRIMITIVE : normal ? Verdict.PCN : Verdict.NOT_NORMAL;
  }
}
