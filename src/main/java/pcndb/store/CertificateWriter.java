package pcndb.store;

import static pcndb.store.RowBuffer.OnConflict.FAIL;
import static pcndb.store.RowBuffer.OnConflict.IGNORE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pcndb.integers.PrimalityProof;
import pcndb.producer.Certificate;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.producer.Pair;

/** Turns certificates into rows, inside the caller's transaction, which must end with a flush. */
final class CertificateWriter implements AutoCloseable {
  private static final long MAX_HELD_BYTES = Runtime.getRuntime().maxMemory() / 5;
  private static final int BYTES_AROUND_A_PROOF = 120;

  private static final String INSERT =
      "INSERT INTO certificates VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING";
  private static final List<String> DETAILS = List.of("factors", "normality_witnesses", "verdicts");

  private record Proof(String prime, String method, String text) {}

  private final Database database;
  private final BulkStatements statements;

  private final RowBuffer factors;
  private final RowBuffer witnesses;
  private final RowBuffer proofs;
  private final Map<Integer, Long> lastQWithRows = new HashMap<>();

  /** Held back and sorted, so that each page of their table is written once. */
  private final List<Proof> held = new ArrayList<>();

  private long heldBytes;
  private int written;

  CertificateWriter(Database database) {
    this.database = database;
    statements = new BulkStatements(database);
    factors = new RowBuffer(statements, "factors", 6, FAIL);
    witnesses = new RowBuffer(statements, "normality_witnesses", 4, FAIL);
    proofs = new RowBuffer(statements, "prime_proofs", 3, IGNORE);
  }

  void write(Certificate c) {
    Pair pair = c.pair();
    Integer n = pair.n();
    Integer q = pair.q();
    int p = pair.field().p();
    int r = pair.field().r();
    if (!statements.changes(INSERT, n, q, p, r, c.modulus(), c.polynomial(), c.weight())) {
      return;
    }
    // A user may delete a row of `certificates` to have it searched again.
    if (q <= lastQWithRows.computeIfAbsent(n, this::findLastQWithRows)) {
      DETAILS.forEach(t -> statements.run("DELETE FROM " + t + " WHERE n = ? AND q = ?", n, q));
    }
    for (WitnessedFactor f : c.factors()) {
      factors.add(n, q, decimal(f.prime()), f.exponent(), f.witnessIndex(), f.witnessValue());
    }
    for (NormalityWitness witness : c.normality()) {
      witnesses.add(n, q, witness.d(), witness.determinant());
    }
    c.proofs().forEach(this::hold);
    written++;
  }

  private long findLastQWithRows(int n) {
    return DETAILS.stream()
        .mapToLong(t -> database.number("SELECT max(q) FROM " + t + " WHERE n = " + n))
        .max()
        .orElseThrow();
  }

  static String decimal(BigInteger number) {
    return number.bitLength() < Long.SIZE ? Long.toString(number.longValue()) : number.toString();
  }

  private void hold(PrimalityProof step) {
    Proof proof = new Proof(step.prime().toString(), step.method(), step.text());
    held.add(proof);
    heldBytes += proof.prime.length() + proof.text.length() + BYTES_AROUND_A_PROOF;
    if (heldBytes > MAX_HELD_BYTES) {
      flush();
    }
  }

  void flush() {
    factors.flush();
    witnesses.flush();
    // The sort is stable, so the first proof of a prime is the one that stays.
    held.sort(Comparator.comparing(Proof::prime));
    held.forEach(proof -> proofs.add(proof.prime, proof.method, proof.text));
    proofs.flush();
    held.clear();
    heldBytes = 0;
  }

  int written() {
    return written;
  }

  @Override
  public void close() {
    statements.close();
  }
}
