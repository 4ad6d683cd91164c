package pcndb.integers.nfs;

import java.util.Arrays;
import java.util.List;

/**
 * Every case of a prime dividing the image of a pair under a base, for one block of pairs.
 *
 * <p>The hits are found prime by prime, so that one prime's table stays in the cache, and filed in
 * buckets of a few pairs, so that the cells they go to stay there afterwards.
 */
final class HitBuckets {
  /** The pairs in a block. */
  static final int BLOCK = 8192;

  /** The pairs in a bucket. */
  static final int BUCKET = 32;

  /** A cell's number is its pair's place in the bucket above this many bits of its base's index. */
  static final int BASE_BITS = Integer.numberOfTrailingZeros(CyclotomicSieve.BATCH_SIZE);

  /** A hit is its cell's number above this many bits of its prime's index. */
  static final int INDEX_BITS = 13;

  final int[][] hits = new int[BLOCK / BUCKET][BUCKET << BASE_BITS];
  final int[] sizes = new int[BLOCK / BUCKET];

  private final int[] as = new int[BLOCK];
  private final int[] lineOf = new int[BLOCK];
  private final int[] bs = new int[BLOCK];
  private final int[] inverses = new int[BLOCK];
  private int lines;

  /** The bases with one residue are chained, each as its index plus 1; 0 ends a chain. */
  private final char[] first = new char[1 << Character.SIZE];

  private final char[] next = new char[CyclotomicSieve.BATCH_SIZE + 1];

  /** The pairs whose chain is not empty: the pair's place in the block above the chain's start. */
  private final int[] matches = new int[BLOCK];

  /** Empties the buckets for a full block of pairs, given by rising b. */
  void start(List<SmoothPair> block) {
    lines = 0;
    for (int i = 0; i < BLOCK; i++) {
      SmoothPair pair = block.get(i);
      if (lines == 0 || bs[lines - 1] != pair.b) {
        bs[lines++] = pair.b;
      }
      as[i] = pair.a;
      lineOf[i] = lines - 1;
    }
    Arrays.fill(sizes, 0);
  }

  /** Files the hits of one prime, given {@link Modulus#thetas} of the bases. */
  void addHitsOf(int primeIndex, Modulus prime, char[] thetas) {
    for (int i = 0; i < thetas.length; i++) {
      next[i + 1] = first[thetas[i]];
      first[thetas[i]] = (char) (i + 1);
    }
    prime.invert(bs, lines, inverses);
    file(primeIndex, findMatches(prime));
    for (char theta : thetas) {
      first[theta] = 0;
    }
  }

  /** Has no branch on whether a chain is empty, which no processor could predict. */
  private int findMatches(Modulus prime) {
    int count = 0;
    for (int i = 0; i < BLOCK; i++) {
      int inverse = inverses[lineOf[i]];
      int start = first[(char) prime.times(as[i], prime.fraction(inverse))];
      matches[count] = (i << Character.SIZE) | start;
      count += (-start & -inverse) >>> 31;
    }
    return count;
  }

  private void file(int primeIndex, int count) {
    for (int m = 0; m < count; m++) {
      int pair = matches[m] >>> Character.SIZE;
      int bucket = pair / BUCKET;
      int row = (pair % BUCKET) << BASE_BITS;
      int base = (char) matches[m];
      do {
        if (sizes[bucket] == hits[bucket].length) {
          hits[bucket] = Arrays.copyOf(hits[bucket], 2 * sizes[bucket]);
        }
        hits[bucket][sizes[bucket]++] = ((row + base - 1) << INDEX_BITS) | primeIndex;
        base = next[base];
      } while (base != 0);
    }
  }
}
