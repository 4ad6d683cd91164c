package pcndb.integers.siqs;

import java.math.BigInteger;
import java.util.Optional;
import pcndb.integers.small.SharedHeap;
import pcndb.support.Deadline;

/** The self-initialising quadratic sieve with one large prime. Runs are repeatable. */
public final class Siqs {
  /** Below this size there are too few polynomials. */
  public static final int MIN_BITS = 80;

  /** Above this size the factor base is too small and the matrix too large. */
  public static final int MAX_BITS = 300;

  /** Each square splits the number with probability 1/2 or more. */
  private static final int SQUARES_PER_ROUND = 10;

  private static final int ROUNDS = 6;

  /** Most of it holds the relations that wait for a partner with the same large prime. */
  private static final long BYTES_PER_PRIME = 6000;

  private Siqs() {}

  /**
   * A proper divisor of an odd composite that is no prime power and lies within the limits. Empty
   * if the deadline passes, or if the squares of six rounds all fail.
   */
  public static Optional<BigInteger> divisor(BigInteger n, Deadline deadline) {
    Parameters parameters = Parameters.forBits(n.bitLength());
    long bytes = BYTES_PER_PRIME * parameters.primes();
    return SharedHeap.using(bytes, deadline, () -> divisor(n, parameters, deadline))
        .orElseGet(Optional::empty);
  }

  static Optional<BigInteger> divisor(BigInteger n, Parameters parameters, Deadline deadline) {
    if (!n.testBit(0) || n.bitLength() < MIN_BITS || n.bitLength() > MAX_BITS) {
      throw new IllegalArgumentException(n + " is even or out of the sieve's range");
    }
    FactorBase base = new FactorBase(n, parameters.primes());
    for (int i = 1; i < base.primes.length; i++) {
      if (base.roots[i] == 0 && SmallModular.residue(n, base.primes[i]) == 0) {
        return Optional.of(BigInteger.valueOf(base.primes[i]));
      }
    }
    Relations relations = new Relations(n, base.primes);
    Harvester harvester = new Harvester(base, parameters, relations);
    Optional<BigInteger> divisor = Optional.empty();
    for (int round = 1; round <= ROUNDS && divisor.isEmpty(); round++) {
      while (relations.surplus() < round * SQUARES_PER_ROUND) {
        if (deadline.expired()) {
          return Optional.empty();
        }
        harvester.harvest();
      }
      divisor = relations.divisor(deadline);
    }
    return divisor;
  }
}
