package pcndb.integers.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pcndb.integers.CyclotomicValue;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;
import pcndb.integers.primality.ProbablePrimes;

/**
 * Finds the values of a scope that a prime ℓ divides, without looking at any value. If ℓ divides
 * Φ_d(p), then d divides ℓ − 1 and p is one of the φ(d) elements of order d modulo ℓ.
 */
final class ValueFinder {
  /** The bases p with p^r in the range of some degree n, for a d that divides rn. */
  private record Bases(int least, int greatest) {}

  private static final int MAX_EXPONENT = Integer.numberOfTrailingZeros(PrimePower.MAX_NON_PRIME);

  private final Map<Integer, List<Bases>> basesByIndex = new TreeMap<>();

  ValueFinder(Scope scope) {
    for (int n : scope.degrees()) {
      for (int r = 1; r <= MAX_EXPONENT && floorRoot(scope.maxQ(n), r) >= 2; r++) {
        Bases bases = new Bases(floorRoot(scope.minQ() - 1, r) + 1, floorRoot(scope.maxQ(n), r));
        for (int d : Primes.divisors(r * n)) {
          basesByIndex.computeIfAbsent(d, key -> new ArrayList<>()).add(bases);
        }
      }
    }
  }

  /** Whether Φ_d(p) is a factor of some order of the scope. */
  boolean contains(BigInteger d, BigInteger p) {
    if (d.bitLength() >= Integer.SIZE || p.bitLength() >= Integer.SIZE) {
      return false;
    }
    int base = p.intValue();
    return basesByIndex.getOrDefault(d.intValue(), List.of()).stream()
            .anyMatch(bases -> bases.least <= base && base <= bases.greatest)
        && ProbablePrimes.isPrime(base);
  }

  /** The values that a probable prime divides, among those with p below it. */
  List<CyclotomicValue> valuesDividedBy(BigInteger prime) {
    List<CyclotomicValue> values = new ArrayList<>();
    BigInteger units = prime.subtract(BigInteger.ONE);
    for (int d : basesByIndex.keySet()) {
      BigInteger index = BigInteger.valueOf(d);
      if (units.mod(index).signum() == 0) {
        BigInteger generator = elementOfOrder(d, prime);
        BigInteger root = BigInteger.ONE;
        for (int k = 1; k <= d; k++) {
          root = root.multiply(generator).mod(prime);
          if (contains(index, root) && Primes.gcd(k, d) == 1) {
            values.add(new CyclotomicValue(d, root.intValue()));
          }
        }
      }
    }
    return values;
  }

  private static BigInteger elementOfOrder(int d, BigInteger prime) {
    BigInteger exponent = prime.subtract(BigInteger.ONE).divide(BigInteger.valueOf(d));
    long[] primesOfD = Primes.factorsOf(d);
    for (long base = 2; ; base++) {
      BigInteger root = BigInteger.valueOf(base).modPow(exponent, prime);
      boolean fullOrder = true;
      for (int i = 0; i < primesOfD.length && fullOrder; i++) {
        BigInteger power = root.modPow(BigInteger.valueOf(d / primesOfD[i]), prime);
        fullOrder = !power.equals(BigInteger.ONE);
      }
      if (fullOrder) {
        return root;
      }
    }
  }

  private static int floorRoot(int q, int r) {
    int root = (int) Math.round(Math.pow(q, 1.0 / r));
    return Math.pow(root, r) > q ? root - 1 : root;
  }
}
