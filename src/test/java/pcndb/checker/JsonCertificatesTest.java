package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonCertificatesTest {
  private static final String FACTOR =
      "{\"prime\": \"3\", \"exponent\": 1, \"witness_index\": 0, \"witness_value\": 0}";

  /** The example of the format, with the keys in another order and a proof added. */
  private static final String EXAMPLE =
      """
      {"certificates": [
        {"factors": [%s],
         "normality_witnesses": [{"d": 1, "determinant": 1}, {"d": 2, "determinant": 1}],
         "n": 2, "q": 2, "p": 2, "r": 1, "modulus": null, "polynomial": "x^2 + x + 1", "weight": 3}],
       "prime_proofs": [{"prime": "%s", "method": "n-1", "proof": "%s"}],
       "format": "pcndb-certificates", "version": 1}"""
          .formatted(FACTOR, Forger.NEXT, Forger.NEXT_PROOF);

  @TempDir Path folder;

  private CheckReport check(String text) throws IOException {
    return Checker.check(
        Files.writeString(folder.resolve("c.json"), text), Forger.ALL, CheckProgress.NONE);
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> check(text))
        .isInstanceOf(CheckerException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("\n");
  }

  @Test
  void givesWhatADatabaseGives() throws IOException {
    CheckReport report = check(EXAMPLE);
    assertThat(report.status()).isZero();
    assertThat(report.degrees()).isEqualTo(new Forger().smallest(2, 2).check(folder).degrees());
    Path unnamed = Files.writeString(folder.resolve("download"), "\n " + EXAMPLE);
    assertThat(Checker.check(unnamed, Forger.ALL, CheckProgress.NONE).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 + x + 1 | x^2 + x^0 + x | POLYNOMIAL
          "n": 2 | "n": 9000000000000000000 | FORMAT
          "exponent": 1 | "exponent": 9000000000000000000 | FACTORIZATION
          "witness_value": 0 | "witness_value": 1 | PRIMITIVITY_WITNESS
          null | "a" | MODULUS
          490985271426863 | 6626193317357828920162153 | PRIMALITY
          """)
  void falseValues(String right, String wrong, Claim claim) throws IOException {
    assertThat(check(EXAMPLE.replace(right, wrong)).failures())
        .extracting(Failure::claim)
        .containsExactly(claim);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1 | "version": 2 | newer release
          "version": 1 | "version": 0 | reads version 1, not 0
          "version": 1 | "version": 1} { | text after the end
          pcndb-certificates | other | unknown format
          "r": 1 | "r": 1, "verified": 1 | unknown key "verified"
          "r": 1 | "r": 1, "r": 1 | Duplicate field
          "r": 1, | '' | missing keys [r]
          "r": 1 | "r": 1.0 | r must be an integer
          "r": 1 | "r": "1" | r must be an integer
          "r": 1 | "r": 99999999999999999999 | out of range
          "3" | 3 | prime must be a string
          "3" | null | prime must be a string
          "d": 2 | "d": 1 | normality_witnesses is repeated
          "factors": [ | "factors": 1, "x": [ | factors must be a list
          "factors": [ | "factors": [1, | an object is expected
          """)
  void malformedFiles(String right, String wrong, String cause) {
    assertRefused(EXAMPLE.replace(right, wrong), cause);
  }

  private static final String SINGLE =
      """
      {"n": 2, "q": 2, "p": 2, "r": 1, "modulus": null, "polynomial": "x^2 + x + 1", "weight": 3,
       "factors": [%s],
       "normality_witnesses": [{"d": 1, "determinant": 1}, {"d": 2, "determinant": 1}],
       "prime_proofs": [{"prime": "%s", "method": "n-1", "proof": "%s"}]}"""
          .formatted(FACTOR, Forger.NEXT, Forger.NEXT_PROOF);

  @Test
  void singleCertificatesMayShareProofsAndTheirNotesAreNoEvidence() throws IOException {
    assertThat(check(SINGLE).degrees()).isEqualTo(check(EXAMPLE).degrees());
    String forged = SINGLE.replace("\"n\": 2", "\"verified\": true, \"source\": \"x\", \"n\": 3");
    for (String text : List.of(SINGLE + "\n" + forged, "[" + SINGLE + "," + forged + "]")) {
      CheckReport report = check(text);
      assertThat(report.passed()).containsExactly(new CheckedPair(2, 2));
      assertThat(report.failed()).containsExactly(new CheckedPair(3, 2));
    }
    assertRefused(SINGLE + forged.replace(Forger.NEXT_PROOF, "2"), "prime_proofs is repeated");
    assertRefused(SINGLE.replace("\"r\": 1", "\"r\": 1, \"source\": {}"), "must be a plain value");
    assertRefused(SINGLE + SINGLE, "certificates is repeated");
    assertRefused(SINGLE + EXAMPLE, "unknown key \"certificates\"");
    assertRefused(SINGLE.replace("\"r\": 1", "\"r\": 1, \"version\": 1"), "unknown key");
    assertRefused(SINGLE.replace("\"r\": 1,", ""), "missing keys [r]");
    assertRefused("[" + SINGLE, "not JSON certificates");
    assertRefused("[" + SINGLE + "]" + forged, "text after the end");
    assertRefused("{\"q\": 2, \"n\": 99, \"argument\": \"range\"}", "unknown key");
  }

  @Test
  void oversizedFiles() throws IOException {
    assertRefused("[".repeat(100_000), "an object is expected");
    assertRefused(
        EXAMPLE.replace("\"r\": 1", "\"r\": " + "9".repeat(100_000)), "Number value length");
    assertRefused(
        EXAMPLE.replace("\"3\"", "\"" + "9".repeat(100_000) + "\""), "a prime is too long");
    assertRefused(EXAMPLE.replace("x^2", "x".repeat(2_000_000)), "String value length");
    assertRefused(
        EXAMPLE.replace(FACTOR, (FACTOR + ",").repeat(9000) + FACTOR), "too many entries");
    Path huge = folder.resolve("huge.json");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength((256 << 20) + 1);
    }
    assertThatThrownBy(() -> Checker.check(huge, Forger.ALL, CheckProgress.NONE))
        .hasMessageContaining("256 MiB");
  }

  @Test
  void truncatedFiles() {
    for (int length = 0; length < EXAMPLE.length(); length += 9) {
      assertRefused(EXAMPLE.substring(0, length), "not JSON certificates");
    }
  }

  @Test
  void aFlippedBitIsCaughtOrChangesNothing() throws IOException {
    List<DegreeSummary> original = check(EXAMPLE).degrees();
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      byte[] bytes = EXAMPLE.getBytes(StandardCharsets.US_ASCII);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      Path file = Files.write(folder.resolve("flipped.json"), bytes);
      try {
        CheckReport report = Checker.check(file, Forger.ALL, CheckProgress.NONE);
        assertThat(report.status() == 1 || report.degrees().equals(original)).isTrue();
      } catch (CheckerException e) {
        assertThat(e.status()).isEqualTo(2);
      }
    }
  }
}
