package pcndb.normal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import pcndb.integers.Factorization;
import pcndb.support.Deadline;
import pcndb.support.InputException;

/** The shares of normal and primitive normal elements in F_{q^n}, and lower bounds for them. */
public final class Shares {
  private static final MathContext PRECISION = MathContext.DECIMAL128;

  /**
   * A fraction in lowest terms.
   *
   * @param numerator the numerator
   * @param denominator the denominator, positive
   */
  public record Fraction(BigInteger numerator, BigInteger denominator) {
    /** The value, rounded. */
    public double doubleValue() {
      // Converting huge integers to decimal is slow, and their low bits do not matter.
      int excess = Math.max(0, denominator.bitLength() - 256);
      return quotient(numerator.shiftRight(excess), denominator.shiftRight(excess)).doubleValue();
    }

    @Override
    public String toString() {
      return numerator + "/" + denominator;
    }
  }

  private Shares() {}

  /** The exact share N(q, n)/q^n of normal elements. */
  public static Fraction normal(Decomposition pair) {
    // N is q^(n − n') times a product of numbers q^e − 1, which are prime to q.
    Decomposition separable = new Decomposition(pair.base(), pair.base().primeToP(pair.n()));
    return new Fraction(separable.normalElements(), pair.base().q().pow(separable.n()));
  }

  /**
   * The lower bound of von zur Gathen and Giesbrecht for the share of normal elements: 1/34 if n ≤
   * q^4, and otherwise 1/(16 log_q n).
   */
  public static double normalBound(Decomposition pair) {
    BigInteger q = pair.base().q();
    return q.pow(4).compareTo(BigInteger.valueOf(pair.n())) >= 0
        ? 1.0 / 34
        : Math.log(q.doubleValue()) / (16 * Math.log(pair.n()));
  }

  /**
   * How many random draws find a normal element, by {@link #normalBound}, except with the given
   * probability.
   *
   * @throws InputException unless the probability lies strictly between 0 and 1
   */
  public static int drawsNeeded(Decomposition pair, double failureProbability) {
    if (!(failureProbability > 0 && failureProbability < 1)) {
      throw new InputException(
          "the failure probability " + failureProbability + " is not strictly between 0 and 1");
    }
    return (int) Math.ceil(Math.log(failureProbability) / Math.log1p(-normalBound(pair)));
  }

  /**
   * Carlitz's lower bound φ(q^n − 1)·N/q^(2n) − 2^(ω + Ω)/q^(n/2) for the share of primitive normal
   * elements, where ω and Ω count the distinct prime factors of q^n − 1 and of x^n − 1. It says
   * nothing when it is negative.
   *
   * @throws pcndb.support.UndecidedException if q^n − 1 is not factored by the deadline
   */
  public static BigDecimal carlitzBound(Decomposition pair, Deadline deadline) {
    Factorization order = GroupOrders.factor(pair.base(), pair.n(), deadline);
    BigInteger size = order.product().add(BigInteger.ONE);
    BigInteger primitive = GroupOrders.totient(order.product(), order.primes());
    BigDecimal main = quotient(primitive.multiply(pair.normalElements()), size.multiply(size));
    BigInteger characters =
        BigInteger.ONE.shiftLeft(order.primes().size() + pair.irreducibleFactors());
    BigDecimal error = quotient(characters.multiply(characters), size).sqrt(PRECISION);
    return main.subtract(error, MathContext.DECIMAL64);
  }

  private static BigDecimal quotient(BigInteger a, BigInteger b) {
    return new BigDecimal(a).divide(new BigDecimal(b), PRECISION);
  }
}
