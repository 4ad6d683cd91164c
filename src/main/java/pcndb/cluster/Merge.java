package pcndb.cluster;

import static pcndb.store.jooq.Tables.PRIME_PROOFS;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pcndb.cluster.MergeReport.Kind;
import pcndb.cluster.MergeReport.Problem;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;
import pcndb.store.Claims.Claim;
import pcndb.store.Counts;
import pcndb.store.Database;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.support.Workers;

/**
 * Joins databases that were produced apart. It only ever adds to the target, in batches of whole
 * certificates, so a merge that is killed can simply be run again.
 */
public final class Merge {
  private static final int BATCH = 2000;
  private static final int PRIMES_PER_QUERY = 500;
  private static final int MAX_LISTED = 1000;

  private final Database target;
  private final Progress progress;
  private final List<Certificate> batch = new ArrayList<>();
  private final List<Problem> listed = new ArrayList<>();

  /** Each claim, with the first file that makes it. */
  private final Map<Claim, Path> claims =
      new TreeMap<>(
          Comparator.comparingInt(Claim::n)
              .thenComparingInt(Claim::minQ)
              .thenComparingInt(Claim::maxQ));

  private long read;
  private long added;
  private long duplicates;
  private long countsAdded;
  private long problems;

  private Merge(Database target, Progress progress) {
    this.target = target;
    this.progress = progress;
  }

  /**
   * Adds the certificates, counts and completeness claims of the sources to the target, which is
   * created if need be. New certificates are unverified, whatever their source says.
   *
   * @param sources databases, or folders that stand for their {@code *.db} files
   * @throws InputException if a source is not a sound pcndb database
   */
  public static MergeReport into(Path target, List<Path> sources, Progress progress)
      throws IOException {
    List<Path> files = Sources.list(sources, target);
    int[] sizes = files.stream().mapToInt(Sources::inspect).toArray();
    progress.begin("merge", Arrays.stream(sizes).asLongStream().sum());
    try (Database database = Database.openOrCreate(target)) {
      Merge merge = new Merge(database, progress);
      for (int i = 0; i < sizes.length; i++) {
        merge.take(files.get(i), sizes[i]);
      }
      merge.carryClaimsOver();
      return new MergeReport(
          files.size(),
          merge.added,
          merge.duplicates,
          merge.countsAdded,
          merge.problems,
          merge.listed);
    }
  }

  private void take(Path file, int size) {
    try (Database source = Database.openReadOnly(file)) {
      // Claims first: a search that is still running then cannot claim what was not copied.
      source.claims().all().forEach(claim -> claims.putIfAbsent(claim, file));
      long before = read;
      for (int n : source.certificates().degrees()) {
        source.certificates().forEach(n, 0, Integer.MAX_VALUE, c -> collect(c, file));
        flush(file);
      }
      if (read - before < size) {
        throw new InputException(file + " is damaged: a certificate's n or q is out of range");
      }
      List<Counts.Row> counts = source.counts().all();
      if (!counts.isEmpty()) {
        target.transaction(() -> counts.forEach(row -> takeCounts(row, file)));
      }
    }
  }

  private void collect(Certificate certificate, Path file) {
    read++;
    progress.advance(1);
    Evidence.gap(certificate)
        .ifPresentOrElse(
            gap -> report(Kind.INCOMPLETE, file, certificate.pair() + ": " + gap),
            () -> batch.add(certificate));
    if (batch.size() >= BATCH) {
      flush(file);
    }
  }

  /** Compares and adds in one transaction, so another writer cannot hide a conflict. */
  private void flush(Path file) {
    if (batch.isEmpty()) {
      return;
    }
    target.transaction(
        () -> {
          List<Certificate> fresh = withoutStored(file);
          Set<BigInteger> proved = provedInTarget(fresh);
          added +=
              target
                  .certificates()
                  .add(fresh.stream().map(c -> Evidence.withoutProofsOf(proved, c)).toList());
        });
    batch.clear();
  }

  /** The batch is of one degree, by rising q. */
  private List<Certificate> withoutStored(Path file) {
    Map<Pair, Certificate> pending = new HashMap<>();
    batch.forEach(certificate -> pending.put(certificate.pair(), certificate));
    Pair first = batch.get(0).pair();
    int lastQ = batch.get(batch.size() - 1).pair().q();
    target
        .certificates()
        .forEach(
            first.n(), first.q(), lastQ, ours -> compare(pending.remove(ours.pair()), ours, file));
    return batch.stream().filter(certificate -> pending.containsKey(certificate.pair())).toList();
  }

  private void compare(@Nullable Certificate theirs, Certificate ours, Path file) {
    if (theirs != null) {
      Evidence.difference(theirs, ours)
          .ifPresentOrElse(
              difference -> report(Kind.CONFLICT, file, ours.pair() + ": " + difference),
              () -> duplicates++);
    }
  }

  private Set<BigInteger> provedInTarget(List<Certificate> certificates) {
    List<String> primes =
        certificates.stream()
            .flatMap(certificate -> certificate.proofs().stream())
            .map(step -> step.prime().toString())
            .toList();
    Set<BigInteger> proved = new HashSet<>();
    for (List<String> keys : Workers.slices(primes, PRIMES_PER_QUERY)) {
      target
          .sql()
          .select(PRIME_PROOFS.PRIME)
          .from(PRIME_PROOFS)
          .where(PRIME_PROOFS.PRIME.in(keys))
          .forEach(row -> proved.add(new BigInteger(row.value1())));
    }
    return proved;
  }

  private void takeCounts(Counts.Row theirs, Path file) {
    Optional<Counts.Row> ours = target.counts().find(theirs.pair());
    Map<String, BigInteger> known = ours.map(Merge::values).orElseGet(Map::of);
    Map<String, BigInteger> offered = values(theirs);
    for (var value : offered.entrySet()) {
      BigInteger stored = known.get(value.getKey());
      if (stored != null && !stored.equals(value.getValue())) {
        String difference = Evidence.versus(value.getKey(), "" + value.getValue(), "" + stored);
        report(Kind.CONFLICT, file, theirs.pair() + ": " + difference);
        return;
      }
    }
    if (!known.keySet().containsAll(offered.keySet())) {
      target.counts().put(theirs);
      countsAdded++;
    }
  }

  private static Map<String, BigInteger> values(Counts.Row row) {
    Map<String, BigInteger> values = new TreeMap<>();
    values.put("count N", row.normal());
    values.put("count CN", row.completelyNormal());
    Optional.ofNullable(row.primitiveNormal()).ifPresent(pn -> values.put("count PN", pn));
    Optional.ofNullable(row.primitiveCompletelyNormal())
        .ifPresent(pcn -> values.put("count PCN", pcn));
    return values;
  }

  /** Each attempt reads a whole degree, so claims that touch are tried as one. */
  private void carryClaimsOver() {
    List<Claim> run = new ArrayList<>();
    long end = 0;
    for (Claim claim : claims.keySet()) {
      if (!run.isEmpty() && (claim.n() != run.get(0).n() || claim.minQ() > end + 1)) {
        carryOver(run);
        run.clear();
      }
      end = run.isEmpty() ? claim.maxQ() : Math.max(end, claim.maxQ());
      run.add(claim);
    }
    if (!run.isEmpty()) {
      carryOver(run);
    }
  }

  private void carryOver(List<Claim> run) {
    Claim first = run.get(0);
    int end = run.stream().mapToInt(Claim::maxQ).max().orElseThrow();
    if (target.claims().claimIfComplete(first.n(), first.minQ(), end)) {
      return;
    }
    for (Claim c : run) {
      if (!target.claims().claimIfComplete(c.n(), c.minQ(), c.maxQ())) {
        report(
            Kind.FALSE_CLAIM,
            Objects.requireNonNull(claims.get(c)),
            "n = " + c.n() + " lacks a certificate between q = " + c.minQ() + " and " + c.maxQ());
      }
    }
  }

  private void report(Kind kind, Path file, String detail) {
    if (problems++ < MAX_LISTED) {
      listed.add(new Problem(kind, file.toString(), detail));
    }
  }
}
