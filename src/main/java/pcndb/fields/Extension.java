package pcndb.fields;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pcndb.support.Deadline;

/**
 * E = F_q[x]/(f), with its Frobenius map σ(u) = u^q. It is the field F_{q^n} if f is irreducible of
 * degree n, but any f of positive degree is allowed.
 *
 * <p>Elements are polynomials over F_q: add them as such. Arguments may have any degree, and
 * results have degree below n.
 */
public final class Extension {
  private final Polynomial modulus;
  private volatile @Nullable Matrix frobeniusMatrix;

  private Extension(Polynomial modulus) {
    this.modulus = modulus;
  }

  /** The ring modulo a polynomial of positive degree. */
  public static Extension of(Polynomial modulus) {
    if (modulus.degree() < 1) {
      throw new IllegalArgumentException("the modulus " + modulus + " is constant");
    }
    return new Extension(modulus.monic());
  }

  /**
   * F_{q^n} for n ≥ 1, modulo an irreducible polynomial with few terms that depends only on q and
   * n. Throws {@link pcndb.support.UndecidedException} once the deadline has passed.
   */
  public static Extension ofDegree(FiniteField base, int n, Deadline deadline) {
    QuotientRing ring = new QuotientRing(base, n);
    // java.util.Random's sequence is fixed by its specification.
    Random random = new Random(n);
    for (int tries = 0; ; tries++) {
      int[] f = new int[n + 1];
      f[n] = 1;
      f[0] = 1 + random.nextInt(base.q() - 1);
      // Whole families of sparse polynomials can be reducible, so allow ever more terms.
      for (int term = 0; term < 3 + (tries / n) && n > 1; term++) {
        f[1 + random.nextInt(n - 1)] = 1 + random.nextInt(base.q() - 1);
      }
      ring.setModulus(f);
      if (ring.isField(deadline)) {
        return new Extension(new Polynomial(base, f));
      }
    }
  }

  /** The field F_q. */
  public FiniteField base() {
    return modulus.field();
  }

  /** The monic polynomial f. */
  public Polynomial modulus() {
    return modulus;
  }

  /** The degree n of f. */
  public int degree() {
    return modulus.degree();
  }

  /** The number of elements, q^n. */
  public BigInteger size() {
    return BigInteger.valueOf(base().q()).pow(degree());
  }

  /** The class of x, a root of f. */
  public Polynomial root() {
    return reduce(Polynomial.x(base()));
  }

  /** A uniformly random element. */
  public Polynomial random(RandomGenerator random) {
    return Polynomial.random(base(), degree(), random);
  }

  /** The representative of degree below n. */
  public Polynomial reduce(Polynomial u) {
    u.requireField(base());
    return u.degree() < degree() ? u : u.mod(modulus);
  }

  /** A fresh array of the n coordinates in the basis 1, x, …, x^(n−1). */
  public int[] coordinates(Polynomial u) {
    return reduce(u).coefficients(degree());
  }

  /** Returns u·v. */
  public Polynomial multiply(Polynomial u, Polynomial v) {
    int[] product = coordinates(u);
    new QuotientRing(modulus).multiply(product, coordinates(v), product);
    return new Polynomial(base(), product);
  }

  /** Returns 1/u, or throws {@link ArithmeticException} if u is not prime to f. */
  public Polynomial inverse(Polynomial u) {
    // Invariant: small = smallFactor·u and large = largeFactor·u modulo f.
    Polynomial large = modulus;
    Polynomial largeFactor = Polynomial.zero(base());
    Polynomial small = reduce(u);
    Polynomial smallFactor = Polynomial.one(base());
    while (small.degree() > 0) {
      Polynomial quotient = large.divide(small);
      Polynomial rest = large.subtract(quotient.multiply(small));
      Polynomial restFactor = largeFactor.subtract(quotient.multiply(smallFactor));
      large = small;
      largeFactor = smallFactor;
      small = rest;
      smallFactor = restFactor;
    }
    if (small.isZero()) {
      throw new ArithmeticException(u + " has no inverse modulo " + modulus);
    }
    return smallFactor.scale(base().inverse(small.coefficient(0)));
  }

  /** Returns u^e, with 0^0 = 1. A negative e needs an invertible u. */
  public Polynomial power(Polynomial u, BigInteger e) {
    int[] power = coordinates(e.signum() < 0 ? inverse(u) : u);
    new QuotientRing(modulus).power(power, e.abs(), power);
    return new Polynomial(base(), power);
  }

  /** The matrix of σ, which acts on columns: column j holds the coordinates of x^(qj). */
  public Matrix frobeniusMatrix() {
    Matrix matrix = frobeniusMatrix;
    if (matrix == null) {
      int n = degree();
      QuotientRing ring = new QuotientRing(modulus);
      int[] image = new int[n];
      ring.powerOfX(base().q(), image);
      int[][] columns = new int[n][n];
      columns[0][0] = 1;
      for (int j = 1; j < n; j++) {
        ring.multiply(columns[j - 1], image, columns[j]);
      }
      matrix = Matrix.ofRows(base(), columns).transpose();
      frobeniusMatrix = matrix;
    }
    return matrix;
  }

  /** Returns σ(u) = u^q. */
  public Polynomial frobenius(Polynomial u) {
    return frobenius(u, 1);
  }

  /** Returns σ^k(u) = u^(q^k), for k ≥ 0. */
  public Polynomial frobenius(Polynomial u, int k) {
    if (k < 0) {
      throw new IllegalArgumentException("k = " + k + " is negative");
    }
    int[] image = coordinates(u);
    for (int i = 0; i < k; i++) {
      image = frobeniusMatrix().apply(image);
    }
    return new Polynomial(base(), image);
  }

  /** The n elements u, σ(u), …, σ^(n−1)(u). */
  public List<Polynomial> conjugates(Polynomial u) {
    List<Polynomial> conjugates = new ArrayList<>(List.of(reduce(u)));
    for (int i = 1; i < degree(); i++) {
      conjugates.add(frobenius(conjugates.get(i - 1)));
    }
    return List.copyOf(conjugates);
  }

  /** Returns g(u), for a polynomial g over F_q. */
  public Polynomial evaluate(Polynomial g, Polynomial u) {
    g.requireField(base());
    Polynomial value = Polynomial.zero(base());
    for (int e = g.degree(); e >= 0; e--) {
      value = multiply(value, u).add(Polynomial.of(base(), g.coefficient(e)));
    }
    return value;
  }

  /** Returns g(σ)(u) = Σ g_i·u^(q^i), for a polynomial g over F_q. */
  public Polynomial evaluateAtFrobenius(Polynomial g, Polynomial u) {
    g.requireField(base());
    Polynomial reduced = reduce(u);
    Polynomial value = Polynomial.zero(base());
    for (int e = g.degree(); e >= 0; e--) {
      value = frobenius(value).addMultiple(g.coefficient(e), reduced);
    }
    return value;
  }

  @Override
  public String toString() {
    return base() + "[x]/(" + modulus + ")";
  }
}
