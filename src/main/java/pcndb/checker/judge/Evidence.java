package pcndb.checker.judge;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * What is claimed about the factors of q^n − 1. None of it is trusted.
 *
 * @param factors supposed primes with their exponents
 * @param complete whether their product is claimed to be q^n − 1, and not just to divide it
 * @param proofs the steps that prove the factors above 2^64 prime, in any order
 */
public record Evidence(Map<BigInteger, Integer> factors, boolean complete, List<ProofStep> proofs) {
  /** No factors at all, which leaves primitivity undecided. */
  public static final Evidence NONE = new Evidence(Map.of(), false, List.of());

  /** Copies the collections. */
  public Evidence {
    factors = Map.copyOf(factors);
    proofs = List.copyOf(proofs);
  }
}
