package pcndb.integers.small;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import pcndb.integers.ecm.Ecm;
import pcndb.integers.siqs.Siqs;
import pcndb.support.Deadline;
import pcndb.support.Workers;

class SharedHeapTest {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  @Test
  void manyThreadsTakeTurnsWithinHalfTheHeap() {
    AtomicInteger working = new AtomicInteger();
    Supplier<Integer> work =
        () -> {
          int together = working.incrementAndGet();
          LockSupport.parkNanos(1_000_000);
          working.decrementAndGet();
          return together;
        };
    List<Integer> together =
        Workers.map(
            Collections.nCopies(128, HEAP / 5),
            128,
            bytes -> SharedHeap.using(bytes, Deadline.NEVER, work).orElseThrow());
    assertThat(together).hasSize(128).allMatch(count -> count <= 2);
  }

  @Test
  void workThatFailsGivesItsShareBack() {
    assertThatThrownBy(
            () -> SharedHeap.using(HEAP, Deadline.NEVER, () -> Optional.empty().orElseThrow()))
        .hasMessage("No value present");
    assertThat(SharedHeap.using(HEAP, Deadline.after(Duration.ZERO), () -> 1)).contains(1);
  }

  /** Both would find the factor 1009 at once. */
  @Test
  void curvesAndTheSieveWaitForRoomUntilTheirDeadline() {
    BigInteger n =
        BigInteger.ONE.shiftLeft(200).nextProbablePrime().multiply(BigInteger.valueOf(1009));
    List<Ecm.Attempt> attempts = List.of(new Ecm.Attempt(n, 0, Ecm.LANES));
    Ecm.Bounds bounds = new Ecm.Bounds(2000, 120_000);
    Supplier<Deadline> soon = () -> Deadline.after(Duration.ofMillis(300));
    assertThat(SharedHeap.using(HEAP, Deadline.NEVER, () -> Ecm.run(attempts, bounds, soon.get())))
        .contains(List.of(Set.of()));
    assertThat(SharedHeap.using(HEAP, Deadline.NEVER, () -> Siqs.divisor(n, soon.get())))
        .contains(Optional.empty());
    assertThat(Siqs.divisor(n, Deadline.NEVER)).contains(BigInteger.valueOf(1009));
  }
}
