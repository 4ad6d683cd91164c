package pcndb.producer;

import pcndb.fields.FiniteField;

/**
 * The nonzero elements of F_q in the order of docs/mathematics.md: as polynomials in a, by the
 * number of terms, then their exponents, then their coefficients from the highest down.
 */
final class ElementOrder {
  static final int FIRST = 1;

  /** Follows the last element. */
  static final int END = 0;

  private final int p;
  private final int r;

  ElementOrder(FiniteField field) {
    p = field.p();
    r = field.r();
  }

  /** The element after a nonzero one, or {@link #END}. */
  int next(int code) {
    int next = code;
    int support = 0;
    // Count with the nonzero digits, which run from 1 to p − 1. The lowest moves fastest.
    for (int e = 0, rest = code, unit = 1; rest != 0; e++, rest /= p, unit *= p) {
      int digit = rest % p;
      if (digit != 0) {
        if (digit < p - 1) {
          return next + unit;
        }
        next -= (digit - 1) * unit;
        support |= 1 << e;
      }
    }
    return firstWithExponents(nextSupport(support));
  }

  /** The set of exponents after this one, both as bit masks; the empty set after the last. */
  private int nextSupport(int support) {
    // The exponents packed against the top cannot move. The next one does, and they close up to it.
    int packed = Integer.numberOfLeadingZeros(~(support << (Integer.SIZE - r)));
    if (packed == r) {
      return 0;
    }
    int run = (1 << (packed + 1)) - 1;
    int lower = support & ((1 << (r - packed)) - 1);
    int moving = Integer.highestOneBit(lower);
    return lower == 0 ? run : (lower - moving) | (run * 2 * moving);
  }

  private int firstWithExponents(int support) {
    int code = 0;
    for (int e = r - 1; e >= 0; e--) {
      code = (code * p) + ((support >> e) & 1);
    }
    return code;
  }
}
