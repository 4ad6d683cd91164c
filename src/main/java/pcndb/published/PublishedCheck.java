package pcndb.published;

import static pcndb.store.jooq.Tables.COMPLETENESS_CLAIMS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckPlan;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckReport;
import pcndb.checker.CheckedPair;
import pcndb.checker.Checker;
import pcndb.checker.Claim;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Failure;
import pcndb.checker.Manifest;
import pcndb.checker.judge.Evidence;
import pcndb.checker.judge.FieldSpec;
import pcndb.checker.judge.Judge;
import pcndb.checker.judge.Property;
import pcndb.checker.judge.Verdict;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.table.FactorTable;
import pcndb.producer.Certificate;
import pcndb.producer.CertificateSink;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.producer.RunSummary;
import pcndb.published.PublishedVerdict.Digest;
import pcndb.store.Database;
import pcndb.store.ResultFiles.Result;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;

/**
 * Verifies the mathematics of a published folder, with no search. The producer only builds evidence
 * for the polynomials as they stand. What is accepted, the checker has verified; and it computes
 * the digests that are compared with the signed manifest.
 */
public final class PublishedCheck {
  /** Hears of the work as it goes. */
  public interface Listener {
    /** A line that says what is being read. */
    void note(String line);

    void fault(Fault fault);

    Progress building();

    CheckProgress checking();
  }

  private final PublishedFolder folder;
  private final PairCollection collection;
  private final CheckPlan plan;
  private final Listener listener;
  private final List<Fault> faults = new ArrayList<>();

  /** The degrees in which a fault has been found. */
  private final Set<Integer> faulty = new HashSet<>();

  public PublishedCheck(PublishedFolder folder, CheckPlan plan, Listener listener) {
    this.folder = folder;
    this.collection =
        plan.collection()
            .map(c -> PairCollection.valueOf(c.name()))
            .orElse(PairCollection.STANDARD);
    this.plan = plan;
    this.listener = listener;
  }

  /**
   * Runs the check, once.
   *
   * @param trusted the key that must have signed, if not the one beside the manifest
   * @param keep where to build the database, if not in a temporary folder
   */
  public PublishedVerdict run(Optional<Path> trusted, Optional<Path> keep) throws IOException {
    if (keep.isPresent() && Files.exists(keep.get(), LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          keep.get() + " exists, but with --published, --db names a new file for the evidence");
    }
    requireCollection();
    String name = collection.file(Published.MANIFEST);
    SignedText signed =
        SignedText.read(folder, name, collection.file(Published.PUBLIC_KEY), trusted);
    listener.note("Reading the " + collection + " collection of " + folder.description());
    if (plan.collection().isEmpty() && Files.exists(folder.path().resolve("extended"))) {
      listener.note("The extended one is left out; --collection extended checks it.");
    }
    if (signed.text().isEmpty()) {
      fail(Fault.ofFile(signed.fault()));
      return new PublishedVerdict(collection, signed, faults, Optional.empty(), Map.of());
    }
    listener.note(name + " is signed by key " + signed.keyId() + ".");
    Manifest manifest = Manifest.parse(signed.text().get());
    RowSurvey survey = new RowSurvey(folder.path(), collection, manifest, plan, this::fail);
    if (survey.degrees().isEmpty() && faults.isEmpty()) {
      throw new InputException("the selection holds no pair that " + name + " lists");
    }
    Set<Integer> unlisted = new TreeSet<>(plan.options().selection().degrees());
    manifest.degrees().forEach(degree -> unlisted.remove(degree.n()));
    if (!unlisted.isEmpty()) {
      listener.note(
          "It lists no row, so none is checked, for n = "
              + PublishedComparison.list(List.copyOf(unlisted))
              + ".");
    }
    Optional<CheckReport> report = Optional.empty();
    if (!survey.rows().isEmpty()) {
      try (Scratch scratch = keep.isPresent() ? null : Scratch.create()) {
        Path file = scratch == null ? keep.orElseThrow() : scratch.path().resolve("evidence.db");
        build(file, survey);
        report = Optional.of(Checker.check(file, plan, listener.checking()));
      }
      report.get().failures().forEach(adopting(Set.copyOf(faulty)));
    }
    List<DegreeSummary> verified = report.map(CheckReport::degrees).orElse(List.of());
    Map<Integer, Digest> digests =
        survey.degrees().stream()
            .collect(Collectors.toMap(DegreeSummary::n, d -> compare(d, verified, survey)));
    return new PublishedVerdict(collection, signed, faults, report, digests);
  }

  /** A folder that never had the collection is not at fault, unlike one that has lost a part. */
  private void requireCollection() throws IOException {
    Path list = folder.path().resolve(Checksums.NAME);
    String manifest = collection.file(Published.MANIFEST);
    Path results = folder.path().resolve(collection.resultsFile(2)).resolveSibling("");
    if (Files.exists(folder.path().resolve(Published.MANIFEST))
        && Files.exists(folder.path().resolve("results.tsv"))) {
      throw new InputException(
          "this is the extended collection: name the folder above it, with --collection extended");
    }
    if (!Files.exists(folder.path().resolve(manifest))
        && !Files.exists(results)
        && !(Files.isRegularFile(list) && Files.readString(list).contains("  " + manifest))) {
      throw new InputException(
          folder.description() + " has no " + collection + " collection; see --collection");
    }
  }

  private void fail(Fault fault) {
    faults.add(fault);
    Optional.ofNullable(fault.n()).ifPresent(faulty::add);
    listener.fault(fault);
  }

  private void build(Path file, RowSurvey survey) {
    Map<Pair, Result> rows = survey.rows();
    Path factors = folder.path().resolve("factors");
    if (!Files.isDirectory(factors)) {
      listener.note("The folder has no factors/, so the hints come from the table in the jar.");
    }
    Producer producer =
        Producer.of(
            Files.isDirectory(factors) ? FactorTable.only(factors) : FactorTable.shipped(),
            plan.options().budget());
    try (Database database = Database.openOrCreate(file)) {
      RunSummary summary =
          producer.run(
              List.copyOf(rows.keySet()),
              pair -> Objects.requireNonNull(rows.get(pair)).polynomial(),
              (pair, reason) -> refuse(Objects.requireNonNull(rows.get(pair)), reason),
              plan.options().threads(),
              listener.building(),
              sink(rows, database.certificates()::addDeferred));
      if (summary.interrupted()) {
        throw new UndecidedException("interrupted");
      }
      database.transaction(
          () ->
              survey
                  .claims()
                  .forEach(
                      c ->
                          database
                              .sql()
                              .insertInto(COMPLETENESS_CLAIMS)
                              .values(c.n(), c.minQ(), c.maxQ())
                              .execute()));
    }
  }

  /** The producer says only that a polynomial is not PCN, so the checker is asked what it lacks. */
  private void refuse(Result row, String reason) {
    Pair pair = row.pair();
    String cause = "";
    if (reason.endsWith("is not a PCN polynomial")) {
      Polynomial f = Polynomial.parse(FiniteField.of(pair.field()), row.polynomial());
      Verdict verdict =
          Judge.polynomial(
              new FieldSpec(pair.field().p(), pair.field().r()),
              Arrays.stream(f.coefficients(pair.n() + 1)).boxed().toList(),
              Property.COMPLETELY_NORMAL,
              Evidence.NONE,
              plan.options().budget());
      if (verdict instanceof Verdict.Reducible) {
        cause = ": it is reducible";
      } else if (verdict instanceof Verdict.NotNormal) {
        cause = ": it is not completely normal";
      } else if (verdict instanceof Verdict.Passes) {
        cause = ": it is not primitive";
      }
    }
    fail(Fault.of(pair, "the row is wrong: " + reason + cause));
  }

  private CertificateSink sink(Map<Pair, Result> rows, Consumer<List<Certificate>> store) {
    return new CertificateSink() {
      @Override
      public void accept(List<Certificate> batch) {
        store.accept(batch.stream().filter(c -> isOf(rows.get(c.pair()), c)).toList());
      }

      @Override
      public void undecided(Pair pair, String reason) {
        fail(new Fault(pair.n(), pair.q(), true, reason));
      }
    };
  }

  /** Only a certificate that says, letter for letter, what its row says goes to the checker. */
  private boolean isOf(@Nullable Result row, Certificate c) {
    Pair pair = c.pair();
    if (new Result(pair, c.modulus(), c.polynomial()).equals(row)) {
      return true;
    }
    fail(
        Fault.of(
            pair,
            row != null && Objects.equals(row.modulus(), c.modulus())
                ? "the row is wrong: its polynomial is not in the stored form, " + c.polynomial()
                : "the row is wrong: its modulus must be "
                    + Objects.requireNonNullElse(c.modulus(), "empty")));
    return false;
  }

  /**
   * The checker misses each pair that has no certificate. Those have been named with their cause.
   */
  private Consumer<Failure> adopting(Set<Integer> explained) {
    return failure -> {
      CheckedPair pair = failure.pair();
      String reason = failure.claim() + ": " + failure.reason();
      if (pair == null) {
        fail(new Fault(null, null, failure.undecided(), reason));
      } else if (failure.claim() != Claim.COMPLETENESS || !explained.contains((int) pair.n())) {
        fail(new Fault((int) pair.n(), (int) pair.q(), failure.undecided(), reason));
      }
    };
  }

  private Digest compare(DegreeSummary signed, List<DegreeSummary> verified, RowSurvey survey) {
    int n = signed.n();
    Optional<DegreeSummary> ours = verified.stream().filter(d -> d.n() == n).findFirst();
    if (faulty.contains(n)) {
      return Digest.FAULTY;
    }
    if (!survey.isWhole(n)) {
      return Digest.PART;
    }
    if (ours.isPresent() && ours.get().equals(signed)) {
      return Digest.EQUAL;
    }
    if (ours.isPresent()
        && ours.get().resultsDigest().equals(signed.resultsDigest())
        && ours.get().count() == signed.count()
        && ours.get().complete() == signed.complete()) {
      return Digest.RESULTS_EQUAL;
    }
    fail(
        Fault.ofDegree(
            n,
            "the digest, count or coverage of the %s rows is not that of the manifest's %s"
                .formatted(ours.map(DegreeSummary::count).orElse(0L), signed.count())));
    return Digest.DIFFERENT;
  }
}
