package pcndb.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static pcndb.cli.Run.pcn;
import static pcndb.published.SmallFolder.contents;
import static pcndb.published.SmallFolder.edit;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.SigningKey;

class PublisherTest {
  @TempDir static Path root;
  private static SmallFolder original;

  @TempDir Path work;
  private Path folder;
  private Path secondKey;

  @BeforeAll
  static void publish() {
    original = SmallFolder.publish(root);
  }

  @BeforeEach
  void copy() throws IOException {
    folder = original.copyTo(work.resolve("certificates"));
    secondKey = work.resolve("second.key");
    pcn("keygen", "--key", secondKey).exits(0);
  }

  private int shell(String script) throws IOException, InterruptedException {
    return new ProcessBuilder("sh", "-c", "{ " + script + "; } >/dev/null 2>&1")
        .directory(folder.toFile())
        .start()
        .waitFor();
  }

  @Test
  void outsideToolsVerifyTheList() throws IOException, InterruptedException {
    assumeTrue(shell("command -v minisign && command -v sha256sum") == 0, "needs both tools");
    String verify = "minisign -V -p SHA256SUMS.pub -m SHA256SUMS && sha256sum -c SHA256SUMS";
    assertThat(shell(verify)).isZero();
    edit(folder.resolve("extended/results.tsv"), "x\\^2", "x^3");
    assertThat(shell(verify)).isOne();
  }

  @Test
  void namesChangedMissingAndAddedFiles() throws IOException {
    Files.writeString(folder.resolve("README.md"), "not data");
    pcn("verify-signature", "--published", folder).exits(0);
    edit(folder.resolve("results/degree-06.tsv"), "x\\^5", "x^4");
    Files.move(folder.resolve("extended/pcn.pub"), folder.resolve("results/other"));
    assertThat(pcn("verify-signature", "--published", folder).exits(1).lines())
        .contains("changed: results/degree-06.tsv", "missing: extended/pcn.pub")
        .contains("added: results/other");
  }

  @Test
  void hiddenFilesAreNeitherListedNorAddedNorRead() throws IOException {
    String list = Files.readString(folder.resolve("SHA256SUMS"));
    Files.writeString(Files.createDirectory(folder.resolve(".git")).resolve("HEAD"), "main");
    Files.writeString(folder.resolve(".DS_Store"), "junk");
    Files.writeString(folder.resolve("results/.degree-06.tsv"), "junk");
    pcn("verify-signature", "--published", folder).exits(0);
    pcn("check", "--published", folder).exits(0);
    pcn("publish", "--checksums", "--key", original.key(), folder).exits(0);
    assertThat(folder.resolve("SHA256SUMS")).hasContent(list);
    pcn("verify-signature", "--published", folder).exits(0);
  }

  @Test
  void aHiddenSignatureMakesNoSigner() throws IOException {
    Path kept = Files.createDirectory(folder.resolve("pcn.signatures"));
    Files.copy(Path.of(secondKey + ".pub"), kept.resolve(".me.pub"));
    Files.writeString(
        kept.resolve(".me.manifest.minisig"),
        SigningKey.open(secondKey).sign(Files.readAllBytes(folder.resolve("pcn.manifest")), "me"));
    pcn("verify-signature", "--published", folder).exits(0);
    pcn("check", "--published", folder, "-n", 2, "--pub", secondKey + ".pub").exits(1);
  }

  @Test
  void aHiddenFileThatAListNamesIsCompared() throws IOException {
    Path hidden = Files.writeString(folder.resolve("results/.notes"), "signed");
    Path list = folder.resolve("SHA256SUMS");
    Files.writeString(list, Files.readString(list) + Checksums.of(hidden) + "  results/.notes\n");
    Files.writeString(
        folder.resolve("SHA256SUMS.minisig"),
        SigningKey.open(original.key()).sign(Files.readAllBytes(list), "by hand"));
    pcn("verify-signature", "--published", folder).exits(0);
    Files.writeString(hidden, "changed");
    assertThat(pcn("verify-signature", "--published", folder).exits(1).lines())
        .contains("changed: results/.notes");
    Files.delete(hidden);
    assertThat(pcn("verify-signature", "--published", folder).exits(1).lines())
        .contains("missing: results/.notes");
  }

  @Test
  void aSecondPublishLeavesTheFirstOnesDraftsAlone() throws IOException {
    Object[] second = {"publish", "--checksums", "--key", secondKey, folder};
    try (StagedFiles first = new StagedFiles(folder)) {
      first.write("counts.tsv", "the first one's");
      Map<Path, String> before = contents(folder);
      pcn(second).isRefused("another 'pcn publish' is writing");
      assertThat(contents(folder)).isEqualTo(before);
      first.commit();
    }
    assertThat(folder.resolve("counts.tsv")).hasContent("the first one's");
    Files.createFile(Files.createDirectory(folder.resolve(".pcn-1")).resolve("lock"));
    pcn(second).exits(0);
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("."));
  }

  @Test
  void filesThatCouldNotBePutBackOutliveTheNextPublish() throws IOException {
    Files.writeString(folder.resolve("notes"), "the only copy");
    try (StagedFiles failing = new StagedFiles(folder)) {
      // The last step fails, and the second leaves a folder where the first must put a file back.
      failing.remove("notes");
      failing.write("notes/deep/new", "a draft");
      failing.write("results", "no file replaces a folder");
      assertThatThrownBy(failing::commit).hasMessageContaining("cannot put the old files back");
    }
    assertThat(contents(folder)).containsValue("the only copy");
    pcn("publish", "--checksums", "--key", secondKey, folder).exits(0);
    assertThat(contents(folder)).containsValue("the only copy");
  }

  @Test
  void saysWhichManifestsTheKeyOfTheListHasNotSigned() throws IOException {
    assertThat(pcn("publish", "--checksums", "--key", original.key(), folder).exits(0).out())
        .doesNotContain("NOT");
    assertThat(pcn("publish", "--checksums", "--key", secondKey, folder).exits(0).out())
        .contains("but NOT pcn.manifest", "but NOT extended/pcn.manifest");
    Path db = Files.copy(original.standard(), work.resolve("mine.db"));
    pcn("sign", "--db", db, "--key", secondKey).exits(0);
    assertThat(pcn("publish", "--db", db, "--key", secondKey, folder).exits(0).out())
        .contains("but NOT extended/pcn.manifest")
        .doesNotContain("but NOT pcn.manifest", "Removed");
  }

  @Test
  void namesTheExtendedDegreesThatLoseRows() {
    Path db = work.resolve("less.db");
    pcn("prove", "--collection", "extended", "-n", 3, "-q", 2, "--db", db, "--key", secondKey)
        .exits(0);
    assertThat(
            pcn("publish", "--collection", "extended", "--db", db, "--key", secondKey, folder)
                .exits(0)
                .lines())
        .contains("Removed all rows of n = 2, 8 from the folder.", "Removed some rows of n = 3.");
  }

  @Test
  void aListThatIsMendedToFitLosesItsSignature() throws IOException {
    Files.delete(folder.resolve("results/degree-06.tsv"));
    edit(folder.resolve("SHA256SUMS"), ".*degree-06.tsv\n", "");
    pcn("verify-signature", "--published", folder).exits(1);

    pcn("publish", "--checksums", "--key", secondKey, folder).exits(0);
    pcn("verify-signature", "--published", folder).exits(0);
    pcn("verify-signature", "--published", folder, "--pub", original.key() + ".pub").exits(1);
  }

  @Test
  void aSecondSignerJoinsTheFirst() {
    pcn("publish", "--checksums", "--key", secondKey, folder).exits(0);
    JsonNode both = pcn("verify-signature", "--published", folder, "--json").exits(0).json();
    assertThat(both.get("signers")).hasSize(2);
    pcn("verify-signature", "--published", folder, "--pub", original.key() + ".pub").exits(0);
    pcn("verify-signature", "--published", folder, "--pub", secondKey + ".pub").exits(0);
  }

  @Test
  void theSameManifestKeepsItsSignatureAndAnotherIsKept() throws IOException {
    Path db = Files.copy(original.standard(), work.resolve("mine.db"));
    pcn("sign", "--db", db, "--key", secondKey).exits(0);
    pcn("publish", "--db", db, "--key", secondKey, folder).exits(0);
    assertThat(folder.resolve("pcn.manifest.minisig"))
        .hasSameBinaryContentAs(original.folder().resolve("pcn.manifest.minisig"));
    pcn("check", "--published", folder, "-n", 2, "--pub", secondKey + ".pub").exits(0);

    pcn("sign", "--db", db, "--key", secondKey, "-n", 6).exits(0);
    assertThat(pcn("publish", "--db", db, "--key", secondKey, folder).exits(0).out())
        .contains("Removed all rows of n = 2 from the folder.")
        .doesNotContain("Removed some");
    assertThat(folder.resolve("results/degree-02.tsv")).doesNotExist();
    assertThat(contents(folder.resolve("pcn.signatures")).values())
        .contains(Files.readString(original.folder().resolve("pcn.manifest.minisig")));
    pcn("verify-signature", "--published", folder).exits(0);
  }

  @Test
  void aFailureLateInTheCommitUndoesAllOfIt() throws IOException {
    Files.delete(folder.resolve("SHA256SUMS.minisig"));
    Files.createDirectory(folder.resolve("SHA256SUMS.minisig"));
    Map<Path, String> before = contents(folder);
    pcn("publish", "--db", original.extended(), "--key", secondKey, folder).isRefused("a folder");
    assertThat(contents(folder)).isEqualTo(before);
  }

  @Test
  void otherFilesOfAWorkingFolderAreNotListed() throws IOException {
    pcn("publish", "--db", original.standard(), "--key", secondKey, work).exits(0);
    assertThat(Files.readAllLines(work.resolve("SHA256SUMS"))).hasSize(5);
    pcn("publish", "--checksums", "--key", secondKey, work).isRefused("secret key");
  }

  @Test
  void proveRefusesAnUnusableKeyBeforeTheSearch() throws IOException {
    Path db = work.resolve("new.db");
    pcn("prove", "-n", 6, "--db", db, "--key", Files.writeString(secondKey, "junk")).exits(2);
    assertThat(db).doesNotExist();
  }

  @Test
  void aCosignatureKeepsTheManifestThatItSigned() throws IOException {
    Path db = Files.copy(original.standard(), work.resolve("mine.db"));
    pcn("sign", "--db", db, "--key", secondKey).exits(0);
    pcn("publish", "--db", db, "--key", secondKey, folder).exits(0);
    String cosigned = Files.readString(folder.resolve("pcn.manifest"));
    pcn("sign", "--db", db, "--key", original.key(), "-n", 6).exits(0);
    pcn("publish", "--db", db, "--key", original.key(), folder).exits(0);

    Map<Path, String> kept = contents(folder.resolve("pcn.signatures"));
    kept.values().removeIf(text -> !text.equals(cosigned));
    assertThat(kept.keySet())
        .anyMatch(
            file ->
                pcn("verify-signature", "--manifest", file, "--pub", secondKey + ".pub").status()
                    == 0);
  }

  /** What kill -9 leaves after each of the renames, and the drafts that were not yet renamed. */
  @Test
  void aPublicationThatIsCutShortIsNoticedAndFinishedByTheSameCommand() throws IOException {
    Path db = Files.copy(original.standard(), work.resolve("mine.db"));
    pcn("sign", "--db", db, "--key", original.key(), "--max-q", 5).exits(0);
    pcn("publish", "--db", db, "--key", original.key(), folder).exits(0);
    List<String> renames =
        List.of(
            "results/degree-02.tsv",
            "results/degree-06.tsv",
            "pcn.manifest",
            "pcn.manifest.minisig",
            "SHA256SUMS");
    for (int done = 1; done <= renames.size(); done++) {
      Path mixed = original.copyTo(work.resolve("mixed" + done));
      for (String name : renames.subList(0, done)) {
        Files.copy(folder.resolve(name), mixed.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
      pcn("verify-signature", "--published", mixed).exits(1);
      Files.createFile(
          Files.createDirectory(mixed.resolve(".pcn-123")).resolve("new-SHA256SUMS.minisig"));
      pcn("publish", "--db", db, "--key", original.key(), mixed).exits(0);
      pcn("verify-signature", "--published", mixed).exits(0);
      assertThat(mixed.resolve("pcn.manifest"))
          .hasSameBinaryContentAs(folder.resolve("pcn.manifest"));
    }
  }
}
