package pcndb.producer;

import pcndb.integers.PrimePower;
import pcndb.support.InputException;

/**
 * An extension of degree n over F_q.
 *
 * @param field the size of the base field
 * @param n the degree, from 2 to {@link #MAX_DEGREE}
 */
public record Pair(PrimePower field, int n) {
  /** The largest supported degree. */
  public static final int MAX_DEGREE = 1024;

  /** Throws {@link InputException} if the degree is out of range. */
  public Pair {
    if (n < 2 || n > MAX_DEGREE) {
      throw new InputException("n = " + n + " is out of range: it must be from 2 to " + MAX_DEGREE);
    }
  }

  /** The size of the base field. */
  public int q() {
    return field.q();
  }

  @Override
  public String toString() {
    return "(q, n) = (" + field + ", " + n + ")";
  }
}
