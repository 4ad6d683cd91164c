package pcndb.integers.primality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import pcndb.integers.Primes;

/** The fundamental discriminants that ECPP tries, in tiers of rising cost. */
final class Discriminants {
  /**
   * A fundamental discriminant.
   *
   * @param value D, negative
   * @param classNumber the degree of its class polynomial
   * @param primeFactors the prime discriminants (−4, ±8, ±p ≡ 1 mod 4) whose product is D
   */
  record Discriminant(int value, int classNumber, List<Integer> primeFactors) {}

  private record Limits(int magnitude, int classNumber) {
    boolean admit(int otherMagnitude, int otherClassNumber) {
      return otherMagnitude <= magnitude && otherClassNumber <= classNumber;
    }
  }

  private static final List<Limits> LIMITS =
      List.of(
          new Limits(1 << 11, 2),
          new Limits(1 << 11, 4),
          new Limits(1 << 13, 8),
          new Limits(1 << 15, 16),
          new Limits(1 << 17, 32),
          new Limits(1 << 19, 64));

  static final int TIERS = LIMITS.size();

  private static final ConcurrentMap<Integer, List<Discriminant>> CACHE = new ConcurrentHashMap<>();

  private Discriminants() {}

  /** The discriminants that no earlier tier has, by class number and then by magnitude. */
  static List<Discriminant> tier(int index) {
    return CACHE.computeIfAbsent(index, Discriminants::list);
  }

  private static List<Discriminant> list(int index) {
    Limits limits = LIMITS.get(index);
    Limits earlier = index == 0 ? new Limits(0, 0) : LIMITS.get(index - 1);
    int[] forms = countReducedForms(limits.magnitude());
    List<Discriminant> tier = new ArrayList<>();
    for (int m = 3; m < forms.length; m++) {
      if (forms[m] > 0 && limits.admit(m, forms[m]) && !earlier.admit(m, forms[m])) {
        List<Integer> factors = primeDiscriminants(m);
        if (factors.stream().reduce(1, (a, b) -> a * b) == -m) {
          tier.add(new Discriminant(-m, forms[m], factors));
        }
      }
    }
    tier.sort(Comparator.comparingInt(Discriminant::classNumber));
    return List.copyOf(tier);
  }

  /** For each 4ac − b², the forms with |b| ≤ a ≤ c, and b ≥ 0 where either bound is met. */
  private static int[] countReducedForms(int limit) {
    int[] forms = new int[limit + 1];
    for (int a = 1; 3 * a * a <= limit; a++) {
      for (int b = 0; b <= a; b++) {
        for (int c = a; 4 * a * c - b * b <= limit; c++) {
          forms[4 * a * c - b * b] += b == 0 || b == a || a == c ? 1 : 2;
        }
      }
    }
    return forms;
  }

  /** One factor for each prime of m. They multiply to −m exactly when −m is fundamental. */
  private static List<Integer> primeDiscriminants(int m) {
    List<Integer> factors = new ArrayList<>();
    Arrays.stream(Primes.factorsOf(m))
        .filter(p -> p != 2)
        .forEach(p -> factors.add((int) (p % 4 == 1 ? p : -p)));
    int even = -m / factors.stream().reduce(1, (a, b) -> a * b);
    if (even == -4 || Math.abs(even) == 8) {
      factors.add(0, even);
    }
    return List.copyOf(factors);
  }
}
