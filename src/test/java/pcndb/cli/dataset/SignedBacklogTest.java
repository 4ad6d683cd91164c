package pcndb.cli.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.integers.PrimePower;
import pcndb.integers.table.FactorTable;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.store.Database;

/** A killed search left a certificate waiting, and the signature covers the four in the tables. */
class SignedBacklogTest {
  @TempDir Path folder;
  private Path db;
  private Path key;

  @BeforeEach
  void killASearch() throws IOException {
    db = folder.resolve("pcn.db");
    key = folder.resolve("my.key");
    pcn("prove", "-n", 6, "--max-q", 5, "--db", db, "--key", key).exits(0);
    Path live = Files.move(db, folder.resolve("live.db"));
    Producer producer = Producer.of(FactorTable.shipped(), Duration.ofMinutes(1));
    try (Database database = Database.openForWriting(live)) {
      database.certificates().addDeferred(List.of(producer.certify(new Pair(PrimePower.of(7), 6))));
      Files.copy(live, db);
    }
    assertThat(Database.hasBacklog(db)).isTrue();
  }

  @Test
  void verifyingCheckingAndPublishingLeaveItsBytesAlone() throws IOException {
    byte[] before = Files.readAllBytes(db);
    assertThat(pcn("verify-signature", db).exits(0).out()).contains("vouches for 4 certificates");
    assertThat(pcn("check", db).exits(0).err()).contains("backlog_1");
    assertThat(pcn("publish", "--db", db, "--key", key, folder.resolve("out")).exits(0).out())
        .contains("Published 4 results");
    assertThat(db).hasBinaryContent(before);
  }

  @Test
  void signingStoresTheBacklogFirst() {
    pcn("sign", db, "--key", key).exits(0);
    assertThat(Database.hasBacklog(db)).isFalse();
    assertThat(pcn("verify-signature", db).exits(0).out()).contains("vouches for 5 certificates");
  }

  @Test
  void withNoSignatureToSpoilACheckTakesInTheBacklog() throws IOException {
    Files.delete(folder.resolve("pcn.db.manifest"));
    assertThat(pcn("check", db).exits(0).out()).contains("VERIFIED: 5 certificates");
  }
}
