package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.Optional;
import pcndb.integers.small.Modular;
import pcndb.integers.small.Roots;

/** Jacobi symbols and square roots of integers. */
final class Squares {
  private Squares() {}

  /** The Jacobi symbol (a | n) for a ≠ 0 and odd n > 0. */
  static int jacobi(long a, BigInteger n) {
    // As a function of odd n, the symbol has period 4|a|.
    return Modular.jacobi(a, n.mod(BigInteger.valueOf(4 * Math.abs(a))).longValue());
  }

  /** The square root of n, if n is a square. */
  static Optional<BigInteger> exactRoot(BigInteger n) {
    if (n.signum() < 0) {
      return Optional.empty();
    }
    return Optional.of(Roots.floor(n, 2)).filter(root -> root.multiply(root).equals(n));
  }
}
