package pcndb.fields;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

/**
 * Splits a squarefree polynomial by degrees, since x^(q^k) − x is the product of the irreducible
 * polynomials whose degree divides k, and then at random within each degree.
 */
final class CantorZassenhaus {
  private final FiniteField field;
  private final RandomGenerator random;
  private final Deadline deadline;

  CantorZassenhaus(FiniteField field, RandomGenerator random, Deadline deadline) {
    this.field = field;
    this.random = random;
    this.deadline = deadline;
  }

  /** The irreducible factors of a monic squarefree f of positive degree. */
  List<Polynomial> splitSquarefree(Polynomial f) {
    List<Polynomial> found = new ArrayList<>();
    Polynomial x = Polynomial.x(field);
    QuotientRing ring = ringModulo(f);
    Polynomial rest = f;
    Polynomial conjugate = x;
    // Invariant: conjugate = x^(q^(k−1)) in the ring, and rest has no factor of degree below k.
    for (int k = 1; 2 * k <= rest.degree(); k++) {
      // A multiple of rest does as well, and may be sparser and have its Frobenius table already.
      if (2 * rest.degree() <= ring.degree()) {
        ring = ringModulo(rest);
        conjugate = conjugate.mod(rest);
      }
      int[] image = conjugate.coefficients(ring.degree());
      ring.frobenius(image, image);
      conjugate = new Polynomial(field, image);
      Polynomial sameDegree = rest.gcd(conjugate.subtract(x));
      rest = rest.divide(sameDegree);
      splitEqualDegree(ring, sameDegree, k, found);
    }
    if (!rest.isOne()) {
      found.add(rest);
    }
    return found;
  }

  private QuotientRing ringModulo(Polynomial f) {
    if (deadline.expired()) {
      throw new UndecidedException("the time budget ran out while factoring a polynomial");
    }
    QuotientRing ring = new QuotientRing(field, f.degree(), deadline);
    ring.setModulus(f.coefficients(f.degree()));
    return ring;
  }

  /**
   * Adds the factors of g, which all have degree k and divide the outer modulus. Modulo each of
   * them, the trace of a random element is a random constant.
   */
  private void splitEqualDegree(QuotientRing outer, Polynomial g, int k, List<Polynomial> found) {
    if (g.degree() <= k) {
      if (!g.isOne()) {
        found.add(g);
      }
      return;
    }
    QuotientRing ring = 2 * g.degree() <= outer.degree() ? ringModulo(g) : outer;
    int[] term = Polynomial.random(field, ring.degree(), random).coefficients(ring.degree());
    int[] trace = term.clone();
    for (int i = 1; i < k; i++) {
      ring.frobenius(term, term);
      field.addMultiple(trace, 0, 1, term, 0, term.length);
    }
    List<Polynomial> parts = new ArrayList<>();
    splitByValues(g, new Polynomial(field, trace), parts);
    for (Polynomial part : parts) {
      splitEqualDegree(ring, part, k, found);
    }
  }

  /** Splits g into the parts modulo which t is constant, as it is modulo each factor. */
  void splitByValues(Polynomial g, Polynomial t, List<Polynomial> parts) {
    Polynomial reduced = t.mod(g);
    if (reduced.degree() < 1) {
      parts.add(g);
      return;
    }
    Polynomial half = g;
    while (half.isOne() || half.equals(g)) {
      half = g.gcd(field.q() == 2 ? reduced : vanishingAtHalf(ringModulo(g), reduced));
    }
    splitByValues(half, reduced, parts);
    splitByValues(g.divide(half), reduced, parts);
  }

  /** A random function of t that vanishes at about half of the values in F_q. */
  private Polynomial vanishingAtHalf(QuotientRing ring, Polynomial t) {
    int c = random.nextInt(field.q());
    if (field.p() != 2) {
      int[] power = t.add(Polynomial.of(field, c)).coefficients(ring.degree());
      ring.power(power, BigInteger.valueOf(field.q() / 2), power);
      return new Polynomial(field, power).subtract(Polynomial.one(field));
    }
    int[] scaled = t.scale(c).coefficients(ring.degree());
    int[] trace = scaled.clone();
    for (int i = 1; i < field.r(); i++) {
      ring.multiply(trace, trace, trace);
      field.addMultiple(trace, 0, 1, scaled, 0, trace.length);
    }
    return new Polynomial(field, trace);
  }
}
