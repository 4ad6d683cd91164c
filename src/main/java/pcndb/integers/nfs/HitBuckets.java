package pcndb.integers.nfs;

import java.util.Arrays;
import java.util.List;

/**
 * Every case of a prime dividing the image of a pair under a base, for one block of pairs.
 *
 * <p>The hits are found prime by prime, so that one prime's tables stay in the cache, and filed in
 * buckets of a few pairs, so that the cells they go to stay there afterwards.
 */
final class HitBuckets {
  /** The pairs in a block. */
  static final int BLOCK = 4096;

  /** The pairs in a bucket. */
  static final int BUCKET = 16;

  /** A cell's number is its pair's place in the bucket above this many bits of its base's index. */
  static final int BASE_BITS = Integer.numberOfTrailingZeros(CyclotomicSieve.BATCH_SIZE);

  /** A hit is its cell's number above this many bits of its prime's index. */
  static final int INDEX_BITS = 13;

  final int[][] hits = new int[BLOCK / BUCKET][0];
  final int[] sizes = new int[BLOCK / BUCKET];

  private final int[] as = new int[BLOCK];
  private final int[] bs = new int[BLOCK];
  private final int[] groups = new int[BLOCK];
  private int pairs;

  /** Empties the buckets for a block of pairs, given by rising b. */
  void start(List<SmoothPair> block) {
    pairs = block.size();
    for (int i = 0; i < pairs; i++) {
      as[i] = block.get(i).a;
      bs[i] = block.get(i).b;
    }
    Arrays.fill(sizes, 0);
  }

  void addHitsOf(int primeIndex, ResidueIndex index) {
    findGroups(index);
    for (int first = 0; first < pairs; first += BUCKET) {
      int bucket = first / BUCKET;
      int last = Math.min(first + BUCKET, pairs);
      int room = sizes[bucket] + BUCKET * index.largestGroup + 2;
      if (room > hits[bucket].length) {
        hits[bucket] = Arrays.copyOf(hits[bucket], room + room / 4);
      }
      sizes[bucket] = file(first, last, primeIndex, index.members, hits[bucket], sizes[bucket]);
    }
  }

  /** Looks up each pair's group: its start in the high half of an int, its size in the low. */
  private void findGroups(ResidueIndex index) {
    char[] starts = index.starts;
    int modulus = index.modulus;
    for (int i = 0; i < pairs; ) {
      int b = bs[i];
      long fraction = index.inverseFraction(b);
      int mask = fraction == 0 ? 0 : -1;
      do {
        int residue = ResidueIndex.quotient(as[i], fraction, modulus);
        int from = starts[residue];
        groups[i] = ((from << 16) | (starts[residue + 1] - from)) & mask;
      } while (++i < pairs && bs[i] == b);
    }
  }

  private int file(int first, int last, int primeIndex, char[] members, int[] out, int size) {
    int end = size;
    int tag = primeIndex;
    for (int i = first; i < last; i++, tag += 1 << (BASE_BITS + INDEX_BITS)) {
      int from = groups[i] >>> 16;
      int count = (char) groups[i];
      // Most groups have 0, 1 or 2 members. Writing two regardless spares a branch that no
      // processor could predict; the next group overwrites what was not wanted.
      out[end] = tag | (members[from] << INDEX_BITS);
      out[end + 1] = tag | (members[from + 1] << INDEX_BITS);
      if (count > 2) {
        int k = 2;
        do {
          out[end + k] = tag | (members[from + k] << INDEX_BITS);
        } while (++k != count);
      }
      end += count;
    }
    return end;
  }
}
