package pcndb.producer;

import java.util.ArrayList;
import java.util.List;
import pcndb.fields.CyclotomicPolynomials;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.Primes;

/**
 * Tests roots for complete normality, by Hensel's criterion: u is normal over F_{q^d} exactly when
 * H_d(z) = Σ u^(q^(d·i))·z^i, with i below m = n/d, is prime to z^m − 1.
 *
 * <p>Let u be normal over F_q. Then no polynomial over F_q divides both, so a common factor can
 * only be part of a Φ_e that splits further over F_{q^d}. That needs gcd(d, ord_e(q)) > 1, and only
 * those Φ_e are tried.
 */
final class CompleteNormality {
  /** A cyclotomic factor of z^(n/d) − 1 that splits further over F_{q^d}. */
  private record Splitting(int d, int e, Polynomial cyclotomic) {}

  private final FiniteField field;
  private final int n;
  private final List<Splitting> splittings = new ArrayList<>();

  CompleteNormality(FiniteField field, int n) {
    this.field = field;
    this.n = n;
    int[] divisors = Primes.divisors(n);
    for (int e : divisors) {
      int order = e % field.p() == 0 ? 1 : orderOfQ(e);
      for (int d : divisors) {
        if (n % (d * e) == 0 && Primes.gcd(d, order) > 1) {
          splittings.add(new Splitting(d, e, CyclotomicPolynomials.over(field, e)));
        }
      }
    }
  }

  private int orderOfQ(int modulus) {
    int order = 1;
    for (long power = field.q() % modulus; power > 1; power = power * field.q() % modulus) {
      order++;
    }
    return order;
  }

  boolean holds(Root root) {
    return isNormalOverBase(root)
        && splittings.stream().allMatch(splitting -> isPrimeTo(splitting, root));
  }

  /**
   * The gcd of H_1 and z^n − 1 lies in F_q[z], since it is fixed by σ. So it divides each
   * coordinate of H_1, and no arithmetic in F_{q^n} is needed.
   */
  private boolean isNormalOverBase(Root root) {
    Polynomial gcd = Polynomial.monomial(field, 1, n).subtract(Polynomial.one(field));
    int[] coordinate = new int[n];
    for (int j = n - 1; j >= 0 && !gcd.isOne(); j--) {
      for (int i = 0; i < n; i++) {
        coordinate[i] = root.conjugate(i)[j];
      }
      gcd = gcd.gcd(Polynomial.of(field, coordinate));
    }
    return gcd.isOne();
  }

  private boolean isPrimeTo(Splitting splitting, Root root) {
    int[][] hensel = new int[splitting.e()][n];
    for (int i = 0; i * splitting.d() < n; i++) {
      field.addMultiple(hensel[i % splitting.e()], 0, 1, root.conjugate(i * splitting.d()), 0, n);
    }
    return new ExtensionGcd(root).arePrime(hensel, splitting.cyclotomic());
  }
}
