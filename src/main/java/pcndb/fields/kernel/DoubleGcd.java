package pcndb.fields.kernel;

import static pcndb.fields.kernel.DoubleResidues.plus;

/**
 * Euclid's algorithm over the primes for which three products are exact in doubles. It scales
 * instead of dividing, since an inversion costs as much as a whole step. The search of {@code pcn
 * prove} would take 9 % longer without it.
 */
final class DoubleGcd {
  private final DoubleResidues residues;

  DoubleGcd(PrimeArithmetic field) {
    residues = new DoubleResidues(field.q());
  }

  /** Returns a gcd, not monic. */
  int[] of(int[] a, int[] b) {
    double[] large = toDoubles(a);
    double[] small = toDoubles(b);
    int largeLength = length(large, a.length);
    int smallLength = length(small, b.length);
    while (smallLength > 1) {
      int restLength = reduceUpToScalar(large, largeLength, small, smallLength);
      double[] rest = large;
      large = small;
      largeLength = smallLength;
      small = rest;
      smallLength = restLength;
    }
    if (smallLength == 1) {
      return new int[] {1};
    }
    int[] gcd = new int[largeLength];
    for (int i = 0; i < largeLength; i++) {
      gcd[i] = residues.residue(large[i]);
    }
    return gcd;
  }

  private static double[] toDoubles(int[] a) {
    double[] doubles = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      doubles[i] = a[i];
    }
    return doubles;
  }

  private static int length(double[] a, int limit) {
    int length = limit;
    while (length > 0 && a[length - 1] == 0) {
      length--;
    }
    return length;
  }

  /** Replaces a by a nonzero scalar multiple of a mod b, and returns its length. */
  private int reduceUpToScalar(double[] a, int aLength, double[] b, int bLength) {
    if (aLength == bLength + 1) {
      cancelTwoTerms(a, b, bLength);
      return length(a, bLength - 1);
    }
    // The terms of a below the current window are scaled only when they enter it.
    double lead = b[bLength - 1];
    double scale = 1;
    for (int shift = aLength - bLength; shift >= 0; shift--) {
      a[shift] = residues.shrink(a[shift] * scale);
      double top = a[shift + bLength - 1];
      if (top != 0) {
        for (int i = 0; i < bLength - 1; i++) {
          a[shift + i] = residues.shrink((lead * a[shift + i]) - (top * b[i]));
        }
        scale = residues.shrink(scale * lead);
      }
    }
    return length(a, Math.min(aLength, bLength - 1));
  }

  /** The usual step, in which a is one longer than b. */
  private void cancelTwoTerms(double[] a, double[] b, int bLength) {
    double lead = b[bLength - 1];
    double scale = residues.shrink(lead * lead);
    double linear = residues.shrink(-lead * a[bLength]);
    double constant = residues.shrink((a[bLength] * b[bLength - 2]) - (lead * a[bLength - 1]));
    double previous = 0;
    for (int i = 0; i < bLength - 1; i++) {
      a[i] = residues.shrink(plus(plus(scale * a[i], constant, b[i]), linear, previous));
      previous = b[i];
    }
  }
}
