package pcndb.cli.dataset;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import pcndb.checker.algebra.Budget;
import pcndb.checker.algebra.PrimeStep;
import pcndb.checker.algebra.SmallIntegers;
import pcndb.integers.PrimalityProof;
import pcndb.integers.Primes;
import pcndb.integers.primality.Primality;
import pcndb.integers.primality.PrimalityProver;
import pcndb.integers.primality.ProbablePrimes;
import pcndb.integers.small.PerfectPower;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;

/**
 * A q of any size, with what is known about its being a prime power.
 *
 * @param proved whether the checker has established that it is one
 * @param account how, or why not, in a sentence
 */
record ExistenceField(BigInteger q, boolean proved, String account) {
  private static final int TRIAL_BITS = 16;
  private static final int MAX_PROVED_BITS = 640;
  private static final int MAX_SHOWN_DIGITS = 60;
  private static final Duration PROOF_TIME = Duration.ofMinutes(1);

  /** Refuses a q that is certainly no prime power. */
  static ExistenceField of(BigInteger q) {
    if (q.compareTo(BigInteger.TWO) < 0) {
      throw noPrimePower(q);
    }
    for (int prime : Primes.upTo(1 << TRIAL_BITS)) {
      if (q.mod(BigInteger.valueOf(prime)).signum() == 0) {
        return powerOf(q, prime);
      }
    }
    PerfectPower power = PerfectPower.of(q, TRIAL_BITS);
    return withBase(q, power.root(), power.exponent());
  }

  private static ExistenceField powerOf(BigInteger q, int prime) {
    BigInteger p = BigInteger.valueOf(prime);
    int r = (int) ((q.bitLength() - 1) * Math.log(2) / Math.log(prime)); // Only where to start.
    while (p.pow(r).compareTo(q) < 0) {
      r++;
    }
    return withBase(q, p, r);
  }

  /** If q is a prime power at all, it is p^r with p prime. */
  private static ExistenceField withBase(BigInteger q, BigInteger p, int r) {
    boolean small = SmallIntegers.isSmall(p);
    if (!p.pow(r).equals(q)
        || !(small ? SmallIntegers.isPrime(p.longValue()) : ProbablePrimes.isProbablePrime(p))) {
      throw noPrimePower(q);
    }
    String subject = r == 1 ? "q = " + brief(q) : "q = p^" + r + ", and p = " + brief(p);
    if (small) {
      return new ExistenceField(q, true, subject + " is prime.");
    }
    return p.bitLength() <= MAX_PROVED_BITS && isProved(p)
        ? new ExistenceField(q, true, subject + " is prime, by a proof that the checker verified.")
        : new ExistenceField(
            q, false, subject + " is a probable prime, too large to prove prime here.");
  }

  private static boolean isProved(BigInteger p) {
    try {
      return PrimalityProver.prove(p, Deadline.after(PROOF_TIME)) instanceof Primality.Prime proof
          && isProvedBy(p, proof.steps());
    } catch (UndecidedException e) {
      return false;
    }
  }

  /** The prover only proposes. Each step names smaller primes, so the walk ends. */
  static boolean isProvedBy(BigInteger p, List<PrimalityProof> steps) {
    Deque<BigInteger> waiting = new ArrayDeque<>(List.of(p));
    while (!waiting.isEmpty()) {
      BigInteger prime = waiting.pop();
      Optional<PrimalityProof> proof =
          steps.stream().filter(step -> step.prime().equals(prime)).findFirst();
      if (proof.isEmpty()) {
        return false;
      }
      try {
        PrimeStep step =
            PrimeStep.parse(prime.toString(), proof.get().method(), proof.get().text());
        step.verify(Budget.unlimited());
        waiting.addAll(step.premises());
      } catch (PrimeStep.Invalid e) {
        return false;
      }
    }
    return true;
  }

  /** The decimal digits, or the two ends of many. */
  static String brief(BigInteger value) {
    String digits = value.toString();
    int length = digits.length();
    return length <= MAX_SHOWN_DIGITS
        ? digits
        : digits.substring(0, 12)
            + "..."
            + digits.substring(length - 12)
            + " ["
            + length
            + " digits]";
  }

  private static InputException noPrimePower(BigInteger q) {
    return new InputException("q = " + brief(q) + " is not a prime power, so there is no F_q");
  }
}
