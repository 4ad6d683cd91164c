package pcndb.checker.algebra;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One step of a primality proof. If {@link #verify} returns, {@code prime} is prime provided that
 * its {@link #premises}, which are smaller, are.
 *
 * @param prime the integer N to be proved prime
 * @param elliptic true for the method ecpp, false for n-1
 * @param values the integers of the proof
 */
public record PrimeStep(BigInteger prime, boolean elliptic, List<BigInteger> values) {
  private static final int LAST_BASE = 1000;

  /** Five integers below 2^4096 take less, and so does any list of divisors of N − 1. */
  private static final int MAX_PROOF_LENGTH = 6200;

  /** The step is not a valid proof, for the reason in the message. */
  public static final class Invalid extends RuntimeException {
    private static final long serialVersionUID = 1;

    Invalid(String reason) {
      super(reason, null, false, false);
    }
  }

  /** Reads a row of prime_proofs, or throws {@link Invalid}. */
  public static PrimeStep parse(String prime, String method, String proof) {
    BigInteger n = integer(prime);
    require(!SmallIntegers.isSmall(n), "an integer below 2^64 takes no proof");
    require(method.equals("n-1") || method.equals("ecpp"), "the method is neither n-1 nor ecpp");
    require(proof.length() <= MAX_PROOF_LENGTH, "it is longer than any valid proof");
    List<BigInteger> values = new ArrayList<>();
    for (String value : proof.split(" ", -1)) {
      values.add(integer(value));
    }
    PrimeStep step = new PrimeStep(n, method.equals("ecpp"), List.copyOf(values));
    require(!step.elliptic || values.size() == 5, "an ecpp proof has five integers");
    for (BigInteger named : step.namedPrimes()) {
      require(named.compareTo(n) < 0, "it names a prime that is not smaller, so it is circular");
    }
    return step;
  }

  private static BigInteger integer(String text) {
    Optional<BigInteger> value = Notation.parseInteger(text);
    if (value.isEmpty()) {
      throw new Invalid("'" + Notation.excerpt(text) + "' is no decimal integer below 2^4096");
    }
    return value.get();
  }

  private List<BigInteger> namedPrimes() {
    return elliptic ? values.subList(4, 5) : values;
  }

  /** The primes that this step names and that need steps of their own. */
  public List<BigInteger> premises() {
    return namedPrimes().stream().filter(s -> !SmallIntegers.isSmall(s)).toList();
  }

  /** Checks the step, or throws {@link Invalid}. */
  public void verify(Budget budget) {
    for (BigInteger s : namedPrimes()) {
      if (SmallIntegers.isSmall(s) && !SmallIntegers.isPrime(s.longValue())) {
        throw new Invalid(s + " is not prime");
      }
    }
    if (elliptic) {
      new Curve(prime, values.get(0), values.get(1))
          .verify(values.get(2), values.get(3), values.get(4), budget);
    } else {
      verifyPocklington(budget);
    }
  }

  private void verifyPocklington(Budget budget) {
    BigInteger factored = ONE;
    BigInteger leastPower = prime;
    BigInteger rest = prime.subtract(ONE);
    BigInteger previous = ONE;
    for (BigInteger s : values) {
      require(s.compareTo(previous) > 0, "its primes do not rise");
      previous = s;
      BigInteger power = ONE;
      for (; rest.mod(s).signum() == 0; rest = rest.divide(s)) {
        power = power.multiply(s);
      }
      require(!power.equals(ONE), "it names a prime that does not divide N - 1");
      factored = factored.multiply(power);
      leastPower = leastPower.min(power);
    }
    require(factored.pow(3).compareTo(prime) > 0, "F^3 does not exceed N");
    require(factored.divide(leastPower).pow(3).compareTo(prime) <= 0, "one of its primes is spare");
    if (factored.pow(2).compareTo(prime) < 0) {
      // N = (aF + 1)(bF + 1) and F^3 > N would give c2 = ab, c1 = a + b, and the square (a − b)².
      BigInteger[] c = rest.divideAndRemainder(factored);
      BigInteger test = c[1].pow(2).subtract(c[0].shiftLeft(2));
      require(test.signum() < 0 || !test.sqrt().pow(2).equals(test), "c1^2 - 4*c2 is a square");
    }
    requireBases(budget);
  }

  /** Finds a base for each prime. A base that shows N composite ends the search at once. */
  private void requireBases(Budget budget) {
    List<BigInteger> waiting = new ArrayList<>(values);
    for (int base = 2; !waiting.isEmpty(); base++) {
      require(base <= LAST_BASE, "no base up to 1000 serves for one of its primes");
      BigInteger product = waiting.stream().reduce(ONE, BigInteger::multiply);
      BigInteger shared =
          BigInteger.valueOf(base).modPow(prime.subtract(ONE).divide(product), prime);
      require(shared.modPow(product, prime).equals(ONE), "N is composite, by Fermat's test");
      BigInteger differences = ONE;
      for (BigInteger s : List.copyOf(waiting)) {
        budget.poll();
        BigInteger power = shared.modPow(product.divide(s), prime); // base^((N − 1)/s)
        if (!power.equals(ONE)) {
          differences = differences.multiply(power.subtract(ONE)).mod(prime);
          waiting.remove(s);
        }
      }
      require(differences.gcd(prime).equals(ONE), "N is composite: a base reveals a factor");
    }
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Invalid(otherwise);
    }
  }
}
