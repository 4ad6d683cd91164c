package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.algebra.Budget;
import pcndb.checker.existence.Argument.ByCertificate;
import pcndb.checker.existence.Standard;
import pcndb.checker.read.Certificate;
import pcndb.checker.verify.CertificateCheck;
import pcndb.checker.verify.NeededPairs;
import pcndb.checker.verify.ProofLedger;

class ExistenceCheckTest {
  private static final List<ByCertificate> NEEDED =
      List.of(new ByCertificate(2, 6, 4, 2), new ByCertificate(4, 3, 3, 2));
  private static final CheckedPair SIXTH = new CheckedPair(6, 2);
  private static final CheckedPair THIRD = new CheckedPair(3, 4);

  @TempDir Path folder;

  /** The certificates that have passed the real check, which need not be repeated. */
  private final Set<Certificate> established = new HashSet<>();

  private ExistenceCheck check(Forger forger) {
    return ExistenceCheck.of(forger.write(folder), NEEDED, Forger.ALL, CheckProgress.NONE);
  }

  private static Forger both() {
    return new Forger().smallest(6, 2).smallest(3, 4);
  }

  @Test
  void onlyTheNeededCertificatesAreCheckedAndTheOthersAreCounted() {
    Path file =
        both()
            .smallest(2, 5, 7)
            .then("UPDATE certificates SET weight = 9 WHERE n = 2")
            .write(folder);
    List<String> heard = new ArrayList<>();
    ExistenceCheck check =
        ExistenceCheck.of(
            file, NEEDED, Forger.ALL, (stage, done, of) -> heard.add(done + "/" + of));
    assertThat(check.status()).isZero();
    assertThat(check.found().passed()).containsExactly(THIRD, SIXTH);
    assertThat(check.found().unchecked()).isEqualTo(2);
    assertThat(check.polynomial(THIRD))
        .contains(new ExistenceCheck.Polynomial("a^2 + a + 1", "x^3 + x^2 + a*x + (a + 1)"));
    assertThat(heard).containsExactly("0/2", "1/2", "2/2");
  }

  @Test
  void aMissingCertificateIsNamedAndIsNotFalse() {
    ExistenceCheck check = check(new Forger().smallest(6, 2, 3));
    assertThat(check.status()).isEqualTo(3);
    assertThat(check.missing()).containsExactly(THIRD);
  }

  @Test
  void aPolynomialThatIsPrimitiveAndNormalButNotCompletelyIsFalse() {
    PlainRing ring = new PlainRing(PlainField.of(2), 1, 0, 0, 0, 0, 1, 1);
    ExistenceCheck check = check(new Forger().certificate(ring));
    assertThat(check.status()).as("false comes before missing").isEqualTo(1);
    assertThat(check.found().failures())
        .extracting(Failure::claim)
        .containsExactly(Claim.NORMALITY);
    assertThat(check.found().failed()).containsExactly(SIXTH);
    assertThat(check.polynomial(SIXTH)).isEmpty();
  }

  @Test
  void unreadableEvidenceIsFalse() {
    ExistenceCheck check = check(both().then("UPDATE factors SET prime = '07' WHERE prime = '7'"));
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.found().failed()).containsExactly(THIRD, SIXTH);
    assertThat(check.found().unchecked()).isZero();
  }

  @Test
  void anAlteredSchemaIsFalse() {
    assertThat(check(both().then("DROP VIEW pcn_polynomials")).status()).isEqualTo(1);
  }

  @Test
  void aSpentBudgetIsUndecided() {
    CheckOptions hurried = new CheckOptions(Selection.ALL, 1, Duration.ZERO);
    ExistenceCheck check =
        ExistenceCheck.of(both().write(folder), NEEDED, hurried, CheckProgress.NONE);
    assertThat(check.status()).isEqualTo(3);
    assertThat(check.found().passed()).isEmpty();
  }

  @Test
  @Tag("slow")
  void theShippedFileProvesTheTheoremAndNeedsEveryCertificate() throws IOException {
    assertThat(report(0, list -> {}))
        .endsWith("this run did not run Coq: `make -C src/coq` checks that proof.\n")
        .contains(
            "50 certificates just checked", "lemmas of docs/existence.md, which were not checked")
        .contains("834,268 pairs", "\nVERIFIED: a PCN element exists for every prime power q");
    assertThat(established).hasSize(50);
    for (int i = 0; i < 50; i++) {
      int index = i;
      ByCertificate needed = Standard.SCAN.exceptions().get(i);
      CheckedPair pair = new CheckedPair(needed.n(), needed.q());
      assertThat(report(3, list -> list.remove(index)))
          .contains(
              "missing: " + pair, "\nUNDECIDED: 49 of the 50 certificates verified, 1 missing")
          .doesNotContain("VERIFIED");
      assertThat(report(1, list -> dropSecondTerm((ObjectNode) list.get(index))))
          .contains("false: " + pair, "\nFALSE: 1 claim refuted; 49 of the 50")
          .doesNotContain("VERIFIED");
    }
  }

  /** The root's trace becomes 0. The weight stays true, so that the algebra has to notice. */
  private static void dropSecondTerm(ObjectNode certificate) {
    String text = certificate.get("polynomial").asText();
    certificate.put("polynomial", text.replaceFirst(" \\+ [^ ]+", ""));
    certificate.put("weight", certificate.get("weight").asInt() - 1);
  }

  private String report(int status, Consumer<ArrayNode> change) throws IOException {
    JsonNode json = new ObjectMapper().readTree(Path.of("certificates/existence.json").toFile());
    change.accept((ArrayNode) json.get("certificates"));
    Path file = Files.writeString(folder.resolve("changed.json"), json.toString());
    ExistenceReport report =
        new ExistenceReport(
            Standard.SCAN,
            new ExistenceCheck(
                NeededPairs.check(
                    file, Standard.SCAN.exceptions(), 1, CheckProgress.NONE, this::verifyOnce)));
    assertThat(report.status()).isEqualTo(status);
    assertThat(report.toMap()).containsEntry("theorem_holds", status == 0);
    StringWriter text = new StringWriter();
    report.printText(new PrintWriter(text));
    return text.toString();
  }

  private void verifyOnce(Certificate certificate) {
    if (!established.contains(certificate)) {
      new CertificateCheck(certificate).verify(new ProofLedger(), Budget.unlimited());
      established.add(certificate);
    }
  }

  @Test
  @Tag("slow")
  void theCheckersOwnCommandDerivesTheListWhateverTheFileHolds() throws IOException {
    StringWriter out = new StringWriter();
    int status =
        CheckerMain.commandLine()
            .setOut(new PrintWriter(out))
            .execute("existence", both().write(folder).toString(), "--json");
    JsonNode json = new ObjectMapper().readTree(out.toString());
    assertThat(status).isEqualTo(3);
    assertThat(json.get("pairs_scanned").asInt()).isEqualTo(834_268);
    assertThat(json.get("exceptions")).hasSize(50).first().hasToString("{\"q\":2,\"n\":3}");
    assertThat(json.get("missing")).hasSize(48);
  }
}
