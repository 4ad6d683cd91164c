package pcndb.fields;

import pcndb.integers.small.Processor;

/**
 * The step of all loops over doubles. Its callers' sums are exact whether or not the product is
 * rounded by itself, so the choice made here affects only speed.
 */
final class MultiplyAdd {
  private MultiplyAdd() {}

  /** Returns sum + a·b. */
  static double plus(double sum, double a, double b) {
    return Processor.FUSES ? Math.fma(a, b, sum) : sum + (a * b);
  }
}
