package pcndb.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pcndb.checker.DegreeSummary;

class ExtentTest {
  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "EXTENDED"})
  void aShippedCollectionIsWholeAndOnePairLessIsNot(PairCollection collection) throws IOException {
    List<DegreeSummary> all;
    try (PublishedFolder shipped = PublishedFolder.own()) {
      all = shipped.manifest(collection).orElseThrow().degrees();
    }
    Extent whole = new Extent(collection, all, all, Set.of());
    assertThat(whole.isWhole()).isTrue();
    assertThat(whole.describe()).isEqualTo("That is all of the " + collection + " collection.");

    assertThat(new Extent(collection, all, all, Set.of(10)).isWhole()).isFalse();

    List<DegreeSummary> more = new ArrayList<>(all);
    more.replaceAll(d -> d.n() == 6 ? new DegreeSummary(6, 2000, 2, 10009, true, "", "") : d);
    assertThat(new Extent(collection, more, more, Set.of()).isWhole()).isTrue();
    assertThat(new Extent(collection, more, all, Set.of()).isWhole()).isFalse();
    assertThat(new Extent(collection, more, all, Set.of()).describe())
        .endsWith("the folder has rows outside it, not checked, for n = 6.");

    List<DegreeSummary> less = new ArrayList<>(all);
    less.replaceAll(d -> d.n() == 10 ? new DegreeSummary(10, 1279, 3, 9973, false, "", "") : d);
    assertThat(new Extent(collection, all, less, Set.of(10)).isWhole()).isFalse();
    less.removeIf(d -> d.n() == 12);
    assertThat(new Extent(collection, all, less, Set.of(10)).describe())
        .endsWith("the selection leaves out some q of n = 10; the selection leaves out n = 12.");
    assertThat(new Extent(collection, less, less, Set.of(10)).describe())
        .endsWith("the folder lacks some q of n = 10; the folder lacks n = 12.");
    assertThat(new Extent(collection, less, less, Set.of(10)).absent()).containsExactly(12);
  }
}
