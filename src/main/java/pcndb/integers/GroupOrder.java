package pcndb.integers;

import java.util.Arrays;
import java.util.List;

/**
 * Names the number q^n − 1, the order of the multiplicative group of F_{q^n}.
 *
 * @param field q
 * @param n the degree, at least 1
 */
public record GroupOrder(PrimePower field, int n) {
  /** Rejects a degree below 1. */
  public GroupOrder {
    if (n < 1) {
      throw new IllegalArgumentException("n = " + n + " is not positive");
    }
  }

  /** The values Φ_d(p), d | rn, whose product is q^n − 1, by rising d. */
  public List<CyclotomicValue> parts() {
    return Arrays.stream(Primes.divisors(Math.multiplyExact(field.r(), n)))
        .mapToObj(d -> new CyclotomicValue(d, field.p()))
        .toList();
  }

  @Override
  public String toString() {
    return field.q() + "^" + n + " - 1";
  }
}
