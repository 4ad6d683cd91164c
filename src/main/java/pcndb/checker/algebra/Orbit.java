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

/**
 * An element u of the field E = F_{q^n} with its conjugates u^(q^i): the powers and determinants
 * that decide whether u is primitive and completely normal. Not thread-safe.
 */
public final class Orbit {
  private final Ring ring;
  private final Field field;
  private final BigInteger groupOrder;
  private final Powers u;
  private final Map<Integer, int[]> norms = new HashMap<>();

  /** The orbit of u in a ring that is known to be a field. */
  public Orbit(Ring ring, int[] u) {
    this.ring = ring;
    this.field = ring.field;
    this.groupOrder = groupOrder(field.q, ring.n);
    this.u = new Powers(ring, u);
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
        BigInteger order = cyclotomic[d];
        List<BigInteger> part = new ArrayList<>();
        waiting.removeIf(k -> order.mod(k).signum() == 0 && part.add(k));
        if (!part.isEmpty()) {
          boolean smaller = d < ring.n && ring.n < field.p;
          powers.putAll(smaller ? inSubfield(d, order, part) : inSubgroup(order, part));
        }
      }
    }
    for (BigInteger k : waiting) {
      if (groupOrder.mod(k).signum() != 0) {
        throw new IllegalArgumentException(k + " does not divide q^n - 1");
      }
      powers.put(k, u.to(groupOrder.divide(k)));
    }
    return powers;
  }

  /** Throughout, a is u^((q^n − 1)/order), and the divisors that are left divide the order. */
  private Map<BigInteger, int[]> inSubgroup(BigInteger firstOrder, List<BigInteger> divisors) {
    Map<BigInteger, int[]> powers = new HashMap<>();
    BigInteger order = firstOrder;
    Powers a = new Powers(ring, bySignedDigits(groupOrder.divide(order)));
    BigInteger left = divisors.stream().reduce(ONE, BigInteger::multiply);
    for (BigInteger k : divisors) {
      powers.put(k, a.to(order.divide(k)));
      left = left.divide(k);
      if (!left.equals(ONE) && order.mod(left).signum() == 0) {
        a = new Powers(ring, a.to(order.divide(left)));
        order = left;
      }
    }
    return powers;
  }

  /** u^e, by digits of at most q/2 and either sign. They are tiny for e = (q^n − 1)/Φ_d(q). */
  private int[] bySignedDigits(BigInteger e) {
    if (!u.isRoot) {
      return u.to(e);
    }
    Powers inverse = new Powers(ring, ring.inverseOfX());
    int[] product = ring.constant(1);
    BigInteger rest = e;
    for (int i = 0; rest.signum() != 0; i++) {
      BigInteger[] split = rest.divideAndRemainder(BigInteger.valueOf(field.q));
      int digit = split[1].intValue() - (split[1].intValue() > field.q / 2 ? field.q : 0);
      if (digit != 0) {
        int[] base = (digit > 0 ? u : inverse).conjugate(i);
        product = ring.multiply(product, ring.power(base, BigInteger.valueOf(Math.abs(digit))));
      }
      rest = digit < 0 ? split[0].add(ONE) : split[0];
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
      basis[k] = k % 2 == 0 ? ring.square(basis[k / 2]) : ring.multiply(basis[k - 1], norm(d));
      sums[k] = field.multiply(ring.trace(basis[k]), field.inverse(ring.n / d));
      long total = 0;
      for (int i = 1; i <= k; i++) {
        total = field.addProduct(total, g[d - k + i], sums[i]);
      }
      g[d - k] = field.multiply(field.value(total), field.inverse(field.p - k));
    }
    Ring subring = ring.modulo(g);
    Map<BigInteger, int[]> powers = new Orbit(subring, subring.x()).inSubgroup(order, divisors);
    powers.replaceAll((k, power) -> ring.combination(power, basis));
    return powers;
  }

  /** γ = u^((q^n − 1)/(q^d − 1)) for d | n: the norm of u down to F_{q^d}. */
  public int[] norm(int d) {
    return norms.computeIfAbsent(
        d, key -> d == 1 && u.isRoot ? ring.constant(ring.normOfX()) : productOfEvery(d));
  }

  private int[] productOfEvery(int d) {
    int[] product = u.conjugate(0);
    for (int i = d; i < ring.n; i += d) {
      product = ring.multiply(product, u.conjugate(i));
    }
    return product;
  }

  /**
   * The determinant of the γ^j * u^(q^(d·i)) for j &lt; d and i &lt; n/d. For γ in F_{q^d} it is
   * nonzero exactly when γ generates that field over F_q and u is normal over it.
   */
  public int determinant(int d, int[] gamma) {
    ring.poll();
    if (d == ring.n && u.isRoot && Arrays.equals(gamma, ring.x())) {
      return ring.normOfX(); // The rows are those of multiplication by x.
    }
    int[][] rows = new int[ring.n][];
    for (int row = 0; row < ring.n; row++) {
      rows[row] = row % d == 0 ? u.conjugate(row) : ring.multiply(gamma, rows[row - 1]);
    }
    return ring.determinant(rows);
  }
}
