package pcndb.integers.nfs;

/** The identity a − bθ = ± Π unit^exponent · Π generator, over an {@link IdealBase}. */
final class SmoothPair {
  final int a;
  final int b;
  final boolean negative;
  final byte[] unitExponents;

  /** The indexes of the ideals, rising, each as often as it divides. */
  final char[] ideals;

  SmoothPair(int a, int b, boolean negative, byte[] unitExponents, char[] ideals) {
    this.a = a;
    this.b = b;
    this.negative = negative;
    this.unitExponents = unitExponents;
    this.ideals = ideals;
  }

  /** The image of x(a − bθ) under θ ↦ x + 1/x. */
  long image(long x) {
    return a * x - b * (x * x + 1);
  }
}
