package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.verify.Findings;
import pcndb.checker.verify.Run;
import pcndb.checker.verify.Run.Purpose;

/** Which parts of a file one pass looks at, and what it makes of them. */
class RunTest {
  private static final Scope ALL = n -> List.of(Scope.Range.ALL);
  private static final Scope DEGREE_SIX = n -> n == 6 ? List.of(Scope.Range.ALL) : List.of();

  @TempDir Path folder;
  private final List<String> heard = new ArrayList<>();

  private Findings run(Forger forger, Scope scope, Purpose purpose) {
    heard.clear();
    CheckProgress listener =
        (stage, done, total) ->
            heard.add(stage.replace("checking ", "") + " " + done + "/" + total);
    return Run.over(forger.write(folder), scope, purpose, Forger.ALL, listener);
  }

  @Test
  void everyRowIsJudgedAndCountedWhateverCameBefore() {
    Forger forger =
        Samples.MIXED
            .then("UPDATE factors SET prime = '07' WHERE n = 3 AND prime = '7'")
            .then("UPDATE factors SET witness_value = 9 WHERE q = 2");
    Findings findings = run(forger, ALL, Purpose.CHECK);
    assertThat(findings.failed()).containsExactly(new CheckedPair(3, 4), new CheckedPair(6, 2));
    assertThat(findings.failures())
        .map(Failure::claim)
        .containsExactly(Claim.FORMAT, Claim.PRIMITIVITY_WITNESS);
    assertThat(findings.passed()).containsExactly(new CheckedPair(6, 3), new CheckedPair(7, 36587));
    assertThat(findings.degrees()).map(DegreeSummary::n).containsExactly(7);
    assertThat(String.join(", ", heard))
        .isEqualTo(
            "the file 0/1, the file 1/1, primality proofs 0/2, primality proofs 1/2, primality proofs 2/2,"
                + " certificates 0/4, certificates 1/4, certificates 2/4, certificates 3/4, certificates 4/4");
  }

  @Test
  void theWholeFileIsVouchedForOnlyIfEveryCertificateIsSelected() {
    Forger six =
        new Forger()
            .smallest(6, 2)
            .claim(2, 2, 2)
            .proof("7", "n-1", "2")
            .proof(Forger.BIG, "ecpp", Forger.BIG_PROOF)
            .then("DROP VIEW order_factors");
    assertThat(run(six, DEGREE_SIX, Purpose.CHECK).failures())
        .map(Failure::claim)
        .containsExactly(Claim.COMPLETENESS, Claim.SCHEMA, Claim.PRIMALITY, Claim.PRIMALITY);
    Findings part = run(six.smallest(3, 2), DEGREE_SIX, Purpose.CHECK);
    assertThat(part.failures()).map(Failure::claim).containsExactly(Claim.SCHEMA);
    assertThat(part.unchecked()).isEqualTo(1);
  }

  @Test
  void aComparisonTakesDigestsAndRepeatsNoMathematics() {
    Forger wrong = Samples.MIXED.then("UPDATE prime_proofs SET proof = '2' WHERE method = 'n-1'");
    Findings read = run(wrong, ALL, Purpose.COMPARE);
    assertThat(read.failures()).isEmpty();
    assertThat(read.degrees()).map(DegreeSummary::resultsDigest).hasSize(3).doesNotHaveDuplicates();
    assertThat(run(wrong, ALL, Purpose.SIGN).failed()).containsExactly(new CheckedPair(7, 36587));
  }

  @Test
  void manyThreadsFindWhatOneFinds() {
    Path file = Samples.DEGREE_TWO.write(folder);
    Findings alone = Run.over(file, ALL, Purpose.CHECK, Forger.ALL, CheckProgress.NONE);
    CheckOptions many = new CheckOptions(Selection.ALL, 128);
    for (int trial = 0; trial < 5; trial++) {
      assertThat(Run.over(file, ALL, Purpose.CHECK, many, CheckProgress.NONE)).isEqualTo(alone);
    }
  }

  @Test
  void onlySigningRefusesABacklog() {
    Forger unfinished = Samples.DEGREE_TWO.then("CREATE TABLE backlog_1 (packed BLOB)");
    assertThat(run(unfinished, ALL, Purpose.CHECK).status()).isZero();
    assertThatThrownBy(() -> run(unfinished, ALL, Purpose.SIGN))
        .hasMessageContaining("nothing was signed");
  }

  @Test
  void aCertificateThatOnlyTheFirstScanSawIsNoSuccess() {
    AtomicInteger asked = new AtomicInteger();
    Scope fickle = n -> asked.incrementAndGet() <= 3 ? List.of(Scope.Range.ALL) : List.of();
    assertThatThrownBy(() -> run(new Forger().smallest(2, 2, 3), fickle, Purpose.CHECK))
        .hasMessageContaining("two scans of its certificates disagree");
  }

  @Test
  void tooManyFailuresEndTheRunAsFalse() {
    Forger claims = new Forger();
    IntStream.rangeClosed(2, 302).forEach(n -> claims.claim(n, 2, 10_000));
    assertThatThrownBy(() -> run(claims, ALL, Purpose.CHECK))
        .isInstanceOfSatisfying(CheckerException.class, e -> assertThat(e.status()).isEqualTo(1))
        .hasMessageContaining("gave up after 300000 failures");
  }
}
