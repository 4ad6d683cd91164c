package pcndb.normal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An F_p-linear map on packed vectors, as look-up tables. A vector is the sum of its bits, each
 * worth a power of two times a unit vector, so a table may cover any run of bits, across digits.
 *
 * <p>Vectors come in batches, {@code batch[word][lane]}. The lanes are independent, which lets the
 * processor overlap their look-ups.
 */
final class PackedMap {
  /** Tables of 16 kB, which stay in the first-level cache while a batch passes through. */
  private static final int MAX_TABLE_BITS = 11;

  private final Packing packing;
  private final List<Table> tables = new ArrayList<>();

  /** The images, as {@code images[word][value]}, of a run of bits in one input word. */
  private static final class Table {
    final int word;
    final int shift;
    final long[][] images;

    Table(int word, int shift, long[][] images) {
      this.word = word;
      this.shift = shift;
      this.images = images;
    }
  }

  /** The map that sends unit vector i to {@code images[i]} and ignores all later digits. */
  PackedMap(Packing packing, long[][] images) {
    this.packing = packing;
    for (int first = 0; first < images.length; first += packing.digitsPerWord()) {
      int end = Math.min(images.length, first + packing.digitsPerWord());
      long[][] bitImages = bitImages(Arrays.copyOfRange(images, first, end));
      int runs = (bitImages.length + MAX_TABLE_BITS - 1) / MAX_TABLE_BITS;
      for (int run = 0; run < runs; run++) {
        int from = bitImages.length * run / runs;
        int to = bitImages.length * (run + 1) / runs;
        long[][] sums = subsetSums(Arrays.copyOfRange(bitImages, from, to));
        tables.add(new Table(first / packing.digitsPerWord(), from, sums));
      }
    }
  }

  /** The table look-ups that one vector takes. */
  int lookUps() {
    return tables.size() * packing.words();
  }

  /** Writes the image of each lane of {@code in} to the same lane of {@code out}. */
  void apply(long[][] in, long[][] out) {
    for (int word = 0; word < out.length; word++) {
      Arrays.fill(out[word], 0);
      for (int i = 0; i < tables.size(); i++) {
        Table table = tables.get(i);
        if (packing.isBinary()) {
          addBinary(in[table.word], table.shift, table.images[word], out[word]);
        } else {
          addUnreduced(in[table.word], table.shift, table.images[word], out[word]);
          packing.reduce(out[word]);
        }
      }
    }
  }

  /** Fills each lane after the first with the image of the lane before it. */
  void fillOrbit(long[][] batch) {
    for (int lane = 1; lane < batch[0].length; lane++) {
      for (int word = 0; word < batch.length; word++) {
        long sum = 0;
        for (Table table : tables) {
          long[] images = table.images[word];
          int value = (int) (batch[table.word][lane - 1] >>> table.shift) & (images.length - 1);
          sum = packing.add(sum, images[value]);
        }
        batch[word][lane] = sum;
      }
    }
  }

  private static void addBinary(long[] in, int shift, long[] images, long[] out) {
    for (int lane = 0; lane < out.length; lane++) {
      out[lane] ^= images[(int) (in[lane] >>> shift) & (images.length - 1)];
    }
  }

  private static void addUnreduced(long[] in, int shift, long[] images, long[] out) {
    for (int lane = 0; lane < out.length; lane++) {
      out[lane] += images[(int) (in[lane] >>> shift) & (images.length - 1)];
    }
  }

  private long[][] bitImages(long[][] digitImages) {
    long[][] images = new long[digitImages.length * packing.digitBits()][];
    for (int bit = 0; bit < images.length; bit++) {
      images[bit] =
          bit % packing.digitBits() == 0
              ? digitImages[bit / packing.digitBits()]
              : Arrays.stream(images[bit - 1]).map(word -> packing.add(word, word)).toArray();
    }
    return images;
  }

  private long[][] subsetSums(long[][] vectors) {
    long[][] sums = new long[packing.words()][1 << vectors.length];
    for (int word = 0; word < sums.length; word++) {
      for (int subset = 1; subset < sums[word].length; subset++) {
        long lowest = vectors[Integer.numberOfTrailingZeros(subset)][word];
        sums[word][subset] = packing.add(sums[word][subset & (subset - 1)], lowest);
      }
    }
    return sums;
  }
}
