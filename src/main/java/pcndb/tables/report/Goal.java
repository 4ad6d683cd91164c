package pcndb.tables.report;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The pairs that a dataset is measured against.
 *
 * @param name what the page calls them
 * @param degrees the degrees that must be complete
 * @param maxQ the greatest q that a degree needs
 */
public record Goal(String name, List<Integer> degrees, IntToLongFunction maxQ) {
  static final int LAST_DEGREE_2015 = 33;

  /** Every q below n^4, in each degree up to 33 that has a pair that is not regular. */
  public static final Goal PROOF_OF_2015 =
      new Goal(
          "Hackenberg's proof for n ≤ 33",
          IntStream.rangeClosed(2, LAST_DEGREE_2015)
              .filter(n -> !Degree.isRegularForEveryQ(n))
              .boxed()
              .toList(),
          n -> ((long) n * n * n * n) - 1);

  boolean isProofOf2015() {
    return equals(PROOF_OF_2015);
  }
}
