package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Several large powers of one element a. Raising to the power q costs no more than a product, so
 * the exponents are written in base q, and one addition chain leads to all their digits.
 */
final class Powers {
  /** Rising from 0 and 1. In the end each later entry is the one before it plus another. */
  private int[] chain = {0, 1};

  private int size = 2;

  /** a^e for each e ≥ 0. */
  static int[][] of(Ring ring, int[] a, BigInteger... exponents) {
    return new Powers().compute(ring, a, exponents);
  }

  private int[][] compute(Ring ring, int[] a, BigInteger[] exponents) {
    int[][] digits = new int[exponents.length][];
    for (int k = 0; k < digits.length; k++) {
      digits[k] = digits(exponents[k], ring.field.q);
      for (int digit : digits[k]) {
        place(digit, size - 1);
      }
    }
    for (int above = 1; size - above > 1; above++) {
      int e = chain[size - above];
      int next = chain[size - above - 1];
      int part = next > e / 2 ? next : e % 2 == 0 ? e / 2 : e - 1;
      place(e - part, place(part, size - above));
    }
    int[][] small = new int[size][];
    small[0] = ring.constant(1);
    small[1] = a;
    for (int i = 2; i < size; i++) {
      small[i] = ring.multiply(small[place(chain[i] - chain[i - 1], i)], small[i - 1]);
    }
    int[][] powers = new int[digits.length][];
    for (int k = 0; k < digits.length; k++) {
      for (int i = digits[k].length - 1; i >= 0; i--) {
        int[] digit = small[Arrays.binarySearch(chain, 0, size, digits[k][i])];
        int[] image = powers[k] == null ? null : ring.frobenius(powers[k]);
        powers[k] = image == null ? digit : digit == small[0] ? image : ring.multiply(digit, image);
      }
    }
    return powers;
  }

  /** The place of e in the chain, where it is put if it is missing. It is sought downwards. */
  private int place(int e, int from) {
    int i = from;
    while (chain[i] > e) {
      i--;
    }
    if (chain[i] < e) {
      chain = size < chain.length ? chain : Arrays.copyOf(chain, 8 * size);
      System.arraycopy(chain, i, chain, i + 1, size++ - i);
      chain[++i] = e;
    }
    return i;
  }

  /** The digits of e in base q, the lowest first. There is at least one. */
  static int[] digits(BigInteger e, int q) {
    int[] digits = new int[e.bitLength() + 1];
    int length = 0;
    for (BigInteger rest = e; length == 0 || rest.signum() != 0; length++) {
      BigInteger[] split = rest.divideAndRemainder(BigInteger.valueOf(q));
      digits[length] = split[1].intValue();
      rest = split[0];
    }
    return Arrays.copyOf(digits, length);
  }
}
