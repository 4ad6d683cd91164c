package pcndb.integers;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pcndb.support.Deadline;

/** Factors any positive integer. Safe to call from many threads. */
public final class Factorizer {
  private Factorizer() {}

  /**
   * The factorization of {@code n} ≥ 1 into probable primes.
   *
   * @throws UnfactoredException if the deadline passes first
   */
  public static Factorization factor(BigInteger n, Deadline deadline) {
    if (n.signum() <= 0) {
      throw new IllegalArgumentException("cannot factor " + n + ": it is not positive");
    }
    List<BigInteger> primes = new ArrayList<>();
    Deque<BigInteger> open = new ArrayDeque<>(List.of(n));
    while (!open.isEmpty()) {
      if (deadline.expired()) {
        BigInteger rest = open.stream().reduce(BigInteger.ONE, BigInteger::multiply);
        throw new UnfactoredException(n.toString(), Factorization.ofPrimes(primes), rest);
      }
      BigInteger m = open.pop();
      if (m.isProbablePrime(20)) {
        primes.add(m);
      } else if (m.bitLength() > 1) {
        BigInteger divisor = m.testBit(0) ? rho(m, deadline) : BigInteger.TWO;
        open.push(m.divide(divisor));
        open.push(divisor);
      }
    }
    return Factorization.ofPrimes(primes);
  }

  private static BigInteger rho(BigInteger n, Deadline deadline) {
    for (BigInteger c = BigInteger.ONE; !deadline.expired(); c = c.add(BigInteger.ONE)) {
      BigInteger x = BigInteger.TWO;
      BigInteger y = x;
      BigInteger product = BigInteger.ONE;
      BigInteger g = BigInteger.ONE;
      for (long i = 1; g.equals(BigInteger.ONE); i++) {
        y = y.multiply(y).add(c).mod(n);
        product = product.multiply(x.subtract(y)).mod(n);
        if (i < 64 || i % 64 == 0) {
          g = product.gcd(n);
          if (deadline.expired()) {
            return BigInteger.ONE;
          }
        }
        x = Long.bitCount(i) == 1 ? y : x;
      }
      if (!g.equals(n)) {
        return g;
      }
    }
    return BigInteger.ONE;
  }
}
