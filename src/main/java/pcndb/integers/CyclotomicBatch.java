package pcndb.integers;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcndb.support.Deadline;
import pcndb.support.Workers;

/**
 * Many cyclotomic values, factored together. Most callers want {@link OrderFactorizer}; this class
 * gives the factor table each stage apart. Only {@link #state} may be called from several threads.
 */
public final class CyclotomicBatch {
  /** Primes up to this size are sieved, so a factor table need not hold them. */
  public static final int SIEVE_LIMIT = 1 << 24;

  /** Sieving this much further for each value costs less than the curves that it saves. */
  private static final int LIMIT_PER_VALUE = 1 << 13;

  private static final int VALUES_PER_TASK = 512;

  /** Curves on larger cofactors are too slow to run without a time budget. */
  private static final int MAX_BULK_BITS = 400;

  private final Map<CyclotomicValue, Pieces> pieces = new ConcurrentHashMap<>();
  private final List<CyclotomicValue> values;
  private final int threads;

  /** Those that were open when last looked at. A value that is factored stays so. */
  private List<CyclotomicValue> lastOpen;

  private CyclotomicBatch(
      Collection<CyclotomicValue> values, FactorHints hints, int threads, int limitPerValue) {
    this.values = List.copyOf(new TreeSet<>(values));
    this.threads = threads;
    lastOpen = this.values;
    Map<CyclotomicValue, int[]> small = new ConcurrentHashMap<>();
    Workers.forEach(windows(), threads, window -> sieve(window, limitPerValue, small));
    Workers.forEach(
        this.values,
        threads,
        value -> {
          int[] primes = Objects.requireNonNull(small.get(value));
          pieces.put(value, Pieces.of(value.value(), primes, hints.divisorsOf(value)));
        });
  }

  /**
   * Finds every prime up to {@link #SIEVE_LIMIT} and applies the hints, but searches no further.
   */
  public static CyclotomicBatch survey(
      Collection<CyclotomicValue> values, FactorHints hints, int threads) {
    return new CyclotomicBatch(values, hints, threads, SIEVE_LIMIT);
  }

  /** As a survey, but sieves less far where there are few values. */
  public static CyclotomicBatch start(
      Collection<CyclotomicValue> values, FactorHints hints, int threads) {
    return new CyclotomicBatch(values, hints, threads, LIMIT_PER_VALUE);
  }

  /** What is known of one of the batch's values. */
  public PartialFactorization state(CyclotomicValue value) {
    return piecesOf(value).result();
  }

  /** The values that are not completely factored, rising. */
  public List<CyclotomicValue> open() {
    lastOpen = lastOpen.stream().filter(value -> !piecesOf(value).complete()).toList();
    return lastOpen;
  }

  /**
   * Does the work that is cheaper in bulk, and bounded for each value: curves with small bounds and
   * the number field sieve.
   *
   * @param advanced is told, from any thread, of values that may have been split further
   */
  public void splitInBulk(Consumer<List<CyclotomicValue>> advanced) {
    tryCurves(Schedule.LIGHT_EFFORT, advanced);
    FieldSieveStep.run(open(), this::piecesOf, threads, advanced);
    tryCurves(Schedule.BATCH_EFFORT, advanced);
  }

  /**
   * Works on each open value until it is factored or has used up the budget.
   *
   * @param ended is told of each such value then, from any thread
   */
  public void finish(Duration budget, Consumer<CyclotomicValue> ended) {
    Workers.forEach(
        open(),
        threads,
        value -> {
          Splitter.finish(List.of(piecesOf(value)), value, Deadline.after(budget));
          ended.accept(value);
        });
  }

  Map<CyclotomicValue, Pieces> pieces() {
    return pieces;
  }

  Pieces piecesOf(CyclotomicValue value) {
    return Objects.requireNonNull(pieces.get(value), "the value is not in this batch");
  }

  private void tryCurves(long effort, Consumer<List<CyclotomicValue>> advanced) {
    List<CyclotomicValue> open =
        open().stream()
            .filter(v -> piecesOf(v).cofactors().stream().allMatch(c -> c.bits() <= MAX_BULK_BITS))
            .toList();
    // Values are dealt out in turn, so that every task has the same mix of sizes.
    int tasks = Math.min(open.size(), threads * (1 + (open.size() / (threads * VALUES_PER_TASK))));
    List<List<CyclotomicValue>> hands =
        Stream.<List<CyclotomicValue>>generate(ArrayList::new).limit(tasks).toList();
    for (int i = 0; i < open.size(); i++) {
      hands.get(i % tasks).add(open.get(i));
    }
    Workers.forEach(
        hands,
        threads,
        slice -> {
          Splitter.tryCurves(slice.stream().map(this::piecesOf).toList(), effort, Deadline.NEVER);
          advanced.accept(slice);
        });
  }

  /** Runs of values with one d and neighbouring p. */
  private List<List<CyclotomicValue>> windows() {
    List<List<CyclotomicValue>> windows = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= values.size(); to++) {
      CyclotomicValue first = values.get(from);
      if (to == values.size()
          || values.get(to).d() != first.d()
          || values.get(to).p() - first.p() >= RootSieve.MAX_SPAN) {
        windows.add(values.subList(from, to));
        from = to;
      }
    }
    return windows;
  }

  private static void sieve(
      List<CyclotomicValue> window, int limitPerValue, Map<CyclotomicValue, int[]> small) {
    CyclotomicValue last = window.get(window.size() - 1);
    BigInteger largest = last.value();
    // Curves cost the square of the size, and a large value has no others to share their lanes.
    double weight = largest.bitLength() > 256 ? Math.pow(largest.bitLength() / 16.0, 2) : 1;
    double worthwhile =
        Math.min(limitPerValue * weight * window.size(), Math.sqrt(largest.doubleValue()));
    // Powers of two, so that a growing limit seldom makes the roots stale.
    int limit = Pieces.TRIAL_LIMIT;
    while (limit < Math.min(worthwhile, SIEVE_LIMIT)) {
      limit *= 2;
    }
    int[] bases = window.stream().mapToInt(CyclotomicValue::p).toArray();
    int[][] found = RootSieve.primesUpTo(limit, last.d(), bases);
    long[] primesOfD = Primes.factorsOf(last.d());
    for (int i = 0; i < bases.length; i++) {
      IntStream dividingD = Arrays.stream(primesOfD).mapToInt(Math::toIntExact);
      small.put(window.get(i), IntStream.concat(dividingD, Arrays.stream(found[i])).toArray());
    }
  }
}
