package pcndb.checker.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import pcndb.checker.CheckerException;

class WorkersTest {
  private final Set<Thread> seen = ConcurrentHashMap.newKeySet();

  /** A step that ends only when its time is taken from it. */
  private boolean endless() {
    seen.add(Thread.currentThread());
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.park();
    }
    return true;
  }

  @Test
  void eachThreadWorksUntilNothingIsLeft() throws SQLException {
    AtomicInteger left = new AtomicInteger(1000);
    Workers.repeat(
        128,
        () -> {
          seen.add(Thread.currentThread());
          return left.getAndDecrement() > 0;
        });
    assertThat(left).hasValue(-128);
    assertThat(seen).hasSize(128).noneMatch(Thread::isAlive);
  }

  @Test
  void anyFaultStopsTheOthersAndReachesTheCaller() {
    List<Workers.Step> faults =
        List.of(
            () -> {
              throw new SQLException("pretended");
            },
            () -> {
              throw new IllegalStateException("pretended");
            },
            () -> {
              throw new OutOfMemoryError("pretended");
            });
    for (Workers.Step fault : faults) {
      AtomicInteger started = new AtomicInteger();
      assertThatThrownBy(
              () ->
                  Workers.repeat(2, () -> started.incrementAndGet() == 2 ? fault.run() : endless()))
          .hasMessage("pretended");
    }
    assertThat(seen).hasSize(3).noneMatch(Thread::isAlive);
  }

  @Test
  void anInterruptedRunIsUndecidedAndStaysInterrupted() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Workers.repeat(2, this::endless))
        .isInstanceOfSatisfying(CheckerException.class, e -> assertThat(e.status()).isEqualTo(3));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(seen).noneMatch(Thread::isAlive);
  }
}
