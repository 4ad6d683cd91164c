package pcndb.integers.primality;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;

/** Square roots modulo a prime, after Tonelli and Shanks. */
final class ModularRoots {
  private final Residues ring;
  private final long[] one;
  private final int twos;
  private final BigInteger odd;

  /** Generates the 2-part of the multiplicative group. */
  private final long[] generator;

  /** The modulus must have passed {@link ProbablePrimes}, so it is no square. */
  ModularRoots(Residues ring) {
    this.ring = ring;
    one = ring.of(1);
    BigInteger even = ring.modulus().subtract(ONE);
    twos = even.getLowestSetBit();
    odd = even.shiftRight(twos);
    generator = twos == 1 ? ring.of(-1) : ring.power(ring.of(leastNonResidue()), odd);
  }

  private long leastNonResidue() {
    long candidate = 2;
    while (Squares.jacobi(candidate, ring.modulus()) != -1) {
      candidate++;
    }
    return candidate;
  }

  /** A root of a quadratic residue. Other input gives a meaningless value, but the call ends. */
  long[] squareRoot(long[] square) {
    BigInteger half = odd.shiftRight(1);
    long[] power = half.signum() == 0 ? one : ring.power(square, half);
    long[] root = ring.product(power, square);
    long[] error = ring.product(power, root);
    long[] correction = generator.clone();
    // root² = square·error. Each round halves the bound on the order of the error.
    for (int level = twos - 1; level > 0; level--) {
      long[] sign = error.clone();
      for (int i = 1; i < level; i++) {
        ring.multiply(sign, sign, sign);
      }
      boolean needed = !Arrays.equals(sign, one);
      if (needed) {
        ring.multiply(root, correction, root);
      }
      ring.multiply(correction, correction, correction);
      if (needed) {
        ring.multiply(error, correction, error);
      }
    }
    return root;
  }
}
