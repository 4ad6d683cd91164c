package pcndb.checker.algebra;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An element u of the field E = F_{q^n} with its conjugates u^(q^i): the powers and determinants
 * that decide whether u is primitive and completely normal. Not thread-safe.
 */
public final class Orbit {
  private final Ring ring;
  private final Field field;

  /** Whether u is x, whose norm and inverse can be read off f. The ring keeps its conjugates. */
  private final boolean isRoot;

  private final List<int[]> conjugates = new ArrayList<>();
  private final Map<Integer, int[]> norms = new HashMap<>();
  private final Map<BigInteger, int[]> knownPowers = new HashMap<>();
  private @Nullable Orbit inverse;

  /** The orbit of u in a ring that is known to be a field. */
  public Orbit(Ring ring, int[] u) {
    this.ring = ring;
    this.field = ring.field;
    this.isRoot = Arrays.equals(u, ring.x());
    conjugates.add(u);
  }

  private int[] conjugate(int i) {
    for (int k = conjugates.size(); k <= i; k++) {
      conjugates.add(isRoot ? ring.imageOfX(k) : ring.frobenius(conjugates.get(k - 1)));
    }
    return conjugates.get(i);
  }

  /** q^n − 1. */
  public static BigInteger groupOrder(int q, int n) {
    return BigInteger.valueOf(q).pow(n).subtract(ONE);
  }

  /** The primes that divide q − 1. */
  public static List<BigInteger> primesOfUnits(int q) {
    return Arrays.stream(SmallIntegers.primeDivisors(q - 1)).mapToObj(BigInteger::valueOf).toList();
  }

  /** u^((q^n − 1)/k) for u ≠ 0 and a divisor k of q^n − 1. */
  public int[] cofactorPower(BigInteger k) {
    return Objects.requireNonNull(cofactorPowers(List.of(k)).get(k));
  }

  /**
   * {@link #cofactorPower} for each of some distinct divisors. Those that divide the same factor
   * Φ_d(q) of q^n − 1 share their work, and each prime divides one.
   */
  public Map<BigInteger, int[]> cofactorPowers(List<BigInteger> divisors) {
    ring.budget.poll();
    Map<BigInteger, int[]> powers = new HashMap<>();
    List<BigInteger> waiting = new ArrayList<>(divisors);
    waiting.sort(Comparator.reverseOrder());
    BigInteger[] cyclotomic = new BigInteger[ring.n + 1];
    for (int d = 1; d <= ring.n && !waiting.isEmpty(); d++) {
      if (ring.n % d == 0) {
        cyclotomic[d] = groupOrder(field.q, d);
        for (int e = 1; e < d; e++) {
          cyclotomic[d] = d % e == 0 ? cyclotomic[d].divide(cyclotomic[e]) : cyclotomic[d];
        }
        List<BigInteger> part = takeFactors(waiting, cyclotomic[d]);
        if (!part.isEmpty()) {
          boolean smaller = d < ring.n && ring.n < field.p;
          powers.putAll(
              smaller ? inSubfield(d, cyclotomic[d], part) : inSubgroup(cyclotomic[d], part));
        }
      }
    }
    for (BigInteger k : waiting) {
      if (groupOrder(field.q, ring.n).mod(k).signum() != 0) {
        throw new IllegalArgumentException(k + " does not divide q^n - 1");
      }
      powers.putAll(inSubgroup(k, List.of(k)));
    }
    return powers;
  }

  /** Takes out of a list some integers whose product divides the value. */
  private static List<BigInteger> takeFactors(List<BigInteger> waiting, BigInteger value) {
    List<BigInteger> factors = new ArrayList<>();
    BigInteger rest = value;
    for (BigInteger k : waiting) {
      BigInteger[] split = rest.divideAndRemainder(k);
      if (split[1].signum() == 0) {
        factors.add(k);
        rest = split[0];
      }
    }
    waiting.removeAll(factors);
    return factors;
  }

  /** Throughout, a is u^((q^n − 1)/left), where left is the product of the divisors to come. */
  private Map<BigInteger, int[]> inSubgroup(BigInteger order, List<BigInteger> divisors) {
    Map<BigInteger, int[]> powers = new HashMap<>();
    BigInteger left = divisors.stream().reduce(ONE, BigInteger::multiply);
    int[] a = knownPowers.computeIfAbsent(groupOrder(field.q, ring.n).divide(order), this::power);
    a = Powers.of(ring, a, order.divide(left))[0];
    for (BigInteger k : divisors.subList(0, divisors.size() - 1)) {
      left = left.divide(k);
      int[][] both = Powers.of(ring, a, left, k);
      powers.put(k, both[0]);
      a = both[1];
    }
    powers.put(left, a);
    return powers;
  }

  /** u^e. In base q, (q^n − 1)/Φ_d(q) has tiny digits if they may be negative, and 1/x is known. */
  private int[] power(BigInteger e) {
    if (!isRoot) {
      return Powers.of(ring, conjugate(0), e)[0];
    }
    inverse = inverse == null ? new Orbit(ring, ring.inverseOfX()) : inverse;
    int[] product = ring.constant(1);
    int[] digits = Powers.digits(e, field.q);
    for (int i = 0, carry = 0; i < digits.length || carry > 0; i++) {
      int digit = carry + (i < digits.length ? digits[i] : 0);
      carry = digit > field.q / 2 ? 1 : 0;
      digit -= carry * field.q;
      if (digit != 0) {
        int[] base = (digit > 0 ? this : inverse).conjugate(i);
        product = ring.multiply(product, ring.power(base, BigInteger.valueOf(Math.abs(digit))));
      }
    }
    return product;
  }

  /**
   * For the divisors k of q^d − 1, the power is γ^((q^d − 1)/k) with the norm γ. That is a root of
   * g = Π (y − γ^(q^i)), over i &lt; d, which has its coefficients in F_q. So the power can be
   * taken of y modulo g, where products are small, and evaluated at γ afterwards.
   *
   * <p>The k-th powers of the roots of g add up to d/n times the trace of γ^k. From these sums
   * Newton's identities give g, as p is above n.
   */
  private Map<BigInteger, int[]> inSubfield(int d, BigInteger order, List<BigInteger> divisors) {
    int[][] basis = new int[d + 1][]; // The powers of γ.
    int[] sums = new int[d + 1];
    int[] g = new int[d + 1];
    basis[0] = ring.constant(1);
    g[d] = 1;
    for (int k = 1; k <= d; k++) {
      basis[k] = k == 1 ? norm(d) : ring.multiply(basis[k / 2], basis[k - k / 2]);
      sums[k] = field.multiply(ring.trace(basis[k]), field.inverse(ring.n / d));
      long total = 0;
      for (int i = 1; i <= k; i++) {
        total = field.addProduct(total, g[d - k + i], sums[i]);
      }
      g[d - k] = field.multiply(field.value(total), field.inverse(field.p - k));
    }
    Ring subring = Ring.of(field, g, ring.budget);
    Map<BigInteger, int[]> powers = new Orbit(subring, subring.x()).inSubgroup(order, divisors);
    powers.replaceAll((k, power) -> ring.combination(power, basis));
    return powers;
  }

  /** γ = u^((q^n − 1)/(q^d − 1)) for d | n: the norm of u down to F_{q^d}. */
  public int[] norm(int d) {
    return norms.computeIfAbsent(
        d, key -> d == 1 && isRoot ? ring.constant(ring.normOfX()) : productOfEvery(d));
  }

  private int[] productOfEvery(int d) {
    int[] product = conjugate(0);
    for (int i = d; i < ring.n; i += d) {
      product = ring.multiply(product, conjugate(i));
    }
    return product;
  }

  /**
   * The determinant of the γ^j * u^(q^(d·i)) for j &lt; d and i &lt; n/d. For γ in F_{q^d} it is
   * nonzero exactly when γ generates that field over F_q and u is normal over it.
   */
  public int determinant(int d, int[] gamma) {
    ring.budget.poll();
    if (d == ring.n && isRoot && Arrays.equals(gamma, ring.x())) {
      return ring.normOfX(); // The rows are those of multiplication by x.
    }
    int[][] rows = new int[ring.n][];
    for (int row = 0; row < ring.n; row++) {
      rows[row] = row % d == 0 ? conjugate(row) : ring.multiply(gamma, rows[row - 1]);
    }
    return ring.determinant(rows);
  }
}
