package pcndb.checker.verify;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import pcndb.checker.Claim;
import pcndb.checker.Failure;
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
  private final Map<String, Failure> bad = new ConcurrentHashMap<>();
  private volatile boolean swept;

  /** Judges one row of the sweep. */
  Optional<Failure> enter(Certificate.Proof proof, Budget budget) {
    Optional<Failure> failure = judge(proof, budget);
    // A name that is longer than any prime cannot be asked for, and is not worth its memory.
    if (failure.isPresent() && Notation.parseInteger(proof.prime()).isPresent()) {
      bad.put(proof.prime(), failure.get());
    }
    return failure;
  }

  /** Declares that every row of the table has been entered. */
  void endSweep() {
    swept = true;
  }

  /** Throws a {@link Rejection} unless this row of the table is valid. */
  void require(Certificate.Proof proof, Budget budget) {
    Optional<Failure> failure =
        swept ? Optional.ofNullable(bad.get(proof.prime())) : judge(proof, budget);
    if (failure.isPresent()) {
      throw new Rejection(Claim.PRIMALITY, failure.get().undecided(), failure.get().reason());
    }
  }

  private static Optional<Failure> judge(Certificate.Proof proof, Budget budget) {
    try {
      proof.parse().verify(budget);
      return Optional.empty();
    } catch (PrimeStep.Invalid e) {
      return Optional.of(Failure.refuted(null, Claim.PRIMALITY, proof.invalid(e)));
    } catch (Budget.Spent e) {
      String reason = "the time budget ran out in the proof of " + Notation.excerpt(proof.prime());
      return Optional.of(new Failure(null, Claim.PRIMALITY, true, reason));
    }
  }
}
