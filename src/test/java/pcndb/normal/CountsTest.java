package pcndb.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcndb.checker.judge.Recount;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;
import pcndb.support.Deadline;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;

class CountsTest {
  private static List<Integer> primePowers(int limit) {
    return LongStream.rangeClosed(2, limit)
        .filter(q -> Primes.factorsOf(q).length == 1)
        .mapToObj(q -> (int) q)
        .toList();
  }

  private static BigInteger bySubspaces(int q, CyclotomicModule module) {
    return NormalCounts.bySubspaces(PrimePower.of(q), module, Progress.SILENT, Deadline.NEVER);
  }

  @Test
  void everyFieldOfUpTo65536ElementsAgreesWithTheDefinition() {
    int pairs = 0;
    for (int q : primePowers(256)) {
      PrimePower size = PrimePower.of(q);
      for (int n = 2; Math.pow(q, n) <= 1 << 16; n++, pairs++) {
        NormalCounts normal = NormalCounts.of(q, n);
        PrimitiveCounts primitive = PrimitiveCounts.of(normal);
        Recount counted =
            new Recount(
                normal.normal().longValueExact(),
                primitive.primitiveNormal().longValueExact(),
                normal.completelyNormal().longValueExact(),
                primitive.primitiveCompletelyNormal().longValueExact());
        assertThat(counted).as("%s", normal.pair()).isEqualTo(Recount.of(size.p(), size.r(), n));
      }
    }
    assertThat(pairs).isEqualTo(126);
  }

  @Test
  void inDegreeOneEveryUnitIsNormal() {
    for (int q : Primes.upTo(100)) {
      long primitive =
          LongStream.range(1, q)
              .filter(g -> LongStream.iterate(g, u -> u != 1, u -> u * g % q).count() == q - 2)
              .count();
      NormalCounts counts = NormalCounts.of(q, 1);
      assertThat(counts.normal()).isEqualTo(counts.completelyNormal()).isEqualTo(q - 1);
      assertThat(PrimitiveCounts.of(counts).primitiveCompletelyNormal()).isEqualTo(primitive);
    }
  }

  /** From S. Hackenberg's thesis. The larger ones take several words for each element. */
  @ParameterizedTest
  @CsvSource({
    "2, 12, 768, 360",
    "3, 8, 1536, 576",
    "5, 6, 8448, 2376",
    "2, 20, 329280, 150320",
    "3, 16, 6291456, 2289984",
    "32, 6, 1037141952, 516358800",
    "41, 6, 4510464000, 1028522880",
    "243, 4, 3458087072, 1235872000"
  })
  void knownValues(int q, int n, long completelyNormal, long primitive) {
    NormalCounts counts = NormalCounts.of(q, n);
    assertThat(counts.completelyNormal()).isEqualTo(completelyNormal);
    assertThat(PrimitiveCounts.of(counts).primitiveCompletelyNormal()).isEqualTo(primitive);
  }

  @Test
  void theThreadCountDoesNotMatter() {
    PrimitiveCounter counter = PrimitiveCounter.plan(NormalCounts.of(2, 26), Deadline.NEVER);
    for (int threads : new int[] {1, 5}) {
      PrimitiveCounts counts = counter.count(threads, Progress.SILENT, Deadline.NEVER);
      assertThat(counts.primitiveNormal()).isEqualTo(22356074);
      assertThat(counts.primitiveCompletelyNormal()).isEqualTo(22345232);
    }
  }

  /** The count by subspaces uses neither the decomposition theorem nor the formulas. */
  @Test
  void theTheoryAgreesWithCountingSubspacesOfTheWholeField() {
    for (int q : primePowers(11)) {
      for (int n = 2; n <= 24; n++) {
        NormalCounts counts = NormalCounts.of(q, n);
        assertThat(counts.completelyNormal())
            .as("%s", counts.pair())
            .isEqualTo(bySubspaces(q, new CyclotomicModule(1, n)));
        assertThat(counts.pair().isCompletelyBasic())
            .as("%s is completely basic", counts.pair())
            .isEqualTo(counts.normal().equals(counts.completelyNormal()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3, 8, 3, true",
    "7, 16, 1, true",
    "31, 24, 1, true",
    "3, 32, 1, false",
    "5, 16, 1, false",
    "2, 27, 1, false",
    "4, 27, 2, false",
    "2147483647, 8, 1, true"
  })
  void formulasForRegularModules(int q, int k, int t, boolean exceptional) {
    Decomposition pair = new Decomposition(FieldSize.of(q), k * t);
    CyclotomicModule module = new CyclotomicModule(k, t);
    assertThat(pair.isRegular(module)).isTrue();
    assertThat(pair.isExceptional(module)).isEqualTo(exceptional);
    assertThat(pair.regularGenerators(module)).isEqualTo(bySubspaces(q, module));
  }

  @Test
  void regularPairsNeedNoFieldArithmetic() {
    FieldSize base = FieldSize.parse("2^100");
    NormalCounts counts =
        NormalCounts.of(new Decomposition(base, 4096), Progress.SILENT, Deadline.NEVER);
    // For n a power of p, the completely normal elements are those of nonzero trace.
    assertThat(counts.completelyNormal())
        .isEqualTo(base.q().pow(4096).subtract(base.q().pow(4095)));
  }

  @Test
  void aMersennePrimeMakesEveryNormalElementPrimitive() {
    NormalCounts counts = NormalCounts.of(2, 127);
    assertThat(PrimitiveCounts.of(counts).primitiveNormal())
        .isEqualTo(BigInteger.valueOf(127).pow(18));
  }

  @Test
  void hopelessCountsAreRefusedAndLateOnesStop() {
    for (int n : new int[] {64, 101, 1024, 4096}) {
      assertThatThrownBy(() -> PrimitiveCounter.plan(NormalCounts.of(2, n), Deadline.NEVER))
          .isInstanceOf(UndecidedException.class);
    }
    PrimitiveCounter counter = PrimitiveCounter.plan(NormalCounts.of(2, 48), Deadline.NEVER);
    assertThatThrownBy(() -> counter.count(2, Progress.SILENT, Deadline.after(Duration.ZERO)))
        .isInstanceOf(UndecidedException.class);
  }
}
