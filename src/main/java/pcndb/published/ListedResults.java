package pcndb.published;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import pcndb.store.ResultFiles.Result;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;
import pcndb.tables.results.Row;

/** Results in the published form: polynomials without evidence, none of them verified here. */
public final class ListedResults implements Results {
  private final List<Integer> degrees;
  private final IntFunction<List<Result>> ofDegree;

  /** Takes the degrees, rising, and a way to read the results of one by rising q. */
  public ListedResults(List<Integer> degrees, IntFunction<List<Result>> ofDegree) {
    this.degrees = List.copyOf(degrees);
    this.ofDegree = ofDegree;
  }

  @Override
  public long count(Filter filter) {
    return chosen(filter).count();
  }

  @Override
  public boolean hasFactors() {
    return false;
  }

  @Override
  public void forEach(Filter filter, boolean withFactors, Consumer<Row> action) {
    chosen(filter)
        .map(r -> new Row(r.pair(), r.modulus(), r.polynomial(), r.weight(), false, null))
        .forEachOrdered(action);
  }

  private Stream<Result> chosen(Filter filter) {
    return filter.among(degrees).stream()
        .flatMap(n -> ofDegree.apply(n).stream())
        .filter(result -> filter.contains(result.pair()));
  }
}
