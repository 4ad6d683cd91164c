package pcndb.published;

import static java.lang.Integer.MAX_VALUE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import pcndb.checker.CheckPlan;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckReport;
import pcndb.checker.Checker;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Manifest;
import pcndb.checker.judge.Evidence;
import pcndb.checker.judge.FieldSpec;
import pcndb.checker.judge.Judge;
import pcndb.checker.judge.Property;
import pcndb.checker.judge.Verdict;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.producer.Certificate;
import pcndb.producer.CertificateSink;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.producer.RunSummary;
import pcndb.published.PublishedComparison.Digest;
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
  private final PublishedFolder folder;
  private final PairCollection collection;
  private final CheckPlan plan;
  private final Consumer<String> lines;
  private final List<Fault> faults = new ArrayList<>();

  /** Each fault goes to {@code lines} as soon as it is found, since the run is long. */
  public PublishedCheck(PublishedFolder folder, CheckPlan plan, Consumer<String> lines) {
    this.folder = folder;
    this.collection =
        plan.collection()
            .map(c -> PairCollection.valueOf(c.name()))
            .orElse(PairCollection.STANDARD);
    this.plan = plan;
    this.lines = lines;
  }

  /**
   * Runs the check, once.
   *
   * @param trusted the key that must have signed, if not the one beside the manifest
   * @param keep a new file for the evidence, which is otherwise thrown away
   */
  public PublishedVerdict run(
      Optional<Path> trusted, Optional<Path> keep, Progress building, CheckProgress checking)
      throws IOException {
    boolean present = hasCollection();
    String name = collection.file(Published.MANIFEST);
    SignedText signed =
        SignedText.read(folder, name, collection.file(Published.PUBLIC_KEY), trusted);
    lines.accept("Reading the " + collection + " collection of " + folder.description());
    if (signed.text().isEmpty()) {
      List<Fault> unsigned = present ? List.of(Fault.ofFile(signed.fault())) : List.of();
      Extent nothing = Extent.of(collection, List.of(), Optional.empty());
      return new PublishedVerdict(nothing, signed, unsigned, Optional.empty(), List.of());
    }
    if (plan.collection().isEmpty() && Files.exists(folder.path().resolve("extended"))) {
      lines.accept("The extended one is left out; --collection all checks both.");
    }
    lines.accept(name + " is signed by key " + signed.keyId() + ".");
    Manifest manifest = Manifest.parse(signed.text().get());
    RowSurvey survey = new RowSurvey(folder, collection, manifest, plan, this::fail);
    Set<Integer> unlisted = new TreeSet<>(plan.options().selection().degrees());
    manifest.degrees().forEach(degree -> unlisted.remove(degree.n()));
    if (!unlisted.isEmpty()) {
      lines.accept("It lists no row, so none is checked, for n = " + Degrees.list(unlisted) + ".");
    }
    Optional<CheckReport> report = Optional.empty();
    if (!survey.rows().isEmpty()) {
      try (Scratch scratch = keep.isPresent() ? null : Scratch.create()) {
        Path file = scratch == null ? keep.orElseThrow() : scratch.path().resolve("evidence.db");
        build(file, survey, building);
        report = Optional.of(Checker.check(file, plan, checking));
      }
      report.get().failures().forEach(failure -> fail(Fault.of(failure)));
    }
    Extent extent = Extent.of(collection, manifest.degrees(), report);
    List<DegreeSummary> verified = extent.verified();
    List<PublishedComparison> digests =
        manifest.degrees().stream()
            .filter(degree -> survey.selected().containsKey(degree.n()))
            .map(degree -> new PublishedComparison(degree.n(), compare(degree, verified, survey)))
            .toList();
    return new PublishedVerdict(extent, signed, faults, report, digests);
  }

  /** A folder that never had the collection is not at fault, unlike one that has lost a part. */
  private boolean hasCollection() throws IOException {
    Path root = folder.path();
    if (Files.exists(root.resolve(Published.MANIFEST))
        && Files.exists(root.resolve("results.tsv"))) {
      throw new InputException(
          "this is the extended collection: name the folder above it, with --collection extended");
    }
    Path list = root.resolve(Checksums.NAME);
    String manifest = collection.file(Published.MANIFEST);
    return Files.exists(root.resolve(manifest))
        || Files.exists(root.resolve(collection.resultsFile(2)).resolveSibling(""))
        || (Files.isRegularFile(list)
            && Files.readString(list, ISO_8859_1).contains("  " + manifest));
  }

  private void fail(Fault fault) {
    faults.add(fault);
    lines.accept(fault.toString());
  }

  private void build(Path file, RowSurvey survey, Progress progress) throws IOException {
    Map<Pair, Result> rows = survey.rows();
    if (!Files.isDirectory(folder.path().resolve("factors"))) {
      lines.accept("The folder has no factors/, so the hints come from the table in the jar.");
    }
    try (Database database = Database.openOrCreate(file)) {
      RunSummary summary =
          Producer.of(folder.hints(), plan.options().budget())
              .run(
                  List.copyOf(rows.keySet()),
                  pair -> Objects.requireNonNull(rows.get(pair)).polynomial(),
                  (pair, reason) -> refuse(Objects.requireNonNull(rows.get(pair)), reason),
                  plan.options().threads(),
                  progress,
                  sink(rows, database.certificates()::addDeferred));
      if (summary.interrupted()) {
        throw new UndecidedException("interrupted");
      }
      database.transaction(() -> survey.selected().values().forEach(p -> claim(database, p)));
    }
  }

  /** Where no row of a degree is missing, the checker confirms that with its own list of q. */
  private static void claim(Database database, List<Pair> pairs) {
    int n = pairs.get(0).n();
    database.claims().claimIfComplete(n, pairs.get(0).q(), pairs.get(pairs.size() - 1).q());
    database.claims().claimIfComplete(n, 2, (int) Math.min((long) n * n * n * n - 1, MAX_VALUE));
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
        store.accept(batch.stream().filter(c -> isOf(rows, c)).toList());
      }

      @Override
      public void undecided(Pair pair, String reason) {
        fail(new Fault(pair.n(), pair.q(), true, reason));
      }
    };
  }

  /** Only a certificate that says, letter for letter, what its row says goes to the checker. */
  private boolean isOf(Map<Pair, Result> rows, Certificate c) {
    Result row = Objects.requireNonNull(rows.get(c.pair()));
    if (!Objects.equals(row.modulus(), c.modulus())) {
      refuse(row, "its modulus must be " + Objects.requireNonNullElse(c.modulus(), "empty"));
    } else if (!row.polynomial().equals(c.polynomial())) {
      refuse(row, "its polynomial is not in the stored form, " + c.polynomial());
    }
    return row.equals(new Result(c.pair(), c.modulus(), c.polynomial()));
  }

  private Digest compare(DegreeSummary signed, List<DegreeSummary> verified, RowSurvey survey) {
    int n = signed.n();
    Optional<DegreeSummary> ours = verified.stream().filter(d -> d.n() == n).findFirst();
    if (faults.stream().anyMatch(fault -> Objects.equals(fault.n(), n))) {
      return Digest.FAULTY;
    }
    if (!survey.isWhole(n)) {
      return Digest.PART;
    }
    if (ours.isPresent()
        && ours.get().resultsDigest().equals(signed.resultsDigest())
        && ours.get().count() == signed.count()
        && ours.get().complete() == signed.complete()) {
      return ours.get().equals(signed) ? Digest.EQUAL : Digest.RESULTS_EQUAL;
    }
    fail(Fault.ofDegree(n, "the digest, count or coverage of the rows is not the manifest's"));
    return Digest.DIFFERENT;
  }
}
