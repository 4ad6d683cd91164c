package pcndb.tables.syntax;

import pcndb.support.InputException;

/** The base of an integer that stands for a polynomial and has no prefix such as 0x. */
public enum Radix implements Choice {
  UNSTATED(0),
  BINARY(2),
  OCTAL(8),
  DECIMAL(10),
  HEXADECIMAL(16);

  private final int base;

  Radix(int base) {
    this.base = base;
  }

  /** The radix for 2, 8, 10 or 16. */
  public static Radix of(int base) {
    for (Radix radix : values()) {
      if (radix != UNSTATED && radix.base == base) {
        return radix;
      }
    }
    throw new InputException("--radix " + base + ": it must be 2, 8, 10 or 16");
  }

  int base() {
    return base;
  }
}
