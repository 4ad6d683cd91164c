package pcndb.fields.binary;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * F_2[x]/(f) for an f with few terms, wherever they lie. It belongs to one thread.
 *
 * <p>Products are reduced only modulo F = x^s·f, whose degree is a whole number of words. So an
 * element has several representatives, and {@link #canonical} picks the one of degree below n.
 */
public final class BinaryRing {
  private final int words;
  private final long[] modulus;

  /** The exponents of F but the highest. */
  private final int[] tail;

  /** The right shifts that turn a leading word into its quotient: see {@link #quotientShifts}. */
  private final int[][] rounds;

  private final long[] wide;

  /** The ring modulo x^n + Σ x^e, over distinct exponents e below n. */
  public BinaryRing(int n, int[] exponents) {
    words = Bits.words(n);
    modulus = new long[words + 1];
    modulus[n >> 6] = 1L << n;
    tail = new int[exponents.length];
    for (int i = 0; i < tail.length; i++) {
      modulus[exponents[i] >> 6] |= 1L << exponents[i];
      tail[i] = exponents[i] + (64 * words) - n;
    }
    rounds = quotientShifts(n, exponents);
    wide = new long[2 * words];
  }

  /**
   * A word of the quotient is the leading word divided by g = f/x^n, as a series in z = 1/x. Modulo
   * z^64 we have g^64 = 1, so 1/g = g(z)·g(z²)·…·g(z^32). Each factor is one round of shifts.
   */
  private static int[][] quotientShifts(int n, int[] exponents) {
    int[][] rounds = new int[6][];
    for (int round = 0; round < rounds.length; round++) {
      int[] shifts = new int[exponents.length];
      int count = 0;
      for (int e : exponents) {
        if ((n - e) << round < 64) {
          shifts[count++] = (n - e) << round;
        }
      }
      rounds[round] = Arrays.copyOf(shifts, count);
    }
    return rounds;
  }

  /** The class of x, as a fresh array. */
  public long[] x() {
    long[] x = new long[words];
    x[0] = 2;
    return x;
  }

  /** Replaces a by a². */
  public void square(long[] a) {
    Bits.square(a, wide);
    reduce(wide, a);
  }

  /** Returns a·b. */
  public long[] multiply(long[] a, long[] b) {
    long[] product = new long[words];
    reduce(Bits.multiply(a, b), product);
    return product;
  }

  /** Returns x^e, for e ≥ 0. */
  public long[] powerOfX(BigInteger e) {
    long[] power = new long[words];
    power[0] = 1;
    for (int bit = e.bitLength() - 1; bit >= 0; bit--) {
      Bits.square(power, wide);
      if (e.testBit(bit)) {
        Bits.shiftLeft(wide, 1);
      }
      reduce(wide, power);
    }
    return power;
  }

  /** Returns the representative of degree below n. */
  public long[] canonical(long[] a) {
    long[] rest = a.clone();
    Bits.divide(rest, modulus, Bits.NO_QUOTIENT);
    return rest;
  }

  private void reduce(long[] product, long[] out) {
    for (int k = words - 1; k >= 0; k--) {
      long quotient = quotient(product[words + k]);
      for (int e : tail) {
        product[k + (e >> 6)] ^= quotient << e;
        product[k + (e >> 6) + 1] ^= quotient >>> 1 >>> ~e;
      }
    }
    System.arraycopy(product, 0, out, 0, words);
  }

  private long quotient(long leading) {
    long quotient = leading;
    for (int[] shifts : rounds) {
      long before = quotient;
      for (int shift : shifts) {
        quotient ^= before >>> shift;
      }
    }
    return quotient;
  }
}
