package pcndb.bench;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import pcndb.integers.CyclotomicValue;
import pcndb.integers.Factorization;
import pcndb.integers.Factorizer;
import pcndb.integers.Primes;
import pcndb.support.Deadline;

/**
 * The general factoring engine against PARI's {@code factor}, on values of Φ_13, Φ_21, Φ_26 and
 * Φ_28 drawn evenly from those that the theorem needs for prime q. Each side gets one bare number
 * at a time: no table, no sieve over p and no number field sieve.
 */
public final class FactoringComparison {
  private static final Map<Integer, Integer> DEGREE_BY_INDEX =
      new TreeMap<>(Map.of(13, 26, 21, 21, 26, 26, 28, 28));

  private FactoringComparison() {}

  /** Takes the number of values. */
  public static void main(String[] args) {
    List<BigInteger> values = sample(SideBySide.sampleSize(args, 300));
    List<Factorization> found = new ArrayList<>();
    Duration ours =
        SideBySide.cpuTime(
            () -> values.forEach(value -> found.add(Factorizer.factor(value, Deadline.NEVER))));
    Gp.Timed pari =
        Gp.time(
            "values = " + Gp.vector(values) + ";",
            "found = apply(factor, values);",
            "foreach(found, f, print(f[, 1]~));");
    for (int i = 0; i < values.size(); i++) {
      SideBySide.requireSame(
          "primes of " + values.get(i), Gp.vector(found.get(i).primes()), pari.lines().get(i));
    }
    SideBySide.print("factoring, with JIT warm-up", values.size(), ours, pari.cpu());
  }

  private static List<BigInteger> sample(int size) {
    List<CyclotomicValue> all = new ArrayList<>();
    DEGREE_BY_INDEX.forEach(
        (d, n) -> {
          for (int p : Primes.upTo((n * n * n * n) - 1)) {
            all.add(new CyclotomicValue(d, p));
          }
        });
    Collections.shuffle(all, new Random(1));
    return all.stream().limit(size).map(CyclotomicValue::value).toList();
  }
}
