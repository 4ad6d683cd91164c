package pcndb.checker.algebra;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The ring over F_2, which only repeats what {@link Ring} does, on 64 coefficients at a time. A
 * packed polynomial has the coefficient of x^i in bit i % 64 of word i / 64.
 *
 * <p>The figures here are for the extended collection, which spends half its time over F_2.
 */
final class BinaryRing extends Ring {
  private final long[] f;

  /** The words of an element. Its array has room for a product. */
  private final int words;

  BinaryRing(Field field, int[] f, Budget budget) {
    super(field, f, budget);
    words = (n + 63) / 64;
    this.f = pack(f);
  }

  private long[] pack(int[] a) {
    long[] packed = new long[2 * words + 2];
    long word = 0;
    for (int i = a.length - 1; i >= 0; i--) {
      word = (word << 1) | a[i]; // The 64 coefficients from x^i up.
      packed[i >> 6] = word;
    }
    return packed;
  }

  private int[] unpack(long[] packed) {
    int[] a = new int[n];
    for (int i = 0; i < n; i++) {
      a[i] = (int) (packed[i >> 6] >>> i) & 1; // Java takes the distance modulo 64.
    }
    return a;
  }

  /** Adds x^e times the first words of a. The distance ~e is 63 − e % 64. */
  private static void addShifted(long[] sum, long[] a, int length, int e) {
    long carry = 0;
    for (int i = 0; i < length; i++) {
      sum[(e >> 6) + i] ^= (a[i] << e) | carry;
      carry = a[i] >>> 1 >>> ~e;
    }
    sum[(e >> 6) + length] ^= carry;
  }

  @Override
  public int[] multiply(int[] a, int[] b) {
    return unpack(product(pack(a), pack(b)));
  }

  /**
   * Takes four bits at a time, from the same place in every word of a. Without it a check takes 20
   * % longer.
   */
  private long[] product(long[] a, long[] b) {
    long[][] multiples = new long[16][];
    multiples[0] = new long[words + 1];
    for (int m = 1; m < 16; m++) {
      multiples[m] = multiples[m & (m - 1)].clone();
      addShifted(multiples[m], b, words, Integer.numberOfTrailingZeros(m));
    }
    long[] product = new long[2 * words + 2];
    for (int shift = 0; shift < 64; shift += 4) {
      long[] part = new long[2 * words];
      for (int i = 0; i < words; i++) {
        long[] multiple = multiples[(int) (a[i] >>> shift) & 15];
        for (int j = 0; j < multiple.length; j++) {
          part[i + j] ^= multiple[j];
        }
      }
      addShifted(product, part, part.length, shift);
    }
    reduce(product);
    return product;
  }

  @Override
  public int[] frobenius(int[] a, int times) {
    long[] packed = pack(a);
    for (int k = 0; k < times; k++) {
      squareInPlace(packed);
    }
    return unpack(packed);
  }

  /** Squaring moves the coefficient of x^i to x^(2i). */
  private void squareInPlace(long[] a) {
    for (int i = words - 1; i >= 0; i--) {
      a[2 * i + 1] = spread(a[i] >>> 32);
      a[2 * i] = spread(a[i] & 0xFFFFFFFFL);
    }
    reduce(a);
  }

  /** Moves bit i &lt; 32 to bit 2i. */
  private static long spread(long half) {
    long bits = (half | (half << 16)) & 0x0000FFFF0000FFFFL;
    bits = (bits | (bits << 8)) & 0x00FF00FF00FF00FFL;
    bits = (bits | (bits << 4)) & 0x0F0F0F0F0F0F0F0FL;
    bits = (bits | (bits << 2)) & 0x3333333333333333L;
    return (bits | (bits << 1)) & 0x5555555555555555L;
  }

  /**
   * Reduces a product modulo f, finding the quotient a word at a time. Write f = x^n (1 + t), with
   * t in powers of 1/x. Then 1/(1 + t) = (1 + t)(1 + t²)(1 + t⁴)⋯, and t^k is the sum of the x^(k(e
   * − n)) over the exponents e &lt; n of f, as k is a power of 2. Within a word, x^−64 is 0.
   */
  private void reduce(long[] a) {
    poll();
    for (int i = words - 1; i >= 0; i--) {
      int top = i + (n >> 6);
      long quotient = (a[top] >>> n) | (a[top + 1] << 1 << ~n);
      for (int k = 1; k < 64; k *= 2) {
        quotient ^= timesT(quotient, k);
      }
      for (int e : exponents) {
        a[i + (e >> 6)] ^= quotient << e;
        a[i + (e >> 6) + 1] ^= quotient >>> 1 >>> ~e;
      }
      a[top] &= ~(-1L << n); // The term x^n cancels the rest.
      a[top + 1] = 0;
    }
  }

  /** The word times t^k. */
  private long timesT(long word, int k) {
    long product = 0;
    for (int j = exponents.length - 1; j >= 0 && k * (n - exponents[j]) < 64; j--) {
      product ^= word >>> (k * (n - exponents[j]));
    }
    return product;
  }

  /**
   * Also asks whether f fails to divide x^(2^n) − x, which takes no unpacking on the way. Without
   * it a check takes 70 % longer.
   */
  @Override
  boolean isQuicklyReducible() {
    return super.isQuicklyReducible() || !Arrays.equals(frobenius(x(), n), x());
  }

  @Override
  boolean isUnit(int[] a) {
    return areCoprime(f.clone(), n, pack(a));
  }

  /** Euclid's algorithm in place, for deg b &lt; deg a. Without it a check takes 125 % longer. */
  private static boolean areCoprime(long[] a, int degreeA, long[] b) {
    int degreeB = degree(b, degreeA);
    if (degreeB <= 0) {
      return degreeB == 0;
    }
    for (int top = degreeA; top >= degreeB; top = degree(a, top)) {
      addShifted(a, b, (degreeB >> 6) + 1, top - degreeB);
    }
    return areCoprime(b, degreeB, a);
  }

  /** The degree, which is known not to exceed a bound, or −1 for zero. */
  private static int degree(long[] a, int bound) {
    int i = bound >> 6;
    while (i > 0 && a[i] == 0) {
      i--;
    }
    return 64 * i + 63 - Long.numberOfLeadingZeros(a[i]);
  }

  /**
   * It is 1 exactly when the rows can be given n different degrees by adding earlier ones. Without
   * it a check takes 200 % longer.
   */
  @Override
  int determinant(int[][] rows) {
    BitSet[] byLength = new BitSet[n + 1];
    for (int[] unpacked : rows) {
      BitSet row = BitSet.valueOf(pack(unpacked));
      while (byLength[row.length()] != null) {
        row.xor(byLength[row.length()]);
      }
      if (row.isEmpty()) {
        return 0;
      }
      byLength[row.length()] = row;
    }
    return 1;
  }
}
