package pcndb.normal;

import java.math.BigInteger;
import pcndb.fields.Polynomial;
import pcndb.integers.Factorization;
import pcndb.integers.Factorization.Factor;
import pcndb.support.Deadline;
import pcndb.support.InputException;

/** The cyclic group E* of order q^n − 1: orders of elements, and primitive elements. */
public final class MultiplicativeGroup {
  private final GaloisField field;
  private final Factorization order;

  MultiplicativeGroup(GaloisField field, Factorization order) {
    this.field = field;
    this.order = order;
  }

  /**
   * Factors q^n − 1 and proves the factors prime.
   *
   * @throws pcndb.support.UndecidedException if the field's deadline passes first
   */
  public static MultiplicativeGroup of(GaloisField field) {
    Deadline deadline = field.deadline();
    return new MultiplicativeGroup(
        field, GroupOrders.factor(field.decomposition().base(), field.degree(), deadline));
  }

  /** The factorization of q^n − 1. */
  public Factorization order() {
    return order;
  }

  /** The least m ≥ 1 with u^m = 1; throws {@link InputException} if u is 0. */
  public BigInteger orderOf(Polynomial u) {
    if (field.extension().reduce(u).isZero()) {
      throw new InputException("0 has no multiplicative order");
    }
    BigInteger m = order.product();
    for (BigInteger prime : order.primes()) {
      while (m.mod(prime).signum() == 0 && power(u, m.divide(prime)).isOne()) {
        m = m.divide(prime);
      }
    }
    return m;
  }

  /** Whether u generates the group. */
  public boolean isPrimitive(Polynomial u) {
    return !field.extension().reduce(u).isZero() && orderOf(u).equals(order.product());
  }

  /**
   * A primitive element by Gauss's method, with no random choice: the element in hand is merged
   * with the next one outside its subgroup, until its order is q^n − 1.
   */
  public Polynomial primitiveElement() {
    Polynomial element = Polynomial.one(field.base());
    BigInteger reached = BigInteger.ONE;
    // The constants would use up q candidates inside one small subgroup, so start at x.
    for (long code = field.degree() == 1 ? 1 : field.base().q();
        !reached.equals(order.product());
        code++) {
      Polynomial next = elementNumbered(code);
      if (!power(next, reached).isOne()) {
        BigInteger nextOrder = orderOf(next);
        element = merge(element, reached, next, nextOrder);
        reached = reached.multiply(nextOrder).divide(reached.gcd(nextOrder));
      }
    }
    return element;
  }

  GaloisField field() {
    return field;
  }

  /** Splits lcm(e, f) into coprime parts of e and f, and multiplies powers of those orders. */
  private Polynomial merge(Polynomial x, BigInteger e, Polynomial y, BigInteger f) {
    BigInteger xExponent = BigInteger.ONE;
    BigInteger yExponent = BigInteger.ONE;
    for (Factor factor : order.factors()) {
      BigInteger whole = factor.prime().pow(factor.exponent());
      if (e.gcd(whole).compareTo(f.gcd(whole)) >= 0) {
        yExponent = yExponent.multiply(f.gcd(whole));
      } else {
        xExponent = xExponent.multiply(e.gcd(whole));
      }
    }
    return field.extension().multiply(power(x, xExponent), power(y, yExponent));
  }

  private Polynomial elementNumbered(long code) {
    int q = field.base().q();
    int[] digits = new int[field.degree()];
    long rest = code;
    for (int i = 0; i < digits.length; i++, rest /= q) {
      digits[i] = (int) (rest % q);
    }
    return Polynomial.of(field.base(), digits);
  }

  private Polynomial power(Polynomial u, BigInteger e) {
    Budget.check(field.deadline(), "finding a multiplicative order");
    return field.extension().power(u, e);
  }
}
