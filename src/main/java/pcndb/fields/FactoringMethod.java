package pcndb.fields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import pcndb.fields.PolynomialFactorization.Factor;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;

/** The ways to factor a polynomial over F_q. All give the same result. */
public enum FactoringMethod {
  /** Distinct-degree and then equal-degree splitting, which is the faster. */
  CANTOR_ZASSENHAUS,
  /** Linear algebra on the Frobenius matrix, in time cubic in the degree. */
  BERLEKAMP;

  /**
   * Factors any nonzero polynomial. The random choices affect only the time taken.
   *
   * @throws InputException if f is 0
   * @throws UndecidedException if the deadline passes first
   */
  public PolynomialFactorization factor(Polynomial f, RandomGenerator random, Deadline deadline) {
    if (f.isZero()) {
      throw new InputException("the polynomial 0 has no factorization");
    }
    Function<Polynomial, List<Polynomial>> splitter =
        switch (this) {
          case CANTOR_ZASSENHAUS ->
              new CantorZassenhaus(f.field(), random, deadline)::splitSquarefree;
          case BERLEKAMP -> g -> Berlekamp.splitSquarefree(g, random, deadline);
        };
    List<Factor> factors = new ArrayList<>();
    collect(f.monic(), 1, splitter, factors);
    factors.sort(Comparator.comparing(Factor::polynomial, FactoringMethod::compare));
    return new PolynomialFactorization(Polynomial.of(f.field(), f.leadingCoefficient()), factors);
  }

  /** Collects the factors of f^power, peeling off one multiplicity at a time. */
  private static void collect(
      Polynomial f,
      int power,
      Function<Polynomial, List<Polynomial>> splitter,
      List<Factor> factors) {
    Polynomial repeated = f.gcd(f.derivative());
    // The factors whose multiplicity is prime to p and at least the current one.
    Polynomial remaining = f.divide(repeated);
    for (int multiplicity = 1; !remaining.isOne(); multiplicity++) {
      Polynomial higher = remaining.gcd(repeated);
      if (!higher.equals(remaining)) {
        for (Polynomial irreducible : splitter.apply(remaining.divide(higher))) {
          factors.add(new Factor(irreducible, multiplicity * power));
        }
      }
      remaining = higher;
      repeated = repeated.divide(higher);
    }
    if (!repeated.isOne()) {
      collect(pthRoot(repeated), power * f.field().p(), splitter, factors);
    }
  }

  private static Polynomial pthRoot(Polynomial f) {
    FiniteField field = f.field();
    int p = field.p();
    int[] root = new int[(f.degree() / p) + 1];
    for (int e = 0; e < root.length; e++) {
      root[e] = field.power(f.coefficient(e * p), field.q() / p);
    }
    return Polynomial.of(field, root);
  }

  private static int compare(Polynomial f, Polynomial g) {
    int e = Math.max(f.degree(), g.degree());
    while (e > 0 && f.coefficient(e) == g.coefficient(e)) {
      e--;
    }
    return Integer.compare(f.coefficient(e), g.coefficient(e));
  }
}
