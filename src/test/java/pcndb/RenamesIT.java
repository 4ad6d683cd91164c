package pcndb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * What only Windows or a power cut would show, read off the system calls: no file is open while it
 * is renamed or replaced, and its folder is synced afterwards.
 */
@EnabledOnOs(OS.LINUX)
class RenamesIT {
  /** With -y, a descriptor is shown with its path. With -z, a call is on one line and succeeded. */
  private static final String TRACE =
      "strace -f -qq -y -z --seccomp-bpf -e 'trace=/^(open|rename),close,fsync'";

  private static final Pattern OPEN = Pattern.compile("open\\w*\\(.* = (\\d+<.*>)$");
  private static final Pattern CLOSE = Pattern.compile("close\\((\\d+<.*>)");
  private static final Pattern SYNC = Pattern.compile("fsync\\(\\d+<(.*)>");
  private static final Pattern RENAME =
      Pattern.compile("rename\\w*\\([^\"]*\"(.*?)\",[^\"]*\"(.*?)\"");

  @TempDir Path scratch;
  @TempDir Path work;

  @Test
  void newAndReplacedFilesAreClosedFirstAndSyncedAfterwards() throws Exception {
    assumeTrue(
        new ProcessBuilder("sh", "-c", TRACE + " -o /dev/null true").start().waitFor() == 0,
        "strace is not installed, or may not trace");
    Files.createFile(work.resolve("pcn.db"));
    assertThat(renamedBy("prove", "-n", 6, "-q", 2))
        .contains("pcn.db", "pcn.db.manifest", "pcn.db.manifest.minisig");
    Files.createFile(work.resolve("rows.csv"));
    assertThat(renamedBy("export", "-o", "rows.csv")).containsExactly("rows.csv");
  }

  /** Runs a command, holds its renames in the working folder to the rules, and names them. */
  private List<String> renamedBy(Object... command) throws IOException, InterruptedException {
    Path folder = work.toRealPath();
    Path log = scratch.resolve("calls");
    new Jar(Jar.PCN, scratch, folder)
        .runInShell("exec " + TRACE + " -o '" + log + "' \"$@\"", command)
        .exits(0);
    Set<String> open = new HashSet<>();
    List<String> synced = new ArrayList<>();
    List<String> unsynced = new ArrayList<>();
    for (String line : Files.readAllLines(log)) {
      Matcher call = OPEN.matcher(line);
      if (call.find()) {
        open.add(call.group(1));
      } else if (call.usePattern(CLOSE).find(0)) {
        open.remove(call.group(1));
      } else if (call.usePattern(SYNC).find(0) && folder.equals(Path.of(call.group(1)))) {
        synced.addAll(unsynced);
        unsynced.clear();
      } else if (call.usePattern(RENAME).find(0)) {
        Path from = folder.resolve(call.group(1));
        Path to = folder.resolve(call.group(2));
        if (to.startsWith(folder)) {
          assertThat(open)
              .as(line)
              .noneMatch(file -> file.endsWith("<" + from + ">") || file.endsWith("<" + to + ">"));
          unsynced.add(folder.relativize(to).toString());
        }
      }
    }
    assertThat(unsynced).isEmpty();
    return synced;
  }
}
