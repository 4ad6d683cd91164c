package pcndb.tables.syntax;

/** Which end of a coefficient list is the constant term. */
public enum ListOrder {
  /** Not stated: a list is read in the one direction that makes it monic, or refused. */
  UNSTATED,
  /** Constant term first, as Sage's {@code list} and PARI's {@code Vecrev} print. */
  ASCENDING,
  /** Leading coefficient first, as PARI's {@code Vec} and SymPy's {@code all_coeffs} print. */
  DESCENDING
}
