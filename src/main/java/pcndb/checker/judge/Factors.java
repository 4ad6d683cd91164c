package pcndb.checker.judge;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pcndb.checker.algebra.Budget;
import pcndb.checker.algebra.Notation;
import pcndb.checker.algebra.PrimeStep;
import pcndb.checker.algebra.SmallIntegers;

/**
 * What a stranger's factorization of a group order is good for.
 *
 * @param usable the factors that divide the order and are not shown composite, rising. Any divisor
 *     above 1 can refute primitivity; only proved primes can establish it.
 * @param flaw why they are not the complete list of proved primes, or null if they are
 */
record Factors(List<BigInteger> usable, @Nullable Verdict flaw) {
  static Factors examine(BigInteger order, Evidence evidence, Budget budget) {
    Map<String, ProofStep> steps = new HashMap<>();
    evidence.proofs().forEach(step -> steps.put(step.prime(), step));
    List<BigInteger> usable = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    List<Verdict> unproved = new ArrayList<>();
    BigInteger rest = order;
    for (Map.Entry<BigInteger, Integer> factor : new TreeMap<>(evidence.factors()).entrySet()) {
      budget.poll();
      BigInteger prime = factor.getKey();
      if (prime.compareTo(ONE) <= 0 || order.mod(prime).signum() != 0) {
        wrong.add(name(prime) + " is not a prime divisor of q^n - 1");
        continue;
      }
      Optional<String> gap = gapInProof(prime, steps, budget);
      if (gap.isPresent() && isComposite(prime)) {
        wrong.add(name(prime) + " is not prime");
        continue;
      }
      gap.ifPresent(reason -> unproved.add(new Verdict.UnprovedPrime(prime, reason)));
      usable.add(prime);
      int exponent = 0;
      for (; rest.mod(prime).signum() == 0; rest = rest.divide(prime)) {
        exponent++;
      }
      int claimed = factor.getValue();
      if (claimed < 1 || claimed > exponent || (claimed < exponent && evidence.complete())) {
        wrong.add("the exponent of " + name(prime) + " is " + exponent + ", not " + claimed);
      }
    }
    if (!rest.equals(ONE) && evidence.complete()) {
      wrong.add("the factor " + name(rest) + " is missing");
    }
    if (!wrong.isEmpty()) {
      return new Factors(usable, new Verdict.WrongFactorization(wrong.get(0)));
    }
    if (!rest.equals(ONE)) {
      return new Factors(usable, new Verdict.IncompleteFactorization(rest));
    }
    return new Factors(usable, unproved.isEmpty() ? null : unproved.get(0));
  }

  private static String name(BigInteger number) {
    return Notation.excerpt(number.toString());
  }

  /** A failed probable-prime test is proof of compositeness. A passed one is used for nothing. */
  private static boolean isComposite(BigInteger n) {
    return SmallIntegers.isSmall(n)
        || (n.bitLength() <= Notation.MAX_PRIME_BITS && !n.isProbablePrime(40));
  }

  private static Optional<String> gapInProof(
      BigInteger prime, Map<String, ProofStep> steps, Budget budget) {
    if (SmallIntegers.isSmall(prime)) {
      return SmallIntegers.isPrime(prime.longValue()) ? Optional.empty() : Optional.of("composite");
    }
    Set<BigInteger> seen = new HashSet<>();
    Deque<BigInteger> waiting = new ArrayDeque<>(List.of(prime));
    while (!waiting.isEmpty()) {
      BigInteger next = waiting.pop();
      ProofStep text = steps.get(next.toString());
      if (text == null) {
        return Optional.of(name(next) + " has no proof");
      }
      try {
        PrimeStep step = PrimeStep.parse(text.prime(), text.method(), text.proof());
        step.verify(budget);
        step.premises().stream().filter(seen::add).forEach(waiting::push);
      } catch (PrimeStep.Invalid e) {
        return Optional.of("the proof of " + name(next) + " is invalid: " + e.getMessage());
      }
    }
    return Optional.empty();
  }
}
