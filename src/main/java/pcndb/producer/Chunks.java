package pcndb.producer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a sequence of pairs into chunks of one degree.
 *
 * <p>Large chunks factor faster, but a chunk is stored only after all of it is factored, and a
 * killed run loses that work. So the size follows the time that the last chunk took. No result
 * depends on it.
 */
final class Chunks implements Iterator<List<Pair>> {
  private static final int MIN_SIZE = 32;
  private static final int FIRST_SIZE = 512;
  private static final int MAX_SIZE = 8192;

  /** Long enough that a chunk of hard values can pay for the number field sieve. */
  private static final Duration TARGET = Duration.ofMinutes(3);

  private final Iterator<Pair> pairs;
  private @Nullable Pair upcoming;
  private int lastDegree;
  private int lastSize;
  private long lastStart;

  Chunks(Iterator<Pair> pairs) {
    this.pairs = pairs;
    upcoming = pairs.hasNext() ? pairs.next() : null;
  }

  @Override
  public boolean hasNext() {
    return upcoming != null;
  }

  @Override
  public List<Pair> next() {
    if (upcoming == null) {
      throw new NoSuchElementException();
    }
    int degree = upcoming.n();
    int size = degree == lastDegree ? sizeForTarget() : FIRST_SIZE;
    List<Pair> chunk = new ArrayList<>();
    while (upcoming != null && upcoming.n() == degree && chunk.size() < size) {
      chunk.add(upcoming);
      upcoming = pairs.hasNext() ? pairs.next() : null;
    }
    lastDegree = degree;
    lastSize = chunk.size();
    lastStart = System.nanoTime();
    return chunk;
  }

  private int sizeForTarget() {
    double share = (double) (System.nanoTime() - lastStart) / TARGET.toNanos();
    // Later pairs cost more than earlier ones, so grow with care.
    double size = Math.min(lastSize / share, 4.0 * lastSize);
    return (int) Math.max(MIN_SIZE, Math.min(size, MAX_SIZE));
  }
}
