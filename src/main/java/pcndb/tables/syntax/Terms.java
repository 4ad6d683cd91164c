package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.require;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * Arithmetic on sparse polynomials (exponent to nonzero code) while one text is evaluated. It
 * meters its work, since a short text such as (x + a)^4000 can stand for a great deal.
 */
final class Terms {
  private static final long MAX_WORK = 40_000_000;
  private static final int WORK_PER_TERM = 12;

  private final Scalars scalars;
  private long work;

  Terms(Scalars scalars) {
    this.scalars = scalars;
  }

  static Map<Integer, Integer> monomial(int coefficient, int exponent) {
    return new HashMap<>(coefficient == 0 ? Map.of() : Map.of(exponent, coefficient));
  }

  static int degree(Map<Integer, Integer> f) {
    return f.isEmpty() ? -1 : Collections.max(f.keySet());
  }

  /** Adds c · x^shift · f to the sum. */
  void addMultiple(Map<Integer, Integer> sum, int c, int shift, Map<Integer, Integer> f) {
    spend(f.size());
    for (var term : f.entrySet()) {
      int at = term.getKey() + shift;
      sum.put(at, scalars.add(sum.getOrDefault(at, 0), scalars.multiply(c, term.getValue())));
      sum.remove(at, 0);
    }
  }

  Map<Integer, Integer> multiply(Map<Integer, Integer> f, Map<Integer, Integer> g) {
    LimitException.requireDegree((long) degree(f) + degree(g));
    Map<Integer, Integer> product = new HashMap<>();
    f.forEach((exponent, coefficient) -> addMultiple(product, coefficient, exponent, g));
    return product;
  }

  Map<Integer, Integer> divide(Map<Integer, Integer> f, Map<Integer, Integer> divisor) {
    require(degree(divisor) <= 0, "division by the variable does not give a polynomial");
    spend(2L * Integer.SIZE);
    return multiply(f, monomial(scalars.invert(divisor.getOrDefault(0, 0)), 0));
  }

  Map<Integer, Integer> power(Map<Integer, Integer> f, BigInteger exponent) {
    int degree = Math.max(degree(f), 0);
    long resultDegree = exponent.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue() * degree;
    LimitException.requireDegree(resultDegree);
    if (f.size() <= 1) {
      spend(exponent.bitLength());
      return monomial(scalars.power(f.getOrDefault(degree, 0), exponent), (int) resultDegree);
    }
    Map<Integer, Integer> result = monomial(1, 0);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = multiply(result, result);
      result = exponent.testBit(bit) ? multiply(result, f) : result;
    }
    return result;
  }

  private void spend(long products) {
    work += products * (WORK_PER_TERM + scalars.size.r());
    require(work <= MAX_WORK, "the expression is too large to expand: write it as a sum of terms");
  }
}
