package pcndb.checker.verify;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import pcndb.checker.CheckedPair;
import pcndb.checker.Claim;
import pcndb.checker.Failure;
import pcndb.checker.Scope;
import pcndb.checker.algebra.Ring;
import pcndb.checker.read.Database;
import pcndb.checker.read.EvidenceReader;

/** What a file claims beyond its certificates: that ranges are complete and no row is a stray. */
final class FileClaims {
  /** A claim can span billions of missing pairs, so only this many of each degree are named. */
  private static final int MAX_NAMED = 1000;

  private final Database database;
  private final Scope scope;
  private final Consumer<Failure> failures;

  private int missingInDegree;
  private long checkedUpTo; // Claims may overlap, and no q is looked for twice.

  FileClaims(Database database, Scope scope, Consumer<Failure> failures) {
    this.database = database;
    this.scope = scope;
    this.failures = failures;
  }

  void check() throws SQLException {
    for (String table : List.of("factors", "normality_witnesses")) {
      checkNoStrays(table);
    }
    String sql = "SELECT n, min_q, max_q FROM completeness_claims ORDER BY n, min_q";
    try (ResultSet claims = database.query(sql)) {
      long degree = 0;
      while (database.next(claims)) {
        long n = claims.getLong(1);
        if (n != degree) {
          degree = n;
          checkedUpTo = 0;
          missingInDegree = 0;
        }
        Scope.Range claimed = new Scope.Range(claims.getLong(2), claims.getLong(3));
        for (Scope.Range part : scope.parts(n)) {
          checkClaim(n, claimed.intersection(part));
        }
      }
    }
  }

  private void checkClaim(long n, Scope.Range range) throws SQLException {
    long max = range.max();
    if (range.min() > max) {
      return;
    }
    if (n < 2 || n > Ring.MAX_DEGREE || max > Integer.MAX_VALUE) {
      String reason = "the claim for n = " + n + " up to q = " + max + " is beyond the limits";
      failures.accept(Failure.refuted(null, Claim.COMPLETENESS, reason));
    } else if (max > checkedUpTo) {
      checkComplete(n, Math.max(range.min(), checkedUpTo + 1), max);
      checkedUpTo = max;
    }
  }

  private void checkNoStrays(String table) throws SQLException {
    String sql =
        "SELECT n, q FROM (SELECT DISTINCT n, q FROM "
            + table
            + ") e"
            + " WHERE NOT EXISTS (SELECT 1 FROM certificates c WHERE c.n = e.n AND c.q = e.q)";
    try (ResultSet rows = database.query(sql)) {
      while (rows.next()) {
        CheckedPair pair = EvidenceReader.pair(rows);
        if (scope.contains(pair)) {
          failures.accept(
              Failure.refuted(
                  pair, Claim.FORMAT, "it has rows in " + table + " but no certificate"));
        }
      }
    }
  }

  /** Walks through the checker's own list of prime powers beside the stored ones. */
  private void checkComplete(long n, long min, long max) throws SQLException {
    String sql = "SELECT q FROM certificates WHERE n = ? AND q BETWEEN ? AND ? ORDER BY q";
    try (ResultSet rows = database.query(sql, n, min, max)) {
      long stored = 0;
      for (long q = Coverage.primePowerFrom(min);
          q <= max && missingInDegree < MAX_NAMED;
          q = Coverage.primePowerFrom(q + 1)) {
        while (stored < q) {
          stored = database.next(rows) ? rows.getLong(1) : Long.MAX_VALUE;
        }
        if (stored != q) {
          String more = ++missingInDegree == MAX_NAMED ? "; later gaps are not listed" : "";
          String reason = "the certificate is missing from a range that is claimed complete" + more;
          failures.accept(Failure.refuted(new CheckedPair(n, q), Claim.COMPLETENESS, reason));
        }
      }
    }
  }
}
