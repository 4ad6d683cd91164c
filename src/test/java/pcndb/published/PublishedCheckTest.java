package pcndb.published;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;
import static pcndb.published.SmallFolder.edit;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcndb.checker.SigningKey;
import pcndb.cli.Run;

class PublishedCheckTest {
  @TempDir static Path root;
  private static SmallFolder original;

  @TempDir Path work;
  private Path folder;

  @BeforeAll
  static void publish() {
    original = SmallFolder.publish(root);
  }

  @BeforeEach
  void copy() throws IOException {
    folder = original.copyTo(work.resolve("certificates"));
  }

  private static String lastLine(int status, Object... command) {
    List<String> lines = pcn(command).exits(status).lines();
    return lines.get(lines.size() - 1);
  }

  private static String idOf(Path key) {
    return SigningKey.open(key).publicHalf().keyId();
  }

  @Test
  void aCutFolderDoesNotEndLikeASpotCheck() {
    Path db = work.resolve("six.db");
    Path cut = work.resolve("cut");
    pcn("prove", "-n", 6, "--db", db, "--key", original.key()).exits(0);
    pcn("publish", "--db", db, "--key", original.key(), cut).exits(0);
    String others = " n = 10, 12, 14, 15, 18, 20, 21, 22, 24, 26, 28, 30.";
    assertThat(lastLine(0, "check", "--published", cut, "-n", 6))
        .startsWith("VERIFIED: 236")
        .endsWith("the folder lacks" + others);
    assertThat(lastLine(0, "check", "--published", "-n", 6))
        .endsWith("the selection leaves out" + others);
    assertThat(lastLine(1, "check", "--published", cut, "--complete"))
        .startsWith("FALSE: --complete")
        .endsWith("the folder lacks" + others);
    pcn("check", "--published", "-n", 6, "-q", 2, "--complete").exits(1);

    pcn("check", "--published", cut, "--collection", "extended").isRefused("has no extended");
    assertThat(lastLine(1, "check", "--published", cut, "--collection", "extended", "--complete"))
        .endsWith("the folder lacks n = 2..1024.");
    pcn("check", db, "--complete").isRefused("--complete needs --published");
  }

  @Test
  void allChecksBothCollectionsAndCountsASharedPairOnce() throws IOException {
    assertThat(lastLine(0, "check", "--published", "--collection", "all", "-n", "6,7", "-q", "2,3"))
        .startsWith("VERIFIED: 4 pairs")
        .contains("Of the standard collection", "Of the extended collection");
    Object[] all = {"check", "--published", folder, "--collection", "all", "--json"};
    JsonNode both = pcn(all).exits(0).json();
    assertThat(both.get("verified").asInt()).isEqualTo(22);
    assertThat(both.at("/collections/1/verified").asInt()).isEqualTo(12);
    assertThat(both.get("verdict").asText()).contains("rows outside it, not checked, for n = 2");
    pcn("check", "--published", folder, "--collection", "all", "-n", 3).exits(0);
    pcn("check", "--published", folder, "--collection", "all", "-n", 5).isRefused("holds no pair");
    pcn("check", "--published", folder, "--collection", "all", "--complete").exits(1);
    pcn("check", "--published", "--collection", "all", "--db", work.resolve("new.db"))
        .isRefused("one collection");

    edit(folder.resolve("results/degree-06.tsv"), "6\t16\t.*\n", "$06\t1297\t\tx^6 + 1\n");
    assertThat(pcn(all).exits(1).json().get("verdict").asText())
        .startsWith("FALSE")
        .contains("The standard collection did not pass.", "Of the extended collection");
  }

  @Test
  void jsonSaysWhatIsAbsent() {
    JsonNode json = pcn("check", "--published", folder, "--complete", "--json").exits(1).json();
    assertThat(json.get("status").asInt()).isOne();
    assertThat(json.get("complete")).hasToString("false");
    assertThat(json.get("absent_degrees")).hasToString("[10,12,14,15,18,20,21,22,24,26,28,30]");
  }

  @Test
  void keepsADatabaseWithTheSignedEvidence() {
    Path db = work.resolve("kept.db");
    assertThat(pcn("check", "--published", folder, "--db", db).exits(0).out())
        .contains(folder.toString(), "Results digests equal the published ones for n = 2, 6.")
        .contains("VERIFIED: 20 certificates");
    pcn("verify-signature", "--db", db, "--manifest", folder.resolve("pcn.manifest")).exits(0);
    String complete = "SELECT n FROM coverage_by_degree WHERE complete";
    assertThat(pcn("query", "--db", db, "--json", complete).json()).hasToString("[{\"n\":2}]");
    pcn("check", "--published", folder, "--db", db).isRefused("exists");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6\\t7\\t.*\\n | '' | (7, 6): the row is missing",
        "6\\t16\\t.*\\n | '' | (16, 6): the row is missing",
        "(?s)\\n.* | '' | n = 6: the degree is missing",
        "6\\t7\\t.*\\n | $0$0 | (7, 6): the row is duplicated",
        "(6\\t7\\t.*\\n)(.*\\n) | $2$1 | (7, 6): the row at results/degree-06.tsv:7 is out of order",
        "(6\\t)13(\\t.*\\n) | $0$117$2 | (17, 6): the row at results/degree-06.tsv:11 is extra",
        "6(\\t7\\t.*\\n) | $02$1 | (7, 2): the row at results/degree-06.tsv:7 is extra",
        "(6\\t7\\t\\t).* | $1x^6 + 6 | x^6 + 6 is not a PCN polynomial: it is reducible",
        "(6\\t2\\t\\t).* | $1x^6 + x + 1 | it is not completely normal",
        "(6\\t2\\t\\t).* | $1x^6 + x^5 + x^4 + x^2 + 1 | it is not primitive",
        "(6\\t7\\t\\t).* | $1x^6 + 3*x^5 + 3*x^3 + 3 | (7, 6): minimal",
        "(6\\t7\\t\\t).* | $1x^5 + 3 | (7, 6): the row is wrong",
        "(6\\t7\\t\\t).* | $1x^6+x^5+3*x^2+3 | (7, 6): the row is wrong",
        "(6\\t9\\t)[^\\t]* | $1a^2 + 1 | (9, 6): the row is wrong: its modulus must be a^2 + 2*a + 2",
        "(6\\t7\\t) | $1a + 1 | (7, 6): the row is wrong: its modulus must be empty",
        "(6\\t)7 | $1+7 | degree-06.tsv:6: this is no row",
        "modulus | field | degree-06.tsv:1: this is not the header"
      })
  void namesEachChange(String pattern, String replacement, String finding) throws IOException {
    edit(folder.resolve("results/degree-06.tsv"), pattern, replacement);
    Run run = pcn("check", "--published", folder).exits(1);
    assertThat(run.out()).contains(finding).doesNotContain("VERIFIED");
  }

  @Test
  void namesALostAndAnAddedDegree() throws IOException {
    Files.move(folder.resolve("results/degree-06.tsv"), folder.resolve("results/degree-07.tsv"));
    assertThat(pcn("check", "--published", folder).exits(1).out())
        .contains("n = 6: the degree is missing", "results/degree-07.tsv is extra");
    JsonNode rest = pcn("check", "--published", folder, "-n", 2, "--json").exits(0).json();
    assertThat(rest.get("unselected_degrees")).hasToString("[6]");
  }

  @Test
  void aPartOfADegreeIsNotComparedButIsCovered() throws IOException {
    JsonNode part = pcn("check", "--published", folder, "-q", "3..9", "--json").exits(0).json();
    assertThat(part.get("published").findValuesAsText("digest")).containsExactly("PART", "PART");
    edit(folder.resolve("results/degree-06.tsv"), "6\t7\t.*\n", "");
    pcn("check", "--published", folder, "-q", "3..9").exits(1);
    pcn("check", "--published", folder, "-q", "5,8").exits(0);
    pcn("check", "--published", folder, "-n", 10).isRefused("holds no pair");
    assertThat(pcn("check", "--published", folder, "-n", "2,10").exits(0).out())
        .contains("none is checked, for n = 10.");
  }

  @Test
  void aTamperedManifestStopsEverything() throws IOException {
    edit(folder.resolve("pcn.manifest"), "degree 6 .*\n", "");
    assertThat(pcn("check", "--published", folder).exits(1).out())
        .contains("the signature of pcn.manifest does not hold", "no row or digest was checked");
    Files.delete(folder.resolve("pcn.manifest"));
    assertThat(pcn("check", "--published", folder).exits(1).out()).contains("is missing");
  }

  @Test
  void aSignedLieIsFound() throws IOException {
    edit(folder.resolve("pcn.manifest"), "results \\w{64}", "results " + "0".repeat(64));
    edit(folder.resolve("pcn.manifest"), "partial established", "complete established");
    byte[] lie = Files.readString(folder.resolve("pcn.manifest")).getBytes(UTF_8);
    Files.writeString(
        folder.resolve("pcn.manifest.minisig"), SigningKey.open(original.key()).sign(lie, "a lie"));
    assertThat(pcn("check", "--published", folder).exits(1).out())
        .contains("digests DIFFER from the published ones for n = 2, 6.");
  }

  @Test
  void anotherKeyIsNotTheTrustedOne() {
    Path key = work.resolve("other.key");
    pcn("keygen", "--key", key).exits(0);
    String fault =
        " is signed by key %s, but not by key %s;".formatted(idOf(original.key()), idOf(key));
    assertThat(lastLine(1, "check", "--published", folder, "--pub", key + ".pub"))
        .startsWith("FALSE: pcn.manifest" + fault);
    assertThat(lastLine(1, "verify-signature", "--published", folder, "--pub", key + ".pub"))
        .startsWith("FALSE: SHA256SUMS" + fault);
    pcn("check", "--published", folder, "--pub", work.resolve("absent.pub")).exits(2);
  }

  @Test
  void theExtendedCollectionHasItsOwnManifest() throws IOException {
    assertThat(pcn("check", "--published", folder, "--collection", "extended").exits(0).out())
        .contains("published ones for n = 2, 3, 8.", "extended collection is partial");
    edit(folder.resolve("extended/results.tsv"), "(?m)(^3\t.*\n)+", "");
    assertThat(pcn("check", "--published", folder, "--collection", "extended").exits(1).out())
        .contains("n = 3: the degree is missing");
    pcn("check", "--published", folder.resolve("extended")).isRefused("the folder above");
  }

  @Test
  void aListThatIsNoTextDoesNotHideThatACollectionIsAbsent(@TempDir Path bare) throws IOException {
    Files.write(bare.resolve("SHA256SUMS"), new byte[] {(byte) 0xff});
    pcn("check", "--published", bare).isRefused("has no standard collection");
  }
}
