package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.checker.Outcome.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void checkEndsInOneVerdict() throws IOException {
    Path file = Samples.MIXED.write(folder);
    assertThat(run(0, "check", "--db", file).lastLine()).startsWith("VERIFIED: 4 certificates");
    assertThat(
            run(0, "check", file, "--degrees", "3, 5..6", "--min-q", "3", "--max-q", "2^2")
                .lastLine())
        .startsWith("VERIFIED: 2 certificates");
    assertThat(run(3, "check", file, "--budget", "0s").lastLine()).startsWith("UNDECIDED");
    Forger.execute(file, "UPDATE certificates SET weight = 9 WHERE n = 3");
    assertThat(run(1, "check", file).out())
        .startsWith("false: (q, n) = (4, 3): polynomial: its weight is 4, not 9");
    JsonNode json = run(1, "check", file, "--json").json();
    assertThat(json.get("verified").asInt()).isEqualTo(3);
    assertThat(json.at("/failures/0").toString())
        .startsWith("{\"n\":3,\"q\":4,\"claim\":\"polynomial\",\"undecided\":false");
  }

  @Test
  void aBacklogIsNamedIsNotSignedAndSpoilsNoEarlierSignature() throws IOException {
    Path file = Samples.DEGREE_TWO.write(folder);
    Path key = folder.resolve("my.key");
    run(0, "keygen", "--key", key);
    assertThat(run(0, "sign", file, "--key", key).err()).doesNotContain("backlog_1");
    String signature = Files.readString(Path.of(file + ".manifest.minisig"));
    Forger.execute(
        file,
        "CREATE TABLE backlog_1 (packed BLOB NOT NULL) STRICT; INSERT INTO backlog_1 VALUES (x'00')");
    byte[] bytes = Files.readAllBytes(file);
    assertThat(run(0, "check", file).err()).contains("not read", "backlog_1");
    assertThat(run(0, "verify-signature", file).err()).contains("backlog_1");
    assertThat(run(2, "sign", file, "--key", key, "--max-q", 3).err())
        .contains("nothing was signed", "Resume the search");
    assertThat(Path.of(file + ".manifest.minisig")).hasContent(signature);
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void aFileOfResultsAloneSaysWhereTheEvidenceIs() {
    Path file = Samples.DEGREE_TWO.then("PRAGMA application_id = 0x50434E52").write(folder);
    assertThat(run(2, "check", file).err()).contains("no evidence", "`pcn check --published`");
  }

  @Test
  void allStandsForOnePlanOfEachCollection() {
    CheckCommand command =
        CommandLine.populateCommand(new CheckCommand(), "--collection", "all", "-q", "2");
    assertThat(command.plans())
        .map(plan -> List.of(plan.contains(6, 2), plan.contains(7, 2), plan.contains(6, 3)))
        .containsExactly(List.of(true, false, false), List.of(true, true, false));
    assertThat(CommandLine.populateCommand(new CheckCommand()).plans()).hasSize(1);
  }

  @Test
  void keygenSignAndVerify() throws IOException {
    Path file = Samples.DEGREE_TWO.write(folder);
    Path key = folder.resolve("my.key");
    assertThat(run(2, "sign", file, "--key", key).err()).contains("there is no key");
    String keyId = run(0, "keygen", "--key", key, "--json").json().get("key_id").asText();
    assertThat(run(2, "keygen", "--key", key).err()).contains("exists already");
    assertThat(run(0, "sign", file, "--key", key).out()).contains("Signed with key " + keyId);
    assertThat(run(0, "verify-signature", "--db", file).lastLine())
        .endsWith("the database matches.");

    assertThat(keyId).matches("[0-9A-F]{16}");
    assertThat(run(0, "verify-signature", file).out()).startsWith("Public key: RW").hasLineCount(2);
    run(0, "sign", file, "--key", key, "--max-q", 8);
    assertThat(run(0, "verify-signature", file).out())
        .contains("says nothing about 3 certificates");

    run(0, "keygen", "--key", folder.resolve("other.key"));
    JsonNode other =
        run(1, "verify-signature", file, "--pub", folder.resolve("other.key.pub"), "--json").json();
    assertThat(other.get("signature_valid").asBoolean()).isFalse();
    assertThat(other.get("database_matches").isNull()).isTrue();
    assertThat(other.get("theorem_holds").asBoolean()).isFalse();

    Forger.execute(file, "UPDATE factors SET exponent = 7");
    JsonNode changed =
        run(1, "verify-signature", "--manifest", file + ".manifest", file, "--json").json();
    assertThat(changed.get("signature_valid").asBoolean()).isTrue();
    assertThat(changed.get("database_matches").toString()).isEqualTo("false");
    assertThat(changed.get("theorem_holds").asBoolean()).isFalse();
    assertThat(run(1, "sign", file, "--key", key).err()).contains("nothing was signed");

    assertThat(run(1, "verify-signature", "--manifest", file + ".manifest").out())
        .contains("the results differ");

    Files.delete(file);
    assertThat(run(2, "verify-signature", "--db", file).err()).contains("no such file");
    assertThat(run(0, "verify-signature", "--manifest", file + ".manifest").lastLine())
        .endsWith("no database was compared.");
  }

  @ParameterizedTest
  @CsvSource({
    "check --degrees 1, within 2..1024",
    "check --degrees 9..3, within 2..1024",
    "check --degrees six, such as 6",
    "check --min-q 9 --max-q 8, is above",
    "check --max-q -1, such as 343",
    "check --threads 0, between 1 and 1024",
    "check --budget soon, such as 90s",
    "check --q 6, 6 is not a prime power",
    "check -q 24..24, is not a prime power",
    "check --q 33..36, holds no prime power",
    "check --q 2^61-1, beyond the limits",
    "check --collection all, standard or extended",
    "sign -, name one",
    "check --db a b, not both",
    "check --frobnicate, Unknown option",
    "sign --db absent.db, no such file"
  })
  void badUsageGetsOneLine(String arguments, String cause) {
    Outcome outcome = run(2, (Object[]) arguments.split(" ", -1));
    assertThat(outcome.err()).contains(cause).hasLineCount(1);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void listsOfQSelectExactlyTheirPairs() throws IOException {
    Path file =
        Samples.DEGREE_TWO
            .then("UPDATE certificates SET weight = 9 WHERE q = 4")
            .then("DELETE FROM certificates WHERE q = 5")
            .write(folder);
    assertThat(run(0, "check", file, "-n", 2, "-q", "7..2^3+1,3,13,8").lastLine())
        .startsWith("VERIFIED: 5 certificates");
    assertThat(run(0, "check", file, "--q", "2,3,13", "--max-q", "2^31-1", "--min-q", 3).lastLine())
        .startsWith("VERIFIED: 2 certificates");
    assertThat(run(1, "check", file, "--n", 2, "--q", "13,5").out())
        .contains("(5, 2): completeness")
        .doesNotContain("(4, 2)");
  }

  @Test
  void signingFillsTheGapsOfAListBecauseAManifestHasRanges() {
    Path file = Samples.DEGREE_TWO.write(folder);
    Path key = folder.resolve("key");
    run(0, "keygen", "--key", key);
    assertThat(run(0, "sign", file, "--key", key, "--q", "3,7").out())
        .contains("2 certificates between the listed q", "covers only 4 of the file's 9");
    run(0, "verify-signature", file);
  }

  @Test
  void oneCertificateGetsNoAccountOfTheTheorem() {
    assertThat(run(0, "check", Samples.MIXED.write(folder), "--q", 2, "--n", 6).out())
        .hasLineCount(4)
        .doesNotContain("cited");
  }

  @Test
  void helpFitsEightyColumnsAndBreaksNoWord() {
    CommandLine checker = CheckerMain.commandLine();
    assertWhole(checker);
    checker.getSubcommands().values().forEach(CommandsTest::assertWhole);
  }

  private static void assertWhole(CommandLine command) {
    String narrow = command.getUsageMessage(CommandLine.Help.Ansi.OFF);
    assertThat(narrow.lines()).allMatch(line -> line.length() <= 80);
    String wide = command.setUsageHelpWidth(1000).getUsageMessage(CommandLine.Help.Ansi.OFF);
    command.setUsageHelpWidth(80);
    Pattern spaces = Pattern.compile("\\s+");
    List<String> words = spaces.splitAsStream(wide).toList();
    assertThat(spaces.splitAsStream(narrow)).containsExactlyElementsOf(words);
  }

  @Test
  void helpHasExamples() {
    assertThat(run(0, "sign", "--help").out())
        .contains("--degrees", "--key", "Examples:", "pcn-checker sign");
  }
}
