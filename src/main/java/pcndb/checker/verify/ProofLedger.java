package pcndb.checker.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pcndb.checker.Claim;
import pcndb.checker.algebra.Budget;
import pcndb.checker.algebra.Notation;
import pcndb.checker.algebra.PrimeStep;
import pcndb.checker.read.Certificate;
import pcndb.checker.read.Rejection;

/**
 * Knows which steps of primality proofs are valid.
 *
 * <p>Each step is judged by itself. A certificate requires all the steps that its factors reach,
 * and each step names only smaller primes, so by induction its factors are prime.
 *
 * <p>A run over a whole file sweeps the table first and remembers only the bad rows, so each row is
 * verified once in bounded memory. Otherwise steps are verified as certificates ask for them.
 */
public final class ProofLedger {
  private final Map<String, Rejection> bad = new ConcurrentHashMap<>();
  private volatile boolean swept;

  /** Judges one row of the sweep. Returns its premises, or throws a {@link Rejection}. */
  List<BigInteger> enter(Certificate.Proof proof, Budget budget) {
    try {
      return verify(proof, budget).premises();
    } catch (Rejection rejection) {
      // A name that is longer than any prime cannot be asked for, and is not worth its memory.
      if (Notation.parseInteger(proof.prime()).isPresent()) {
        bad.put(proof.prime(), rejection);
      }
      throw rejection;
    }
  }

  /** Declares that every row of the table has been entered. */
  void endSweep() {
    swept = true;
  }

  /** Throws a {@link Rejection} unless this row of the table is valid. */
  void require(Certificate.Proof proof, Budget budget) {
    if (!swept) {
      verify(proof, budget);
    } else if (bad.containsKey(proof.prime())) {
      throw bad.get(proof.prime());
    }
  }

  private static PrimeStep verify(Certificate.Proof proof, Budget budget) {
    try {
      PrimeStep step = proof.parse();
      step.verify(budget);
      return step;
    } catch (PrimeStep.Invalid e) {
      throw proof.invalid(e);
    } catch (Budget.Spent e) {
      String reason = "the time budget ran out in the proof of " + Notation.excerpt(proof.prime());
      throw new Rejection(Claim.PRIMALITY, true, reason);
    }
  }
}
