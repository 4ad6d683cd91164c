package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.checker.Outcome.run;
import static pcndb.checker.PairCollection.EXTENDED;
import static pcndb.checker.PairCollection.STANDARD;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.signing.ManifestText;
import pcndb.checker.signing.Verification;
import pcndb.checker.verify.CollectionPairs;
import pcndb.checker.verify.Coverage;
import pcndb.checker.verify.Digests;
import pcndb.checker.verify.Findings;

class PairCollectionTest {
  private static final List<CheckedPair> ALL = new CollectionPairs(EXTENDED).all();

  @TempDir Path folder;

  private static boolean isPrimePower(int q) {
    int p = IntStream.rangeClosed(2, q).filter(d -> q % d == 0).findFirst().orElseThrow();
    return BigInteger.valueOf(p).modPow(BigInteger.valueOf(14), BigInteger.valueOf(q)).signum()
        == 0;
  }

  private static List<DegreeSummary> summaries(List<CheckedPair> pairs) {
    return pairs.stream()
        .collect(Collectors.groupingBy(CheckedPair::n, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(degree -> new Digests().summarize(degree))
        .toList();
  }

  private static CheckReport report(List<CheckedPair> passed, Failure... failures) {
    Findings findings = new Findings(passed, List.of(), List.of(failures), summaries(passed), 0);
    return new CheckReport(findings, Optional.of(EXTENDED), Optional.empty());
  }

  private static String text(CheckReport report) {
    StringWriter text = new StringWriter();
    report.printText(new PrintWriter(text));
    return text.toString();
  }

  @Test
  void thePairsAreThoseOfTheDefinition() {
    List<CheckedPair> plain = new ArrayList<>();
    for (int q : IntStream.range(2, 10_000).filter(PairCollectionTest::isPrimePower).toArray()) {
      for (int n = 2; ; n++) {
        int digits = BigInteger.valueOf(q).pow(n).toString().length();
        if (!(digits <= 80 || (q < 100 && digits <= 120) || (q == 2 && n <= 1024))) {
          break;
        }
        plain.add(new CheckedPair(n, q));
      }
    }
    assertThat(ALL).hasSize(31_089).isEqualTo(plain.stream().sorted().toList());
    assertThat(new CollectionPairs(STANDARD).all()).hasSize(259_270);
  }

  @Test
  void theWholeCollectionIsSaidToBeCompleteInAFewLines() {
    assertThat(text(report(ALL)).lines())
        .containsExactly(
            "Verified 1023 degrees from n = 2 to 1024; --json lists their digests.",
            "VERIFIED: 31089 certificates verified and minimal. The extended collection is complete.");
    assertThat(
            new CheckReport(
                    new Findings(ALL, List.of(), List.of(), summaries(ALL), 0),
                    Optional.empty(),
                    Optional.empty())
                .toJson())
        .contains("\"name\":\"extended\",\"complete\":true,\"pairs\":31089");
    assertThat(report(ALL, Failure.refuted(null, Claim.SCHEMA, "")).toJson())
        .contains("\"name\":\"extended\",\"complete\":false");
  }

  @Test
  void itsManifestIsOfFormatOneAndShowsWhatItCovers() {
    String text = new Manifest(summaries(ALL), 0).text();
    assertThat(text).startsWith("pcndb-manifest 1\n").hasSizeLessThan(1 << 20);
    Manifest manifest = Manifest.parse(text);
    assertThat(manifest.covers(STANDARD)).isFalse();
    assertThat(new SignatureCheck("K", "", manifest, true, List.of()).verdict())
        .endsWith("31089 certificates (the extended collection); the database matches.");
  }

  @Test
  void anyMissingPairIsNamedThoughAnotherTakesItsPlace() {
    for (long[] nq : new long[][] {{2, 2}, {7, 343}, {20, 9973}, {60, 97}, {251, 3}, {1024, 2}}) {
      CheckedPair gone = new CheckedPair(nq[0], nq[1]);
      List<CheckedPair> others = new ArrayList<>(ALL);
      assertThat(others.remove(gone)).isTrue();
      others.add(
          new CheckedPair(
              gone.n(), Coverage.primePowerFrom(new CollectionPairs(EXTENDED).maxQ(gone.n()) + 1)));
      others.sort(null);
      CheckReport report = report(others);
      assertThat(report.missing(EXTENDED)).containsExactly(gone);
      assertThat(text(report))
          .contains("  n = " + gone.n() + (gone.n() == 1024 ? ": every q" : ": q = " + gone.q()))
          .contains("is partial: 31088 of its 31089 pairs");
      assertThat(new Manifest(report.degrees(), 0).covers(EXTENDED)).isFalse();
    }
  }

  /**
   * Whether a signature covers the extended collection, if its database matches and if it does not.
   */
  private static List<Boolean> signedCovers(List<CheckedPair> pairs) {
    Findings stored = new Findings(pairs, List.of(), List.of(), summaries(pairs), 0);
    ManifestText manifest = ManifestText.of(stored).orElseThrow();
    return Stream.of(List.<String>of(), List.of("a difference"))
        .map(
            differences ->
                new Verification("K", "", manifest, List.of(), true, differences, stored)
                    .covers(EXTENDED))
        .toList();
  }

  private static List<CheckedPair> with(List<CheckedPair> pairs, CheckedPair... more) {
    return Stream.concat(pairs.stream(), Stream.of(more)).sorted().toList();
  }

  @Test
  void aFurtherPairTakesNothingFromACollectionAndHidesNoGap() {
    List<CheckedPair> more = with(ALL, new CheckedPair(2, 10009));
    List<CheckedPair> gap = new ArrayList<>(with(more, new CheckedPair(2, 10007)));
    gap.remove(new CheckedPair(2, 7919));
    assertThat(report(more).verdict()).endsWith("The extended collection is complete.");
    assertThat(signedCovers(more)).containsExactly(true, false);
    assertThat(signedCovers(gap)).containsExactly(false, false);
    assertThat(summaries(gap))
        .as("counts and ranges cannot tell the two apart")
        .isEqualTo(summaries(more));
  }

  @Test
  void aDegreeThatStopsOneShortIsNotCovered() {
    List<CheckedPair> others = new ArrayList<>(ALL);
    assertThat(others.remove(new CheckedPair(251, 3))).isTrue();
    assertThat(new Manifest(summaries(others), 0).covers(EXTENDED)).isFalse();
  }

  @Test
  void aCompleteDegreeIsCoveredWhateverLiesBeyondIt() {
    List<CheckedPair> standard = new CollectionPairs(STANDARD).all();
    List<CheckedPair> more =
        with(standard, new CheckedPair(6, 10009), new CheckedPair(30, 1 << 22));
    assertThat(new Manifest(summaries(more), 0).covers(STANDARD)).isTrue();
    assertThat(new Manifest(summaries(more), 0).text())
        .contains("\ntheorem holds for 2 <= n <= 33\n");
    assertThat(new Manifest(summaries(more.subList(1, more.size())), 0).covers(STANDARD)).isFalse();
    assertThat(new Manifest(summaries(with(ALL, new CheckedPair(10, 10009))), 0).covers(EXTENDED))
        .isTrue();
  }

  @Test
  void theOptionSelectsTheCollectionsPairs() throws IOException {
    Path file = Samples.MIXED.write(folder);
    assertThat(run(0, "check", file, "--collection", "extended").out())
        .contains("Not checked: 1 certificate", "n = 3: q = 2..3, 5..9973", "n = 7..1024: every q");
    var json = run(0, "check", file, "--collection", "standard", "--q", 3, "--json").json();
    assertThat(json.get("unchecked").asInt()).isEqualTo(3);
    assertThat(json.at("/collection/verified").asInt()).isEqualTo(1);
    assertThat(json.at("/collection/missing/1").toString())
        .isEqualTo("{\"n\":6,\"min_q\":4,\"max_q\":1291}");
  }
}
