package pcndb.integers.table;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import pcndb.integers.CyclotomicValue;
import pcndb.support.Progress;

/**
 * Reports on a table and fills it. A table records no progress: what is open is worked out afresh
 * by dividing its entries out, so no job can be misled by a damaged one.
 */
public final class TableJobs {
  private final FactorTable table;
  private final Scope scope;
  private final int threads;
  private final Progress progress;

  /** Each job begins one task on {@code progress}. */
  public TableJobs(FactorTable table, Scope scope, int threads, Progress progress) {
    this.table = table;
    this.scope = scope;
    this.threads = threads;
    this.progress = progress;
  }

  /** How far the sieve and the table alone factor each degree. */
  public List<DegreeStatus> status() {
    return overScope("survey", (orders, survey) -> progress.advance(orders.size()));
  }

  /** Gives each open cofactor once, with the value that it divides, on the calling thread. */
  public void forEachCofactor(BiConsumer<CyclotomicValue, BigInteger> action) {
    Set<CyclotomicValue> seen = new HashSet<>();
    overScope(
        "survey",
        (orders, survey) -> {
          for (CyclotomicValue value : survey.open()) {
            if (seen.add(value)) {
              List<BigInteger> composites = survey.state(value).composites();
              composites.stream().distinct().forEach(composite -> action.accept(value, composite));
            }
          }
          progress.advance(orders.size());
        });
  }

  /**
   * Factors what is open and stores the primes every few seconds, so that the same call resumes
   * after a kill.
   *
   * @param budget the time allowed for one cyclotomic value, after the work done in bulk
   * @return the status afterwards
   */
  public List<DegreeStatus> run(Duration budget) {
    // A table that cannot be written should fail before the work, not after it.
    table.store(Map.of());
    return overScope(
        "factor", (orders, survey) -> new ChunkRun(table, orders, survey, progress).run(budget));
  }

  private List<DegreeStatus> overScope(String task, Surveys.Visitor visitor) {
    progress.begin(task, scope.count());
    Map<Integer, DegreeStatus> status = new TreeMap<>();
    for (int n : scope.degrees()) {
      status.put(n, DegreeStatus.empty(n));
      Surveys.ofDegree(
          n,
          scope,
          table,
          threads,
          (orders, survey) -> {
            visitor.visit(orders, survey);
            status.computeIfPresent(n, (key, before) -> before.plus(orders, survey));
          });
    }
    return new ArrayList<>(status.values());
  }
}
