package pcndb.checker.read;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pcndb.checker.CheckedPair;
import pcndb.checker.Claim;
import pcndb.checker.algebra.Notation;
import pcndb.checker.algebra.PrimeStep;
import pcndb.checker.algebra.Ring;
import pcndb.checker.algebra.SmallIntegers;
import pcndb.checker.read.Certificate.Determinant;
import pcndb.checker.read.Certificate.Factor;
import pcndb.checker.read.Certificate.Head;
import pcndb.checker.read.Certificate.Proof;

/** Gathers the rows of one certificate, within limits that bound the memory it takes. */
public final class EvidenceReader {
  /** The most factors, and the most proof steps, of one certificate. */
  public static final int MAX_ROWS = 4096;

  /** The start of a query whose rows {@link #read} takes. */
  public static final String HEADS =
      "SELECT n, q, p, r, modulus, polynomial, weight FROM certificates";

  private final Database database;

  public EvidenceReader(Database database) {
    this.database = database;
  }

  /** The key of a row that starts with n and q. */
  public static CheckedPair pair(ResultSet row) throws SQLException {
    return new CheckedPair(row.getLong(1), row.getLong(2));
  }

  /** Throws a {@link Rejection} if evidence is unreadable, missing or beyond the limits. */
  public Certificate read(ResultSet row) throws SQLException {
    CheckedPair pair = pair(row);
    Head head =
        new Head(
            pair,
            row.getLong(3),
            row.getLong(4),
            row.getString(5),
            row.getString(6),
            row.getLong(7));
    if (pair.n() < 2 || pair.n() > Ring.MAX_DEGREE) {
      throw new Rejection(Claim.FORMAT, "the degree is not between 2 and " + Ring.MAX_DEGREE);
    }
    List<Factor> factors = factors(pair);
    return new Certificate(head, factors, determinants(pair), proofs(factors));
  }

  private List<Factor> factors(CheckedPair pair) throws SQLException {
    List<Factor> factors = new ArrayList<>();
    String sql =
        "SELECT prime, exponent, witness_index, witness_value FROM factors WHERE n = ? AND q = ?";
    try (ResultSet rows = database.query(sql, pair.n(), pair.q())) {
      while (rows.next()) {
        String text = rows.getString(1);
        Optional<BigInteger> prime = Notation.parseInteger(text);
        if (prime.isEmpty()) {
          throw new Rejection(
              Claim.FORMAT,
              "the factor '" + Notation.excerpt(text) + "' is no decimal integer below 2^4096");
        }
        factors.add(
            new Factor(prime.get(), text, rows.getLong(2), rows.getLong(3), rows.getLong(4)));
        requireRoom(factors.size(), "factors");
      }
    }
    factors.sort(Comparator.comparing(Factor::prime));
    return factors;
  }

  private List<Determinant> determinants(CheckedPair pair) throws SQLException {
    List<Determinant> determinants = new ArrayList<>();
    String sql = "SELECT d, determinant FROM normality_witnesses WHERE n = ? AND q = ? ORDER BY d";
    try (ResultSet rows = database.query(sql, pair.n(), pair.q())) {
      while (rows.next()) {
        determinants.add(new Determinant(rows.getLong(1), rows.getLong(2)));
        requireRoom(determinants.size(), "normality witnesses");
      }
    }
    return determinants;
  }

  /** Follows the chains without recursion. */
  private List<Proof> proofs(List<Factor> factors) throws SQLException {
    Map<BigInteger, Proof> reached = new TreeMap<>();
    Deque<BigInteger> waiting = new ArrayDeque<>();
    factors.stream()
        .map(Factor::prime)
        .filter(l -> !SmallIntegers.isSmall(l))
        .forEach(waiting::push);
    while (!waiting.isEmpty()) {
      BigInteger prime = waiting.pop();
      if (!reached.containsKey(prime)) {
        Proof proof = proofOf(prime);
        reached.put(prime, proof);
        requireRoom(reached.size(), "steps in its primality proofs");
        try {
          proof.parse().premises().forEach(waiting::push);
        } catch (PrimeStep.Invalid e) {
          throw proof.invalid(e);
        }
      }
    }
    return List.copyOf(reached.values());
  }

  /** Throws a {@link Rejection} if the table has no row for the prime. */
  public Proof proofOf(BigInteger prime) throws SQLException {
    String text = prime.toString();
    try (ResultSet row =
        database.query("SELECT method, proof FROM prime_proofs WHERE prime = ?", text)) {
      if (!row.next()) {
        throw new Rejection(
            Claim.PRIMALITY, Notation.excerpt(text) + " is above 2^64 and has no proof");
      }
      return new Proof(text, row.getString(1), row.getString(2));
    }
  }

  private static void requireRoom(int rows, String what) {
    if (rows > MAX_ROWS) {
      throw new Rejection(Claim.FORMAT, "it has more than " + MAX_ROWS + " " + what);
    }
  }
}
