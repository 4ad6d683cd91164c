package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcndb.checker.Tools.minisign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcndb.checker.signing.SmallFiles;

class SignatureTest {
  @TempDir Path folder;
  private Path database;
  private Path key;

  @BeforeEach
  void writeDatabase() {
    database = Samples.DEGREE_TWO.write(folder);
    key = folder.resolve("config/pcndb/secret.key");
  }

  private SignedFiles sign() {
    return Checker.checkAndSign(database, Forger.ALL, key, CheckProgress.NONE)
        .signature()
        .orElseThrow();
  }

  private SignatureCheck verify(SignedFiles files) {
    return SignatureCheck.of(files.manifest(), files.publicKey(), database);
  }

  @Test
  void theFirstSignatureMakesAPrivateKeyAndTheNextIsTheSame() throws IOException {
    SignedFiles files = sign();
    assertThat(files.keyCreated()).isTrue();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
        .isEqualTo("rw-------");
    assertThat(verify(files).verdict())
        .isEqualTo(
            "SIGNATURE VALID: key "
                + files.keyId()
                + " vouches for 9 certificates (not all that the theorem for 2 <= n <= 33 needs);"
                + " the database matches.");
    String signature = Files.readString(files.signature());
    assertThat(sign().keyCreated()).isFalse();
    assertThat(files.signature()).hasContent(signature);
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
    assertThat(key.getParent()).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void theManifestSaysWhatWasVerified() throws IOException {
    DegreeSummary degree = Samples.DEGREE_TWO.check(folder).degrees().get(0);
    String text = Files.readString(sign().manifest());
    assertThat(text)
        .isEqualTo(
            """
            pcndb-manifest 1
            certificate-format 1
            certificates 9
            unchecked 0
            theorem partial
            degree 2 count 9 min_q 2 max_q 13 coverage complete established pcn,primes,minimal \
            results %s evidence %s
            """
                .formatted(degree.resultsDigest(), degree.evidenceDigest()));
    assertThat(Manifest.parse(text).degrees()).containsExactly(degree);
    String line = text.substring(text.indexOf("degree"));
    for (String wrong :
        List.of(
            text.replace("theorem partial", "theorem holds for 2 <= n <= 33"),
            text.replace("certificates 9", "certificates 18") + line,
            text.replace("certificates 9", "certificates 0").replace(line, ""),
            "")) {
      assertThatThrownBy(() -> Manifest.parse(wrong))
          .hasMessageContaining("not in pcndb's manifest format");
    }
    assertThatThrownBy(() -> Manifest.parse(text.replace("manifest 1", "manifest 2")))
        .hasMessageContaining("newer");
  }

  @Test
  void stockMinisignAndTheCheckerUnderstandEachOther() throws Exception {
    SignedFiles files = sign();
    assertThat(minisign("-V", "-p", files.publicKey(), "-m", files.manifest())).isZero();
    assertThat(minisign("-S", "-s", key, "-m", files.manifest())).isZero();
    assertThat(verify(files).status()).isZero();

    key = folder.resolve("theirs.key");
    assertThat(minisign("-G", "-W", "-s", key, "-p", folder.resolve("theirs.pub"))).isZero();
    String keyId = sign().keyId();
    assertThat(minisign("-V", "-p", folder.resolve("theirs.pub"), "-m", files.manifest())).isZero();
    assertThat(folder.resolve("theirs.pub")).content().contains(keyId.replaceFirst("^0+", ""));
  }

  @Test
  void nothingIsSignedIfAnythingFails() {
    Forger.execute(database, "UPDATE factors SET witness_value = 99 WHERE q = 13");
    CheckReport report = Checker.checkAndSign(database, Forger.ALL, key, CheckProgress.NONE);
    assertThat(report.status()).isEqualTo(1);
    assertThat(report.signature()).isEmpty();
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          UPDATE certificates SET polynomial = 'x^2 + x + 1' WHERE q = 5 | n = 2: the results differ
          UPDATE factors SET exponent = 9 WHERE q = 5 | n = 2: the results differ
          UPDATE factors SET witness_index = 9 WHERE q = 5 | n = 2: the evidence differs
          UPDATE normality_witnesses SET determinant = 99 WHERE q = 5 | n = 2: the evidence differs
          UPDATE certificates SET weight = 4 WHERE q = 5 | its weight is 3
          UPDATE certificates SET p = 3 WHERE q = 5 | field
          UPDATE completeness_claims SET max_q = 16 | claimed complete
          INSERT INTO certificates VALUES (3, 2, 2, 1, NULL, 'x^3', 1) | 1 now, 0 at signing
          DROP VIEW order_factors | order_factors is missing
          """)
  void aChangedDatabaseNoLongerMatches(String change, String difference) {
    SignedFiles files = sign();
    Forger.execute(database, change);
    SignatureCheck check = verify(files);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.differences()).anyMatch(line -> line.contains(difference));
    assertThat(check.verdict()).startsWith("FALSE").endsWith("does not match it.");
    assertThat(SignatureCheck.of(files.manifest(), files.publicKey(), null).verdict())
        .endsWith("no database was compared.");
  }

  @Test
  void aSelectionIsSignedAsSuch() {
    CheckOptions some = new CheckOptions(new Selection(Set.of(), 4, 8), 1);
    SignatureCheck check =
        verify(
            Checker.checkAndSign(database, some, key, CheckProgress.NONE)
                .signature()
                .orElseThrow());
    assertThat(check.status()).isZero();
    assertThat(check.manifest().certificates()).isEqualTo(4);
    assertThat(check.manifest().unchecked()).isEqualTo(5);
  }

  @Test
  void everyPartOfTheSignatureCounts() throws IOException {
    SignedFiles files = sign();
    List<String> lines = Files.readAllLines(files.signature());
    for (List<String> forged :
        List.of(
            List.of(lines.get(0), flip(lines.get(1), 2), lines.get(2), lines.get(3)),
            List.of(lines.get(0), flip(lines.get(1), 20), lines.get(2), lines.get(3)),
            List.of(lines.get(0), lines.get(1), lines.get(2) + "!", lines.get(3)),
            List.of(lines.get(0), lines.get(1), lines.get(2), flip(lines.get(3), 5)))) {
      Files.write(files.signature(), forged);
      assertThat(verify(files).status()).isEqualTo(1);
    }
    for (List<String> broken :
        List.of(
            lines.subList(0, 3),
            List.of(lines.get(0), flip(lines.get(1), 0), lines.get(2), lines.get(3)),
            List.of(lines.get(0), lines.get(1).substring(0, 41), lines.get(2), lines.get(3)),
            List.of(lines.get(0), lines.get(1), "comment", lines.get(3)))) {
      Files.write(files.signature(), broken);
      assertThatThrownBy(() -> verify(files)).hasMessageContaining("is not a minisign signature");
    }
    Files.write(files.signature(), lines);
    Files.writeString(
        files.manifest(), Files.readString(files.manifest()).replace("count 9", "count 8"));
    assertThat(verify(files).verdict()).startsWith("FALSE: the signature is not that of key");
  }

  private static String flip(String base64, int index) {
    byte[] bytes = Base64.getDecoder().decode(base64);
    bytes[index] ^= 1;
    return Base64.getEncoder().encodeToString(bytes);
  }

  @Test
  void unusableKeysAreRefused() throws IOException {
    SignedFiles files = sign();
    List<String> lines = Files.readAllLines(key);
    Files.write(key, List.of(lines.get(0), flip(lines.get(1), 70)));
    assertThatThrownBy(this::sign).hasMessageContaining("is damaged");
    Files.writeString(key, "hello");
    assertThatThrownBy(this::sign).hasMessageContaining("is not a minisign secret key");
    Files.writeString(files.publicKey(), "hello");
    assertThatThrownBy(() -> verify(files)).hasMessageContaining("is not a minisign public key");
    Files.write(files.publicKey(), new byte[2 << 20]);
    assertThatThrownBy(() -> verify(files)).hasMessageContaining("too large");
  }

  @Test
  void aSetThatCannotBeWrittenLeavesTheEarlierSignature() throws IOException {
    SignedFiles files = sign();
    Files.delete(files.manifest());
    Files.createDirectories(files.manifest().resolve("in the way"));
    assertThatThrownBy(this::sign).hasMessageContaining("cannot write " + files.manifest());
    assertThat(files.signature()).isNotEmptyFile();
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void aKeyIsNeverReplaced() throws IOException {
    sign();
    String secret = Files.readString(key);
    assertThat(SmallFiles.createSecret(key, "a rival's key")).isFalse();
    assertThat(key).hasContent(secret);
  }

  @Test
  void theKeyLivesInTheConfigFolder() {
    assertThat(SigningKey.defaultPath(Map.of("XDG_CONFIG_HOME", "/x", "HOME", "/h")::get))
        .isEqualTo(Path.of("/x/pcndb/secret.key"));
    assertThat(SigningKey.defaultPath(Map.of("XDG_CONFIG_HOME", "", "HOME", "/h")::get))
        .isEqualTo(Path.of("/h/.config/pcndb/secret.key"));
  }
}
