package pcndb.integers.ecm;

import pcndb.integers.small.Processor;

/**
 * The fused multiply-add. On a processor without one, {@link Math#fma} goes through BigDecimal and
 * is far too slow, so it is then composed of ordinary operations.
 */
final class Fma {
  private static final double SPLITTER = 0x1p27 + 1;

  private Fma() {}

  static double fma(double a, double b, double c) {
    return Processor.FUSES ? Math.fma(a, b, c) : composed(a, b, c);
  }

  /**
   * Dekker's product and Knuth's sum, each with its exact error. For the integers of {@link
   * Kernels} the two errors add up exactly, so only the last addition rounds.
   */
  static double composed(double a, double b, double c) {
    double aHigh = highHalf(a);
    double bHigh = highHalf(b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    double product = a * b;
    double productError =
        ((aHigh * bHigh) - product) + (aHigh * bLow) + (aLow * bHigh) + (aLow * bLow);
    double sum = product + c;
    double fromC = sum - product;
    double sumError = (product - (sum - fromC)) + (c - fromC);
    return sum + (sumError + productError);
  }

  private static double highHalf(double x) {
    double scaled = SPLITTER * x;
    return scaled - (scaled - x);
  }
}
