package pcndb.checker.verify;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckedPair;
import pcndb.checker.Failure;
import pcndb.checker.Status;
import pcndb.checker.existence.Argument;
import pcndb.checker.read.Certificate;
import pcndb.checker.read.Database;
import pcndb.checker.read.EvidenceReader;
import pcndb.checker.read.Rejection;
import pcndb.checker.read.Schema;

/**
 * Verifies in full the certificates of the pairs that the existence proof leaves over. It passes
 * over the file's other certificates and claims.
 */
public final class NeededPairs {
  private static final String STAGE = "checking certificates";

  private final List<CheckedPair> needed;
  private final List<Certificate> found = new ArrayList<>();
  private final Map<CheckedPair, Certificate.Head> verified = new TreeMap<>();
  private final List<CheckedPair> failed = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private long others;
  private int started;
  private int done;

  private NeededPairs(List<Argument.ByCertificate> pairs) {
    this.needed = pairs.stream().map(pair -> new CheckedPair(pair.n(), pair.q())).toList();
  }

  public static NeededPairs check(
      Path file, List<Argument.ByCertificate> pairs, CheckOptions options, CheckProgress progress) {
    ProofLedger proofs = new ProofLedger();
    Consumer<Certificate> verifier =
        stored -> new CertificateCheck(stored).verify(proofs, options.budget());
    return check(file, pairs, options.threads(), progress, verifier);
  }

  /** {@code verifier} returns only for a true certificate, and else throws a {@link Rejection}. */
  public static NeededPairs check(
      Path file,
      List<Argument.ByCertificate> pairs,
      int threads,
      CheckProgress progress,
      Consumer<Certificate> verifier) {
    NeededPairs check = new NeededPairs(pairs);
    try {
      check.read(file);
      progress.update(STAGE, 0, check.found.size());
      Workers.repeat(threads, () -> check.verifyNext(verifier, progress));
    } catch (SQLException e) {
      throw Database.explain(file, e);
    }
    return check;
  }

  private void read(Path file) throws SQLException {
    String sql = EvidenceReader.HEADS + " WHERE n = ? AND q = ?";
    try (Database database = Database.open(file)) {
      failures.addAll(Schema.check(database, file));
      EvidenceReader reader = new EvidenceReader(database);
      for (CheckedPair pair : needed) {
        try (ResultSet row = database.query(sql, pair.n(), pair.q())) {
          if (row.next()) {
            found.add(reader.read(row));
          }
        } catch (Rejection rejection) {
          reject(pair, rejection);
        }
      }
      others = database.number("SELECT count(*) FROM certificates") - found.size() - failed.size();
    }
    // The highest degree takes longer than all the rest, so it has to start first.
    found.sort(Comparator.comparing(stored -> stored.head().pair(), Comparator.reverseOrder()));
  }

  private boolean verifyNext(Consumer<Certificate> verifier, CheckProgress progress) {
    Certificate certificate;
    synchronized (this) {
      if (started == found.size()) {
        return false;
      }
      certificate = found.get(started++);
    }
    try {
      verifier.accept(certificate);
      accept(certificate.head());
    } catch (Rejection rejection) {
      reject(certificate.head().pair(), rejection);
    }
    synchronized (this) {
      progress.update(STAGE, ++done, found.size());
    }
    return true;
  }

  private synchronized void accept(Certificate.Head head) {
    verified.put(head.pair(), head);
  }

  private synchronized void reject(CheckedPair pair, Rejection rejection) {
    failed.add(pair);
    failures.add(rejection.of(pair));
  }

  public int status() {
    if (findings().status() == Status.FALSE) {
      return Status.FALSE;
    }
    return verified.keySet().containsAll(needed) ? Status.HOLDS : Status.UNDECIDED;
  }

  public List<CheckedPair> missing() {
    return needed.stream().filter(p -> !verified.containsKey(p) && !failed.contains(p)).toList();
  }

  public Findings findings() {
    return new Findings(List.copyOf(verified.keySet()), failed, failures, List.of(), others);
  }

  public Optional<Certificate.Head> verified(CheckedPair pair) {
    return Optional.ofNullable(verified.get(pair));
  }
}
