package pcndb.producer;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.FactorHints;
import pcndb.integers.Factorization;
import pcndb.integers.GroupOrder;
import pcndb.integers.OrderFactorizer;
import pcndb.integers.PrimalityProof;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;
import pcndb.support.watch.Watch;

/**
 * Makes certificates: factors q^n − 1, proves the factors prime, and searches. A certificate
 * depends only on its pair. Safe to call from many threads.
 */
public final class Producer {
  private final OrderFactorizer factorizer;
  private final Duration budget;
  private final boolean budgetCoversFactoring;
  private final Proofs prover;

  private interface Finish {
    Certificate with(Factorization order, List<PrimalityProof> proofs, Deadline deadline);
  }

  /**
   * Makes a producer.
   *
   * @param factorizer factors q^n − 1, within a budget of its own
   * @param budget the time allowed for the primality proofs and the search of one pair
   */
  public Producer(OrderFactorizer factorizer, Duration budget) {
    this(factorizer, budget, false, Proofs.NONE_AHEAD);
  }

  private Producer(
      OrderFactorizer factorizer, Duration budget, boolean budgetCoversFactoring, Proofs prover) {
    this.factorizer = factorizer;
    this.budget = budget;
    this.budgetCoversFactoring = budgetCoversFactoring;
    this.prover = prover;
  }

  /** A producer with one budget for all the work on a pair, factoring included. */
  public static Producer of(FactorHints hints, Duration budget) {
    return new Producer(new OrderFactorizer(hints, budget), budget, true, Proofs.NONE_AHEAD);
  }

  /**
   * The certificate of one pair.
   *
   * @throws UndecidedException if a budget runs out or the thread is interrupted
   */
  public Certificate certify(Pair pair) {
    return build(
        pair,
        "searching",
        (order, proofs, deadline) -> SmallestPcn.certify(pair, order, proofs, deadline));
  }

  /**
   * The evidence that a search gives when it ends at this polynomial. Whether the polynomial is the
   * smallest is not looked at: that is for the checker to say.
   *
   * @param polynomial in the stored form
   * @throws InputException if it is no PCN polynomial of the pair
   * @throws UndecidedException if a budget runs out or the thread is interrupted
   */
  public Certificate certify(Pair pair, String polynomial) {
    Polynomial f = Polynomial.parse(FiniteField.of(pair.field()), polynomial);
    if (f.degree() != pair.n() || f.leadingCoefficient() != 1) {
      throw new InputException(f + " is not monic of degree " + pair.n());
    }
    return build(
        pair,
        "finding the witnesses for",
        (order, proofs, deadline) ->
            SmallestPcn.witnessed(pair, f, order, proofs, deadline)
                .orElseThrow(() -> new InputException(f + " is not a PCN polynomial")));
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
    return new ParallelRun(this, ParallelRun.SEARCH, threads, progress, sink)
        .over(selection.pairs().filter(alreadyDone.negate()), selection.count() - pending);
  }

  /** As the run over a selection, for the given pairs in the given order. */
  public RunSummary run(List<Pair> pairs, int threads, Progress progress, CertificateSink sink) {
    progress.begin("search", pairs.size());
    return new ParallelRun(this, ParallelRun.SEARCH, threads, progress, sink)
        .over(pairs.stream(), 0);
  }

  /**
   * As the run over a list, with {@link #certify(Pair, String)} in place of the search.
   *
   * @param polynomialOf is asked from many threads
   * @param refused is told, on the calling thread, of each pair whose polynomial is refused and of
   *     the reason. The run goes on, and its summary does not count the pair.
   */
  public RunSummary run(
      List<Pair> pairs,
      Function<Pair, String> polynomialOf,
      BiConsumer<Pair, String> refused,
      int threads,
      Progress progress,
      CertificateSink sink) {
    progress.begin("evidence", pairs.size());
    ParallelRun.Job job =
        (prepared, pair) -> {
          try {
            return new ParallelRun.Certified(prepared.certify(pair, polynomialOf.apply(pair)));
          } catch (InputException e) {
            return new ParallelRun.Refused(
                () -> refused.accept(pair, String.valueOf(e.getMessage())));
          }
        };
    return new ParallelRun(this, job, threads, progress, sink).over(pairs.stream(), 0);
  }

  /** A producer that has factored these pairs, and proved their primes, together. */
  Producer preparedFor(List<Pair> pairs, int threads, Progress progress) {
    List<GroupOrder> orders =
        pairs.stream().map(pair -> new GroupOrder(pair.field(), pair.n())).toList();
    OrderFactorizer prepared = factorizer.prepare(orders, threads, progress);
    Proofs proved = new Proofs(prepared.preparedPrimes(), threads);
    return new Producer(prepared, budget, budgetCoversFactoring, proved);
  }

  private Certificate build(Pair pair, String task, Finish finish) {
    return Watch.during(
        () -> task + " " + pair,
        () -> {
          Deadline fromStart = Deadline.after(budget);
          Factorization order = factorizer.factor(pair.field(), pair.n());
          Deadline deadline = budgetCoversFactoring ? fromStart : Deadline.after(budget);
          return finish.with(order, prover.of(order, deadline), deadline);
        });
  }
}
