package pcndb.store;

import static java.util.Comparator.comparing;
import static pcndb.store.jooq.Tables.CERTIFICATES;
import static pcndb.store.jooq.Tables.FACTORS;
import static pcndb.store.jooq.Tables.NORMALITY_WITNESSES;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimePower;
import pcndb.producer.Certificate;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.producer.Pair;
import pcndb.store.jooq.tables.records.CertificatesRecord;
import pcndb.store.jooq.tables.records.FactorsRecord;
import pcndb.support.InputException;

/** Assembles certificates from rows, a page at a time. */
final class CertificateReader {
  private final Database database;
  private final ProofReader proofs;

  CertificateReader(Database database) {
    this.database = database;
    this.proofs = new ProofReader(database);
  }

  /** The first {@code limit} certificates of degree n with minQ ≤ q ≤ maxQ. */
  List<Certificate> read(int n, int minQ, int maxQ, int limit) {
    List<CertificatesRecord> rows =
        database
            .sql()
            .selectFrom(CERTIFICATES)
            .where(CERTIFICATES.N.eq(n), CERTIFICATES.Q.between(minQ, maxQ))
            .orderBy(CERTIFICATES.Q)
            .limit(limit)
            .fetch();
    if (rows.isEmpty()) {
      return List.of();
    }
    int lastQ = rows.get(rows.size() - 1).getQ();
    Map<Integer, List<WitnessedFactor>> factors = factors(n, minQ, lastQ);
    Map<Integer, List<NormalityWitness>> witnesses = witnesses(n, minQ, lastQ);
    proofs.load(
        factors.values().stream().flatMap(List::stream).map(WitnessedFactor::prime).toList());
    return rows.stream()
        .map(
            row ->
                assemble(
                    row,
                    factors.getOrDefault(row.getQ(), List.of()),
                    witnesses.getOrDefault(row.getQ(), List.of())))
        .toList();
  }

  private Certificate assemble(
      CertificatesRecord row, List<WitnessedFactor> factors, List<NormalityWitness> witnesses) {
    if (row.getPolynomial() == null || row.getWeight() == null) {
      throw damaged(row, "has no polynomial");
    }
    return new Certificate(
        pairOf(row),
        row.getModulus(),
        row.getPolynomial(),
        row.getWeight(),
        factors.stream().sorted(comparing(WitnessedFactor::prime)).toList(),
        witnesses,
        proofs.reachedFrom(factors.stream().map(WitnessedFactor::prime).toList()));
  }

  private Pair pairOf(CertificatesRecord row) {
    Pair pair;
    try {
      pair = new Pair(new PrimePower(present(row.getP()), present(row.getR())), row.getN());
    } catch (InputException e) {
      throw damaged(row, "is impossible, as " + e.getMessage());
    }
    if (pair.q() != row.getQ()) {
      throw damaged(row, "has p^r = " + pair.field());
    }
    return pair;
  }

  private Map<Integer, List<WitnessedFactor>> factors(int n, int minQ, int maxQ) {
    return database
        .sql()
        .selectFrom(FACTORS)
        .where(FACTORS.N.eq(n), FACTORS.Q.between(minQ, maxQ))
        .fetchGroups(FACTORS.Q, this::factor);
  }

  private WitnessedFactor factor(FactorsRecord row) {
    return new WitnessedFactor(
        proofs.integer(row.getPrime()),
        present(row.getExponent()),
        present(row.getWitnessIndex()),
        present(row.getWitnessValue()));
  }

  private Map<Integer, List<NormalityWitness>> witnesses(int n, int minQ, int maxQ) {
    return database
        .sql()
        .selectFrom(NORMALITY_WITNESSES)
        .where(NORMALITY_WITNESSES.N.eq(n), NORMALITY_WITNESSES.Q.between(minQ, maxQ))
        .orderBy(NORMALITY_WITNESSES.Q, NORMALITY_WITNESSES.D)
        .fetchGroups(
            NORMALITY_WITNESSES.Q,
            row -> new NormalityWitness(present(row.getD()), present(row.getDeterminant())));
  }

  /** Only damage to the file puts a null in a NOT NULL column. */
  private int present(@Nullable Integer value) {
    if (value == null) {
      throw SqliteFailures.damaged(database.file(), "a value is missing");
    }
    return value;
  }

  private InputException damaged(CertificatesRecord row, String how) {
    return SqliteFailures.damaged(
        database.file(),
        "the certificate of (q, n) = (" + row.getQ() + ", " + row.getN() + ") " + how);
  }
}
