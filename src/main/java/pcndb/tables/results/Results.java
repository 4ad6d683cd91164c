package pcndb.tables.results;

import java.util.function.Consumer;

/** Results that can be read in order, a few at a time. */
public interface Results {
  /** How many results the filter chooses. */
  long count(Filter filter);

  /** Whether the factorizations of q^n − 1 are at hand. */
  boolean hasFactors();

  /**
   * Passes on the chosen results by rising n and then q.
   *
   * @param withFactors whether to read the factorizations too, if they are at hand
   */
  void forEach(Filter filter, boolean withFactors, Consumer<Row> action);
}
