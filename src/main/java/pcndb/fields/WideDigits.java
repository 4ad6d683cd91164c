package pcndb.fields;

import pcndb.integers.PrimePower;

/**
 * Elements of F_q with their r digits spread over a long, so that many can be added as integers
 * before any digit has to be reduced.
 */
final class WideDigits {
  private final PrimeField prime;
  private final int r;
  private final int width;

  WideDigits(PrimePower size) {
    prime = new PrimeField(new PrimePower(size.p(), 1));
    r = size.r();
    width = Math.min(Long.SIZE / r, 30);
  }

  /** How many elements can be added without a carry between digits. */
  int capacity() {
    return ((1 << width) - 1) / (prime.q() - 1);
  }

  long spread(int code) {
    long wide = 0;
    for (int shift = 0, rest = code; rest != 0; shift += width, rest /= prime.q()) {
      wide |= (long) (rest % prime.q()) << shift;
    }
    return wide;
  }

  /** The code of a sum of at most {@link #capacity} spread elements. */
  int code(long sum) {
    int code = 0;
    for (int i = r - 1; i >= 0; i--) {
      code = (code * prime.q()) + prime.reduce((sum >>> (i * width)) & ((1L << width) - 1));
    }
    return code;
  }
}
