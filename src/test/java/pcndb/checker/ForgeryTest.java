package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each forgery is false in one claim, and has to be rejected for that claim. */
class ForgeryTest {
  private static final PlainField F2 = PlainField.of(2);

  @TempDir Path folder;

  private void assertRejected(Forger forger, int q, int n, Claim claim, String reason) {
    CheckReport report = forger.check(folder);
    CheckedPair pair = new CheckedPair(n, q);
    assertThat(report.status()).isEqualTo(1);
    assertThat(report.passed()).doesNotContain(pair);
    assertThat(report.failures())
        .filteredOn(failure -> failure.pair() != null)
        .singleElement()
        .satisfies(
            failure -> {
              assertThat(failure.pair()).isEqualTo(pair);
              assertThat(failure.claim()).isEqualTo(claim);
              assertThat(failure.reason()).contains(reason);
            });
  }

  @Test
  void trueCertificatesPass() {
    CheckReport report = Samples.MIXED.check(folder);
    assertThat(report.failures()).isEmpty();
    assertThat(report.status()).isZero();
    assertThat(report.passed())
        .containsExactly(
            new CheckedPair(3, 4),
            new CheckedPair(6, 2),
            new CheckedPair(6, 3),
            new CheckedPair(7, 36587));
  }

  @Test
  void compositePassedOffAsPrime() {
    PlainRing ring = Forger.first(F2, 6, PlainRing::isPcn);
    Map<BigInteger, Integer> factors = Map.of(BigInteger.valueOf(9), 1, BigInteger.valueOf(7), 1);
    assertRejected(
        new Forger().certificate(ring, factors), 2, 6, Claim.PRIMALITY, "9 is not prime");
  }

  @Test
  void strongPseudoprimePassedOffAsPrime() {
    PlainRing ring = Forger.first(F2, 11, PlainRing::isPcn);
    Forger forger = new Forger().certificate(ring, Map.of(BigInteger.valueOf(2047), 1));
    assertRejected(forger, 2, 11, Claim.PRIMALITY, "2047 is not prime");
  }

  /** 2^67 − 1 = 193707721 * 761838257287 is a strong probable prime to base 2. */
  @Test
  void largeStrongPseudoprimeWithAndWithoutAProof() {
    int[] f = new int[68];
    f[0] = f[62] = f[65] = f[66] = f[67] = 1;
    PlainRing ring = new PlainRing(F2, f);
    Forger forger = new Forger().certificate(ring, Map.of(ring.units(), 1));
    assertRejected(forger, 2, 67, Claim.PRIMALITY, "has no proof");
    forger.proof(ring.units().toString(), "n-1", "20857 599479");
    assertRejected(forger, 2, 67, Claim.PRIMALITY, "N is composite");
  }

  /** The root has order 21, which only the prime 3 would show. */
  @Test
  void missingFactor() {
    PlainRing ring = new PlainRing(F2, 1, 0, 1, 0, 1, 1, 1);
    assertThat(ring.order(ring.x())).isEqualTo(21);
    Forger forger = new Forger().certificate(ring, Map.of(BigInteger.valueOf(7), 1));
    assertRejected(forger, 2, 6, Claim.FACTORIZATION, "the factor 9 is missing");
  }

  @Test
  void brokenChain() {
    Forger missing = Samples.MIXED.then("DELETE FROM prime_proofs WHERE method = 'n-1'");
    assertRejected(
        missing, 36587, 7, Claim.PRIMALITY, Forger.NEXT + " is above 2^64 and has no proof");
    Forger weak =
        Samples.MIXED.then("UPDATE prime_proofs SET proof = '1067023' WHERE method = 'n-1'");
    assertRejected(weak, 36587, 7, Claim.PRIMALITY, "F^3 does not exceed N");
  }

  @Test
  void brokenChainInASelection() {
    Path file =
        Samples.MIXED
            .then("UPDATE prime_proofs SET proof = '2' WHERE method = 'n-1'")
            .write(folder);
    CheckOptions seven = new CheckOptions(new Selection(Set.of(7), 2, 99_999), 1);
    assertThat(Checker.check(file, seven, CheckProgress.NONE).failures())
        .extracting(Failure::claim)
        .containsExactly(Claim.PRIMALITY);
  }

  @ParameterizedTest
  @ValueSource(strings = {Forger.BIG, Forger.NEXT})
  void circularChain(String named) {
    Forger forger =
        Samples.MIXED.then("UPDATE prime_proofs SET proof = '" + named + "' WHERE method = 'n-1'");
    assertRejected(forger, 36587, 7, Claim.PRIMALITY, "circular");
  }

  @Test
  void reduciblePolynomial() {
    // (x^3 + x + 1)(x^3 + x^2 + 1) has no root, and divides x^(2^6) − x.
    PlainRing ring = new PlainRing(F2, 1, 1, 1, 1, 1, 1, 1);
    assertRejected(new Forger().certificate(ring), 2, 6, Claim.IRREDUCIBILITY, "reducible");
  }

  @Test
  void completelyNormalButNotPrimitive() {
    PlainRing ring = new PlainRing(F2, 1, 1, 1, 1, 1);
    assertThat(IntStream.of(1, 2, 4)).allMatch(d -> ring.spansOver(ring.x(), d));
    assertRejected(new Forger().certificate(ring), 2, 4, Claim.PRIMITIVITY, "(q^n-1)/3) = 1");
  }

  @Test
  void normalButNotCompletelyNormal() {
    PlainRing ring = new PlainRing(F2, 1, 0, 0, 0, 0, 1, 1);
    assertThat(ring.isPrimitive() && ring.spansOver(ring.x(), 1)).isTrue();
    assertRejected(new Forger().certificate(ring), 2, 6, Claim.NORMALITY, "over F_{q^2}");
  }

  @Test
  void primitiveButNotNormal() {
    PlainRing ring = new PlainRing(F2, 1, 1, 0, 0, 1);
    assertRejected(new Forger().certificate(ring), 2, 4, Claim.NORMALITY, "over F_{q^1}");
  }

  /** The row for (7, 6) in the 2015 tables. */
  @Test
  void pcnButNotSmallest() {
    PlainRing ring = new PlainRing(PlainField.of(7), 3, 0, 0, 3, 0, 3, 1);
    assertThat(ring.isPcn()).isTrue();
    assertRejected(
        new Forger().certificate(ring), 7, 6, Claim.MINIMALITY, "x^6 + x^5 + 3*x^2 + 3 is PCN");
  }

  @Test
  void primitiveModulusThatIsNotConways() {
    PlainRing ring = Forger.first(new PlainField(3, 2, 1, 1), 2, PlainRing::isPcn);
    assertRejected(new Forger().certificate(ring), 9, 2, Claim.MODULUS, "a^2 + 2*a + 2");
  }

  @Test
  void missingRowUnderAClaimOfCompleteness() {
    Forger gap = new Forger().smallest(2, 2, 3, 5, 7);
    assertThat(gap.check(folder).status()).isZero();
    assertRejected(gap.claim(2, 2, 7), 4, 2, Claim.COMPLETENESS, "missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DROP VIEW order_factors",
        "DROP VIEW order_factors; CREATE VIEW order_factors (n, q, prime, exponent) AS"
            + " SELECT n, q, prime, 1 FROM factors",
        "DROP VIEW order_factors; CREATE TABLE Order_Factors (n, q, prime, exponent)"
      })
  void redefinedView(String change) {
    CheckReport report = Samples.DEGREE_TWO.then(change).check(folder);
    assertThat(report.status()).isEqualTo(1);
    assertThat(report.failures())
        .singleElement()
        .asString()
        .contains("schema: the view order_factors");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          certificates | p = 4, r = 1 | 4 | 3 | FIELD
          certificates | p = 3 | 4 | 3 | FIELD
          certificates | p = p + 4294967296 | 3 | 6 | FIELD
          certificates | r = 3 | 4 | 3 | FIELD
          certificates | r = 0 | 3 | 6 | FIELD
          certificates | modulus = NULL | 4 | 3 | MODULUS
          certificates | modulus = '' | 3 | 6 | MODULUS
          certificates | modulus = 'a^2 + 1' | 4 | 3 | MODULUS
          certificates | polynomial = 'x^3 + x^2 + a*x + a + 1' | 4 | 3 | POLYNOMIAL
          certificates | polynomial = 'x^3 + x^2 + (a + 1)*x + a' | 4 | 3 | PRIMITIVITY_WITNESS
          certificates | weight = 3 | 4 | 3 | POLYNOMIAL
          factors | prime = '11' WHERE prime = '7' | 2 | 6 | FACTORIZATION
          factors | prime = '1' WHERE prime = '7' | 2 | 6 | PRIMALITY
          factors | prime = '0' WHERE prime = '7' | 2 | 6 | PRIMALITY
          factors | prime = '07' WHERE prime = '7' | 2 | 6 | FORMAT
          factors | exponent = 1 WHERE prime = '3' | 2 | 6 | FACTORIZATION
          factors | exponent = 3 WHERE prime = '3' | 2 | 6 | FACTORIZATION
          factors | exponent = 4294967298 WHERE prime = '3' | 2 | 6 | FACTORIZATION
          factors | witness_index = witness_index + 1 WHERE prime = '13' | 3 | 6 | PRIMITIVITY_WITNESS
          factors | witness_value = witness_value + 3 WHERE prime = '13' | 3 | 6 | PRIMITIVITY_WITNESS
          normality_witnesses | d = 4 WHERE d = 3 | 3 | 6 | NORMALITY_WITNESS
          normality_witnesses | determinant = 3 - determinant WHERE d = 6 | 3 | 6 | NORMALITY_WITNESS
          normality_witnesses | determinant = 0 WHERE d = 1 | 3 | 6 | NORMALITY_WITNESS
          """)
  void changedValue(String table, String change, int q, int n, Claim claim) {
    String where = (change.contains("WHERE") ? " AND" : " WHERE") + " n = " + n + " AND q = " + q;
    assertRejected(
        Samples.MIXED.then("UPDATE " + table + " SET " + change + where), q, n, claim, "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prime = prime || '1'",
        "method = 'n-1'",
        "method = 'trust me'",
        "proof = replace(proof, ' 0 ', ' 1 ')",
        "proof = proof || ' '"
      })
  void changedProof(String change) {
    Forger forger =
        Samples.MIXED.then("UPDATE prime_proofs SET " + change + " WHERE method = 'ecpp'");
    assertRejected(forger, 36587, 7, Claim.PRIMALITY, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"certificates", "factors", "normality_witnesses"})
  void changedKey(String table) {
    for (String change : List.of("n = 4", "q = 5")) {
      CheckReport report =
          Samples.MIXED.then("UPDATE " + table + " SET " + change + " WHERE n = 3").check(folder);
      assertThat(report.status()).isEqualTo(1);
      assertThat(report.passed()).hasSize(3);
      assertThat(report.failures())
          .anyMatch(failure -> failure.reason().contains("but no certificate"));
    }
  }

  @Test
  void surplusRows() {
    Forger factor = Samples.MIXED.then("INSERT INTO factors VALUES (6, 2, '5', 0, 0, 0)");
    assertRejected(factor, 2, 6, Claim.FACTORIZATION, "exponent of 5");
    Forger witness = Samples.MIXED.then("INSERT INTO normality_witnesses VALUES (6, 2, 4, 1)");
    assertRejected(witness, 2, 6, Claim.NORMALITY_WITNESS, "does not divide n");
  }

  @Test
  void proofsThatNothingNeedsMustBeValidToo() {
    String insert = "INSERT INTO prime_proofs VALUES ('%s', '%s', '%s')";
    Forger valid = Samples.DEGREE_TWO.then(insert.formatted(Forger.NEXT, "n-1", Forger.NEXT_PROOF));
    assertThat(valid.check(folder).status()).isZero();
    for (String row :
        List.of(
            insert.formatted(Forger.NEXT, "n-1", "2"),
            insert.formatted(Forger.BIG, "ecpp", Forger.BIG_PROOF),
            insert.formatted("7", "n-1", "2"))) {
      assertThat(Samples.DEGREE_TWO.then(row).check(folder).failures())
          .extracting(Failure::claim)
          .containsExactly(Claim.PRIMALITY);
    }
  }

  @Test
  void earlierVerdictsAreIgnoredAndEveryFailureIsReported() {
    Path file =
        Samples.DEGREE_TWO
            .then("INSERT INTO verdicts SELECT n, q FROM certificates")
            .then("UPDATE certificates SET weight = 9 WHERE q IN (3, 8, 13)")
            .write(folder);
    CheckReport report =
        Checker.check(file, new CheckOptions(Selection.ALL, 3), CheckProgress.NONE);
    assertThat(report.failed()).extracting(CheckedPair::q).containsExactly(3L, 8L, 13L);
    assertThat(report.failures()).extracting(Failure::pair).isEqualTo(report.failed());
    assertThat(report.passed()).hasSize(6).isSorted();
    assertThat(report.degrees()).isEmpty();
    assertThat(report.verdict())
        .isEqualTo("FALSE: 3 claims refuted; 6 certificates verified and minimal.");
  }
}
