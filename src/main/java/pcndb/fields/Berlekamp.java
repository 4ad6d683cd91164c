package pcndb.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;

/**
 * Berlekamp's factorization over F_q. For squarefree f, the g with g^q ≡ g (mod f) are those that
 * are constant modulo each irreducible factor, so a gcd separates factors with different constants.
 */
public final class Berlekamp {
  private Berlekamp() {}

  /**
   * Factors any nonzero polynomial. The random choices affect only the time taken.
   *
   * @throws InputException if f is 0
   * @throws UndecidedException if the deadline passes first
   */
  public static PolynomialFactorization factor(
      Polynomial f, RandomGenerator random, Deadline deadline) {
    return FactoringMethod.BERLEKAMP.factor(f, random, deadline);
  }

  /** The irreducible factors of a monic squarefree f of positive degree. */
  static List<Polynomial> splitSquarefree(Polynomial f, RandomGenerator random, Deadline deadline) {
    FiniteField field = f.field();
    Matrix fixed = Extension.of(f).frobeniusMatrix().subtract(Matrix.identity(field, f.degree()));
    List<int[]> kernel = fixed.kernel();
    CantorZassenhaus splitter = new CantorZassenhaus(field, random, deadline);
    List<Polynomial> parts = List.of(f);
    for (int i = 0; parts.size() < kernel.size(); i++) {
      if (deadline.expired()) {
        throw new UndecidedException("the time ran out in Berlekamp's algorithm");
      }
      List<Polynomial> finer = new ArrayList<>();
      for (Polynomial part : parts) {
        splitter.splitByValues(part, Polynomial.of(field, kernel.get(i)), finer);
      }
      parts = finer;
    }
    return parts;
  }
}
