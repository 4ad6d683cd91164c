package pcndb.integers.primality;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import pcndb.integers.Primes;

/** Trial division by all primes up to a bound at once, through a gcd with their product. */
final class SmallPrimes {
  private final int[] primes;
  private final long[] product;

  SmallPrimes(int bound) {
    primes = Primes.upTo(bound);
    product = Residues.limbs(product(0, primes.length));
  }

  private BigInteger product(int from, int to) {
    int middle = (from + to) / 2;
    return middle == from
        ? BigInteger.valueOf(primes[from])
        : product(from, middle).multiply(product(middle, to));
  }

  /** What is left of {@code number} > 0 once every prime up to the bound is divided out. */
  BigInteger roughPart(BigInteger number) {
    BigInteger rest = number.shiftRight(number.getLowestSetBit());
    BigInteger common = Residues.modulo(rest).gcdWithLong(product);
    while (!common.equals(BigInteger.ONE)) {
      rest = rest.divide(common);
      common = rest.gcd(common);
    }
    return rest;
  }

  /** The distinct primes of a number that has none above the bound. */
  List<BigInteger> primesOf(BigInteger smooth) {
    List<BigInteger> found = new ArrayList<>();
    BigInteger rest = smooth;
    for (int i = 0; i < primes.length && !rest.equals(BigInteger.ONE); i++) {
      long p = primes[i];
      boolean fitsInLong = rest.bitLength() < Long.SIZE;
      if (fitsInLong && rest.longValue() < p * p) {
        found.add(rest);
        break;
      }
      if (fitsInLong ? rest.longValue() % p == 0 : divides(BigInteger.valueOf(p), rest)) {
        found.add(BigInteger.valueOf(p));
        rest = without(BigInteger.valueOf(p), rest);
      }
    }
    return found;
  }

  /** Divides every factor {@code prime} out of {@code number}. */
  static BigInteger without(BigInteger prime, BigInteger number) {
    BigInteger rest = number;
    while (divides(prime, rest)) {
      rest = rest.divide(prime);
    }
    return rest;
  }

  private static boolean divides(BigInteger divisor, BigInteger number) {
    return number.remainder(divisor).signum() == 0;
  }
}
