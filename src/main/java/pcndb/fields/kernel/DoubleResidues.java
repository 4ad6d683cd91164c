package pcndb.fields.kernel;

import static pcndb.fields.kernel.DoubleResidues.plus;

import pcndb.integers.small.Processor;

/** Reduces integers held in doubles modulo p, exactly, if they are below 2^52 in size. */
final class DoubleResidues {
  /** The size up to which callers let their sums grow, which leaves room to add two of them. */
  private static final double EXACT = 0x1p51;

  /** Adding this to a number below 2^51 in size rounds it, into the low bits of the sum. */
  private static final double ROUNDER = 0x1.8p52;

  private final int p;
  private final double minusP;
  private final double reciprocal;

  DoubleResidues(int p) {
    this.p = p;
    minusP = -p;
    reciprocal = 1.0 / p;
  }

  /** Whether a sum of this many products of residues is safe. */
  static boolean holds(int p, double products) {
    return products * p * p < EXACT;
  }

  /** Returns sum + a·b. The callers' sums are exact whether or not the product is rounded first. */
  static double plus(double sum, double a, double b) {
    return Processor.FUSES ? Math.fma(a, b, sum) : sum + (a * b);
  }

  /** A number congruent to x in (−p, p). */
  double shrink(double x) {
    // The integer nearest to x/p; for large x, perhaps the other neighbour.
    double quotient = plus(ROUNDER, x, reciprocal) - ROUNDER;
    return plus(x, quotient, minusP);
  }

  /** The residue of x in [0, p). */
  int residue(double x) {
    int small = (int) Double.doubleToRawLongBits(shrink(x) + ROUNDER);
    return small + ((small >> 31) & p);
  }
}
