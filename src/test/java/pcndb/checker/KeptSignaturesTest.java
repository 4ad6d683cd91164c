package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcndb.checker.Outcome.run;
import static pcndb.checker.Tools.minisign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.signing.SignedSet;

/** Alice has signed a database, and then Bob works on it. */
class KeptSignaturesTest {
  @TempDir Path folder;
  private Path file;
  private SignedSet set;
  private Path alice;
  private Path bob;
  private String aliceId;
  private String bobId;

  @BeforeEach
  void aliceSigns() {
    file = Samples.DEGREE_TWO.write(folder);
    set = SignedSet.beside(file);
    alice = folder.resolve("alice");
    bob = folder.resolve("bob");
    aliceId = SigningKey.open(alice).publicHalf().keyId();
    bobId = SigningKey.open(bob).publicHalf().keyId();
    assertThat(run(0, "sign", file, "--key", alice).out()).doesNotContain("Kept", "covers only");
  }

  @Test
  void aSpotCheckKeepsTheirSetAndSaysWhere() throws IOException {
    String manifest = Files.readString(set.manifest());
    String said = run(0, "sign", file, "--key", bob, "--max-q", 3).out();
    SignedSet kept = set.kept().get(0);
    assertThat(said).contains(kept.stem().toString(), "only 2 of the file's 9", "pcn sign");
    assertThat(kept.manifest()).hasContent(manifest);

    assertThat(run(0, "verify-signature", file).out())
        .contains("key " + bobId + " vouches for 2", "key " + aliceId + ", 9 certificates");
    assertThat(run(0, "verify-signature", file, "--pub", alice + ".pub").out())
        .contains(kept.signature().toString(), "key " + aliceId + " vouches for 9");
    assertThat(SignatureCheck.byKey(Path.of(alice + ".pub"), file, CheckProgress.NONE).verdict())
        .contains("vouches for 9");
    run(0, "verify-signature", file, "--manifest", kept.manifest());
    run(1, "verify-signature", "--manifest", set.manifest(), "--pub", alice + ".pub");

    Forger.execute(file, "UPDATE factors SET exponent = 7 WHERE q = 13");
    run(0, "verify-signature", file);
    run(1, "verify-signature", file, "--pub", alice + ".pub");
    assertThat(minisign("-V", "-p", alice + ".pub", "-m", kept.manifest())).isZero();
  }

  @Test
  void signingTheSameAgainKeepsNothingTwice() {
    run(0, "sign", file, "--key", alice);
    assertThat(set.folder()).doesNotExist();
    for (Path key : List.of(bob, alice, bob, alice)) {
      run(0, "sign", file, "--key", key);
    }
    assertThat(set.kept()).hasSize(2);
    assertThat(Signers.of(set.manifest()))
        .extracting(signer -> signer.key().keyId())
        .containsExactly(aliceId, bobId);
  }

  @Test
  void onlyValidSignersOfThisManifestAreListed() throws IOException {
    run(0, "sign", file, "--key", bob);
    assertThat(run(0, "verify-signature", file).out()).contains("key " + aliceId + ": ");
    assertThat(run(0, "verify-signature", file, "--json").json().findValuesAsText("key_id"))
        .containsExactly(bobId, bobId, aliceId);
    run(0, "verify-signature", "--manifest", set.manifest(), "--pub", alice + ".pub");

    Path signature = set.kept().get(0).signature();
    Files.writeString(signature, Files.readString(signature).replace("VERIFIED", "verified"));
    Files.writeString(set.folder().resolve("junk.minisig"), "junk");
    assertThat(run(0, "verify-signature", file).out()).doesNotContain(aliceId);
    run(1, "verify-signature", file, "--pub", alice + ".pub");
  }

  @Test
  void aKeyThatDidNotSignIsToldWhichDid() {
    assertThat(run(1, "verify-signature", file, "--pub", bob + ".pub").lastLine())
        .isEqualTo("FALSE: the manifest is signed by key %s, but not by key %s.", aliceId, bobId);
    run(0, "sign", file, "--key", bob);
    Path carol = folder.resolve("carol");
    run(0, "keygen", "--key", carol);
    assertThat(run(1, "verify-signature", file, "--pub", carol + ".pub").lastLine())
        .contains("signed by key " + bobId + " and by key " + aliceId + ", but not by");
  }

  @Test
  void aKeyThatBorrowsAnIdentifierIsNotToldThatItSigned() throws IOException {
    byte[] borrowed = Base64.getDecoder().decode(SigningKey.open(bob).publicHalf().encodedKey());
    byte[] real = Base64.getDecoder().decode(SigningKey.open(alice).publicHalf().encodedKey());
    System.arraycopy(real, 0, borrowed, 0, 10);
    Path key =
        Files.writeString(
            folder.resolve("k.pub"), "\n" + Base64.getEncoder().encodeToString(borrowed));
    assertThat(run(1, "verify-signature", file, "--pub", key).lastLine())
        .startsWith("FALSE: the signature is not that of key " + aliceId);
  }

  @Test
  void aKeyGetsItsOwnKeptManifestThoughAnothersCoversMore() {
    run(0, "sign", file, "--key", bob, "--max-q", 3);
    run(0, "sign", file, "--key", alice, "--max-q", 2);
    assertThat(run(0, "verify-signature", file, "--pub", bob + ".pub").lastLine())
        .contains("vouches for 2");
  }

  @Test
  void aDifferenceCountsTheRowsOfItsOwnDegree() {
    Path mixed = Samples.MIXED.write(folder);
    run(0, "sign", mixed, "--key", alice);
    Forger.execute(mixed, "DELETE FROM certificates WHERE q = 3");
    assertThat(run(1, "verify-signature", mixed).out())
        .contains("n = 6: the results differ: 1 now, 2 at signing; rows were removed");
  }

  @Test
  void aHiddenFileAddsNoSigner() throws IOException {
    run(0, "sign", file, "--key", bob);
    SignedSet kept = set.kept().get(0);
    for (Path part : List.of(kept.manifest(), kept.signature(), kept.publicKey())) {
      Files.move(part, part.resolveSibling("." + part.getFileName()));
    }
    assertThat(Signers.of(set.manifest())).hasSize(1);
  }

  @Test
  void stockMinisignCanAddASigner() throws IOException {
    Path signature = Files.createDirectory(set.folder()).resolve("bob.minisig");
    assertThat(minisign("-S", "-s", bob, "-m", set.manifest(), "-x", signature)).isZero();
    run(0, "verify-signature", file, "--pub", bob + ".pub");
    Files.copy(Path.of(bob + ".pub"), set.folder().resolve("bob.pub"));
    assertThat(run(0, "verify-signature", file).out()).contains("key " + bobId + ": " + signature);
  }

  @Test
  void aKeptSetNeverHidesAForgeryOrAChange() throws IOException {
    run(0, "sign", file, "--key", alice, "--max-q", 3);
    Files.writeString(set.manifest(), "\n", StandardOpenOption.APPEND);
    run(1, "verify-signature", file, "--pub", alice + ".pub");

    run(0, "sign", file, "--key", alice, "--max-q", 4);
    run(0, "sign", file, "--key", bob, "--max-q", 2);
    Forger.execute(file, "UPDATE factors SET exponent = 7 WHERE q = 13");
    run(1, "verify-signature", file, "--pub", alice + ".pub");
  }

  @Test
  void aSignerWhoDiedHalfwayLeavesTheEarlierSetWithinReach() throws IOException {
    run(0, "sign", file, "--key", bob, "--max-q", 3);
    Files.delete(set.signature());
    assertThat(run(2, "verify-signature", file).err()).contains("--pub", set.folder().toString());
    run(0, "verify-signature", file, "--pub", alice + ".pub");
  }

  @Test
  void addedRowsAreCalledSo() {
    Forger.execute(file, "INSERT INTO certificates VALUES (3, 2, 2, 1, NULL, 'x^3', 1)");
    assertThat(run(1, "verify-signature", file).out()).contains("signed is unchanged: 9");
    Forger.execute(file, "INSERT INTO certificates VALUES (2, 6, 2, 1, NULL, 'x^2', 1)");
    assertThat(run(1, "verify-signature", file).out())
        .contains(
            "1 now, 0 at signing; rows were added after signing",
            "n = 2: the results differ: 10 now, 9 at signing; rows were added",
            "`pcn sign --db " + file)
        .doesNotContain("unchanged");
  }

  @Test
  void aManifestAloneSaysThatNoDataWasCompared() throws IOException {
    assertThat(run(0, "verify-signature", file).out()).doesNotContain("--published");
    Files.delete(file);
    assertThat(run(0, "verify-signature", "--manifest", set.manifest()).out())
        .contains("No data was compared", "--published")
        .doesNotContain("vouches");
  }

  @Test
  void theComparisonShowsProgress() {
    List<String> heard = new ArrayList<>();
    CheckProgress listener = (stage, done, total) -> heard.add(stage + " " + done + "/" + total);
    SignatureCheck.of(set.manifest(), set.publicKey(), file, listener);
    assertThat(heard).contains("reading certificates 0/9").endsWith("reading certificates 9/9");
  }

  @Test
  void replacedFilesAndTheirCopiesKeepTheirMode() throws IOException {
    Files.setPosixFilePermissions(set.manifest(), PosixFilePermissions.fromString("rw-rw----"));
    run(0, "sign", file, "--key", bob);
    for (Path manifest : List.of(set.manifest(), set.kept().get(0).manifest())) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(manifest)))
          .isEqualTo("rw-rw----");
    }
  }

  @Test
  void whatCouldNotBeWrittenIsRefusedAtOnce() throws IOException {
    assertThatThrownBy(() -> SigningKey.open(file.resolve("below/key")))
        .hasMessageContaining("cannot write");
    assertThatThrownBy(() -> SigningKey.open(folder)).hasMessageContaining("is not a file");
    Files.writeString(set.folder(), "in the way");
    assertThatThrownBy(() -> Checker.requireSignable(file)).hasMessageContaining("cannot write");
  }

  @Test
  void aNewKeyKeepsThePublicHalfOfALostOne() throws IOException {
    Files.delete(alice);
    run(0, "keygen", "--key", alice);
    run(1, "verify-signature", file, "--pub", alice + ".pub");
    try (var kept = Files.newDirectoryStream(folder, "alice.*.pub")) {
      run(0, "verify-signature", file, "--pub", kept.iterator().next());
    }
  }
}
