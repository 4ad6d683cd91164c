package pcndb.producer;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import pcndb.integers.Factorization;
import pcndb.integers.GroupOrder;
import pcndb.integers.OrderFactorizer;
import pcndb.integers.PrimalityProof;
import pcndb.integers.primality.Primality;
import pcndb.integers.primality.PrimalityProver;
import pcndb.support.Deadline;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;

/**
 * Makes certificates: factors q^n − 1, proves the factors prime, and searches. A certificate
 * depends only on its pair. Immutable, and safe to call from many threads.
 */
public final class Producer {
  private final OrderFactorizer factorizer;
  private final Duration budget;

  /**
   * Makes a producer.
   *
   * @param factorizer factors q^n − 1, within a budget of its own
   * @param budget the time allowed for the primality proofs and the search of one pair
   */
  public Producer(OrderFactorizer factorizer, Duration budget) {
    this.factorizer = factorizer;
    this.budget = budget;
  }

  /**
   * The certificate of one pair.
   *
   * @throws UndecidedException if a budget runs out or the thread is interrupted
   */
  public Certificate certify(Pair pair) {
    Factorization order = factorizer.factor(pair.field(), pair.n());
    Deadline deadline = Deadline.after(budget);
    return SmallestPcn.certify(pair, order, proofs(order, deadline), deadline);
  }

  /**
   * Certifies a selection in bounded memory, by degree and then by q. To stop the run, interrupt
   * the calling thread: finished certificates still reach the sink.
   *
   * @param alreadyDone says which pairs to skip; it is asked on the calling thread, in two passes
   * @param progress gets one task, with a step for each pair that is not skipped
   */
  public RunSummary run(
      Selection selection,
      Predicate<Pair> alreadyDone,
      int threads,
      Progress progress,
      CertificateSink sink) {
    long pending = selection.pairs().filter(alreadyDone.negate()).count();
    progress.begin("search", pending);
    return new ParallelRun(this, threads, progress, sink)
        .over(selection.pairs().filter(alreadyDone.negate()), selection.count() - pending);
  }

  /** As the run over a selection, for the given pairs in the given order. */
  public RunSummary run(List<Pair> pairs, int threads, Progress progress, CertificateSink sink) {
    progress.begin("search", pairs.size());
    return new ParallelRun(this, threads, progress, sink).over(pairs.stream(), 0);
  }

  /** A producer that has factored these pairs together. */
  Producer preparedFor(List<Pair> pairs, int threads, Progress progress) {
    List<GroupOrder> orders =
        pairs.stream().map(pair -> new GroupOrder(pair.field(), pair.n())).toList();
    return new Producer(factorizer.prepare(orders, threads, progress), budget);
  }

  private static List<PrimalityProof> proofs(Factorization order, Deadline deadline) {
    TreeMap<BigInteger, PrimalityProof> steps = new TreeMap<>();
    for (BigInteger prime : order.primes()) {
      if (!(PrimalityProver.prove(prime, deadline) instanceof Primality.Prime proved)) {
        throw new UndecidedException("the factor " + prime + " turned out to be composite");
      }
      proved.steps().forEach(step -> steps.put(step.prime(), step));
    }
    return List.copyOf(steps.values());
  }
}
