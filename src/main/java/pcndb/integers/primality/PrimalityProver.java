package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.List;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

/** Proves numbers prime. */
public final class PrimalityProver {
  private PrimalityProver() {}

  /** Decides whether {@code n} is prime, with every step of the proof. */
  public static Primality prove(BigInteger n, Deadline deadline) {
    if (!ProbablePrimes.isProbablePrime(n)) {
      return new Primality.NotPrime();
    }
    if (ProbablePrimes.fitsInWord(n)) {
      return new Primality.Prime(List.of());
    }
    var steps = new java.util.ArrayList<pcndb.integers.PrimalityProof>();
    var step =
        NMinusOneSearch.find(n, Effort.on(n))
            .orElseThrow(() -> new UndecidedException("no primality proof found for " + n));
    for (BigInteger premise : step.premises()) {
      steps.addAll(((Primality.Prime) prove(premise, deadline)).steps());
    }
    steps.add(step);
    return new Primality.Prime(steps);
  }
}
