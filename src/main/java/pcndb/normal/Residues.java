package pcndb.normal;

import java.math.BigInteger;
import java.util.Arrays;
import pcndb.integers.Primes;

/** The unit group modulo a small integer. */
final class Residues {
  private Residues() {}

  /** Euler's φ(k). */
  static long totient(long k) {
    long totient = k;
    for (long prime : Primes.factorsOf(k)) {
      totient -= totient / prime;
    }
    return totient;
  }

  /** The product of the distinct primes of k. */
  static int radical(int k) {
    return (int) Arrays.stream(Primes.factorsOf(k)).reduce(1, (a, b) -> a * b);
  }

  /** The largest power of {@code prime} that divides k. */
  static int primePart(int k, int prime) {
    int part = 1;
    for (int rest = k; rest % prime == 0; rest /= prime) {
      part *= prime;
    }
    return part;
  }

  /** The multiplicative order of a unit modulo k. */
  static long order(long unit, long k) {
    BigInteger base = BigInteger.valueOf(unit);
    BigInteger modulus = BigInteger.valueOf(k);
    long order = totient(k);
    for (long prime : Primes.factorsOf(order)) {
      while (order % prime == 0
          && base.modPow(BigInteger.valueOf(order / prime), modulus).equals(BigInteger.ONE)) {
        order /= prime;
      }
    }
    return order;
  }
}
