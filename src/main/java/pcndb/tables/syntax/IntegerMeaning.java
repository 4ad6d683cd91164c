package pcndb.tables.syntax;

/** What an integer coefficient stands for over a field that is not prime. */
public enum IntegerMeaning implements Choice {
  /** Not stated: a residue, with a warning if it could be another element's code. */
  UNSTATED,
  /** Σ c_i p^i stands for Σ c_i a^i, as in galois. */
  CODES,
  /** It is reduced modulo p, as in Sage. */
  RESIDUES
}
