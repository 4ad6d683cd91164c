package pcndb.integers.primality;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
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

  private final Effort effort;
  private final BigInteger smoothPart;
  private final List<BigInteger> composites = new ArrayList<>();
  private Optional<List<BigInteger>> premises;

  private record Composite(NMinusOneSearch owner, BigInteger number) {}

  /** Starts with trial division. */
  NMinusOneSearch(BigInteger n) {
    this.n = n;
    nMinusOne = n.subtract(ONE);
    effort = Effort.on(n);
    BigInteger rough = effort.trialDivision().roughPart(nMinusOne);
    smoothPart = nMinusOne.divide(rough);
    effort.trialDivision().primesOf(smoothPart).forEach(this::addPrime);
    premises = premises();
    if (premises.isEmpty()) {
      addDivisor(rough);
      premises = premises();
    }
  }

  /** The part of N − 1 that trial division factors. */
  BigInteger smoothPart() {
    return smoothPart;
  }

  /** Gives each search its curves until it has enough primes. None affects another's outcome. */
  static void runCurves(List<NMinusOneSearch> searches) {
    for (int curve = 0; curve < Effort.CURVES.size(); curve++) {
      List<Composite> pending = new ArrayList<>();
      for (NMinusOneSearch search : searches) {
        if (search.premises.isEmpty() && curve < search.effort.curves()) {
          search.composites.forEach(number -> pending.add(new Composite(search, number)));
        }
      }
      pending.sort(Comparator.comparingInt(composite -> -composite.number.bitLength()));
      List<BigInteger> divisors =
          SmallEcm.divisors(
              pending.stream().map(Composite::number).toList(),
              FIRST_SIGMA + curve,
              Effort.CURVES.get(curve));
      for (int i = 0; i < pending.size(); i++) {
        pending.get(i).owner.split(pending.get(i).number, divisors.get(i));
      }
    }
  }

  private void split(BigInteger composite, BigInteger divisor) {
    if (!divisor.equals(ONE) && !divisor.equals(composite)) {
      composites.remove(composite);
      addDivisor(divisor);
      addDivisor(composite.divide(divisor));
      premises = premises();
    }
  }

  /** A step that proves N prime if its premises are, or nothing if the effort has found none. */
  Optional<PrimalityProof> step() {
    return premises.flatMap(this::step);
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

  private Optional<PrimalityProof> step(List<BigInteger> chosen) {
    if (!haveBases(chosen)) {
      return Optional.empty();
    }
    BigInteger unfactored = nMinusOne;
    for (BigInteger prime : chosen) {
      unfactored = SmallPrimes.without(prime, unfactored);
    }
    BigInteger[] c = unfactored.divideAndRemainder(nMinusOne.divide(unfactored));
    boolean splits =
        c[0].signum() > 0 && Squares.exactRoot(c[1].pow(2).subtract(c[0].shiftLeft(2))).isPresent();
    return splits ? Optional.empty() : Optional.of(new PrimalityProof.NMinusOne(n, chosen));
  }

  /** Whether each prime ℓ has a base b with b^(N−1) = 1 for which b^((N−1)/ℓ) − 1 is a unit. */
  private boolean haveBases(List<BigInteger> primes) {
    Residues ring = Residues.modulo(n);
    long[] one = ring.of(1);
    long[] differences = one.clone();
    List<BigInteger> left = new ArrayList<>(primes);
    for (int base = 2; base <= LARGEST_BASE && !left.isEmpty(); base++) {
      if (left.equals(List.of(BigInteger.TWO)) && Squares.jacobi(base, n) == 1) {
        continue; // A square is no base for 2.
      }
      BigInteger product = left.stream().reduce(ONE, BigInteger::multiply);
      long[] shared = ring.power(ring.of(base), nMinusOne.divide(product));
      List<BigInteger> tried = List.copyOf(left);
      for (BigInteger prime : tried) {
        long[] power = ring.power(shared, product.divide(prime));
        if (prime.equals(tried.get(0)) && !Arrays.equals(ring.power(power, prime), one)) {
          return false;
        }
        ring.subtract(power, one, power);
        if (!Residues.isZero(power)) {
          ring.multiply(differences, power, differences);
          left.remove(prime);
        }
      }
    }
    return left.isEmpty() && ring.gcd(differences).equals(ONE);
  }
}
