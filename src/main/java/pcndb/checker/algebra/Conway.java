package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Conway polynomials, found by searching as their definition says. */
public final class Conway {
  /** By q. There are only a few hundred fields with r &gt; 1 within the limits. */
  private static final Map<Long, int[]> FOUND = new ConcurrentHashMap<>();

  private Conway() {}

  /** The Conway polynomial of F_{p^r}, for r ≥ 2 and a field within the limits. */
  public static int[] polynomial(int p, int r) {
    long q = Field.size(p, r);
    int[] known = FOUND.get(q);
    if (known == null) {
      known = search(Field.prime(p), r, (int) q);
      FOUND.put(q, known);
    }
    return known.clone();
  }

  /** F_{p^r} as the format represents it. */
  public static Field field(int p, int r) {
    return r == 1 ? Field.prime(p) : Field.modulo(p, polynomial(p, r));
  }

  /**
   * Tries a^r − c_1 a^(r−1) + c_2 a^(r−2) − … in lexicographic order of the c_i. The norm of a root
   * is c_r, and compatibility with degree 1 says that it is the least primitive root modulo p.
   */
  static int[] search(Field prime, int r, int q) {
    int leastRoot = 1;
    while (!prime.isPrimitive(leastRoot)) {
      leastRoot++;
    }
    List<BigInteger> primes = Orbit.primesOfUnits(q);
    for (int counter = leastRoot; counter < q; counter += prime.p) {
      int[] f = new int[r + 1];
      f[r] = 1;
      for (int e = 0, rest = counter; e < r; e++, rest /= prime.p) {
        f[e] = (r - e) % 2 == 0 ? rest % prime.p : prime.negate(rest % prime.p);
      }
      // A ring of q elements with a unit of order q − 1 is a field, so f is then irreducible too.
      Ring ring = Ring.of(prime, f, Budget.unlimited());
      if (ring.hasOrder(ring.x(), BigInteger.valueOf(q - 1L), primes) && isCompatible(ring, q)) {
        return f;
      }
    }
    throw new IllegalStateException("every finite field has a Conway polynomial");
  }

  private static boolean isCompatible(Ring ring, int q) {
    for (int m = 2; m < ring.n; m++) {
      if (ring.n % m == 0) {
        long exponent = (q - 1) / (Field.size(ring.field.p, m) - 1);
        int[] norm = ring.power(ring.x(), BigInteger.valueOf(exponent));
        int[] lower = polynomial(ring.field.p, m);
        int[] value = ring.constant(0);
        for (int e = m; e >= 0; e--) {
          value = ring.add(ring.multiply(value, norm), ring.constant(lower[e]));
        }
        if (Polynomials.degree(value) >= 0) {
          return false;
        }
      }
    }
    return true;
  }
}
