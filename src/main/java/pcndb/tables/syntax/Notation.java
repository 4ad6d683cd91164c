package pcndb.tables.syntax;

/** What a text of numbers alone stands for. An expression is read as such under each of them. */
public enum Notation implements Choice {
  /** Recognised where only one reading is sensible. */
  AUTO,
  /** A list of coefficients; one number is a constant. */
  COEFFICIENTS,
  /** The exponents of the terms, whose coefficients are all 1. */
  EXPONENTS,
  /** The taps of a binary shift register: exponents, with the 0 left out. */
  TAPS,
  /** One integer, whose digits in base q are the coefficients' codes. */
  INTEGER,
  /** One integer, whose bits are the coefficients without the constant term 1. */
  KOOPMAN,
  /** What FLINT's {@code _print} functions write. */
  FLINT,
  /** What NTL writes, in brackets or in its own hexadecimal form. */
  NTL,
  /** One integer, whose bits are the coefficients without the leading one. */
  CRC,
  /** One decimal integer, whose bits are the coefficients without the leading and the constant. */
  SOBOL;

  boolean omitsTerms() {
    return this == TAPS || this == KOOPMAN || this == CRC || this == SOBOL;
  }

  void requireField(int q) {
    Faults.require(q == 2 || !omitsTerms(), "%s is for F_2, but the field is F_%s", option(), q);
  }
}
