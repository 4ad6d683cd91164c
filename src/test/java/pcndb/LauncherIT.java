package pcndb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.cli.Run;
import pcndb.tables.export.Tool;

/** A copy of ./pcn beside the packaged jars. Its `java` notes each start, and then becomes Java. */
@EnabledOnOs(OS.LINUX)
class LauncherIT {
  private static final String FIND = "pcn find --q 7 --n 6";
  private static final String FOUND = "x^6 + x^5 + 3*x^2 + 3";

  @TempDir static Path home;
  @TempDir Path folder;

  @BeforeAll
  static void install() throws Exception {
    Path target = Files.createDirectories(home.resolve("checkout/target"));
    Files.copy(Path.of("pcn"), target.resolveSibling("pcn"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.copy(Jar.PCN, target.resolve("pcn.jar"));
    Files.copy(Jar.CHECKER, target.resolve("pcn-checker.jar"));
    Path java = Files.createDirectory(home.resolve("bin")).resolve("java");
    Files.writeString(
        java,
        "#!/bin/sh\necho \"$*\" >>\"$JAVA_HOME/starts\"\nexec '%s/bin/java' \"$@\"\n"
            .formatted(System.getProperty("java.home")));
    assertThat(java.toFile().setExecutable(true)).isTrue();
    // By this file the launcher tells a JDK from a shim.
    Files.createFile(Files.createDirectory(home.resolve("lib")).resolve("modules"));
    // The first starts race to make the archive.
    Run first = shell(home, FIND + " & " + FIND + " && wait $!").exits(0);
    assertThat(first.lines()).filteredOn(FOUND::equals).hasSize(2);
    assertThat(first.err()).isEmpty();
  }

  private static Run shell(Path folder, String script) throws Exception {
    Files.deleteIfExists(home.resolve("starts"));
    String setting =
        """
        unset PCN_JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
        export JAVA_HOME="$0" PATH="$0/checkout:$PATH" XDG_CACHE_HOME="$0/cache"; cd "$1"
        """;
    return Tool.run(folder, "sh", "-c", setting + script, home, folder);
  }

  private static List<String> starts() throws IOException {
    return Files.readAllLines(home.resolve("starts"));
  }

  @Test
  void theUsualStartIsOneJvmWithTheArchive() throws Exception {
    assertThat(shell(folder, FIND).exits(0).lines()).startsWith(FOUND);
    assertThat(starts()).singleElement().asString().contains("-XX:SharedArchiveFile");
    String loaded = "PCN_JAVA_OPTS=-Xlog:class+load " + FIND + " | grep 'producer.Pair '";
    assertThat(shell(folder, loaded).out()).contains("source: shared objects file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PCN_JAVA_OPTS=-XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS=-XX:+UseSerialGC",
        "JDK_JAVA_OPTIONS=-XX:+UseG1GC",
        "_JAVA_OPTIONS=-XX:+UseSerialGC",
        "PCN_JAVA_OPTS=-Xms2g",
        "PCN_JAVA_OPTS=-XX:-UseCompressedOops"
      })
  void theUsersOptionsWinWithoutAWordOnStandardOutput(String setting) throws Exception {
    assertThat(shell(folder, setting + " pcn --version").exits(0).out()).matches("pcn .*\\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export PCN_JAVA_OPTS=-Xmx4gb",
        "export JAVA_TOOL_OPTIONS=-XX:+NoSuchFlag",
        "export PCN_JAVA_OPTS=-version",
        "ulimit -v 200000",
        "mkdir gone && cd gone && rmdir ../gone"
      })
  void aJvmThatCannotStartIsNoFalseClaim(String setting) throws Exception {
    Run run = shell(folder, setting + "; " + FIND).exits(2);
    assertThat(run.err()).contains("pcn: Java did not start");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aFalseClaimKeepsItsStatusAndStandardInputItsText() throws Exception {
    String table = "printf 'q,n,polynomial\\n2,6,x^6+1\\n'";
    shell(folder, table + " | PCN_JAVA_OPTS=-Xss2m pcn audit /dev/stdin").exits(1);
  }

  /** So every signal, kill -9 too, reaches Java itself. */
  @Test
  void theLauncherBecomesJava() throws Exception {
    String pid = "\"SELECT 1\" & echo $!; wait";
    Run run = shell(folder, "PCN_JAVA_OPTS=-Xlog:gc::pid pcn query --db none.db " + pid);
    assertThat(run.out().replaceAll("[^0-9\\n]", "").lines().distinct()).hasSize(1);
    assertThat(run.lines()).hasSize(2);
  }

  @Test
  void aDamagedArchiveIsIgnoredInSilence() throws Exception {
    try (Stream<Path> files = Files.walk(home)) {
      Path archive = files.filter(file -> file.endsWith("classes.jsa")).findAny().orElseThrow();
      Path whole = Files.move(archive, folder.resolve("whole"));
      try {
        Files.writeString(archive, "no archive".repeat(1000));
        assertThat(shell(folder, "pcn --version 2>&1").exits(0).out()).matches("pcn .*\\n");
      } finally {
        Files.move(whole, archive, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /**
   * Sets up a checkout of its own in the folder, whose jar is never opened: `java` is a shim that
   * claims to be the JDK in $JDK and prints its arguments, and `mvn` fails.
   */
  private Run withShim(String script) throws Exception {
    String setUp =
        """
        unset JAVA_HOME; export PATH="$PWD/bin:$PATH" JDK="$PWD/one"
        mkdir -p bin one/lib two/lib c/target c/src/main c/schema c/migrations c/certificates
        touch one/lib/modules two/lib/modules c/pom.xml c/target/pcn-checker.jar c/target/pcn.jar
        cp "$0/checkout/pcn" c/
        printf '#!/bin/sh\\nexit 1\\n' >bin/mvn
        cat >bin/java <<'SHIM'
        #!/bin/sh
        [ -d "$JDK" ] || { echo "no such JDK" >&2; exit 1; }
        case $* in
          -XshowSettings*) echo "    java.home = $JDK" >&2 ;;
          *Rehearsal*) [ -z "$INTERRUPT" ] || { trap 'exit 130' INT; kill -INT 0; } ;;
          -*-Xshare:dump*) for a; do case $a in *ArchiveFile=*) touch "${a#*=}" ;; esac; done ;;
          *) echo "pcn $*" ;;
        esac
        SHIM
        chmod +x bin/*
        """;
    return shell(folder, setUp + script);
  }

  @Test
  void eachJdkBehindAShimGetsItsOwnArchive() throws Exception {
    Run run = withShim("c/pcn x; JDK=$PWD/two c/pcn x; c/pcn x").exits(0);
    assertThat(run.lines()).hasSize(3).allMatch(line -> line.contains("SharedArchiveFile"));
    assertThat(run.lines().get(0)).isEqualTo(run.lines().get(2)).isNotEqualTo(run.lines().get(1));
  }

  @Test
  void aShimThatLostItsJdkIsNoFalseClaim() throws Exception {
    assertThat(withShim("c/pcn x; rm -r one; c/pcn x").exits(2).err())
        .contains("Java did not start", "no such JDK");
  }

  @Test
  void aCopyThatLostItsTimesIsNotBuiltAgain() throws Exception {
    Run run = withShim("c/pcn x && cp -R c d && touch -t 200001010000 d/target/pcn.jar && d/pcn x");
    assertThat(run.exits(0).err()).isEmpty();
  }

  @Test
  void aChangedSourceIsBuiltAndAFailedBuildKeepsTheJars() throws Exception {
    Run run = withShim("c/pcn x; touch -t 200001010000 c/target/pcn.jar; echo >c/pom.xml; c/pcn x");
    assertThat(run.exits(2).err()).contains("the build failed");
    assertThat(folder.resolve("c/target/pcn.jar")).exists();
    assertThat(folder.resolve("c/target/pcn-checker.jar")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash"})
  void ctrlCEndsTheFirstStartAndTheNextMakesTheArchive(String shell) throws Exception {
    // A process group of its own, as at a terminal, even if Maven was started with SIGINT ignored.
    String interrupted = "INTERRUPT=1 setsid -w env --default-signal=INT " + shell + " c/pcn x";
    Run run = withShim(interrupted + "; echo $?; c/pcn x");
    assertThat(run.lines()).hasSize(2).startsWith("130");
    assertThat(run.lines().get(1)).contains("SharedArchiveFile");
  }

  @Test
  void anAsciiLocaleStillFindsTheDatabase() throws Exception {
    assumeTrue(shell(folder, "LC_ALL=C.UTF-8 locale charmap").out().contains("UTF-8"));
    Run.pcn("search", "--degrees", 6, "--max-q", 3, "--db", folder.resolve("pcn.db")).exits(0);
    String move = "d=$(printf 'K\\303\\266rper'); mkdir $d && mv pcn.db $d && cd $d; ";
    String query = "LC_ALL=C pcn query --format csv 'SELECT count(*) FROM pcn_polynomials'";
    Run run = shell(folder, move + query + "; cd ..; rm -r $d");
    assertThat(run.lines()).containsExactly("count(*)", "2");
  }
}
