package pcndb.producer;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import pcndb.integers.Factorization;
import pcndb.integers.PrimalityProof;
import pcndb.integers.primality.Primality;
import pcndb.integers.primality.PrimalityProver;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;
import pcndb.support.Workers;

/** Primality proofs, some of them made ahead. A proof depends on its prime alone. */
final class Proofs {
  static final Proofs NONE_AHEAD = new Proofs(List.of(), 1);

  private static final int PRIMES_PER_TASK = 4096;

  private final Map<BigInteger, Primality> ahead = new ConcurrentHashMap<>();

  /** Proves those of the primes that cost less together. */
  Proofs(List<BigInteger> primes, int threads) {
    int tasks = threads * (1 + (primes.size() / (threads * PRIMES_PER_TASK)));
    Workers.forEach(
        Workers.slices(primes, 1 + (primes.size() / tasks)),
        threads,
        slice -> ahead.putAll(PrimalityProver.proveTogether(slice)));
  }

  /** Every step that the factors reach, by rising prime. */
  List<PrimalityProof> of(Factorization order, Deadline deadline) {
    TreeMap<BigInteger, PrimalityProof> steps = new TreeMap<>();
    for (BigInteger prime : order.primes()) {
      // The factorizer's test is exact below 2^64.
      if (prime.bitLength() > Long.SIZE) {
        Primality known = ahead.get(prime);
        Primality verdict = known != null ? known : PrimalityProver.prove(prime, deadline);
        if (!(verdict instanceof Primality.Prime proved)) {
          throw new UndecidedException("the factor " + prime + " turned out to be composite");
        }
        proved.steps().forEach(step -> steps.put(step.prime(), step));
      }
    }
    return List.copyOf(steps.values());
  }
}
