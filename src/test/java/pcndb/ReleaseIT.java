package pcndb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.cli.Run;

/** Runs released jars beside today's. {@code .ci/run} builds them and names their folders. */
@EnabledIfSystemProperty(named = "released", matches = ".+")
class ReleaseIT {
  private static final Path SCRIPT = Path.of("src/test/resources/pcndb/released-commands.txt");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  private Jar released;
  private Jar today;

  @BeforeEach
  void giveEachJarItsFolders(@TempDir Path root) throws IOException {
    released = in(root.resolve("released"), Path.of(System.getProperty("released"), "pcn.jar"));
    today = in(root.resolve("today"), Jar.PCN);
  }

  private static Jar in(Path home, Path jar) throws IOException {
    return new Jar(jar.toAbsolutePath(), home, Files.createDirectories(home.resolve("work")));
  }

  @TestFactory
  Stream<DynamicTest> releasedCommandsKeepTheirStatusesAndJson() throws IOException {
    return Files.readAllLines(SCRIPT).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> DynamicTest.dynamicTest(line, () -> compare(words(line))));
  }

  private void compare(List<String> line) throws Exception {
    int status = Integer.parseInt(line.get(0));
    String data = Path.of("certificates").toAbsolutePath().toString();
    Object[] command = line.stream().skip(1).map(w -> w.replace("CERTIFICATES", data)).toArray();
    Jar.Running old = released.start(command);
    Run now = today.run(command);
    Run then = old.finish().exits(status);
    now.exits(status);
    if (line.contains("--json")) {
      assertThat(leaves(now.json())).containsAllEntriesOf(leaves(then.json()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"released", "first.release"})
  void whatAReleaseStoredOpensAndVerifies(String property, @TempDir Path home) throws Exception {
    assumeTrue(System.getProperty(property) != null, property + " names no folder");
    released = in(home, Path.of(System.getProperty(property), "pcn.jar"));
    // These pairs have factors above 2^64, and so primality proofs.
    String selection = " --degrees 6,26 --min-q 1020 --max-q 1035";
    run(released, "factors run --from-scratch --table table" + selection);
    run(released, "keygen --key my.key");
    run(released, "prove --table table --key my.key" + selection);
    Path folder = released.folder();
    String manifest = Files.readString(folder.resolve("pcn.db.manifest"));
    String publicKey = Files.readString(folder.resolve("pcn.db.pub"));

    Jar upgraded = new Jar(Jar.PCN, today.scratch(), folder);
    String status = "factors status --from-scratch --table table --json" + selection;
    assertThat(leaves(run(upgraded, status).json()))
        .containsAllEntriesOf(leaves(run(released, status).json()));
    run(upgraded, "verify-signature");
    assertThat(run(upgraded, "check").out()).contains("VERIFIED: 8 certificates");

    run(upgraded, "prove --db new.db --table table --key my.key" + selection);
    assertThat(folder.resolve("new.db.manifest")).hasContent(manifest);
    assertThat(folder.resolve("new.db.pub")).hasContent(publicKey);
    run(released, "verify-signature --db new.db");
    run(released, "check --db new.db");
  }

  private static Run run(Jar jar, String command) throws Exception {
    return jar.run(words(command).toArray()).exits(0);
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toList();
  }

  /** Every path in a document with its value. Of most text only the type counts: it is wording. */
  private static Map<String, String> leaves(JsonNode document) {
    Map<String, String> leaves = new TreeMap<>();
    collect("", document, leaves);
    return leaves;
  }

  private static void collect(String path, JsonNode node, Map<String, String> leaves) {
    boolean exact =
        node.isTextual() ? path.matches(".*/(polynomial|modulus|prime|P?C?N)") : node.isValueNode();
    leaves.put(path, exact ? node.toString() : node.getNodeType().name());
    node.properties().forEach(e -> collect(path + "/" + e.getKey(), e.getValue(), leaves));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      collect(path + "/" + i, node.get(i), leaves);
    }
  }
}
