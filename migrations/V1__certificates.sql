-- Format version 1. A released migration is never edited; schema/schema.sql explains each table.

PRAGMA application_id = 1346588228;
PRAGMA user_version = 1;

CREATE TABLE certificates (
  n INTEGER NOT NULL,
  q INTEGER NOT NULL,
  p INTEGER NOT NULL,
  r INTEGER NOT NULL,
  modulus TEXT,
  polynomial TEXT NOT NULL,
  weight INTEGER NOT NULL,
  PRIMARY KEY (n, q)
) STRICT, WITHOUT ROWID;

CREATE TABLE factors (
  n INTEGER NOT NULL,
  q INTEGER NOT NULL,
  prime TEXT NOT NULL,
  exponent INTEGER NOT NULL,
  witness_index INTEGER NOT NULL,
  witness_value INTEGER NOT NULL,
  PRIMARY KEY (n, q, prime)
) STRICT, WITHOUT ROWID;

CREATE TABLE normality_witnesses (
  n INTEGER NOT NULL,
  q INTEGER NOT NULL,
  d INTEGER NOT NULL,
  determinant INTEGER NOT NULL,
  PRIMARY KEY (n, q, d)
) STRICT, WITHOUT ROWID;

CREATE TABLE prime_proofs (
  prime TEXT NOT NULL,
  method TEXT NOT NULL,
  proof TEXT NOT NULL,
  PRIMARY KEY (prime)
) STRICT, WITHOUT ROWID;

CREATE TABLE completeness_claims (
  n INTEGER NOT NULL,
  min_q INTEGER NOT NULL,
  max_q INTEGER NOT NULL,
  PRIMARY KEY (n, min_q, max_q)
) STRICT, WITHOUT ROWID;

CREATE TABLE verdicts (
  n INTEGER NOT NULL,
  q INTEGER NOT NULL,
  PRIMARY KEY (n, q)
) STRICT, WITHOUT ROWID;

CREATE TABLE counts (
  n INTEGER NOT NULL,
  q INTEGER NOT NULL,
  normal TEXT NOT NULL,
  primitive_normal TEXT,
  completely_normal TEXT NOT NULL,
  primitive_completely_normal TEXT,
  method TEXT NOT NULL,
  PRIMARY KEY (n, q)
) STRICT, WITHOUT ROWID;

CREATE VIEW pcn_polynomials (n, q, p, r, modulus, polynomial, weight, minimal, verified) AS
SELECT c.n, c.q, c.p, c.r, c.modulus, c.polynomial, c.weight, 1,
       EXISTS (SELECT 1 FROM verdicts v WHERE v.n = c.n AND v.q = c.q)
FROM certificates c;

CREATE VIEW order_factors (n, q, prime, exponent) AS
SELECT n, q, prime, exponent FROM factors;

CREATE VIEW coverage_by_degree (n, pairs, verified, min_q, max_q, complete) AS
SELECT c.n, count(*), sum(c.verified), min(c.q), max(c.q),
       EXISTS (SELECT 1 FROM completeness_claims k
               WHERE k.n = c.n AND k.min_q <= 2 AND k.max_q >= c.n * c.n * c.n * c.n - 1)
FROM pcn_polynomials c GROUP BY c.n;

CREATE VIEW pairs_without_trinomial (n, q, p, r, polynomial, weight, verified) AS
SELECT n, q, p, r, polynomial, weight, verified FROM pcn_polynomials WHERE weight > 3;

CREATE VIEW trinomial_evidence (n, r, primes, largest_p, without_trinomial, largest_p_without_trinomial) AS
SELECT n, r, count(*), max(p), sum(weight > 3), max(CASE WHEN weight > 3 THEN p END)
FROM certificates GROUP BY n, r;
