package pcndb.integers.primality;

import java.util.List;
import pcndb.integers.PrimalityProof;

/** What {@link PrimalityProver} found out about a number. */
public sealed interface Primality {
  /**
   * The number is prime.
   *
   * @param steps its proof and those it relies on, by rising prime; none below 2^64
   */
  record Prime(List<PrimalityProof> steps) implements Primality {
    /** Copies the list. */
    public Prime {
      steps = List.copyOf(steps);
    }
  }

  /** The number is composite, or less than 2. */
  record NotPrime() implements Primality {}
}
