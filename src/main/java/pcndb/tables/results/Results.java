package pcndb.tables.results;

import java.util.List;
import java.util.function.Consumer;

/** Some results, which are read by rising n and then q. */
public interface Results {
  long count();

  void forEach(Consumer<Row> action);

  static Results of(List<Row> rows) {
    return new Results() {
      @Override
      public long count() {
        return rows.size();
      }

      @Override
      public void forEach(Consumer<Row> action) {
        rows.forEach(action);
      }
    };
  }
}
