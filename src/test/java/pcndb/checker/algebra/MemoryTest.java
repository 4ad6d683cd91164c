package pcndb.checker.algebra;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.CheckerMain;
import pcndb.checker.PlainRing;

class MemoryTest {
  /** No heap has room for this degree, so such work runs alone. */
  private static final long HUGE = 1 << 24;

  @Test
  void largeTablesAndMatricesWaitButSmallPairsDoNot() throws InterruptedException {
    assertThat(waitsForRoom(2, 22, 2)).isTrue();
    assertThat(waitsForRoom(2, 1, 1024)).isTrue();
    assertThat(waitsForRoom(809_993, 1, 30)).isFalse();
  }

  private static boolean waitsForRoom(int p, int r, int n) throws InterruptedException {
    Thread other = new Thread(() -> Memory.withRoomFor(p, r, n, () -> true));
    boolean waited =
        Memory.withRoomFor(
            2,
            1,
            HUGE,
            () -> {
              other.start();
              while (other.isAlive() && other.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
              }
              return other.isAlive();
            });
    other.join();
    return waited;
  }

  @Test
  void workThatFailsGivesItsRoomBack() {
    assertThatThrownBy(() -> Memory.withRoomFor(2, 1, HUGE, () -> BigInteger.TWO.pow(-1)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(Memory.withRoomFor(2, 1, HUGE, () -> "done")).isEqualTo("done");
  }

  /** The tables of these ten certificates take 48 MB each. */
  @Test
  @Tag("slow")
  void manyThreadsCheckLargeFieldsInASmallHeap(@TempDir Path folder)
      throws IOException, InterruptedException {
    Field binary = Conway.field(2, 22);
    String certificates =
        Stream.concat(
                Stream.of(2, 3, 4, 5).map(n -> certificate(binary, n)),
                Stream.of(1999, 2003, 2011, 2017, 2027, 2039)
                    .map(p -> certificate(Conway.field(p, 2), 2)))
            .collect(joining(",", "[", "]"));
    Process check =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx160m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                CheckerMain.class.getName(),
                "check",
                "--threads=128",
                Files.writeString(folder.resolve("large.json"), certificates).toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(check.getInputStream().readAllBytes(), UTF_8))
        .contains("VERIFIED: 10 certificates");
    assertThat(check.waitFor()).isZero();
  }

  private static String certificate(Field field, int n) {
    Map<BigInteger, Integer> factors = PlainRing.factor(Orbit.groupOrder(field.q, n));
    Replay replay = new Replay(field, n, List.copyOf(factors.keySet()), Budget.unlimited());
    int[] f = replay.earlierThan(new int[] {1}).orElseThrow();
    Ring ring = Ring.of(field, f, Budget.unlimited());
    Orbit root = new Orbit(ring, ring.x());
    StringJoiner witnesses = new StringJoiner(",");
    factors.forEach(
        (prime, exponent) -> {
          int[] power = root.cofactorPower(prime);
          int index = Arrays.mismatch(power, ring.constant(1));
          witnesses.add(
              "{'prime':'%s','exponent':%s,'witness_index':%s,'witness_value':%s}"
                  .formatted(prime, exponent, index, power[index]));
        });
    String determinants =
        Arrays.stream(SmallIntegers.divisors(n))
            .mapToObj(
                d -> "{'d':" + d + ",'determinant':" + root.determinant(d, root.norm(d)) + "}")
            .collect(joining(","));
    return """
        {'n':%s,'q':%s,'p':%s,'r':%s,'modulus':'%s','polynomial':'%s','weight':%s,
         'factors':[%s],'normality_witnesses':[%s],'prime_proofs':[]}"""
        .formatted(
            n,
            field.q,
            field.p,
            field.r,
            Notation.modulus(Conway.polynomial(field.p, field.r)),
            Notation.polynomial(field.p, f),
            Polynomials.weight(f),
            witnesses,
            determinants)
        .replace('\'', '"');
  }
}
