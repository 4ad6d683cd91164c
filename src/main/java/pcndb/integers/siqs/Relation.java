package pcndb.integers.siqs;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The congruence root² ≡ cofactor² · Π columns modulo N. Column i > 0 is the prime of index i − 1
 * in the factor base, and column 0 is −1.
 */
final class Relation {
  static final int SIGN = 0;

  final BigInteger root;
  final long cofactor;

  /** With repetitions. */
  final int[] columns;

  Relation(BigInteger root, long cofactor, int[] columns) {
    this.root = root;
    this.cofactor = cofactor;
    this.columns = columns;
  }

  /** The product of two congruences that each lack the same large prime. */
  Relation join(Relation other, long largePrime) {
    int[] both = Arrays.copyOf(columns, columns.length + other.columns.length);
    System.arraycopy(other.columns, 0, both, columns.length, other.columns.length);
    return new Relation(root.multiply(other.root), cofactor * other.cofactor * largePrime, both);
  }
}
