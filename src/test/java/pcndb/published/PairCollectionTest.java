package pcndb.published;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.published.PairCollection.EXTENDED;
import static pcndb.published.PairCollection.STANDARD;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcndb.producer.Pair;
import pcndb.tables.results.Filter;

class PairCollectionTest {
  private static boolean isExtended(int q, int n) {
    int digits = BigInteger.valueOf(q).pow(n).toString().length();
    return q == 2 || (q < 10_000 && digits <= 80) || (q < 100 && digits <= 120);
  }

  @Test
  void eachBoundIsTheLastThatTheDefinitionAdmits() {
    for (int n : EXTENDED.degrees()) {
      assertThat(isExtended(EXTENDED.maxQ(n), n)).as("n = %d", n).isTrue();
      assertThat(isExtended(EXTENDED.maxQ(n) + 1, n)).as("n = %d", n).isFalse();
    }
  }

  @Test
  void countsThePairs() {
    assertThat(SelectedPairs.of(EXTENDED, Filter.ALL).count()).isEqualTo(31_089);
    assertThat(SelectedPairs.of(STANDARD, Filter.ALL).count()).isEqualTo(259_270);
    assertThat(PairCollection.ALL.size()).isEqualTo(280_093);
  }

  @Test
  void aFilterOnlyNarrows() {
    SelectedPairs pairs = SelectedPairs.of(EXTENDED, new Filter(List.of(199, 200, 300), 3, 1000));
    assertThat(pairs.degrees()).containsExactly(199, 200);
    assertThat(pairs.pairs().map(Pair::q)).containsExactly(3, 4, 3);
  }
}
