package pcndb.tables.syntax;

/** What a polynomial is wanted for, which decides the readings that are sensible. */
public enum Role {
  /** It defines a field, so it is no constant, and most likely monic. */
  DEFINING,
  /** The same, and its degree is certain, so that 0x11b has one reading only. */
  MODULUS,
  /** Any polynomial, such as one to factor. */
  ANY,
  /** An element of an extension: neither its leading nor its constant term is likely to be 1. */
  ELEMENT
}
