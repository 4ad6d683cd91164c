package pcndb.integers;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A positive integer as a product of prime powers. Factors above 2^64 are only probable primes
 * until a {@link PrimalityProof} is found for them.
 *
 * @param factors the prime powers, by rising prime
 */
public record Factorization(List<Factor> factors) {
  /**
   * One prime power.
   *
   * @param prime the base
   * @param exponent at least 1
   */
  public record Factor(BigInteger prime, int exponent) {
    @Override
    public String toString() {
      return exponent == 1 ? prime.toString() : prime + "^" + exponent;
    }
  }

  /** Copies the list. */
  public Factorization {
    factors = List.copyOf(factors);
  }

  /** Collects primes given in any order, each as often as it divides the number. */
  public static Factorization ofPrimes(Collection<BigInteger> primes) {
    TreeMap<BigInteger, Integer> exponents = new TreeMap<>();
    primes.forEach(prime -> exponents.merge(prime, 1, Integer::sum));
    return new Factorization(
        exponents.entrySet().stream().map(e -> new Factor(e.getKey(), e.getValue())).toList());
  }

  /** The distinct primes, rising. */
  public List<BigInteger> primes() {
    return factors.stream().map(Factor::prime).toList();
  }

  /** The number that was factored. */
  public BigInteger product() {
    return factors.stream()
        .map(factor -> factor.prime().pow(factor.exponent()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  @Override
  public String toString() {
    return factors.isEmpty()
        ? "1"
        : factors.stream().map(Factor::toString).collect(Collectors.joining(" * "));
  }
}
