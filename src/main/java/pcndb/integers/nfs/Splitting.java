package pcndb.integers.nfs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pcndb.integers.primality.ProbablePrimes;

/** A number on its way to being factored: the probable primes found, and the parts still open. */
final class Splitting {
  private final List<BigInteger> primes = new ArrayList<>();
  private final List<BigInteger> composites = new ArrayList<>();

  Splitting(BigInteger composite) {
    composites.add(composite);
  }

  boolean finished() {
    return composites.isEmpty();
  }

  BigInteger compositePart() {
    return composites.stream().reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Splits each open part that has a proper factor in common with {@code value}. */
  void separateBy(BigInteger value) {
    for (BigInteger composite : List.copyOf(composites)) {
      BigInteger common = composite.gcd(value);
      if (!common.equals(BigInteger.ONE) && !common.equals(composite)) {
        composites.remove(composite);
        for (BigInteger part : List.of(common, composite.divide(common))) {
          (ProbablePrimes.isProbablePrime(part) ? primes : composites).add(part);
        }
      }
    }
  }

  List<BigInteger> parts() {
    return Stream.concat(primes.stream(), composites.stream()).sorted().toList();
  }
}
