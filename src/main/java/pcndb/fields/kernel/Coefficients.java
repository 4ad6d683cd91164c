package pcndb.fields.kernel;

import java.util.Arrays;
import pcndb.fields.binary.Bits;

/** Polynomial arithmetic on bare arrays of codes, lowest coefficient first. */
public final class Coefficients {
  private Coefficients() {}

  /** The degree plus one of the polynomial in the first {@code limit} entries. */
  public static int length(int[] a, int limit) {
    int length = limit;
    while (length > 0 && a[length - 1] == 0) {
      length--;
    }
    return length;
  }

  private static int[] reversed(int[] a, int length) {
    int[] reversed = new int[length];
    for (int i = 0; i < length; i++) {
      reversed[i] = a[length - 1 - i];
    }
    return reversed;
  }

  /** Writes a·b to the first aLength + bLength − 1 entries of out. Both lengths are positive. */
  public static void multiply(
      Arithmetic field, int[] a, int aLength, int[] b, int bLength, int[] out) {
    if (field.size().p() == 2) {
      multiplyPacked(field, a, aLength, b, bLength, out);
      return;
    }
    int[] reversed = reversed(b, bLength);
    for (int k = 0; k < aLength + bLength - 1; k++) {
      int first = Math.max(0, k - bLength + 1);
      int count = Math.min(k, aLength - 1) - first + 1;
      out[k] = field.dot(a, first, reversed, bLength - 1 - k + first, count);
    }
  }

  /**
   * Kronecker's substitution in characteristic 2, which saves a sixth of the extended collection's
   * time. Codes are polynomials over F_2 of degree below r. Set 2r − 1 bits apart, they multiply as
   * one packed polynomial without overlap.
   */
  private static void multiplyPacked(
      Arithmetic field, int[] a, int aLength, int[] b, int bLength, int[] out) {
    if (a == b && aLength == bLength) {
      // The mixed products come in equal pairs, which cancel.
      Arrays.fill(out, 0, (2 * aLength) - 1, 0);
      for (int i = 0; i < aLength; i++) {
        out[2 * i] = field.multiply(a[i], a[i]);
      }
      return;
    }
    int r = field.size().r();
    int width = (2 * r) - 1;
    int aToTheR = field.power(field.primitiveElement(), r);
    long[] product = Bits.multiply(Bits.pack(a, aLength, width), Bits.pack(b, bLength, width));
    for (int k = 0; k < aLength + bLength - 1; k++) {
      long slot = Bits.slot(product, k, width);
      out[k] = ((int) slot & ((1 << r) - 1)) ^ field.multiply((int) (slot >>> r), aToTheR);
    }
  }

  /**
   * Divides a in place by a monic polynomial, which is at most one longer. The remainder is left
   * below the divisor's degree, and the quotient from there on.
   */
  public static void divide(Arithmetic field, int[] a, int[] divisor) {
    int n = divisor.length - 1;
    int length = a.length;
    if (field.q() == 2) {
      // Packed here and in the gcd, factoring over F_2 takes less than half the time.
      long[] rest = Bits.pack(a, length, 1);
      long[] quotient = new long[rest.length];
      Bits.divide(rest, Bits.pack(divisor, n + 1, 1), quotient);
      Arrays.setAll(a, e -> e < n ? Bits.coefficient(rest, e) : Bits.coefficient(quotient, e - n));
      return;
    }
    int[] divisorReversed = reversed(divisor, n + 1);
    for (int k = length - 1; k >= 0; k--) {
      int first = Math.max(k + 1, n);
      int count = Math.min(length - 1, k + n) - first + 1;
      if (count > 0) {
        a[k] = field.subtract(a[k], field.dot(a, first, divisorReversed, first - k, count));
      }
    }
  }

  /** Returns a gcd, not monic, and may destroy both arrays. */
  public static int[] gcd(Arithmetic field, int[] a, int[] b) {
    if (field.q() == 2) {
      long[] packed = Bits.gcd(Bits.pack(a, a.length, 1), Bits.pack(b, b.length, 1));
      int[] gcd = new int[Bits.degree(packed) + 1];
      Arrays.setAll(gcd, e -> Bits.coefficient(packed, e));
      return gcd;
    }
    return field instanceof PrimeArithmetic prime && DoubleResidues.holds(prime.q(), 3)
        ? new DoubleGcd(prime).of(a, b)
        : plainGcd(field, a, b);
  }

  private static int[] plainGcd(Arithmetic field, int[] a, int[] b) {
    int[] large = a;
    int[] small = b;
    int largeLength = length(a, a.length);
    int smallLength = length(b, b.length);
    while (smallLength > 0) {
      largeLength = reduce(field, large, largeLength, small, smallLength);
      int[] rest = large;
      int restLength = largeLength;
      large = small;
      largeLength = smallLength;
      small = rest;
      smallLength = restLength;
    }
    return large;
  }

  /** Replaces a by a mod b, and returns its length. */
  private static int reduce(Arithmetic field, int[] a, int aLength, int[] b, int bLength) {
    int factor = field.negate(field.inverse(b[bLength - 1]));
    int length = aLength;
    while (length >= bLength) {
      field.addMultiple(a, length - bLength, field.multiply(a[length - 1], factor), b, 0, bLength);
      length = length(a, length - 1);
    }
    return length;
  }
}
