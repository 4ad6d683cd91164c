package pcndb.normal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import pcndb.integers.Cyclotomic;
import pcndb.integers.Factorization;
import pcndb.integers.Factorization.Factor;
import pcndb.integers.Factorizer;
import pcndb.integers.Primes;
import pcndb.integers.primality.Primality;
import pcndb.integers.primality.PrimalityProver;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

/** Factors q^n − 1 into proved primes, for any {@link FieldSize}. */
final class GroupOrders {
  private GroupOrders() {}

  static Factorization factor(FieldSize base, int n, Deadline deadline) {
    List<BigInteger> primes = new ArrayList<>();
    for (BigInteger part : algebraicParts(base, n)) {
      for (Factor factor : Factorizer.factor(part, deadline).factors()) {
        if (!(PrimalityProver.prove(factor.prime(), deadline) instanceof Primality.Prime)) {
          throw new UndecidedException("the composite " + factor.prime() + " was not split");
        }
        primes.addAll(Collections.nCopies(factor.exponent(), factor.prime()));
      }
    }
    return Factorization.ofPrimes(primes);
  }

  private static List<BigInteger> algebraicParts(FieldSize base, int n) {
    if (base.p().bitLength() >= Long.SIZE) {
      return List.of(base.q().subtract(BigInteger.ONE), SubgroupPlanner.classes(base, n));
    }
    return Arrays.stream(Primes.divisors(base.r() * n))
        .mapToObj(d -> Cyclotomic.value(d, base.p().longValueExact()))
        .toList();
  }

  /** Euler's φ of a number, given at least all of its primes. */
  static BigInteger totient(BigInteger number, List<BigInteger> primes) {
    BigInteger totient = number;
    for (BigInteger prime : primes) {
      if (number.mod(prime).signum() == 0) {
        totient = totient.subtract(totient.divide(prime));
      }
    }
    return totient;
  }
}
