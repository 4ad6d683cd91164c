package pcndb.checker;

import java.util.Locale;

/** The things that a file claims, any of which can be found false. */
public enum Claim {
  /** The views are those of the schema, and there is no trigger. */
  SCHEMA,
  /** Evidence belongs to a certificate and stays within the format's limits. */
  FORMAT,
  /** p is prime and q = p^r. */
  FIELD,
  /** The modulus is the Conway polynomial. */
  MODULUS,
  /** The polynomial is monic, of degree n, written canonically, and has the stated weight. */
  POLYNOMIAL,
  /** The prime powers multiply to q^n − 1. */
  FACTORIZATION,
  /** Each factor is prime, and each proof is valid. */
  PRIMALITY,
  /** The polynomial is irreducible. */
  IRREDUCIBILITY,
  /** Its root is primitive. */
  PRIMITIVITY,
  /** The stored primitivity witnesses are the right values. */
  PRIMITIVITY_WITNESS,
  /** Its root is normal over every intermediate field. */
  NORMALITY,
  /** The stored determinants are the right values. */
  NORMALITY_WITNESS,
  /** No earlier polynomial is PCN. */
  MINIMALITY,
  /** A range that is claimed complete has all its certificates. */
  COMPLETENESS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
