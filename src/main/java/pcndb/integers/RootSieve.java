package pcndb.integers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the small primes of Φ_d(p) for many p at once. A prime ℓ ∤ d divides Φ_d(p) exactly when p
 * has order d modulo ℓ, so the p that it divides lie in φ(d) progressions.
 */
final class RootSieve {
  /** The bases of one call lie within this distance, since the sieve walks over all between. */
  static final int MAX_SPAN = 1 << 22;

  private final int[] bases;
  private final int lowest;
  private final int span;
  private final BitSet present = new BitSet();
  private final IntStream.Builder[] found;

  private RootSieve(int[] bases) {
    this.bases = bases;
    lowest = bases[0];
    span = bases[bases.length - 1] - lowest + 1;
    Arrays.stream(bases).forEach(base -> present.set(base - lowest));
    found =
        Stream.generate(IntStream::builder).limit(bases.length).toArray(IntStream.Builder[]::new);
  }

  /** For each of the rising bases, the primes ℓ ≡ 1 (mod d), ℓ ≤ limit, that divide Φ_d(base). */
  static int[][] primesUpTo(int limit, int d, int[] bases) {
    RootSieve sieve = new RootSieve(bases);
    RootsOfUnity table = RootsOfUnity.upTo(d, limit);
    boolean[] primitive = new boolean[d + 1];
    for (int k = 1; k <= d; k++) {
      primitive[k] = Primes.gcd(k, d) == 1;
    }
    for (int i = 0; i < table.primes.length && table.primes[i] <= limit; i++) {
      sieve.mark(table.primes[i], table.roots[i], primitive);
    }
    return Arrays.stream(sieve.found).map(primes -> primes.build().toArray()).toArray(int[][]::new);
  }

  private void mark(int prime, int generator, boolean[] primitive) {
    // Shoup's multiplication by a fixed factor needs no division.
    long scaled = ((long) generator << 32) / prime;
    int shift = lowest % prime;
    int root = 1;
    for (int k = 1; k < primitive.length; k++) {
      int excess = (root * generator) - ((int) ((root * scaled) >>> 32) * prime) - prime;
      root = excess + ((excess >> 31) & prime);
      if (primitive[k]) {
        int first = root - shift;
        for (int at = first + ((first >> 31) & prime); at < span; at += prime) {
          if (present.get(at)) {
            found[Arrays.binarySearch(bases, lowest + at)].add(prime);
          }
        }
      }
    }
  }
}
