package pcndb.published.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckReport;
import pcndb.checker.Checker;
import pcndb.integers.PrimePower;
import pcndb.integers.table.FactorTable;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.store.Database;
import pcndb.store.ResultFiles.Result;

class PublishedPolynomialsTest {
  @Test
  void aPublishedPairIsFoundAndTheCheckerAcceptsIt(@TempDir Path folder) throws IOException {
    Pair pair = new Pair(PrimePower.of(343), 30);
    Result result = PublishedPolynomials.find(pair).orElseThrow();
    assertThat(result).isEqualTo(new Result(pair, "a^3 + 6*a^2 + 4", "x^30 + x^29 + (5*a + 1)"));

    Producer producer = Producer.of(FactorTable.shipped(), Duration.ofMinutes(1));
    Path file = folder.resolve("one.db");
    try (Database database = Database.openOrCreate(file)) {
      database.certificates().add(List.of(producer.certify(pair, result.polynomial())));
    }
    CheckReport report =
        Checker.check(file, new CheckOptions(pcndb.checker.Selection.ALL, 1), CheckProgress.NONE);
    assertThat(report.status()).isZero();
    assertThat(report.passed()).hasSize(1);
  }

  @Test
  void bothCollectionsAreSearchedAndNothingIsComputed() throws IOException {
    assertThat(PublishedPolynomials.find(new Pair(PrimePower.of(2), 1024))).isPresent();
    assertThat(PublishedPolynomials.find(new Pair(PrimePower.of(5), 200))).isEmpty();
  }
}
