package pcndb.checker.algebra;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An element u of the field E = F_{q^n} with its conjugates u^(q^i): the powers and determinants
 * that decide whether u is primitive and completely normal. Not thread-safe.
 */
public final class Orbit {
  private final Ring ring;

  /**
   * Whether u is x, whose conjugates and norm the ring knows already. Without it a check takes 3 %
   * longer.
   */
  private final boolean isRoot;

  private final List<int[]> conjugates = new ArrayList<>();

  /** By d. Powers and determinants both need them. */
  private final Map<Integer, int[]> norms = new HashMap<>();

  /** The orbit of u in a ring that is known to be a field. */
  public Orbit(Ring ring, int[] u) {
    this.ring = ring;
    this.isRoot = Arrays.equals(u, ring.x());
    conjugates.add(u);
  }

  private int[] conjugate(int i) {
    for (int k = conjugates.size(); k <= i; k++) {
      conjugates.add(isRoot ? ring.imageOfX(k) : ring.frobenius(conjugates.get(k - 1), 1));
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

  /** u^((q^n − 1)/k) for a divisor k of q^n − 1. */
  public int[] cofactorPower(BigInteger k) {
    BigInteger[] split = groupOrder(ring.field.q, ring.n).divideAndRemainder(k);
    if (split[1].signum() != 0) {
      throw new IllegalArgumentException(k + " does not divide q^n - 1");
    }
    return power(split[0]);
  }

  /**
   * {@link #cofactorPower} for each of some distinct divisors. They are taken in groups whose
   * product divides q^d − 1, for each d | n in turn. A group starts from {@link #norm}, so its
   * exponents are below q^d. Without it a check takes 30 % longer.
   */
  public Map<BigInteger, int[]> cofactorPowers(List<BigInteger> divisors) {
    Map<BigInteger, int[]> powers = new HashMap<>();
    List<BigInteger> waiting = new ArrayList<>(divisors);
    waiting.sort(Comparator.reverseOrder());
    for (int d : SmallIntegers.divisors(ring.n)) {
      BigInteger e = groupOrder(ring.field.q, d);
      BigInteger left = ONE;
      List<BigInteger> group = new ArrayList<>();
      for (BigInteger k : waiting) {
        if (e.mod(k).signum() == 0) {
          group.add(k);
          e = e.divide(k);
          left = left.multiply(k);
        }
      }
      waiting.removeAll(group);
      // Throughout, a^e = u^((q^n − 1)/left), and left is the product of the k to come.
      Orbit a = new Orbit(ring, norm(d));
      for (BigInteger k : group) {
        a = new Orbit(ring, a.power(e));
        e = k;
        left = left.divide(k);
        powers.put(k, a.power(left));
      }
    }
    waiting.forEach(k -> powers.put(k, cofactorPower(k))); // No prime is left for this.
    return powers;
  }

  /**
   * u^e for e ≥ 1. With the digits e_i of e in base q, this is the product of the (u^(q^i))^e_i.
   * Euclid's algorithm on the two largest exponents makes them all small, by the rule g^(ks + t)
   * h^s = g^t (g^k h)^s. Without it a check takes 40 % longer.
   */
  private int[] power(BigInteger e) {
    ring.budget.poll();
    TreeMap<Integer, int[]> bases = new TreeMap<>(); // By their exponents, which are positive.
    BigInteger rest = e;
    for (int i = 0; rest.signum() > 0; i++) {
      BigInteger[] split = rest.divideAndRemainder(BigInteger.valueOf(ring.field.q));
      if (split[1].signum() > 0) {
        bases.merge(split[1].intValue(), conjugate(i), ring::multiply);
      }
      rest = split[0];
    }
    Map.Entry<Integer, int[]> g = bases.pollLastEntry();
    for (; !bases.isEmpty(); g = bases.pollLastEntry()) {
      int s = bases.lastKey();
      bases.merge(s, ring.power(g.getValue(), BigInteger.valueOf(g.getKey() / s)), ring::multiply);
      if (g.getKey() % s > 0) {
        bases.merge(g.getKey() % s, g.getValue(), ring::multiply);
      }
    }
    return ring.power(g.getValue(), BigInteger.valueOf(g.getKey()));
  }

  /** γ = u^((q^n − 1)/(q^d − 1)) for d | n: the norm of u down to F_{q^d}. */
  public int[] norm(int d) {
    return norms.computeIfAbsent(d, this::productOfConjugates);
  }

  private int[] productOfConjugates(int d) {
    if (d == 1 && isRoot) {
      return ring.constant(ring.normOfX());
    }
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
