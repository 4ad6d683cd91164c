package pcndb.integers.siqs;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Adds up logarithms of primes in byte cells, and finds the cells that reach a threshold. */
final class Sieve {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long TOP_BITS = 0x8080808080808080L;

  /** Hits beyond the interval land in this many spare cells, which saves a branch on each. */
  private static final int SPARE = 64;

  private final int[] primes;
  private final int interval;
  private final int firstSieved;
  private final int firstBeyond;
  private final int start;

  /** The length is a power of two, so that masking an index makes its range check needless. */
  private final byte[] cells;

  Sieve(FactorBase base, int interval, int firstSieved, int threshold) {
    this.primes = base.primes;
    this.interval = interval;
    this.firstSieved = firstSieved;
    firstBeyond = Math.max(firstSieved, base.indexFrom(interval));
    start = 128 - threshold;
    cells = new byte[Integer.highestOneBit(interval + SPARE) * 2];
  }

  void run(int[] first, int[] second, byte[] logs) {
    Arrays.fill(cells, 0, interval, (byte) start);
    sieveRepeating(first, second, logs);
    sieveOnce(first, second, logs);
  }

  /** The sum of the logarithms in a cell. */
  int sumAt(int cell) {
    return Byte.toUnsignedInt(cells[cell]) - start;
  }

  /** The first cell from {@code from} on that reached the threshold, or −1. */
  int nextCandidate(int from) {
    int cell = from;
    while (cell < interval) {
      if (cell % 32 == 0) {
        cell = skipQuietBlocks(cell);
      }
      if (cell < interval && cells[cell] < 0) {
        return cell;
      }
      cell++;
    }
    return -1;
  }

  private int skipQuietBlocks(int from) {
    byte[] bytes = cells;
    for (int i = from; i < interval; i += 32) {
      long any = word(bytes, i) | word(bytes, i + 8) | word(bytes, i + 16) | word(bytes, i + 24);
      if ((any & TOP_BITS) != 0) {
        return i;
      }
    }
    return interval;
  }

  private static long word(byte[] bytes, int index) {
    return (long) WORDS.get(bytes, index);
  }

  /** The inner loop's length falls slowly from prime to prime, so its end is well predicted. */
  private void sieveRepeating(int[] first, int[] second, byte[] logs) {
    byte[] bytes = cells;
    int mask = bytes.length - 1;
    int end = interval;
    for (int i = firstSieved; i < firstBeyond; i++) {
      int p = primes[i];
      byte log = logs[i];
      int x = first[i];
      int y = second[i];
      int room = end - p;
      do {
        bytes[x & mask] += log;
        bytes[y & mask] += log;
        x += p;
        y += p;
        room -= p;
      } while (room >= 0);
      int spare = end + ((2 * i) & (SPARE - 1));
      bytes[Math.min(x, spare) & mask] += log;
      bytes[Math.min(y, spare + 1) & mask] += log;
    }
  }

  private void sieveOnce(int[] first, int[] second, byte[] logs) {
    byte[] bytes = cells;
    int mask = bytes.length - 1;
    int end = interval;
    for (int i = firstBeyond; i < logs.length; i++) {
      byte log = logs[i];
      int spare = end + ((2 * i) & (SPARE - 1));
      bytes[Math.min(first[i], spare) & mask] += log;
      bytes[Math.min(second[i], spare + 1) & mask] += log;
    }
  }
}
