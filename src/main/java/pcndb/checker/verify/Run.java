package pcndb.checker.verify;

import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckedPair;
import pcndb.checker.CheckerException;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Failure;
import pcndb.checker.Scope;
import pcndb.checker.Status;
import pcndb.checker.algebra.Budget;
import pcndb.checker.read.Certificate;
import pcndb.checker.read.Database;
import pcndb.checker.read.EvidenceReader;
import pcndb.checker.read.Rejection;
import pcndb.checker.read.Schema;

/**
 * One pass over one snapshot of a file. Threads take turns at the database, under this object's
 * lock, and hold one certificate each, so the evidence is never in memory all at once.
 */
public final class Run {
  /** More than the theorem has pairs, and few enough to keep. */
  private static final int MAX_FAILURES = 300_000;

  /** What a run is for. */
  public enum Purpose {
    /** To establish every claim. */
    CHECK,
    /** The same, for a file that has to be finished because it will be signed. */
    SIGN,
    /** To read the certificates for their digests, and check only what the digests leave open. */
    COMPARE
  }

  private final Database database;
  private final EvidenceReader reader;
  private final Scope scope;
  private final Purpose purpose;
  private final CheckOptions options;
  private final CheckProgress progress;

  private final ProofLedger proofs = new ProofLedger();
  private final Map<Long, Digests> digests = new HashMap<>();

  /** Threads finish in any order, and a summary needs its pairs rising. */
  private final SortedSet<CheckedPair> passed = new TreeSet<>();

  private final List<CheckedPair> failed = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();

  private String stage = "";
  private long done;
  private long total;

  private Run(
      Database database,
      Scope scope,
      Purpose purpose,
      CheckOptions options,
      CheckProgress progress) {
    this.database = database;
    this.reader = new EvidenceReader(database);
    this.scope = scope;
    this.purpose = purpose;
    this.options = options;
    this.progress = progress;
  }

  public static Findings over(
      Path file, Scope scope, Purpose purpose, CheckOptions options, CheckProgress progress) {
    try (Database database = Database.open(file)) {
      return new Run(database, scope, purpose, options, progress).check(file);
    } catch (SQLException e) {
      throw Database.explain(file, e);
    }
  }

  private Findings check(Path file) throws SQLException {
    begin("checking the file", 1);
    Schema.check(database, file).forEach(this::fail);
    if (purpose == Purpose.SIGN && database.hasBacklog()) {
      throw new CheckerException(
          "nothing was signed, because an unfinished search has certificates waiting in "
              + file
              + ". Resume the search or run `pcn sign`: either stores them first.");
    }
    long selected = 0;
    try (ResultSet rows = database.query("SELECT n, q FROM certificates")) {
      while (rows.next()) {
        selected += scope.contains(EvidenceReader.pair(rows)) ? 1 : 0;
      }
    }
    long unchecked = database.number("SELECT count(*) FROM certificates") - selected;
    // A run that takes in every certificate vouches for the whole file.
    new FileClaims(database, unchecked == 0 ? n -> List.of(Scope.Range.ALL) : scope, this::fail)
        .check();
    advance();
    if (unchecked == 0 && purpose != Purpose.COMPARE) {
      begin("checking primality proofs", database.number("SELECT count(*) FROM prime_proofs"));
      try (ResultSet rows = database.query("SELECT prime, method, proof FROM prime_proofs")) {
        Workers.repeat(options.threads(), () -> checkNextProof(rows));
      }
      proofs.endSweep();
    }
    begin("checking certificates", selected);
    try (ResultSet rows = database.query(EvidenceReader.HEADS + " ORDER BY n, q")) {
      Workers.repeat(options.threads(), () -> checkNextCertificate(rows));
    }
    if (passed.size() + failed.size() != selected) {
      throw new CheckerException(file + " is damaged: two scans of its certificates disagree");
    }
    return new Findings(List.copyOf(passed), failed, failures, summaries(), unchecked);
  }

  private boolean checkNextProof(ResultSet rows) throws SQLException {
    Certificate.Proof proof;
    synchronized (this) {
      if (!database.next(rows)) {
        return false;
      }
      proof = new Certificate.Proof(rows.getString(1), rows.getString(2), rows.getString(3));
    }
    try {
      for (BigInteger premise : proofs.enter(proof, new Budget(options.budget()))) {
        checkHasProof(premise);
      }
    } catch (Rejection rejection) {
      fail(rejection.of(null));
    }
    advance();
    return true;
  }

  private synchronized void checkHasProof(BigInteger premise) throws SQLException {
    try {
      reader.proofOf(premise);
    } catch (Rejection rejection) {
      fail(rejection.of(null));
    }
  }

  private boolean checkNextCertificate(ResultSet rows) throws SQLException {
    CheckedPair pair;
    Certificate certificate;
    synchronized (this) {
      do {
        if (!database.next(rows)) {
          return false;
        }
        pair = EvidenceReader.pair(rows);
      } while (!scope.contains(pair));
      try {
        certificate = reader.read(rows);
      } catch (Rejection rejection) {
        reject(pair, rejection);
        return true;
      }
      digests.computeIfAbsent(pair.n(), n -> new Digests()).add(certificate);
    }
    try {
      CertificateCheck check = new CertificateCheck(certificate);
      if (purpose != Purpose.COMPARE) {
        check.verify(proofs, options.budget());
      }
      accept(pair);
    } catch (Rejection rejection) {
      reject(pair, rejection);
    }
    return true;
  }

  private synchronized void accept(CheckedPair pair) {
    passed.add(pair);
    advance();
  }

  private synchronized void reject(CheckedPair pair, Rejection rejection) {
    failed.add(pair);
    fail(rejection.of(pair));
    advance();
  }

  private synchronized void fail(Failure failure) {
    if (failures.size() == MAX_FAILURES) {
      throw new CheckerException(
          failures.stream().allMatch(Failure::undecided) ? Status.UNDECIDED : Status.FALSE,
          "gave up after " + MAX_FAILURES + " failures; the first was " + failures.get(0));
    }
    failures.add(failure);
  }

  private synchronized void begin(String name, long items) {
    stage = name;
    done = 0;
    total = items;
    progress.update(stage, done, total);
  }

  private synchronized void advance() {
    progress.update(stage, ++done, total);
  }

  /** Only a degree whose certificates all passed has digests that mean anything. */
  private List<DegreeSummary> summaries() {
    Set<Long> spoiled = failed.stream().map(CheckedPair::n).collect(Collectors.toSet());
    Map<Long, List<CheckedPair>> byDegree =
        passed.stream()
            .filter(pair -> !spoiled.contains(pair.n()))
            .collect(Collectors.groupingBy(CheckedPair::n, TreeMap::new, Collectors.toList()));
    List<DegreeSummary> summaries = new ArrayList<>();
    byDegree.forEach(
        (n, pairs) -> summaries.add(Objects.requireNonNull(digests.get(n)).summarize(pairs)));
    return summaries;
  }
}
