package pcndb.integers.nfs;

/**
 * The bases x of a batch, grouped by x + 1/x modulo one prime power. The modulus divides the image
 * of a − bθ for exactly the group of a/b.
 */
final class ResidueIndex {
  /** Lifts a fraction that is just below a multiple of 1/modulus to just above it. */
  private static final long ROUNDING = 1L << 40;

  final int modulus;

  /** The group of residue r is {@code members[starts[r]]} up to {@code members[starts[r + 1]]}. */
  final char[] starts;

  /** With two spare entries at the end, for readers that look past a group. */
  final char[] members;

  final int largestGroup;
  private final char[] inverses;
  private final long reciprocal;

  ResidueIndex(int prime, int modulus, int[] bases) {
    this.modulus = modulus;
    reciprocal = Long.divideUnsigned(-1L, modulus);
    inverses = inverses(prime, modulus);
    starts = new char[modulus + 2];
    members = new char[bases.length + 2];
    int[] groups = new int[bases.length];
    int largest = 0;
    for (int i = 0; i < bases.length; i++) {
      int x = Math.floorMod(bases[i], modulus);
      // Nothing looks up the extra group, which takes the bases that have no inverse.
      groups[i] = inverses[x] == 0 ? modulus : (x + inverses[x]) % modulus;
      largest = Math.max(largest, ++starts[groups[i]]);
    }
    largestGroup = largest;
    for (int group = 1; group < starts.length; group++) {
      starts[group] = (char) (starts[group] + starts[group - 1]);
    }
    for (int i = 0; i < bases.length; i++) {
      members[--starts[groups[i]]] = (char) i;
    }
  }

  private static char[] inverses(int prime, int modulus) {
    char[] inverses = new char[modulus];
    inverses[1] = 1;
    for (int k = 2; k < modulus; k++) {
      if (prime == modulus) {
        inverses[k] = (char) ((long) (modulus - modulus / k) * inverses[modulus % k] % modulus);
      } else if (k % prime != 0) {
        while (inverses[k] * k % modulus != 1) {
          inverses[k]++;
        }
      }
    }
    return inverses;
  }

  /** (1/b mod modulus)/modulus in units of 2^-64, or 0 if b has no inverse. */
  long inverseFraction(int b) {
    return inverses[b % modulus] * reciprocal;
  }

  /** a/b modulo {@code modulus}, from b's {@link #inverseFraction}, for |a| &lt; 2^22. */
  static int quotient(int a, long inverseFraction, int modulus) {
    return (int) ((((a * inverseFraction + ROUNDING) >>> 32) * modulus) >>> 32);
  }
}
