package pcndb.integers.primality;

import static pcndb.integers.primality.Residues.BITS;
import static pcndb.integers.primality.Residues.MASK;

import java.math.BigInteger;
import java.util.Arrays;
import pcndb.integers.small.Modular;

/**
 * Shortens one very long number modulo many odd ones. A block of limbs is divided by a power of two
 * as a dot product with that power's residues, whose multiplications do not wait for each other.
 * With {@link BigInteger#mod} instead, the extended collection would take a sixth longer.
 */
final class LongRemainder {
  /** The low parts of this many products add up within a word, and so do the high parts. */
  private static final int RUN = 16;

  private static final int SHORT_BLOCK = 3;

  /** This many runs are longer than any modulus, yet leave every column within a word. */
  private static final int LONG_BLOCK = 6;

  /** Limbs are kept shifted, so that the high word of a product is its high limb. */
  private static final int SHIFT = (Long.SIZE - BITS) / 2;

  private final int length;
  private final long[][] runs;

  LongRemainder(BigInteger number) {
    long[] limbs = Residues.limbs(number);
    length = (limbs.length + RUN - 1) / RUN;
    runs = new long[length + LONG_BLOCK][RUN];
    for (int i = 0; i < limbs.length; i++) {
      runs[i / RUN][i % RUN] = limbs[i] << SHIFT;
    }
  }

  /**
   * A number of about the modulus's size that is congruent to the long one over a power of two, and
   * so has the same gcd with the modulus. That is odd and has at most 5000 bits.
   */
  BigInteger modulo(BigInteger modulus) {
    long[] n = Residues.limbs(modulus);
    int block = n.length <= 4 ? SHORT_BLOCK : LONG_BLOCK;
    long[][] weights = weights(n, block);
    long[] columns = new long[n.length + 3];
    long[][] carried = new long[(columns.length + RUN - 1) / RUN][RUN];
    for (int from = 0; from < length; from += block) {
      // What the lower blocks left is added to the start of this one.
      for (int r = 0; r < carried.length; r++) {
        System.arraycopy(runs[from + r], 0, carried[r], 0, RUN);
      }
      moveInto(carried, columns);
      for (int r = 0; r < block; r++) {
        long[] terms = r < carried.length ? carried[r] : runs[from + r];
        for (int j = 0; j < n.length; j++) {
          addRun(terms, weights[(r * n.length) + j], columns, j);
        }
      }
    }
    for (int j = 0; j + 1 < columns.length; j++) {
      columns[j + 1] += columns[j] >>> BITS;
      columns[j] &= MASK;
    }
    return Residues.join(columns);
  }

  /** The limbs of 2^(−60k) modulo n, for k from the block's length down to 1, by run and limb. */
  private static long[][] weights(long[] n, int block) {
    long negatedInverse = -Modular.wordInverse(n[0]);
    long[][] weights = new long[block * n.length][];
    Arrays.setAll(weights, i -> new long[RUN]);
    long[] w = new long[n.length];
    w[0] = 1;
    for (int i = (block * RUN) - 1; i >= 0; i--) {
      long m = (w[0] * negatedInverse) & MASK;
      long carry = Residues.roundedUp(w[0]) + Residues.high(m, n[0]);
      for (int j = 1; j < n.length; j++) {
        long sum = w[j] + Residues.low(m, n[j]) + carry;
        w[j - 1] = sum & MASK;
        carry = (sum >>> BITS) + Residues.high(m, n[j]);
      }
      w[n.length - 1] = carry;
      for (int j = 0; j < n.length; j++) {
        weights[(i / RUN * n.length) + j][i % RUN] = w[j] << SHIFT;
      }
    }
    return weights;
  }

  /** Adds the columns to the terms and clears them. The last is 0, and no term ends above 2^60. */
  private static void moveInto(long[][] terms, long[] columns) {
    long carry = 0;
    for (int j = 0; j < columns.length; j++) {
      long sum = (terms[j / RUN][j % RUN] >> SHIFT) + columns[j] + carry;
      terms[j / RUN][j % RUN] = (j + 1 < columns.length ? sum & MASK : sum) << SHIFT;
      carry = sum >>> BITS;
      columns[j] = 0;
    }
  }

  private static void addRun(long[] terms, long[] weights, long[] columns, int column) {
    long low = 0;
    long high = 0;
    for (int i = 0; i < RUN; i += 4) {
      low += low(terms, weights, i) + low(terms, weights, i + 1);
      high += high(terms, weights, i) + high(terms, weights, i + 1);
      low += low(terms, weights, i + 2) + low(terms, weights, i + 3);
      high += high(terms, weights, i + 2) + high(terms, weights, i + 3);
    }
    columns[column] += low & MASK;
    columns[column + 1] += (low >>> BITS) + (high & MASK);
    columns[column + 2] += high >>> BITS;
  }

  private static long low(long[] terms, long[] weights, int i) {
    return (terms[i] * weights[i]) >>> (2 * SHIFT);
  }

  private static long high(long[] terms, long[] weights, int i) {
    return Math.multiplyHigh(terms[i], weights[i]);
  }
}
