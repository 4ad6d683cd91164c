package pcndb.integers;

import java.math.BigInteger;
import java.util.List;

/**
 * A number as a product of probable primes and of composites that are not split yet.
 *
 * @param known the primes
 * @param composites the rest, rising, each as often as it divides. One of more than 4096 bits may
 *     not have been tested for primality yet.
 */
public record PartialFactorization(Factorization known, List<BigInteger> composites) {
  /** Sorts the composites. */
  public PartialFactorization {
    composites = composites.stream().sorted().toList();
  }

  /** Whether no composite is left. */
  public boolean complete() {
    return composites.isEmpty();
  }
}
