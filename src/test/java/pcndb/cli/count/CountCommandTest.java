package pcndb.cli.count;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.cli.Run;
import pcndb.normal.Decomposition;
import pcndb.normal.FieldSize;
import pcndb.normal.NormalCounts;
import pcndb.normal.PrimitiveCounter;
import pcndb.normal.PrimitiveCounts;
import pcndb.support.Deadline;
import pcndb.support.Progress;

class CountCommandTest {
  /** Rows of the shipped table whose walk is longer are left to {@code pcn audit}. */
  private static final long CHEAP_STEPS = 400_000;

  @TempDir private Path folder;

  private static Run count(Object... args) {
    return Run.pcn(Stream.concat(Stream.of("count", "--no-store"), Stream.of(args)).toArray());
  }

  @Test
  void theShippedTableIsWhatWeCount() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("certificates", "counts.tsv"));
    assertThat(lines.get(0)).isEqualTo("q\tn\tN\tPN\tCN\tPCN\tmodules\tmethod");
    int walked = 0;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Decomposition pair = new Decomposition(FieldSize.parse(cells[0]), Integer.parseInt(cells[1]));
      NormalCounts normal = NormalCounts.of(pair, Progress.SILENT, Deadline.NEVER);
      assertThat(normal.normal()).as(line).hasToString(cells[2]);
      assertThat(normal.completelyNormal()).as(line).hasToString(cells[4]);
      PrimitiveCounter counter = PrimitiveCounter.plan(normal, Deadline.NEVER);
      if (counter.steps() <= CHEAP_STEPS) {
        PrimitiveCounts primitive = counter.count(1, Progress.SILENT, Deadline.NEVER);
        var result =
            new CountResult(pair, Optional.of(normal), Optional.of(primitive), Optional.empty());
        assertThat(String.join("\t", result.cells())).isEqualTo(line);
        walked++;
      }
    }
    assertThat(walked).isGreaterThan(150);
  }

  @Test
  void theAuditReadsOurTableAndTheThesisLayout() throws IOException {
    Path ours = folder.resolve("counts.tsv");
    Files.writeString(ours, count("--q", "2..5", "--n", 6, "--tsv").exits(0).out());
    assertThat(Run.pcn("audit", ours).exits(0).out()).contains("4 hold");
    Path theirs = folder.resolve("enumerationsPCN_P_2.csv");
    Files.writeString(
        theirs,
        """
        q, p, r, n, CN, PCN, gens
        2, 2, 1, 6, 12, 6, (1 1 2)*: 2 (3 1 2): 6
        2, 2, 1, 20, 329280, 150320, (1 1 4)*: 8 (5 1 4): 61440
        """);
    assertThat(Run.pcn("audit", theirs).exits(1).out())
        .contains("C(5,4) has 41160 complete generators, not 61440", "1 hold, 1 false");
  }

  @Test
  void aLaterPartialCountKeepsWhatIsStored() {
    Path db = folder.resolve("pcn.db");
    Run.pcn("count", "--q", 5, "--n", 6, "--db", db).exits(0);
    Run.pcn("count", "--q", 5, "--n", 6, "--db", db, "--no-primitive").exits(0);
    String sql = "SELECT completely_normal, primitive_completely_normal FROM counts";
    assertThat(Run.pcn("query", "--db", db, "--format", "csv", sql).exits(0).lines())
        .endsWith("8448,2376");
  }

  @Test
  void everyFormatHoldsTheSameCounts() throws IOException {
    String tsv = count("--q", 2, "--n", 6, "--tsv").exits(0).out();
    assertThat(count("--q", 2, "--n", 6, "--format", "tsv").out()).isEqualTo(tsv);
    String csv = count("--q", 2, "--n", 6, "--format", "csv").exits(0).out();
    assertThat(CSVParser.parse(csv, CSVFormat.RFC4180))
        .extracting(row -> String.join("\t", row))
        .containsExactlyElementsOf(tsv.lines().toList());
    assertThat(count("--q", 2, "--n", 6, "--format", "json").json().get("PCN").asText())
        .isEqualTo("6");
    count("--q", 2, "--n", 6, "--format", "csv", "--json").isRefused("another format");
  }

  @Test
  void aRangeOfQMeansItsPrimePowers() {
    assertThat(count("--q", "10..2^4,3", "--n", "2,3", "--tsv").exits(0).lines())
        .extracting(line -> line.replaceAll("^(\\w+)\t(\\w+).*", "$1,$2"))
        .containsExactly("q,n", "3,2", "3,3", "11,2", "11,3", "13,2", "13,3", "16,2", "16,3");
  }

  @Test
  void aRegularPairOfAnySizeNeedsOnlyFormulas() {
    BigInteger q = BigInteger.valueOf(3).pow(100);
    JsonNode json = count("--q", q, "--n", 2187, "--no-primitive", "--json").exits(0).json();
    assertThat(json.get("CN").asText()).isEqualTo(q.pow(2187).subtract(q.pow(2186)).toString());
    assertThat(json.get("PCN").isNull()).isTrue();
    assertThat(json.get("regular").asBoolean()).isTrue();
  }

  @Test
  void whatIsOutOfReachIsUndecidedAndTheRestIsPrinted() {
    Run slow = count("--q", 2, "--n", 54).exits(3);
    assertThat(slow.out()).contains("N = 6649820957638656", "CN = ").doesNotContain("PCN = ");
    assertThat(slow.err()).contains("would take about", "--budget");
    assertThat(count("--q", "2^71", "--n", 6).exits(3).err()).contains("C(3,2) is not regular");
  }

  @Test
  void theRecountAgreesWithRightCountsAndNamesWrongOnes() {
    assertThat(count("--q", 4, "--n", 6, "--recount").exits(0).lines())
        .endsWith("recount from the definition: agrees");
    NormalCounts normal = NormalCounts.of(2, 6);
    var wrong = new PrimitiveCounts(BigInteger.valueOf(18), BigInteger.valueOf(12), "guess");
    var result =
        new CountResult(normal.pair(), Optional.of(normal), Optional.of(wrong), Optional.empty());
    assertThat(Recounts.differences(result)).containsExactly("PCN = 6");
  }

  @Test
  void badInputIsRefused() {
    count("--q", 12, "--n", 2).isRefused("not a prime power");
    count("--q", 1, "--n", 2).isRefused("not a prime power");
    count("--q", "2^5000", "--n", 2).isRefused("too large");
    count("--q", "24..24", "--n", 2).isRefused("no prime power");
    count("--q", "9..2", "--n", 2).isRefused("empty range");
    count("--q", "2..10^9", "--n", 2).isRefused("more than");
    count("--q", 2, "--n", 0).isRefused("at least 1");
    count("--q", 2, "--n", "six").isRefused("not a number");
    count("--q", 2, "--n", 999_999_999).isRefused("too large");
    count("--q", 2, "--n", 21, "--recount").isRefused("2^20");
  }
}
