package pcndb.checker.signing;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.signing.SmallFiles.Change;

/** Keys and signed sets are written so that no failure loses one or leaves half of one. */
class WritingTest {
  @TempDir Path folder;
  private SignedSet set;

  @BeforeEach
  void nameTheSet() {
    set = SignedSet.beside(folder.resolve("pcn.db"));
  }

  /** What some work forces to the disk, in order. */
  private List<String> synced(Runnable work) throws IOException {
    Path log = folder.resolve("syncs.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withThreshold(Duration.ZERO);
      recording.start();
      work.run();
      recording.dump(log);
    }
    return RecordingFile.readAllEvents(log).stream()
        .sorted(Comparator.comparing(RecordedEvent::getStartTime))
        .map(event -> event.getString("path"))
        .map(path -> path.endsWith(".tmp") ? "draft" : path)
        .toList();
  }

  @Test
  void theCopyReachesTheDiskBeforeTheNewSetAndBothFoldersAreSynced() throws IOException {
    set.write("a", "a", "a");
    assertThat(synced(() -> set.write("b", "b", "b")))
        .containsSubsequence(
            folder.toString(), "draft", set.folder().toString(), "draft", folder.toString());
  }

  @Test
  void aNewKeyReachesTheDiskWithEveryFolderMadeForIt() throws IOException {
    Path key = folder.resolve("config/pcndb/secret.key");
    assertThat(synced(() -> SmallFiles.createSecret(key, "key")))
        .containsSubsequence(
            folder.toString(),
            folder.resolve("config").toString(),
            "draft",
            key.getParent().toString());
  }

  @Test
  void aSetThatFailsHalfwayLacksItsSignatureAndLeavesNoDraft() throws IOException {
    Files.createDirectories(set.manifest().resolve("in the way"));
    Files.writeString(set.signature(), "earlier");
    List<Change> changes =
        List.of(
            new Change(set.manifest(), "later", folder),
            new Change(set.signature(), "later", folder));
    assertThatThrownBy(() -> SmallFiles.replace(changes))
        .hasMessageContaining("cannot write " + set.manifest());
    assertThat(folder.toFile().list()).containsExactly("pcn.db.manifest");
  }

  @Test
  @Timeout(60)
  void aSingleFileIsNeverAbsentWhileItIsReplaced() throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("key.pub"), "earlier");
    List<String> events = new ArrayList<>();
    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      folder.register(watcher, ENTRY_CREATE, ENTRY_DELETE);
      SmallFiles.replace(file, "later");
      Files.createFile(folder.resolve("end"));
      while (!events.contains("ENTRY_CREATE end")) {
        WatchKey batch = watcher.take();
        batch.pollEvents().forEach(event -> events.add(event.kind() + " " + event.context()));
        batch.reset();
      }
    }
    assertThat(events).doesNotContain("ENTRY_DELETE key.pub");
    assertThat(file).hasContent("later");
  }

  @Test
  void aKeptSetIsNamedForItsSigner() {
    SecretKey key = SecretKey.create(folder.resolve("key")).orElseThrow();
    set.write("a", "a", key.sign(new byte[1], "comment"));
    assertThat(set.write("b", "b", "b").orElseThrow().stem().getFileName().toString())
        .startsWith(key.publicHalf().keyId() + "-");
  }

  @Test
  void ofAPartialSetOnlyWhatWasThereIsKept() throws IOException {
    Files.writeString(set.publicKey(), "earlier");
    set.requireWritable();
    SignedSet kept = set.write("b", "b", "b").orElseThrow();
    assertThat(kept.publicKey()).hasContent("earlier");
    assertThat(set.folder().toFile().list()).singleElement().asString().startsWith("unsigned-");
  }

  @Test
  void aFirstSignatureNeedsNoFolderForKeptSets() throws IOException {
    Files.writeString(set.folder(), "in the way");
    set.requireWritable();
    assertThat(set.write("a", "a", "a")).isEmpty();
  }

  @Test
  void aFileTooLargeToKeepIsRefusedBeforeTheCheck() throws IOException {
    Files.write(set.manifest(), new byte[1 << 20]);
    set.requireWritable();
    Files.write(set.manifest(), new byte[(1 << 20) + 1]);
    assertThatThrownBy(set::requireWritable).hasMessageContaining("too large");
  }

  /** The link stands for a rival who has opened the file, and waits for its lock. */
  @Test
  void aLockIsMarkedOnceItIsDeleted() throws IOException {
    Path lock = Files.createFile(folder.resolve("lock"));
    Path rival = Files.createLink(folder.resolve("rival"), lock);
    assertThat(WritersLock.holding(lock, () -> rival.toFile().length())).isZero();
    assertThat(lock).doesNotExist();
    assertThat(rival).isNotEmptyFile();
  }

  @Test
  void someonesFileIsNotTakenForALock() throws IOException {
    Path lock = Files.writeString(folder.resolve("pcn.db.manifest.lock"), "x");
    assertThatThrownBy(() -> set.write("a", "a", "a")).hasMessageContaining("is in the way");
    assertThat(lock).hasContent("x");
    assertThat(set.manifest()).doesNotExist();
  }
}
