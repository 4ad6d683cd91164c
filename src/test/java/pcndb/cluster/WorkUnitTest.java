package pcndb.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.integers.FactorHints;
import pcndb.integers.OrderFactorizer;
import pcndb.producer.Selection;
import pcndb.store.Claims.Claim;
import pcndb.store.Database;
import pcndb.support.InputException;

class WorkUnitTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final OrderFactorizer FACTORIZER = new OrderFactorizer(FactorHints.NONE, MINUTE);

  @TempDir Path folder;

  @Test
  void unitsTileTheSelection() {
    Selection selection = Selection.parse("6,30,398", "10", "2000");
    List<WorkUnit> units = WorkUnit.plan(selection, Duration.ofMillis(50));
    assertThat(units.stream().flatMap(unit -> unit.pairs().stream()))
        .containsExactlyElementsOf(selection.pairs().toList());
    assertThat(units).allMatch(unit -> !unit.pairs().isEmpty());
    assertThat(units.stream().map(WorkUnit::name)).isSorted().doesNotHaveDuplicates();
    assertThat(units.stream().mapToInt(unit -> unit.maxQ() - unit.minQ() + 1).sum())
        .isEqualTo(3 * 1991);
  }

  @Test
  void dearerPairsMakeShorterUnitsOfTheSameCost() {
    Selection selection = Selection.parse("28", null, null);
    Planner planner = new Planner(selection, Duration.ofMinutes(2));
    List<WorkUnit> units = planner.units();
    LongSummaryStatistics micros =
        units.stream()
            .mapToLong(unit -> unit.pairs().stream().mapToLong(planner::micros).sum())
            .summaryStatistics();
    assertThat(micros.getMin()).isGreaterThan(100_000_000);
    assertThat(micros.getMax()).isLessThan(121_000_000);
    assertThat(units.get(0).pairs().size())
        .isGreaterThan(3 * units.get(units.size() - 1).pairs().size());
  }

  @Test
  void aRangeWithoutPrimePowersHasNoUnit() {
    assertThat(WorkUnit.plan(Selection.parse("6", "33", "36"), MINUTE)).isEmpty();
  }

  @Test
  void refusesAUnitThatCostsNothing() {
    assertThatThrownBy(() -> WorkUnit.plan(Selection.STANDARD, Duration.ZERO))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aFinishedUnitClaimsItsRange() throws InterruptedException {
    Path file = folder.resolve("unit.db");
    assertThat(new WorkUnit(6, 6, 12).run(file, FACTORIZER, MINUTE)).isEmpty();
    try (Database database = Database.openReadOnly(file)) {
      assertThat(database.certificates().storedQ(6)).containsExactly(7, 8, 9, 11);
      assertThat(database.claims().all()).containsExactly(new Claim(6, 6, 12));
    }
  }

  @Test
  void aUnitWithAnUndecidedPairClaimsNothing() throws InterruptedException {
    Path file = folder.resolve("unit.db");
    assertThat(
            new WorkUnit(23, 1009, 1009)
                .run(file, new OrderFactorizer(FactorHints.NONE, Duration.ZERO), Duration.ZERO))
        .singleElement()
        .asString()
        .startsWith("(q, n) = (1009, 23): ");
    try (Database database = Database.openReadOnly(file)) {
      assertThat(database.claims().all()).isEmpty();
    }
  }
}
