package pcndb.fields;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import pcndb.fields.PolynomialFactorization.Factor;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;

/**
 * Berlekamp's factorization over F_q. For squarefree f, the g with g^q ≡ g (mod f) are those that
 * are constant modulo each irreducible factor, so a gcd separates factors with different constants.
 */
public final class Berlekamp {
  /** Up to here every constant is tried; larger fields split at random. */
  private static final int MAX_EXHAUSTED_Q = 16;

  private final FiniteField field;
  private final RandomGenerator random;
  private final Deadline deadline;
  private final List<Factor> factors = new ArrayList<>();

  private Berlekamp(FiniteField field, RandomGenerator random, Deadline deadline) {
    this.field = field;
    this.random = random;
    this.deadline = deadline;
  }

  /**
   * Factors any nonzero polynomial. The random choices affect only the time taken.
   *
   * @throws InputException if f is 0
   * @throws UndecidedException if the deadline passes first
   */
  public static PolynomialFactorization factor(
      Polynomial f, RandomGenerator random, Deadline deadline) {
    if (f.isZero()) {
      throw new InputException("the polynomial 0 has no factorization");
    }
    Berlekamp run = new Berlekamp(f.field(), random, deadline);
    run.collect(f.monic(), 1);
    run.factors.sort(Comparator.comparing(Factor::polynomial, Berlekamp::compare));
    return new PolynomialFactorization(
        Polynomial.of(f.field(), f.leadingCoefficient()), run.factors);
  }

  /** Collects the factors of f^power, peeling off one multiplicity at a time. */
  private void collect(Polynomial f, int power) {
    Polynomial repeated = f.gcd(f.derivative());
    // The factors whose multiplicity is prime to p and at least the current one.
    Polynomial remaining = f.divide(repeated);
    for (int multiplicity = 1; !remaining.isOne(); multiplicity++) {
      Polynomial higher = remaining.gcd(repeated);
      for (Polynomial irreducible : splitSquarefree(remaining.divide(higher))) {
        factors.add(new Factor(irreducible, multiplicity * power));
      }
      remaining = higher;
      repeated = repeated.divide(higher);
    }
    if (!repeated.isOne()) {
      collect(pthRoot(repeated), power * field.p());
    }
  }

  private Polynomial pthRoot(Polynomial f) {
    int p = field.p();
    int[] root = new int[(f.degree() / p) + 1];
    for (int e = 0; e < root.length; e++) {
      root[e] = field.power(f.coefficient(e * p), field.q() / p);
    }
    return Polynomial.of(field, root);
  }

  private List<Polynomial> splitSquarefree(Polynomial f) {
    if (f.isOne()) {
      return List.of();
    }
    Matrix fixed = Extension.of(f).frobeniusMatrix().subtract(Matrix.identity(field, f.degree()));
    List<Polynomial> kernel = fixed.kernel().stream().map(g -> Polynomial.of(field, g)).toList();
    List<Polynomial> parts = List.of(f);
    for (int round = 0; parts.size() < kernel.size(); round++) {
      if (deadline.expired()) {
        throw new UndecidedException("the time ran out in Berlekamp's algorithm");
      }
      if (field.q() > MAX_EXHAUSTED_Q) {
        parts = refine(parts, vanishingAtHalf(kernel, f));
      } else {
        for (int c = 0; c < field.q(); c++) {
          parts = refine(parts, kernel.get(round).subtract(Polynomial.of(field, c)));
        }
      }
    }
    return parts;
  }

  /** A random polynomial that each irreducible factor of f divides with probability near 1/2. */
  private Polynomial vanishingAtHalf(List<Polynomial> kernel, Polynomial f) {
    Polynomial g = Polynomial.zero(field);
    for (Polynomial member : kernel) {
      g = g.addMultiple(random.nextInt(field.q()), member);
    }
    if (field.p() != 2) {
      return g.powerMod(BigInteger.valueOf(field.q() / 2), f).subtract(Polynomial.one(field));
    }
    Polynomial trace = g;
    for (int i = 1; i < field.r(); i++) {
      trace = trace.multiply(trace).mod(f).add(g);
    }
    return trace;
  }

  private static List<Polynomial> refine(List<Polynomial> parts, Polynomial g) {
    List<Polynomial> finer = new ArrayList<>();
    for (Polynomial part : parts) {
      Polynomial common = part.gcd(g);
      if (common.isOne() || common.equals(part)) {
        finer.add(part);
      } else {
        finer.add(common);
        finer.add(part.divide(common));
      }
    }
    return finer;
  }

  private static int compare(Polynomial f, Polynomial g) {
    int e = Math.max(f.degree(), g.degree());
    while (e > 0 && f.coefficient(e) == g.coefficient(e)) {
      e--;
    }
    return Integer.compare(f.coefficient(e), g.coefficient(e));
  }
}
