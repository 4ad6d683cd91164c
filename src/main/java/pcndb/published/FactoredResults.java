package pcndb.published;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pcndb.integers.FactorHints;
import pcndb.integers.GroupOrder;
import pcndb.integers.OrderFactorizer;
import pcndb.support.Progress;
import pcndb.support.Workers;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;
import pcndb.tables.results.Row;

/** Results that lack the factors of q^n − 1, with these worked out as the rows are read. */
record FactoredResults(Results listed, FactorHints hints, int threads) implements Results {
  /** For a q^n − 1 that the hints do not settle. */
  static final Duration BUDGET = Duration.ofMinutes(10);

  /** So many neighbours share one pass of the sieve for small primes. */
  private static final int BLOCK = 1 << 15;

  @Override
  public long count(Filter filter) {
    return listed.count(filter);
  }

  @Override
  public boolean hasFactors() {
    return true;
  }

  @Override
  public void forEach(Filter filter, boolean withFactors, Consumer<Row> action) {
    if (!withFactors) {
      listed.forEach(filter, false, action);
      return;
    }
    List<Row> rows = new ArrayList<>();
    listed.forEach(filter, false, rows::add);
    Workers.slices(rows, BLOCK).forEach(block -> factored(block).forEach(action));
  }

  private List<Row> factored(List<Row> block) {
    List<GroupOrder> orders =
        block.stream().map(row -> new GroupOrder(row.pair().field(), row.pair().n())).toList();
    OrderFactorizer prepared =
        new OrderFactorizer(hints, BUDGET).prepare(orders, threads, Progress.SILENT);
    return Workers.map(
        block, threads, row -> row.with(prepared.factor(row.pair().field(), row.pair().n())));
  }
}
