package pcndb.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static pcndb.cli.Run.pcn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.integers.OrderFactorizer;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;
import pcndb.integers.table.FactorTable;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;
import pcndb.producer.Producer;

class BacklogTest {
  private static final List<Certificate> SOME = Samples.madeUp(6, new int[] {2, 3, 4, 5, 343});

  @TempDir Path folder;

  /** What kill -9 leaves between two commits: the file as it is while the writer has it open. */
  private Path killedAfter(List<Certificate> stored, List<Certificate> deferred)
      throws IOException {
    try (Database database = Database.openOrCreate(folder.resolve("pcn.db"))) {
      database.certificates().add(stored);
      database.certificates().addDeferred(deferred);
      return Files.copy(database.file(), folder.resolve("killed.db"));
    }
  }

  private static long seenFromOutside(Path file, String rows) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file)) {
      return Connections.number(connection, "SELECT count(*) FROM " + rows);
    }
  }

  private static List<Certificate> all(Database database) {
    List<Certificate> all = new ArrayList<>();
    database.certificates().forEach(all::add);
    return all;
  }

  @Test
  void readersSeeTheBacklogAndLeaveTheFileAlone() throws Exception {
    Path killed =
        Files.move(
            killedAfter(SOME.subList(0, 2), SOME.subList(1, 5)), folder.resolve("a?b #1%.db"));
    byte[] before = Files.readAllBytes(killed);
    try (Database whole = Database.openReadOnly(killed);
        Database asSigned = Database.openAsSigned(killed)) {
      assertThat(all(whole)).isEqualTo(SOME);
      assertThat(all(asSigned)).isEqualTo(SOME.subList(0, 2));
      assertThatThrownBy(() -> whole.certificates().add(SOME)).hasMessageContaining("read-only");
    }
    Database.rollBack(killed);
    assertThat(Database.hasBacklog(killed)).isTrue();
    assertThat(pcn("query", "--db", killed, "SELECT count(*) FROM certificates").exits(0).out())
        .endsWith(" 5\n");
    pcn("query", "--db", killed, "PRAGMA user_version = 5").isRefused("read-only");
    assertThat(pcn("export", "--db", killed).exits(0).lines()).hasSize(6);
    pcn("show", "--db", killed, "-q", 343, "-n", 6).exits(0);
    assertThat(killed).hasBinaryContent(before);
  }

  /** Were the lock taken late, each statement beyond the page cache would wait for it anew. */
  @Test
  void aMoveWaitsForReadersBeforeItWritesAnything() throws Exception {
    Path killed = killedAfter(SOME.subList(0, 2), SOME.subList(2, 5));
    Thread mover = new Thread(() -> Database.recover(killed));
    try (Database reader = Database.openAsSigned(killed)) {
      reader.snapshot(
          () -> {
            assertThat(all(reader)).hasSize(2);
            mover.start();
            while (mover.isAlive() && mover.getState() != Thread.State.TIMED_WAITING) {
              Thread.onSpinWait();
            }
            assertThat(mover.isAlive()).isTrue();
            assertThat(Path.of(killed + "-journal")).doesNotExist();
          });
    }
    mover.join();
    assertThat(seenFromOutside(killed, "certificates")).isEqualTo(5);
  }

  @Test
  void writersRecoverTheBacklogAndLeaveNoTrace() throws Exception {
    Path killed = killedAfter(SOME.subList(0, 2), SOME.subList(1, 5));
    assertThat(seenFromOutside(killed, "certificates")).isEqualTo(2);
    List<Consumer<Path>> ways =
        List.of(file -> Database.openOrCreate(file).close(), Database::recover);
    for (Consumer<Path> way : ways) {
      Path file = Files.copy(killed, folder.resolve(ways.indexOf(way) + ".db"));
      way.accept(file);
      assertThat(seenFromOutside(file, "certificates")).isEqualTo(5);
      assertThat(seenFromOutside(file, "sqlite_schema WHERE name LIKE 'backlog%'")).isZero();
      try (Database database = Database.openReadOnly(file)) {
        assertThat(all(database)).isEqualTo(SOME);
      }
    }
    assertThat(seenFromOutside(folder.resolve("pcn.db"), "certificates")).isEqualTo(5);
  }

  @Test
  void aReadOnlyInterruptedFileIsSoundButSmaller() throws Exception {
    Duration budget = Duration.ofMinutes(5);
    Producer producer = new Producer(new OrderFactorizer(FactorTable.shipped(), budget), budget);
    Path killed =
        killedAfter(
            List.of(producer.certify(new Pair(PrimePower.of(2), 6))),
            List.of(producer.certify(new Pair(PrimePower.of(2), 89))));
    assumeTrue(killed.toFile().setWritable(false, false));
    assertThat(pcn("check", killed).exits(0).out()).contains("VERIFIED: 1 certificate");
    assumeTrue(killed.toFile().setWritable(true));
    assertThat(pcn("check", killed).exits(0).out()).contains("VERIFIED: 2 certificates");
  }

  @Test
  void twoWritersShareOneBacklog() {
    Path file = folder.resolve("pcn.db");
    try (Database first = Database.openOrCreate(file);
        Database second = Database.openOrCreate(file)) {
      first.certificates().addDeferred(SOME.subList(0, 2));
      second.certificates().addDeferred(SOME.subList(1, 3));
      assertThat(all(first)).isEqualTo(SOME.subList(0, 3));
      second.certificates().addDeferred(SOME.subList(3, 5));
      assertThat(all(second)).isEqualTo(SOME);
    }
  }

  @Test
  void aDamagedBacklogCanBeGivenUp() throws Exception {
    Path killed = killedAfter(SOME.subList(0, 2), SOME.subList(2, 5));
    Samples.execute(killed, "UPDATE backlog_1 SET packed = substr(packed, 1, 700)");
    assertThatThrownBy(() -> Database.openReadOnly(killed))
        .hasMessageContainingAll("is damaged", "DROP TABLE backlog_1");
    Samples.execute(killed, "DROP TABLE backlog_1");
    try (Database database = Database.openReadOnly(killed)) {
      assertThat(all(database)).isEqualTo(SOME.subList(0, 2));
    }
  }

  @Test
  void aLongRunWritesAtMostFourTimesItsFile() throws Exception {
    Path counters = Path.of("/proc/thread-self/io");
    assumeTrue(Files.isReadable(counters), "the system does not count writes");
    int[] primes = Primes.upTo(60_000);
    Path file = folder.resolve("pcn.db");
    long before;
    try (Database database = Database.openOrCreate(file)) {
      before = written(counters);
      for (int from = 0; from < primes.length; from += 200) {
        int[] qs = Arrays.copyOfRange(primes, from, Math.min(from + 200, primes.length));
        database.certificates().addDeferred(Samples.madeUp(6, qs));
      }
    }
    assertThat(written(counters) - before).isBetween(Files.size(file) / 2, 4 * Files.size(file));
    assertThat(seenFromOutside(file, "certificates")).isEqualTo(primes.length);
    assertThat(seenFromOutside(file, "prime_proofs")).isEqualTo(2L * primes.length);
  }

  private static long written(Path counters) throws IOException {
    return Long.parseLong(Files.readAllLines(counters).get(1).replace("wchar: ", ""));
  }

  @Test
  void aReadOnlyInterruptedFileIsReadAndMergedWhole() throws Exception {
    Path whole = folder.resolve("whole.db");
    pcn("search", "-n", 6, "--max-q", 5, "--db", whole).exits(0);
    Path killed;
    try (Database database = Database.openReadOnly(whole)) {
      killed = killedAfter(List.of(), all(database));
    }
    assumeTrue(killed.toFile().setWritable(false, false));
    assertThat(pcn("export", "--db", killed)).isEqualTo(pcn("export", "--db", whole));
    Path merged = folder.resolve("merged.db");
    pcn("merge", killed, "--db", merged).exits(0);
    assertThat(seenFromOutside(merged, "certificates")).isEqualTo(4);
  }
}
