package pcndb.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import pcndb.fields.Berlekamp;
import pcndb.fields.Polynomial;
import pcndb.fields.PolynomialFactorization.Factor;
import pcndb.support.InputException;

/**
 * Constructions by linear algebra on σ in the basis 1, x, …, x^(n−1). Their results depend only on
 * the field and its modulus.
 */
public final class LinearConstructions {
  private final GaloisField field;

  /** Constructions in this field. */
  public LinearConstructions(GaloisField field) {
    this.field = field;
  }

  /** A normal element, as an element of q-order x^n − 1. */
  public Polynomial normal() {
    return withOrder(field.annihilator());
  }

  /**
   * An element of q-order g = Π h^e: the sum, over the factors h, of a vector in the kernel of
   * h^e(σ) outside the kernel of h^(e−1)(σ).
   *
   * @throws InputException unless g is a monic divisor of x^n − 1
   */
  public Polynomial withOrder(Polynomial g) {
    List<Polynomial> vectors = kernelVectors(factorsOfDivisor(g));
    return vectors.stream().reduce(Polynomial.zero(field.base()), Polynomial::add);
  }

  /**
   * A normal element by Stepanov and Shparlinski's eigenvectors: for each irreducible factor h of
   * x^n − 1, an eigenvector of σ at a root of h, added to its conjugates.
   *
   * @throws InputException unless gcd(n, q) = 1
   */
  public Polynomial normalFromEigenvectors() {
    requireCoprime("eigenvector");
    List<Factor> factors = factorsOfDivisor(field.annihilator());
    List<Polynomial> vectors = kernelVectors(factors);
    Polynomial sum = Polynomial.zero(field.base());
    for (int i = 0; i < factors.size(); i++) {
      // For v in the kernel of h(σ), (h/(x − ζ))(σ)(v) is an eigenvector at the root ζ. Its
      // conjugates belong to the other roots, and Σ h/(x − ζ) = h', so F_q(ζ) need not be built.
      Polynomial derivative = factors.get(i).polynomial().derivative();
      sum = sum.add(field.extension().evaluateAtFrobenius(derivative, vectors.get(i)));
    }
    return sum;
  }

  /**
   * A normal element by Stepanov and Shparlinski's greedy method: each basis vector is added with
   * the first of n + 1 fixed multipliers that gives the conjugates the greatest rank.
   *
   * @throws InputException unless gcd(n, q) = 1 and q &gt; n
   */
  public Polynomial normalGreedily() {
    requireCoprime("greedy");
    if (field.base().q() <= field.degree()) {
      throw new InputException(
          "the greedy method needs q > n, but q = "
              + field.base().q()
              + " and n = "
              + field.degree());
    }
    Polynomial sum = Polynomial.zero(field.base());
    // A basis vector that is left out cannot raise the rank, so its multiplier is 0.
    for (Conjugates vector : generatingBasisVectors()) {
      sum = raiseRank(sum, vector);
    }
    return sum;
  }

  /**
   * The rank is n less the degree of Hensel's gcd. At best that gcd keeps just the factors common
   * to both summands, and each other factor of x^n − 1 rules out at most one multiplier.
   */
  private Polynomial raiseRank(Polynomial u, Conjugates vector) {
    Polynomial best = field.conjugates(u).henselGcd().gcd(vector.henselGcd());
    // The multiplier 0 cannot do, since the vector lies outside the span of u's conjugates.
    for (int multiplier = 1; multiplier <= field.degree(); multiplier++) {
      Polynomial sum = u.addMultiple(multiplier, vector.get(0));
      if (field.conjugates(sum).henselGcd().equals(best)) {
        return sum;
      }
    }
    throw new AssertionError("n + 1 multipliers always suffice");
  }

  /**
   * The kernel of h^e(σ) is the image of ((x^n − 1)/h^e)(σ). The image of a vector escapes the
   * kernel of h^(e−1)(σ) exactly when h does not divide the vector's Hensel gcd.
   */
  private List<Polynomial> kernelVectors(List<Factor> factors) {
    Polynomial[] vectors = new Polynomial[factors.size()];
    for (Conjugates candidate : generatingBasisVectors()) {
      Polynomial gcd = candidate.henselGcd();
      for (int i = 0; i < vectors.length; i++) {
        Polynomial h = factors.get(i).polynomial();
        if (vectors[i] == null && !gcd.mod(h).isZero()) {
          vectors[i] = candidate.apply(field.cofactor(h.power(factors.get(i).multiplicity())), 1);
        }
      }
    }
    return List.of(vectors);
  }

  /** The basis vectors that lie outside the span of the conjugates of those before them. */
  private Iterable<Conjugates> generatingBasisVectors() {
    Span span = new Span(field.base(), field.degree());
    List<Polynomial> vectors = new ArrayList<>();
    for (int j = 0; span.rank() < field.degree(); j++) {
      Budget.check(field.deadline(), "spanning the field");
      Polynomial vector = Polynomial.monomial(field.base(), 1, j);
      int before = span.rank();
      Polynomial conjugate = vector;
      while (span.add(field.extension().coordinates(conjugate))) {
        conjugate = field.extension().frobenius(conjugate);
      }
      if (span.rank() > before) {
        vectors.add(vector);
      }
    }
    // Lazily, since up to n vectors have n conjugates each.
    return () -> vectors.stream().map(field::conjugates).iterator();
  }

  private List<Factor> factorsOfDivisor(Polynomial g) {
    field.requireOrder(g);
    return Berlekamp.factor(g, new Random(1), field.deadline()).factors();
  }

  private void requireCoprime(String method) {
    int p = field.base().p();
    if (field.degree() % p == 0) {
      throw new InputException(
          "the %s method needs gcd(n, q) = 1, but p = %s divides n = %s"
              .formatted(method, p, field.degree()));
    }
  }
}
