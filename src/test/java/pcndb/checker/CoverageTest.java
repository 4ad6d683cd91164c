package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.verify.Coverage;
import pcndb.checker.verify.Findings;

class CoverageTest {
  private static final List<Integer> NEEDED =
      List.of(6, 10, 12, 14, 18, 20, 21, 22, 24, 26, 28, 30);

  @TempDir Path folder;

  private static List<DegreeSummary> complete(List<Integer> degrees) {
    return degrees.stream().map(n -> new DegreeSummary(n, 1, 2, 2, true, "", "")).toList();
  }

  private static String text(CheckReport report) {
    StringWriter text = new StringWriter();
    report.printText(new PrintWriter(text));
    return text.toString();
  }

  @Test
  void twelveDegreesNeedCertificates() {
    assertThat(IntStream.rangeClosed(2, 33).filter(n -> !Coverage.isRegularForEveryQ(n)))
        .isEqualTo(NEEDED);
    assertThat(NEEDED.stream().map(Coverage::pairsBelowBound))
        .containsExactly(
            236, 1280, 2400, 4132, 10132, 14809, 17666, 20912, 28706, 38417, 50403, 64902);
  }

  @Test
  void primePowersBeyondTheSieve() {
    assertThat(Coverage.primePowerFrom(-5)).isEqualTo(2);
    assertThat(Coverage.primePowerFrom(1_185_908)).isEqualTo(1_185_929);
    assertThat(Coverage.primePowerFrom(4_194_302)).isEqualTo(1 << 22);
    assertThat(Coverage.primePowerFrom(Integer.MAX_VALUE - 1)).isEqualTo(Integer.MAX_VALUE);
    assertThat(Coverage.primePowerFrom(1L << 31)).isEqualTo(1L << 31);
  }

  @Test
  void theTheoremNeedsEachOfThemInFull() {
    assertThat(Coverage.provesTheorem(complete(NEEDED))).isTrue();
    for (int n : NEEDED) {
      List<DegreeSummary> others =
          new ArrayList<>(complete(NEEDED.stream().filter(m -> m != n).toList()));
      assertThat(Coverage.provesTheorem(others)).isFalse();
      others.add(new DegreeSummary(n, 1, 2, 2, false, "", ""));
      assertThat(Coverage.provesTheorem(others)).isFalse();
    }
  }

  @Test
  void anyGapMakesADegreePartial() {
    List<CheckedPair> all =
        IntStream.of(2, 3, 4, 5, 7, 8, 9, 11, 13).mapToObj(q -> new CheckedPair(2, q)).toList();
    assertThat(Coverage.isComplete(2, all)).isTrue();
    for (CheckedPair gap : all) {
      List<CheckedPair> others = new ArrayList<>(all);
      others.remove(gap);
      others.add(new CheckedPair(2, 16));
      assertThat(Coverage.isComplete(2, others)).isFalse();
    }
  }

  @Test
  void theVerdictIsTheTheoremOnlyIfNothingFailed() {
    List<CheckedPair> passed = new ArrayList<>();
    for (long q = 2; q < 1300; q = Coverage.primePowerFrom(q + 1)) {
      passed.add(new CheckedPair(6, q));
    }
    CheckReport whole =
        new CheckReport(
            new Findings(passed, List.of(), List.of(), complete(NEEDED), 0),
            Optional.empty(),
            Optional.empty());
    assertThat(text(whole))
        .contains("n = 6: proved, q >= 1296 by [2] and 236 of the 236")
        .endsWith(
            "holds for 2 <= n <= 33. It rests on these and on two cited results."
                + System.lineSeparator());
    for (boolean undecided : new boolean[] {false, true}) {
      List<Failure> failure = List.of(new Failure(null, Claim.SCHEMA, undecided, ""));
      assertThat(new Findings(passed, List.of(), failure, complete(NEEDED), 0).theoremHolds())
          .isFalse();
    }
  }

  @Test
  void onlyFieldsBelowTheBoundCountTowardsADegree() {
    List<CheckedPair> passed = List.of(new CheckedPair(2, 16), new CheckedPair(2, 13));
    Findings findings = new Findings(passed, List.of(), List.of(), List.of(), 0);
    assertThat(findings.passed()).isSorted();
    assertThat(findings.legs().get(0)).isEqualTo(new Findings.Leg(2, true, 1, 9));
  }

  @Test
  void aPartialDatabaseIsReportedAsPartial() {
    CheckReport report = Samples.MIXED.check(folder);
    assertThat(report.theoremHolds()).isFalse();
    assertThat(report.degrees()).noneMatch(DegreeSummary::complete);
    assertThat(text(report))
        .contains(
            "n = 2, 3, 4, 5, 7, 8, 9, 11, 13, 15, 16, 17, 19, 23, 25, 27, 29, 31, 32, 33: proved, regular")
        .contains(
            "n = 6: partial, q >= 1296 by [2] and 2 of the 236",
            "Glasgow Math. J.",
            "Theorem 2 of D. Hachenberger's 2014 preprint, as S. Hackenberg's 2015 thesis quotes it")
        .doesNotContain("theorem holds", "Not checked");
    assertThat(report.verdict())
        .isEqualTo(
            "VERIFIED: 4 certificates verified and minimal. Coverage is partial: not the whole theorem for 2 <= n <= 33.");
    assertThat(report.toJson())
        .contains(
            "\"theorem_holds\":false",
            "{\"n\":6,\"leg\":\"certificates\",\"proved\":false,\"verified\":2,")
        .contains("{\"n\":33,\"leg\":\"regular\",\"proved\":true");
  }

  @Test
  void claimsAreCheckedToTheirEnds() {
    Forger forger = new Forger().smallest(2, 3, 4, 8).smallest(3, 2, 4);
    forger
        .claim(2, 3, 4)
        .claim(2, 4, 5)
        .claim(2, 5, 5)
        .claim(2, 5, 6)
        .claim(2, 7, 9)
        .claim(2, 20, 10);
    forger.claim(3, -7, 3).claim(3, 5, 5).claim(1024, Integer.MAX_VALUE, Integer.MAX_VALUE);
    assertThat(forger.check(folder).failures())
        .extracting(Failure::pair)
        .containsExactly(
            new CheckedPair(2, 5),
            new CheckedPair(2, 7),
            new CheckedPair(2, 9),
            new CheckedPair(3, 3),
            new CheckedPair(3, 5),
            new CheckedPair(1024, Integer.MAX_VALUE));
  }

  @Test
  void aSelectionChecksItsOwnPartOnly() {
    Path file =
        Samples.DEGREE_TWO
            .then(
                "UPDATE certificates SET weight = 9 WHERE q = 2; DELETE FROM certificates WHERE q = 11")
            .write(folder);
    CheckReport inside = check(file, new Selection(Set.of(2), 3, 9));
    assertThat(inside.status()).isZero();
    assertThat(inside.unchecked()).isEqualTo(2);
    assertThat(text(inside)).contains("Not checked: 2 certificates");
    assertThat(inside.degrees())
        .singleElement()
        .extracting(
            DegreeSummary::count, DegreeSummary::minQ, DegreeSummary::maxQ, DegreeSummary::complete)
        .containsExactly(6L, 3L, 9L, false);
    assertThat(check(file, new Selection(Set.of(), 3, 11)).failures())
        .extracting(Failure::claim)
        .contains(Claim.COMPLETENESS, Claim.FORMAT);
  }

  @Test
  void checkingNothingIsNoSuccess() {
    assertThat(new Forger().check(folder).status()).isEqualTo(2);
    CheckReport none = check(Samples.DEGREE_TWO.write(folder), new Selection(Set.of(3), 2, 99));
    assertThat(none.status()).isEqualTo(2);
    assertThat(none.verdict()).isEqualTo("NOTHING CHECKED: the selection holds no certificate.");
  }

  private static CheckReport check(Path file, Selection selection) {
    return Checker.check(file, new CheckOptions(selection, 1), CheckProgress.NONE);
  }

  @Test
  void digestsAreThoseOfTheFormatOnAnyNumberOfThreads() throws Exception {
    Path file = Samples.MIXED.write(folder);
    List<DegreeSummary> degrees = check(file, Selection.ALL).degrees();
    assertThat(
            Checker.check(file, new CheckOptions(Selection.ALL, 4), CheckProgress.NONE).degrees())
        .isEqualTo(degrees);
    assertThat(degrees.get(0).resultsDigest())
        .isEqualTo(sha256("3\t4\ta^2 + a + 1\tx^3 + x^2 + a*x + (a + 1)\t3^2*7^1\n"));

    PlainRing ring = Forger.firstTrinomial(36587, 7);
    StringBuilder lines = new StringBuilder("7\t36587\t\t" + ring.field.text(ring.f));
    lines.append("\t2^1*11^1*1663^1*" + Forger.BIG + "^1\n");
    assertThat(degrees.get(2).resultsDigest()).isEqualTo(sha256(lines.toString()));
    PlainRing.factor(ring.units())
        .forEach(
            (l, e) ->
                lines.append("W\t" + l + "\t0\t" + ring.cofactorPower(ring.x(), l)[0] + "\n"));
    lines.append("D\t1\t" + ring.determinant(1) + "\nD\t7\t" + ring.determinant(7) + "\n");
    lines.append("P\t" + Forger.NEXT + "\tn-1\t" + Forger.NEXT_PROOF + "\n");
    lines.append("P\t" + Forger.BIG + "\tecpp\t" + Forger.BIG_PROOF + "\n");
    assertThat(degrees.get(2).evidenceDigest()).isEqualTo(sha256(lines.toString()));
  }

  private static String sha256(String text) throws Exception {
    return HexFormat.of()
        .formatHex(
            MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.US_ASCII)));
  }
}
