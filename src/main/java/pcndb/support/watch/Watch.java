package pcndb.support.watch;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Knows what a command is working on. Work that may be long names itself through {@link #during}. A
 * watch covers the thread that starts it and the threads that this one creates, so nothing has to
 * be handed down, and a library's caller pays nothing.
 */
public final class Watch implements AutoCloseable {
  private static final InheritableThreadLocal<@Nullable Watch> CURRENT =
      new InheritableThreadLocal<>();

  /** What a thread does now, and since when it has been in its outermost piece of work. */
  private record Work(Supplier<String> description, long start) {}

  private final Map<Thread, Work> works = new ConcurrentHashMap<>();
  private final @Nullable Watch outer = CURRENT.get();

  private final Consumer<String> warnings;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  private Watch(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Starts watching. Close the watch on the same thread. */
  public static Watch start(Consumer<String> warnings) {
    Watch watch = new Watch(warnings);
    CURRENT.set(watch);
    return watch;
  }

  /**
   * Does the work under a description such as "factoring 2^571 - 1". Of nested descriptions the
   * innermost counts. It is asked for seldom, and from another thread.
   */
  public static <T> T during(Supplier<String> description, Supplier<T> work) {
    Watch watch = CURRENT.get();
    if (watch == null) {
      return work.get();
    }
    Thread thread = Thread.currentThread();
    Work enclosing = watch.works.get(thread);
    long start = enclosing == null ? System.nanoTime() : enclosing.start;
    watch.works.put(thread, new Work(description, start));
    try {
      return work.get();
    } finally {
      watch.works.compute(thread, (key, ended) -> enclosing);
    }
  }

  /** As {@link #during}, for work without a result. */
  public static void run(Supplier<String> description, Runnable work) {
    during(
        description,
        () -> {
          work.run();
          return true;
        });
  }

  /** Tells the user, once, of something that does not stop the work. */
  public static void warn(String line) {
    Watch watch = CURRENT.get();
    if (watch != null && watch.warned.add(line)) {
      watch.warnings.accept(line);
    }
  }

  /** The description of the work that has been running longest. Any thread may ask. */
  public Optional<String> longest() {
    return works.values().stream()
        .min(Comparator.comparingLong(Work::start))
        .map(work -> work.description.get());
  }

  @Override
  public void close() {
    CURRENT.set(outer);
  }
}
