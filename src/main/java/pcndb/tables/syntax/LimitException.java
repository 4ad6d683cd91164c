package pcndb.tables.syntax;

import pcndb.integers.PrimePower;
import pcndb.support.InputException;

/** The input is understood, but its field or degree is larger than we can work with. */
public final class LimitException extends InputException {
  private static final long serialVersionUID = 1L;

  public LimitException(String message) {
    super(message);
  }

  /** F_{p^r}. A p that is not prime is a plain fault, and no matter of limits. */
  public static PrimePower field(int p, int r) {
    if (r > 1 && Math.pow(new PrimePower(p, 1).q(), r) > PrimePower.MAX_NON_PRIME) {
      throw new LimitException(
          "q = " + p + "^" + r + " is too large: a q that is not prime must be at most 2^22");
    }
    return new PrimePower(p, r);
  }

  static void requireDegree(long degree) {
    if (degree > PolynomialParser.MAX_DEGREE) {
      throw new LimitException("the degree is above the limit of " + PolynomialParser.MAX_DEGREE);
    }
  }
}
