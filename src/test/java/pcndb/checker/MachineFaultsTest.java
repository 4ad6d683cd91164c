package pcndb.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.checker.console.Heartbeat;
import pcndb.checker.signing.SignedSet;
import pcndb.checker.signing.SmallFiles;

/** The checker among crashes, full disks, rival processes and SQLite's own limits. */
@Tag("slow")
@Timeout(120)
class MachineFaultsTest {
  @TempDir Path folder;

  /** Writes sets beside a file until it is killed, and prints the name of each that it wrote. */
  static final class Signer {
    private Signer() {}

    public static void main(String[] arguments) {
      for (int i = 0; ; i++) {
        String name = arguments[1] + i;
        SignedSet.beside(Path.of(arguments[0])).write(name, name.repeat(1000), name);
        System.out.println(name);
      }
    }
  }

  /** The names of the sets that have a signature, each of which has to be whole. */
  private static List<String> survivors(SignedSet current) {
    List<String> names = new ArrayList<>();
    for (SignedSet set : Stream.concat(Stream.of(current), current.kept().stream()).toList()) {
      if (Files.exists(set.signature())) {
        String name = SmallFiles.read(set.signature());
        assertThat(set.publicKey()).hasContent(name);
        assertThat(set.manifest()).hasContent(name.repeat(1000));
        names.add(name);
      }
    }
    return names;
  }

  @Test
  void rivalsThatAreKilledLoseNoSignature() throws IOException {
    Path file = folder.resolve("pcn.db");
    List<Process> rivals =
        Stream.of("a", "b", "c")
            .map(name -> Tools.start(Tools.java(Signer.class.getName(), file, name)))
            .toList();
    List<String> written = new ArrayList<>();
    try {
      for (Process rival : rivals) {
        BufferedReader lines = rival.inputReader();
        for (int i = 0; i < 15; i++) {
          written.add(lines.readLine());
        }
      }
    } finally {
      rivals.forEach(rival -> rival.toHandle().destroyForcibly());
    }
    rivals.forEach(rival -> rival.inputReader().lines().forEach(written::add));
    SignedSet set = SignedSet.beside(file);
    assertThat(survivors(set)).containsAll(written);
    set.write("z", "z".repeat(1000), "z");
    assertThat(survivors(set)).containsAll(written).contains("z");
    assertThat(folder).isDirectoryNotContaining("glob:**.lock");
  }

  /** No file may pass 2 KiB or so. With the short name the copy fits, and the new set does not. */
  @ParameterizedTest
  @ValueSource(strings = {"a", "earlier"})
  void aFullDiskLeavesTheEarlierSetInPlace(String earlier) throws IOException {
    Path file = folder.resolve("pcn.db");
    SignedSet set = SignedSet.beside(file);
    set.write(earlier, earlier.repeat(1000), earlier);
    List<Object> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 4; exec \"$@\"", "sh"));
    limited.addAll(Tools.java(Signer.class.getName(), file, "later"));
    assertThat(Tools.run(limited).out()).contains("cannot write");
    assertThat(survivors(set)).containsOnly(earlier);
    assertThat(set.signature()).hasContent(earlier);
    assertThat(folder).isDirectoryNotContaining("glob:**.{tmp,lock}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pcn.sqlite", "pcn.json", "pcn.db"})
  void lookingAtADatabaseDropsNoLockOfThisProcess(String name) throws IOException, SQLException {
    Path file = Files.move(Samples.DEGREE_TWO.write(folder), folder.resolve(name));
    List<Object> rival = List.of("sqlite3", file, "INSERT INTO verdicts VALUES (2, 3)");
    try (Connection writer = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = writer.createStatement()) {
      statement.execute("BEGIN IMMEDIATE");
      Outcome.run(0, "check", file, "--q", 2);
      assertThatThrownBy(() -> SignatureCheck.of(file, file, null))
          .hasMessageContaining("is a database");
      assertThat(Tools.run(rival).out()).contains("locked");
    }
    assertThat(Tools.run(rival).status()).isZero();
  }

  @Test
  void aRestoredDumpIsMendedAsTheMessageSays() throws IOException {
    String dump = Tools.run(List.of("sqlite3", Samples.DEGREE_TWO.write(folder), ".dump")).out();
    Path restored = folder.resolve("restored.db");
    assertThat(Tools.run(dump, List.of("sqlite3", restored)).status()).isZero();
    String message = Outcome.run(2, "check", restored).err();
    Forger.execute(restored, message.substring(message.indexOf("PRAGMA")));
    Outcome.run(0, "check", restored);

    Path foreign = folder.resolve("foreign.db");
    Forger.execute(foreign, "CREATE TABLE certificates (a)");
    assertThat(Outcome.run(2, "check", foreign).err()).doesNotContain("PRAGMA");
  }

  @Test
  void aNativeLibraryThatCannotLoadIsNotTheFilesFault() throws IOException {
    Path file = Samples.DEGREE_TWO.write(folder);
    Path absent = folder.resolve("absent");
    Outcome outcome =
        Tools.run(
            Tools.java(
                "-Dorg.sqlite.tmpdir=" + absent,
                "-Djava.library.path=" + absent,
                CheckerMain.class.getName(),
                "check",
                file));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.lastLine())
        .contains("native library", absent.toString())
        .doesNotContain(file.toString());
    assertThat(outcome.out()).doesNotContain("Exception");
  }

  @Test
  void aSlowItemKeepsReporting() throws InterruptedException {
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    CheckProgress listener =
        new CheckProgress() {
          @Override
          public void update(String stage, long done, long total) {
            lines.clear();
          }

          @Override
          public void stillWorking(String line) {
            lines.add(line);
          }
        };
    try (Heartbeat heartbeat = new Heartbeat(listener, Duration.ofMillis(8))) {
      heartbeat.update("checking certificates", 0, 1);
      assertThat(List.of(lines.take(), lines.take()))
          .allMatch(line -> line.startsWith("checking certificates: 0 of 1 done"));
    }
  }
}
