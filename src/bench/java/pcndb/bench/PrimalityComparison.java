package pcndb.bench;

import java.math.BigInteger;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import pcndb.integers.FactorHints;
import pcndb.integers.OrderFactorizer;
import pcndb.integers.primality.Primality;
import pcndb.integers.primality.PrimalityProver;
import pcndb.integers.table.FactorTable;
import pcndb.producer.Pair;
import pcndb.producer.Selection;
import pcndb.support.Deadline;

/**
 * Primality proofs against PARI's {@code primecert}, on the primes above 2^64 that divide q^n − 1
 * for pairs drawn evenly from the whole theorem.
 */
public final class PrimalityComparison {
  private PrimalityComparison() {}

  /** Takes the number of primes. */
  public static void main(String[] args) {
    List<BigInteger> primes = sample(SideBySide.sampleSize(args, 3000));
    Duration ours = SideBySide.cpuTime(() -> primes.forEach(PrimalityComparison::prove));
    Duration again = SideBySide.cpuTime(() -> primes.forEach(PrimalityComparison::prove));
    Gp.Timed pari =
        Gp.time(
            "primes_ = " + Gp.vector(primes) + ";",
            "proved = sum(i = 1, #primes_, primecert(primes_[i]) != 0);",
            "print(proved);");
    SideBySide.requireSame("primes proved", List.of("" + primes.size()), pari.lines());
    SideBySide.print("primality, with JIT warm-up", primes.size(), ours, pari.cpu());
    SideBySide.print("primality, second pass", primes.size(), again, pari.cpu());
  }

  private static void prove(BigInteger prime) {
    if (!(PrimalityProver.prove(prime, Deadline.NEVER) instanceof Primality.Prime)) {
      throw new IllegalStateException(prime + " was found composite");
    }
  }

  private static List<BigInteger> sample(int size) {
    List<Pair> pairs = Selection.STANDARD.pairs().toList();
    FactorHints table = FactorTable.shipped();
    OrderFactorizer factorizer = new OrderFactorizer(table, Duration.ofHours(1));
    Set<BigInteger> primes = new LinkedHashSet<>();
    Random random = new Random(1);
    for (int draws = 0; primes.size() < size && draws < pairs.size(); draws++) {
      Pair pair = pairs.get(random.nextInt(pairs.size()));
      factorizer.factor(pair.field(), pair.n()).primes().stream()
          .filter(prime -> prime.bitLength() > Long.SIZE)
          .forEachOrdered(primes::add);
    }
    return primes.stream().limit(size).toList();
  }
}
