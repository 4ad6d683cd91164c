package pcndb.published;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pcndb.integers.CyclotomicBatch;
import pcndb.integers.CyclotomicValue;
import pcndb.integers.FactorHints;
import pcndb.integers.Factorization;
import pcndb.integers.GroupOrder;
import pcndb.integers.PartialFactorization;
import pcndb.support.UndecidedException;
import pcndb.tables.results.Results;
import pcndb.tables.results.Row;

/**
 * Results that lack the factors of q^n − 1, with these worked out as the rows are read.
 *
 * <p>For q = p^r, q^n − 1 is the product of the values Φ_d(p) with d | rn. Many degrees share each
 * value, and the values of one d share a sieve. So workers factor, d by d, the values that each
 * degree is the first to need, while the calling thread passes on the degrees that are ready.
 */
record FactoredResults(List<Row> listed, FactorHints hints, int threads) implements Results {
  /** For a value that the hints do not settle. */
  static final Duration BUDGET = Duration.ofMinutes(10);

  @Override
  public long count() {
    return listed.size();
  }

  @Override
  public void forEach(Consumer<Row> action) {
    Map<Integer, List<Row>> degrees =
        listed.stream()
            .collect(
                Collectors.groupingBy(row -> row.pair().n(), TreeMap::new, Collectors.toList()));
    // The primes of each value, with repeats. There are a million, so they are kept lean.
    Map<CyclotomicValue, BigInteger[]> known = new ConcurrentHashMap<>();
    ExecutorService workers = Executors.newFixedThreadPool(threads);
    try {
      Iterator<CompletableFuture<Void>> ready = start(degrees.values(), known, workers).iterator();
      for (List<Row> rows : degrees.values()) {
        ready.next().join();
        rows.forEach(row -> action.accept(row.with(product(row, known))));
      }
    } finally {
      workers.shutdownNow();
    }
  }

  /** For each degree, the work that adds its new values to {@code known}. */
  private List<CompletableFuture<Void>> start(
      Collection<List<Row>> degrees,
      Map<CyclotomicValue, BigInteger[]> known,
      ExecutorService workers) {
    Set<CyclotomicValue> seen = new HashSet<>();
    List<CompletableFuture<Void>> work = new ArrayList<>();
    for (List<Row> rows : degrees) {
      Map<Integer, List<CyclotomicValue>> fresh =
          rows.stream()
              .flatMap(row -> parts(row).stream())
              .filter(seen::add)
              .collect(Collectors.groupingBy(CyclotomicValue::d));
      work.add(
          CompletableFuture.allOf(
              fresh.values().stream()
                  .map(values -> CompletableFuture.runAsync(() -> factor(values, known), workers))
                  .toArray(CompletableFuture<?>[]::new)));
    }
    return work;
  }

  private void factor(List<CyclotomicValue> values, Map<CyclotomicValue, BigInteger[]> known) {
    CyclotomicBatch batch = CyclotomicBatch.start(values, hints, 1);
    batch.splitInBulk(advanced -> {});
    batch.finish(BUDGET, ended -> {});
    for (CyclotomicValue value : values) {
      PartialFactorization state = batch.state(value);
      if (!state.complete()) {
        throw new UndecidedException(value + ", a divisor of some q^n - 1, could not be factored");
      }
      List<BigInteger> primes = new ArrayList<>();
      state
          .known()
          .factors()
          .forEach(f -> primes.addAll(Collections.nCopies(f.exponent(), f.prime())));
      known.put(value, primes.toArray(BigInteger[]::new));
    }
  }

  private static List<CyclotomicValue> parts(Row row) {
    return new GroupOrder(row.pair().field(), row.pair().n()).parts();
  }

  private static Factorization product(Row row, Map<CyclotomicValue, BigInteger[]> known) {
    List<BigInteger> primes = new ArrayList<>();
    parts(row).forEach(value -> Collections.addAll(primes, requireNonNull(known.get(value))));
    return Factorization.ofPrimes(primes);
  }
}
