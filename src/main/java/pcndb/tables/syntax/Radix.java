package pcndb.tables.syntax;

import java.util.stream.Stream;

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
    return Stream.of(values())
        .filter(radix -> radix != UNSTATED && radix.base == base)
        .findFirst()
        .orElseThrow(() -> Faults.fault("--radix %s: it must be 2, 8, 10 or 16", base));
  }

  int base() {
    return base;
  }
}
