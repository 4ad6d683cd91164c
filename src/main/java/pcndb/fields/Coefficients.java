package pcndb.fields;

/** Polynomial arithmetic on bare arrays of codes, lowest coefficient first. */
final class Coefficients {
  private Coefficients() {}

  /** The degree plus one of the polynomial in the first {@code limit} entries. */
  static int length(int[] a, int limit) {
    int length = limit;
    while (length > 0 && a[length - 1] == 0) {
      length--;
    }
    return length;
  }

  static void reverse(int[] source, int length, int[] target) {
    for (int i = 0; i < length; i++) {
      target[i] = source[length - 1 - i];
    }
  }

  /** Writes a·b to the first aLength + bLength − 1 entries of product. */
  static void multiply(
      FiniteField field, int[] a, int aLength, int[] bReversed, int bLength, int[] product) {
    for (int k = 0; k < aLength + bLength - 1; k++) {
      int first = Math.max(0, k - bLength + 1);
      int count = Math.min(k, aLength - 1) - first + 1;
      product[k] = field.dot(a, first, bReversed, bLength - 1 - k + first, count);
    }
  }

  /**
   * Divides a in place by a monic polynomial of degree n, given highest coefficient first. The
   * remainder is left below index n, and the quotient from there on.
   */
  static void divide(FiniteField field, int[] a, int length, int[] divisorReversed, int n) {
    for (int k = length - 1; k >= 0; k--) {
      int first = Math.max(k + 1, n);
      int count = Math.min(length - 1, k + n) - first + 1;
      if (count > 0) {
        a[k] = field.subtract(a[k], field.dot(a, first, divisorReversed, first - k, count));
      }
    }
  }

  /** Runs Euclid's algorithm in place. One array ends as a gcd and is returned, the other as 0. */
  static int[] gcd(FiniteField field, int[] a, int[] b) {
    int[] large = a;
    int[] small = b;
    int largeLength = length(a, a.length);
    int smallLength = length(b, b.length);
    while (smallLength > 0) {
      largeLength = reduceUpToScalar(field, large, largeLength, small, smallLength);
      int[] rest = large;
      int restLength = largeLength;
      large = small;
      largeLength = smallLength;
      small = rest;
      smallLength = restLength;
    }
    return large;
  }

  /** Replaces a by a nonzero scalar multiple of a mod b, and returns its length. */
  private static int reduceUpToScalar(
      FiniteField field, int[] a, int aLength, int[] b, int bLength) {
    if (aLength == bLength + 1
        && bLength > 1
        && field instanceof PrimeField prime
        && prime.canCancelTwoTerms()) {
      prime.cancelTwoTerms(a, b, bLength);
      return length(a, bLength - 1);
    }
    int factor = field.negate(field.inverse(b[bLength - 1]));
    int length = aLength;
    while (length >= bLength) {
      field.addMultiple(a, length - bLength, field.multiply(a[length - 1], factor), b, 0, bLength);
      length = length(a, length - 1);
    }
    return length;
  }
}
