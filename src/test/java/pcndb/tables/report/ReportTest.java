package pcndb.tables.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.producer.Selection;
import pcndb.published.PairCollection;
import pcndb.published.SelectedPairs;
import pcndb.store.ResultFiles.Result;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;
import pcndb.tables.results.Row;

/** The report judges no polynomial, so made-up ones serve here. */
class ReportTest {
  private static final Signature.Key KEY = new Signature.Key("KEYID", "encoded");

  private static final Theorem.LeftOver VERIFIED =
      new Theorem.LeftOver(2, 3, null, "x^3 + x^2 + 1");
  private static final Theorem THEOREM =
      new Theorem(512, List.of(), 9, List.of(VERIFIED), List.of());

  private static Report report(String name, Results results, Signature signature) {
    return Report.of(THEOREM, dataset(name, results, signature), Goal.PROOF_OF_2015, List.of());
  }

  private static Dataset dataset(String name, Results results, Signature signature) {
    return new Dataset(name, List.of("--db", name), results, signature);
  }

  private static Results madeUp(Selection selection) {
    Random random = new Random(1);
    return Results.of(
        selection
            .pairs()
            .map(
                p -> {
                  String start = "x^" + p.n() + " + x^" + (p.n() - 1) + " + ";
                  return Row.of(
                      new Result(p, null, start + (1 + random.nextInt(Math.min(p.q(), 2000)))));
                })
            .toList());
  }

  private static Signature matching(List<Integer> degrees, long maxQ, boolean statesTheorem) {
    return new Signature.Matching(
        KEY,
        degrees.stream().map(n -> new Signature.Range(n, 2, maxQ, "0".repeat(64))).toList(),
        statesTheorem);
  }

  private static List<Integer> tiles(Report report, String kind) {
    return Pattern.compile("<li class=\"" + kind + "\"><b>(\\d+)")
        .matcher(report.html())
        .results()
        .map(tile -> Integer.parseInt(tile.group(1)))
        .toList();
  }

  @Test
  void theWholeTheoremFitsInAFewMegabytes() {
    Signature signature = matching(Selection.STANDARD_DEGREES, 1 << 20, true);
    Report report = report("all", madeUp(Selection.STANDARD), signature);
    assertThat(report.theoremHolds()).isTrue();
    assertThat(report.verdict())
        .startsWith(
            "Proved for 2 ≤ n ≤ 33 a second time, given two cited results. The holder of key KEYID");
    assertThat(report.signed()).isEqualTo(259_270);
    assertThat(tiles(report, "proved"))
        .containsExactly(6, 10, 12, 14, 18, 20, 21, 22, 24, 26, 28, 30);
    assertThat(tiles(report, "cited")).hasSize(20).contains(2, 15, 27, 32, 33);
    assertThat(report.html().length()).isLessThan(3_000_000);
    assertThat(report.html().contains("id=\"data\"")).isTrue();
  }

  @Test
  void aManifestCannotSpeakForRowsThatAreNotThere() {
    Results results = madeUp(new Selection(List.of(6, 10), 2, OptionalInt.of(1295)));
    Report report = report("few", results, matching(Selection.STANDARD_DEGREES, 1 << 20, true));
    assertThat(report.theoremHolds()).isFalse();
    assertThat(tiles(report, "proved")).containsExactly(6);
  }

  @Test
  void oneRowOutsideTheSignedRangeLeavesItsDegreeOpen() {
    // 1291 is the last prime power below 6^4.
    Results results = madeUp(new Selection(List.of(6), 2, OptionalInt.empty()));
    Report report = report("six", results, matching(List.of(6), 1290, false));
    assertThat(tiles(report, "proved")).isEmpty();
    assertThat(report.html()).contains("235 of 236", "says nothing of the other 1.");
  }

  @Test
  void onlyAMatchingSignatureVouchesForAnything() {
    Results results = madeUp(new Selection(List.of(6), 2, OptionalInt.empty()));
    for (Signature signature :
        List.of(
            Signature.None.ABSENT,
            Signature.None.SKIPPED,
            new Signature.Invalid("another key signed"),
            new Signature.Listed(KEY, List.of(), "check"),
            new Signature.Mismatch(KEY, "the manifest", List.of("other")),
            new Signature.Uncompared(
                List.of(new Signature.SignedManifest("pcn.manifest", KEY, 236)), "check"))) {
      Report report = report("six", results, signature);
      assertThat(report.signed()).isZero();
      assertThat(tiles(report, "open")).hasSize(12);
      assertThat(report.html()).doesNotContain("Proved for", "\"signed\":");
    }
  }

  @Test
  void theTheoremIsShownAsCheckedOnlyIfEveryCertificateWas() {
    Dataset none = dataset("none", Results.of(List.of()), Signature.None.ABSENT);
    assertThat(Report.of(THEOREM, none, Goal.PROOF_OF_2015, List.of()).html())
        .contains(
            "Checked again", "make -C src/coq", "did not run Coq", "not peer-reviewed", "Hellwig")
        .doesNotContain("could not verify");
    List<Theorem.LeftOver> oneOpen = List.of(VERIFIED, new Theorem.LeftOver(2, 6, null, null));
    for (Theorem failed :
        List.of(
            new Theorem(512, List.of(), 9, oneOpen, List.of()),
            new Theorem(512, List.of(), 9, List.of(VERIFIED), List.of("a fault")))) {
      assertThat(failed.verdict()).contains("could NOT confirm");
      assertThat(Report.of(failed, none, Goal.PROOF_OF_2015, List.of()).html())
          .contains("this page could not verify")
          .doesNotContain("Checked again");
    }
  }

  @Test
  void aThousandDegreesAreSummedInAFewLines() {
    PairCollection extended = PairCollection.EXTENDED;
    Goal goal = new Goal("the extended collection", extended.degrees(), extended::maxQ);
    List<Row> rows =
        SelectedPairs.of(extended, Filter.ALL)
            .pairs()
            .map(pair -> Row.of(new Result(pair, null, "x^" + pair.n() + " + x + 1")))
            .toList();
    Results all = Results.of(rows);
    Signature signature = matching(extended.degrees(), 9999, false);
    Report report = Report.of(THEOREM, dataset("all", all, signature), goal, List.of());
    assertThat(report.verdict()).startsWith("Signed: all of the extended collection");
    assertThat(report.signed()).isEqualTo(31_089);
    assertThat(report.theoremHolds()).isFalse();
    String open = report.html().substring(0, report.html().indexOf("Each of the 1,023 degrees"));
    assertThat(open.lines().filter(line -> line.startsWith("<tr>")))
        .hasSize(8)
        .last()
        .asString()
        .startsWith("<tr><th scope=\"row\">513 – 1,024<td>512<td>2<td>512");
    Results allButOne = Results.of(rows.stream().filter(row -> row.pair().n() != 700).toList());
    assertThat(Report.of(THEOREM, dataset("most", allButOne, signature), goal, List.of()).verdict())
        .startsWith("Partial");
  }

  @Test
  void foreignTextStaysText() {
    String text = "<img src=x>&'\"$1\\{}{{script}}";
    Signature signature =
        new Signature.Mismatch(new Signature.Key(text, text), text, List.of(text));
    assertThat(report(text, Results.of(List.of()), signature).html())
        .doesNotContain("<img")
        .contains("<li>&lt;img src=x&gt;&amp;&#39;&quot;$1\\{}{{script}}</li>");
  }

  @Test
  void regularityIsThatOfTheDefinition() {
    List<Integer> sizes =
        new Selection(List.of(2), 2, OptionalInt.of(400)).pairs().map(Pair::q).toList();
    for (int n = 2; n <= 60; n++) {
      int degree = n;
      assertThat(Degree.isRegularForEveryQ(n))
          .as("n = %d", n)
          .isEqualTo(sizes.stream().allMatch(q -> isRegular(q, degree)));
    }
  }

  private static boolean isRegular(int q, int n) {
    int radical =
        IntStream.rangeClosed(2, n)
            .filter(
                s -> n % s == 0 && q % s != 0 && IntStream.range(2, s).allMatch(t -> s % t != 0))
            .reduce(1, (a, b) -> a * b);
    int order = 1;
    for (int power = q % radical; power != 1 % radical; power = power * q % radical) {
      order++;
    }
    int found = order;
    return IntStream.rangeClosed(2, n).noneMatch(s -> n % s == 0 && found % s == 0);
  }

  @Test
  void theConstantIsReadAsItsCode() {
    for (int q : new int[] {7, 16, 27, 121}) {
      FiniteField field = FiniteField.of(PrimePower.of(q));
      for (int code = 0; code < q; code++) {
        String text = Polynomial.of(field, code, q - 1, 1).toString();
        assertThat(ConstantPlot.constantCode(text, field.p())).as(text).isEqualTo(code);
      }
    }
  }

  @Test
  void theLookupHoldsEveryRowOrNone() throws IOException {
    Lookup roomy = new Lookup(THEOREM, 100_000);
    Lookup tight = new Lookup(THEOREM, 100);
    List<Row> rows = new ArrayList<>();
    Results results = madeUp(new Selection(List.of(6, 10), 2, OptionalInt.of(500)));
    Dataset dataset = dataset("many", results, Signature.None.ABSENT);
    roomy.add(dataset, rows::add);
    roomy.add(dataset, row -> {});
    tight.add(dataset, row -> {});
    JsonNode sources = new ObjectMapper().readTree(roomy.data().markup()).get("sources");
    assertThat(sources.get(1).get("degrees")).as("rows that were held already").isEmpty();
    List<String> decoded = new ArrayList<>();
    for (var degree : sources.get(0).get("degrees").properties()) {
      JsonNode numbers = degree.getValue().get("rows");
      for (int i = 0, q = 0; i < numbers.size(); i += 2) {
        q += numbers.get(i).asInt();
        JsonNode text = degree.getValue().get("texts").get(numbers.get(i + 1).asInt());
        decoded.add(degree.getKey() + " " + q + " " + text.asText());
      }
    }
    assertThat(decoded)
        .isEqualTo(
            rows.stream()
                .map(r -> r.pair().n() + " " + r.pair().q() + " " + r.polynomial())
                .toList());
    assertThat(tight.scope()).contains("too many rows in many");
    assertThat(tight.data().markup()).doesNotContain("x^6");
  }
}
