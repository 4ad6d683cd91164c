package pcndb.integers.nfs;

import java.util.Arrays;

/** A unit or a generator of a prime ideal, with what is needed to divide by it in logarithms. */
final class Generator {
  final long[] element;

  /** The natural logarithm of its absolute value under each embedding. */
  final double[] logs;

  /** Its sign under the first embedding. */
  final boolean negative;

  /** The binary logarithm of its largest conjugate. */
  final double bits;

  Generator(RealCyclotomicRing ring, long... element) {
    this.element = element;
    double[] images = ring.embed(element);
    logs = Arrays.stream(images).map(image -> Math.log(Math.abs(image))).toArray();
    negative = images[0] < 0;
    bits = Arrays.stream(logs).max().orElseThrow() / Math.log(2);
  }
}
