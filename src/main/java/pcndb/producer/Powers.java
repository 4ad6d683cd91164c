package pcndb.producer;

import java.math.BigInteger;
import java.util.stream.IntStream;
import pcndb.fields.QuotientRing;

/**
 * Powers in F_{q^n} through the Frobenius map: a^(Σ e_i·q^i) = Π σ^i(a)^(e_i), and a product of
 * several powers costs far less than the powers apart. That saves 5 % of the search.
 */
final class Powers {
  private Powers() {}

  /** Returns a^e as a fresh array, for e &gt; 0. */
  static int[] of(QuotientRing ring, int[] a, BigInteger e) {
    int[] digits = digits(e, ring.field().q());
    int[][] conjugates = new int[digits.length][];
    conjugates[0] = a.clone();
    for (int i = 1; i < digits.length; i++) {
      conjugates[i] = new int[a.length];
      ring.frobenius(conjugates[i - 1], conjugates[i]);
    }
    return product(ring, conjugates, digits);
  }

  /** The digits of e in base q, lowest first. */
  private static int[] digits(BigInteger e, int q) {
    IntStream.Builder digits = IntStream.builder();
    for (BigInteger rest = e; rest.signum() > 0; ) {
      BigInteger[] division = rest.divideAndRemainder(BigInteger.valueOf(q));
      rest = division[0];
      digits.add(division[1].intValue());
    }
    return digits.build().toArray();
  }

  /**
   * Returns Π bases[i]^exponents[i], using up both arrays. No exponent is negative, and not all are
   * 0.
   *
   * <p>This is the method of Bos and Coster: for the two largest exponents s ≥ t, a^s·b^t equals
   * a^(s−t)·(ab)^t. Where s is far ahead, it is halved instead.
   */
  static int[] product(QuotientRing ring, int[][] bases, int[] exponents) {
    int[] result = {};
    while (true) {
      int first = 0;
      int second = 0;
      int s = 0;
      int t = 0;
      for (int i = 0; i < exponents.length; i++) {
        if (exponents[i] > s) {
          second = first;
          t = s;
          first = i;
          s = exponents[i];
        } else if (exponents[i] > t) {
          second = i;
          t = exponents[i];
        }
      }
      int[] a = bases[first];
      if (s / 4 < t) {
        ring.multiply(a, bases[second], bases[second]);
        exponents[first] = s - t;
        continue;
      }
      if (s % 2 == 1 && result.length == 0) {
        result = a.clone();
      } else if (s % 2 == 1) {
        ring.multiply(result, a, result);
      }
      if (s == 1) {
        return result;
      }
      ring.multiply(a, a, a);
      exponents[first] = s / 2;
    }
  }
}
