package pcndb.support.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class WatchTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void namesTheInnermostWorkUntilItEnds() {
    try (Watch watch = Watch.start(warnings::add)) {
      Watch.run(
          () -> "outer",
          () -> {
            assertThat(Watch.during(() -> "inner", watch::longest)).contains("inner");
            assertThat(watch.longest()).contains("outer");
          });
      assertThat(watch.longest()).isEmpty();
    }
  }

  @Test
  void coversNewThreadsAndPrefersTheOldestWork() {
    try (Watch watch = Watch.start(warnings::add)) {
      Supplier<Optional<String>> onNewThread =
          () ->
              CompletableFuture.supplyAsync(
                      () -> Watch.during(() -> "worker", watch::longest),
                      task -> new Thread(task).start())
                  .join();
      assertThat(onNewThread.get()).contains("worker");
      assertThat(Watch.during(() -> "caller", onNewThread)).contains("caller");
    }
  }

  @Test
  void aClosedWatchSeesNothing() {
    Watch watch = Watch.start(warnings::add);
    Watch.warn("early");
    Watch.warn("early");
    watch.close();
    Watch.warn("late");
    assertThat(warnings).containsExactly("early");
    assertThat(Watch.during(() -> "late", watch::longest)).isEmpty();
  }
}
