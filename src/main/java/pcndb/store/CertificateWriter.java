package pcndb.store;

import static pcndb.store.jooq.Tables.CERTIFICATES;
import static pcndb.store.jooq.Tables.FACTORS;
import static pcndb.store.jooq.Tables.NORMALITY_WITNESSES;
import static pcndb.store.jooq.Tables.PRIME_PROOFS;
import static pcndb.store.jooq.Tables.VERDICTS;

import java.util.List;
import pcndb.integers.PrimalityProof;
import pcndb.producer.Certificate;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.producer.Pair;

/** Turns certificates into rows, inside the caller's transaction. */
final class CertificateWriter implements AutoCloseable {
  private final BulkStatements statements;
  private final String insertCertificate;
  private final String insertFactor;
  private final String insertWitness;
  private final String insertProof;
  private final List<String> deleteLeftovers;
  private int written;

  CertificateWriter(Database database) {
    statements = new BulkStatements(database);
    insertCertificate = statements.insertIfAbsent(CERTIFICATES);
    insertFactor = statements.insert(FACTORS);
    insertWitness = statements.insert(NORMALITY_WITNESSES);
    insertProof = statements.insertIfAbsent(PRIME_PROOFS);
    deleteLeftovers =
        List.of(
            statements.delete(FACTORS, FACTORS.N, FACTORS.Q),
            statements.delete(NORMALITY_WITNESSES, NORMALITY_WITNESSES.N, NORMALITY_WITNESSES.Q),
            statements.delete(VERDICTS, VERDICTS.N, VERDICTS.Q));
  }

  void write(Certificate c) {
    Pair pair = c.pair();
    Integer n = pair.n();
    Integer q = pair.q();
    int p = pair.field().p();
    int r = pair.field().r();
    if (!statements.changes(
        insertCertificate, n, q, p, r, c.modulus(), c.polynomial(), c.weight())) {
      return;
    }
    // A user may delete a row of `certificates` to have it searched again.
    deleteLeftovers.forEach(delete -> statements.run(delete, n, q));
    for (WitnessedFactor f : c.factors()) {
      statements.run(
          insertFactor,
          n,
          q,
          f.prime().toString(),
          f.exponent(),
          f.witnessIndex(),
          f.witnessValue());
    }
    for (NormalityWitness witness : c.normality()) {
      statements.run(insertWitness, n, q, witness.d(), witness.determinant());
    }
    for (PrimalityProof proof : c.proofs()) {
      statements.run(insertProof, proof.prime().toString(), proof.method(), proof.text());
    }
    written++;
  }

  int written() {
    return written;
  }

  @Override
  public void close() {
    statements.close();
  }
}
