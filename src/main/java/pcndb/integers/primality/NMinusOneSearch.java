package pcndb.integers.primality;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import pcndb.integers.PrimalityProof;

/** Looks for an n−1 step: factors N − 1 until the known part passes the cube root of N. */
final class NMinusOneSearch {
  private static final int LARGEST_BASE = 1000;
  private static final int FIRST_SIGMA = 6;

  private final BigInteger n;
  private final BigInteger nMinusOne;

  /** The primes found so far, keyed by their full power in N − 1, largest first. */
  private final TreeMap<BigInteger, BigInteger> primeByPower =
      new TreeMap<>(Comparator.reverseOrder());

  private List<BigInteger> composites = new ArrayList<>();

  private NMinusOneSearch(BigInteger n) {
    this.n = n;
    nMinusOne = n.subtract(ONE);
  }

  /** A step that proves n prime if its premises are, or nothing if the effort finds none. */
  static Optional<PrimalityProof> find(BigInteger n, Effort effort) {
    NMinusOneSearch search = new NMinusOneSearch(n);
    return search.factor(effort).flatMap(search::step);
  }

  private Optional<List<BigInteger>> factor(Effort effort) {
    BigInteger rough = effort.trialDivision().roughPart(nMinusOne);
    effort.trialDivision().primesOf(nMinusOne.divide(rough)).forEach(this::addPrime);
    Optional<List<BigInteger>> premises = premises();
    if (premises.isEmpty()) {
      addDivisor(rough);
      premises = premises();
    }
    for (int i = 0; i < effort.curves().size() && premises.isEmpty(); i++) {
      runCurve(FIRST_SIGMA + i, effort.curves().get(i));
      premises = premises();
    }
    return premises;
  }

  private void runCurve(int sigma, SmallEcm.Bounds bounds) {
    List<BigInteger> pending = composites;
    composites = new ArrayList<>();
    for (BigInteger composite : pending) {
      BigInteger divisor = SmallEcm.divisor(composite, sigma, bounds);
      if (divisor.equals(ONE) || divisor.equals(composite)) {
        composites.add(composite);
      } else {
        addDivisor(divisor);
        addDivisor(composite.divide(divisor));
      }
    }
  }

  private void addDivisor(BigInteger divisor) {
    if (ProbablePrimes.isProbablePrime(divisor)) {
      addPrime(divisor);
    } else {
      composites.add(divisor);
    }
  }

  private void addPrime(BigInteger prime) {
    primeByPower.put(nMinusOne.divide(SmallPrimes.without(prime, nMinusOne)), prime);
  }

  /** Primes that end the chain here if there are enough of them, else any that suffice. */
  private Optional<List<BigInteger>> premises() {
    return largestPowers(Long.SIZE).or(() -> largestPowers(Integer.MAX_VALUE));
  }

  /**
   * Takes primes by falling power until F³ > N. The last one was needed and no other contributes
   * less, so none can be left out.
   */
  private Optional<List<BigInteger>> largestPowers(int maxBits) {
    List<BigInteger> chosen = new ArrayList<>();
    BigInteger factored = ONE;
    for (var entry : primeByPower.entrySet()) {
      if (entry.getValue().bitLength() <= maxBits) {
        chosen.add(entry.getValue());
        factored = factored.multiply(entry.getKey());
        if (factored.multiply(factored).multiply(factored).compareTo(n) > 0) {
          chosen.sort(Comparator.naturalOrder());
          return Optional.of(chosen);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<PrimalityProof> step(List<BigInteger> premises) {
    Residues ring = Residues.modulo(n);
    BigInteger unfactored = nMinusOne;
    for (BigInteger prime : premises) {
      if (!hasBase(ring, prime)) {
        return Optional.empty();
      }
      unfactored = SmallPrimes.without(prime, unfactored);
    }
    BigInteger[] c = unfactored.divideAndRemainder(nMinusOne.divide(unfactored));
    boolean splits =
        c[0].signum() > 0 && Squares.exactRoot(c[1].pow(2).subtract(c[0].shiftLeft(2))).isPresent();
    return splits ? Optional.empty() : Optional.of(new PrimalityProof.NMinusOne(n, premises));
  }

  private boolean hasBase(Residues ring, BigInteger prime) {
    BigInteger cofactor = nMinusOne.divide(prime);
    long[] one = ring.of(1);
    for (int base = 2; base <= LARGEST_BASE; base++) {
      long[] power = ring.power(ring.of(base), cofactor);
      long[] difference = ring.zero();
      ring.subtract(power, one, difference);
      if (!Residues.isZero(difference)) {
        return ring.gcd(difference).equals(ONE) && ring.value(ring.power(power, prime)).equals(ONE);
      }
    }
    return false;
  }
}
