package pcndb.producer;

import java.util.BitSet;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;

/** The prime powers in a range, by a sieve that holds one segment at a time. */
final class PrimePowers extends Spliterators.AbstractIntSpliterator {
  private static final int SEGMENT = 1 << 16;
  private static final int[] SIEVING_PRIMES = Primes.upTo((int) Math.sqrt(Integer.MAX_VALUE));

  private final int max;
  private final BitSet excluded = new BitSet();
  private long segmentStart;
  private int offset = SEGMENT;

  private PrimePowers(int min, int max) {
    super(Long.MAX_VALUE, Spliterator.ORDERED);
    this.max = max;
    this.segmentStart = (long) min - SEGMENT;
  }

  /** The prime powers from min ≥ 2 to max, rising. All must be supported. */
  static Stream<PrimePower> between(int min, int max) {
    return sizes(min, max).mapToObj(PrimePower::of);
  }

  static long count(int min, int max) {
    return sizes(min, max).count();
  }

  /** The first prime powers in the range that are beyond the limits, rising. */
  static long[] unsupportedBetween(int min, long max) {
    LongStream higherPowers =
        IntStream.of(SIEVING_PRIMES)
            .mapToObj(p -> LongStream.iterate((long) p * p, q -> q < 1L << 31, q -> q * p))
            .flatMapToLong(powers -> powers);
    return LongStream.concat(higherPowers, LongStream.of(1L << 31))
        .filter(q -> q > PrimePower.MAX_NON_PRIME && min <= q && q <= max)
        .sorted()
        .toArray();
  }

  private static IntStream sizes(int min, int max) {
    return StreamSupport.intStream(new PrimePowers(min, max), false);
  }

  @Override
  public boolean tryAdvance(IntConsumer action) {
    offset = excluded.nextClearBit(offset);
    while (offset >= SEGMENT && segmentStart + SEGMENT <= max) {
      sieveNextSegment();
      offset = excluded.nextClearBit(0);
    }
    if (segmentStart + offset > max) {
      return false;
    }
    action.accept((int) (segmentStart + offset++));
    return true;
  }

  private void sieveNextSegment() {
    segmentStart += SEGMENT;
    long end = Math.min(segmentStart + SEGMENT, max + 1L);
    excluded.clear();
    for (long p : SIEVING_PRIMES) {
      long first = Math.max(p, (segmentStart + p - 1) / p) * p;
      for (long multiple = first; multiple < end; multiple += p) {
        excluded.set((int) (multiple - segmentStart));
      }
      for (long power = p * p; power < end; power *= p) {
        if (power >= segmentStart) {
          excluded.clear((int) (power - segmentStart));
        }
      }
    }
  }
}
