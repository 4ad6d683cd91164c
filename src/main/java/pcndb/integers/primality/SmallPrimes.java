package pcndb.integers.primality;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pcndb.integers.Primes;
import pcndb.integers.small.Modular;

/** Trial division by all primes up to a bound at once, through a gcd with their product. */
final class SmallPrimes {
  private final int[] odd;
  private final LongRemainder product;
  private final Map<Integer, LongRemainder> notInert = new ConcurrentHashMap<>();

  SmallPrimes(int bound) {
    int[] primes = Primes.upTo(bound);
    odd = Arrays.copyOfRange(primes, 1, primes.length);
    product = new LongRemainder(product(odd, 0, odd.length));
  }

  private static BigInteger product(int[] primes, int from, int to) {
    int middle = (from + to) / 2;
    return middle == from
        ? BigInteger.valueOf(primes[from])
        : product(primes, from, middle).multiply(product(primes, middle, to));
  }

  /** What is left of {@code number} > 0 once every prime up to the bound is divided out. */
  BigInteger roughPart(BigInteger number) {
    return roughPart(number, product, ONE);
  }

  /**
   * The same at half the cost, which saves 4 % of a search, for orders of curves with complex
   * multiplication by D. Modulo N such an order is the norm of π − 1, where π has norm N. An inert
   * prime divides it only if it divides π − 1, and then it divides N − 1. The first call for each D
   * takes milliseconds.
   *
   * @param smooth the part of N − 1 that has only primes up to the bound
   */
  BigInteger roughPartOfOrder(BigInteger order, int discriminant, BigInteger smooth) {
    return roughPart(order, notInert.computeIfAbsent(discriminant, this::notInertProduct), smooth);
  }

  private LongRemainder notInertProduct(int discriminant) {
    int[] primes = Arrays.stream(odd).filter(p -> Modular.jacobi(discriminant, p) >= 0).toArray();
    return new LongRemainder(product(primes, 0, primes.length));
  }

  /** Divides out 2, these primes, and those of one more number. */
  private static BigInteger roughPart(BigInteger number, LongRemainder primes, BigInteger more) {
    BigInteger rest = number.shiftRight(number.getLowestSetBit());
    BigInteger common = Euclid.gcd(rest, primes.modulo(rest).multiply(more));
    while (!common.equals(ONE)) {
      rest = rest.divide(common);
      common = Euclid.gcd(common, rest);
    }
    return rest;
  }

  /** The distinct primes of a number that has none above the bound. */
  List<BigInteger> primesOf(BigInteger smooth) {
    List<BigInteger> found =
        new ArrayList<>(smooth.testBit(0) ? List.of() : List.of(BigInteger.TWO));
    BigInteger rest = smooth.shiftRight(smooth.getLowestSetBit());
    for (int i = nextDivisor(rest, 0); i < odd.length; i = nextDivisor(rest, i + 1)) {
      found.add(BigInteger.valueOf(odd[i]));
      rest = without(BigInteger.valueOf(odd[i]), rest);
    }
    if (!rest.equals(ONE)) {
      found.add(rest);
    }
    return found;
  }

  /** The index of the next prime that divides {@code rest}, or none if that is 1 or a prime. */
  private int nextDivisor(BigInteger rest, int from) {
    boolean fitsInLong = rest.bitLength() < Long.SIZE;
    long word = fitsInLong ? rest.longValue() : Long.MAX_VALUE;
    for (int i = from; i < odd.length && (long) odd[i] * odd[i] <= word; i++) {
      if (fitsInLong ? word % odd[i] == 0 : rest.mod(BigInteger.valueOf(odd[i])).signum() == 0) {
        return i;
      }
    }
    return odd.length;
  }

  /** Divides every factor {@code prime} out of {@code number}. */
  static BigInteger without(BigInteger prime, BigInteger number) {
    BigInteger rest = number;
    for (BigInteger[] division = rest.divideAndRemainder(prime);
        division[1].signum() == 0;
        division = rest.divideAndRemainder(prime)) {
      rest = division[0];
    }
    return rest;
  }
}
