package pcndb.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;
import static pcndb.cli.audit.NotationsTest.INPUTS;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.cli.Run;

/** Tables without a header, and claims other than PCN. */
class RealTablesTest {
  @TempDir Path folder;

  private Run audit(String options, String text) throws IOException {
    List<Object> words = new ArrayList<>(List.of(("audit " + options).strip().split(" ")));
    words.add(Files.writeString(folder.resolve("t"), text));
    return pcn(words.toArray());
  }

  private static List<String> findings(Run run) {
    return run.out().replaceAll("(?m)^[^:\\n]*:(?=\\d)", "").lines().toList();
  }

  @Test
  void exponentLists() {
    assertThat(findings(pcn("audit", "--q", 2, INPUTS.resolve("exponent-lists.txt")).exits(1)))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .endsWith("(2, 6): not normal over F_{q^d} for d = 2 [read as x^6 + x^5 + 1]"),
            line -> assertThat(line).contains("(2, 8): not primitive"),
            line -> assertThat(line).endsWith("(2, 10): reducible [read as x^10 + x^9 + x^2 + 1]"),
            line -> assertThat(line).startsWith("6 rows in 1 file: 3 hold, 3 false"));
  }

  @Test
  void barePolynomials() {
    Path table = INPUTS.resolve("bare-polynomials.txt");
    assertThat(findings(pcn("audit", "-q", 2, "--claim", "primitive", table).exits(1)))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("3: false: (q, n) = (2, 8): not primitive")
                    .doesNotContain("normal"),
            line -> assertThat(line).startsWith("5: false: (q, n) = (2, 10): reducible"),
            line -> assertThat(line).startsWith("5 rows in 1 file: 3 hold, 2 false"));
    pcn("audit", table).isRefused("give --q");
  }

  @Test
  void luebecksLayout() {
    Path table = INPUTS.resolve("gap-list.txt");
    assertThat(pcn("audit", "--claim", "primitive", table).exits(0).out()).contains("5 hold");
    JsonNode result = pcn("audit", "--json", table).exits(1).json();
    assertThat(result.at("/summary/holds").intValue()).isEqualTo(3);
    assertThat(result.findValuesAsText("polynomial"))
        .containsExactly("x^4 + x + 1", "x^3 + 3*x + 3");
    assertThat(result.findValues("not_normal_over")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[2,3,[1,1,0,1]],[3,2,[1,0,1]]]",
        "Conway, 2 of them\n# p, n, coefficients\nl := [ [ 2, 3, [ 1, 1,\n  0, 1 ] ], [ 3,\n 2, [ 1, 0, 1 ]\n ] ];",
        "l = [(2, 3, (1, 1, 0, 1)),  # 2^3\n(3, 2, (1, 0, 1))]",
      })
  void triplesMayShareOrSpanLines(String text) throws IOException {
    assertThat(audit("--claim primitive", text).exits(1).out())
        .contains("[read as x^2 + 1]", "2 rows in 1 file: 1 hold, 1 false, 0 unreadable");
  }

  @Test
  void aRowBeyondOurLimitsIsCountedAndTheRunGoesOn() throws IOException {
    String rows =
        "[2,1,[1,1]],\n[4294967311,1,[3,1]],\n[2,2000,[1,1]],\n[2,2,[1,1\n[3,1,[1,1]],\n0];";
    assertThat(findings(audit("--claim irreducible", rows).exits(2)))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("2: beyond our limits: p = "),
            line -> assertThat(line).startsWith("3: beyond our limits: degree 2000"),
            line -> assertThat(line).startsWith("4: unreadable: "),
            line ->
                assertThat(line)
                    .endsWith("2 hold, 0 false, 1 unreadable, 0 undecided, 2 beyond our limits"));
    assertThat(
            audit("--json", "q,poly\n2^23,x+a\n2,x^9689+x^84+1\n")
                .exits(2)
                .json()
                .at("/summary/beyond_limits")
                .intValue())
        .isEqualTo(2);
  }

  /** Each holds x + 1, x^4 + x + 1 and the reducible x^8 + x^5 + x^3 + 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          auto    @ Primitive polynomials, degrees 1, 4, 8~2019-03-01~~1,0~Degree 4:~4,1,0 % good~Degree=8~8 5 3 0
          auto    @ 1: x+1~degree 4: x^4+x+1 // good~8 x^8 + x^5 + x^3 + 1
          auto    @ Table of x^n + x^k + 1~-----~1. x+1~2. x^4+x+1~3. x^8 + x^5 +~x^3 + 1
          auto    @ polys := [~"x+1",~"x^4+x+1",~x^8 + x^5~   + x^3 + 1~];
          auto    @ 1 & $x+1$ \\\\~\\hline~4 & $x^{4}+x+1$ \\\\~8 & $x^8+x^5+x^3+1$ \\\\
          auto    @ n;LFSR taps~1;1~4;4,1~8;8,5,3
          auto    @ degree,polynomial~1,x+1~4,x^4+x+1~8,x^8+x^5+x^3+1
          auto    @ {"poly": "x+1"}~{"poly": [4,1,0]}~{"poly": [8,5,3,0]}
          taps    @ n taps~1~4 4,1~8: [8, 5, 3]
          integer @ 3~19~297
          integer @ 0x3~4 0x13~0b100101001
          koopman @ 1~9~94~# as in the lists~E;
          """)
  void readsEachLayoutOfABareList(String notation, String text) throws IOException {
    Run run = audit("--q 2 --claim irreducible --notation " + notation, text.replace('~', '\n'));
    assertThat(run.exits(1).out())
        .contains("reducible [read as x^8 + x^5 + x^3 + 1]", " 0 unreadable");
    assertThat(run.out()).contains("2 hold");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          x^2 + x + 2 is primitive @ mixes a polynomial with words
          also x^2 + x + 2         @ mixes a polynomial with words
          2 x^2 + x + 1            @ first number is ambiguous
          - x^2 + x + 2            @ may be a bullet
          5,x^2 + x + 2            @ starts with 5, but what follows has degree 2
          ;x^2 + x + 2             @ unexpected character ';'
          2,1 3,1 4,1              @ operator is missing
          """)
  void aDoubtfulLineIsNeitherSkippedNorGuessed(String line, String cause) throws IOException {
    assertThat(audit("--q 3", "x^2 + x + 2\n" + line).exits(2).out())
        .contains(":2: unreadable", cause, "1 hold");
  }

  @Test
  void onlyARowThatNamesTheGeneratorIsTakenToHoldResidues() throws IOException {
    assertThat(audit("--q 4", "x^2 + 3x + a\n").exits(0).out()).contains("1 read by a guess");
    assertThat(audit("--q 4", "x^2 + x + 2\n").exits(2).out()).contains("--integers codes gives");
    audit("--q 4 --integers codes", "x^2 + x + 2\n").exits(0);
  }

  @Test
  void whatIsNotJudgedIsMentioned() throws IOException {
    assertThat(audit("--q 2", "x+1\ntaps: 8 6 5 4\n").exits(0).err())
        .contains(":2: warning: skipped");
    assertThat(audit("--q 4", "q,poly\n2,x+1\n").exits(2).out()).contains("contradicts --q");
  }

  /**
   * The counts of monic polynomials of degree 6 over F_2: 9, φ(63)/6, and N, PN, CN, PCN over 6.
   */
  @ParameterizedTest
  @CsvSource({
    "irreducible, 9",
    "primitive, 6",
    "normal, 4",
    "primitive-normal, 3",
    "completely-normal, 2",
    "pcn, 1"
  })
  void eachClaimHoldsForAsManyAsTheoryCounts(String claim, int count) throws IOException {
    StringBuilder all = new StringBuilder();
    for (int f = 64; f < 128; f++) {
      all.append(f).append('\n');
    }
    JsonNode result =
        audit("--json -q 2 --notation integer --claim " + claim, all.toString()).json();
    assertThat(result.at("/summary/holds").intValue()).isEqualTo(count);
    List<Integer> refuted = result.findValues("line").stream().map(JsonNode::intValue).toList();
    // The irreducible ones, where test's two steps must agree with audit's one.
    for (int f : new int[] {67, 73, 87, 91, 97, 103, 109, 115, 117}) {
      pcn("test", "-q", 2, "--notation", "integer", "--claim", claim, f)
          .exits(refuted.contains(f - 63) ? 1 : 0);
    }
  }

  @Test
  void aClaimThatNeedsNoFactorsDoesNotWaitForThem() {
    String hard = "x^23 + x^22 + 196";
    assertThat(pcn("test", "-q", "2^31-1", "--claim", "completely-normal", hard).exits(0).out())
        .doesNotContain("primitive");
    pcn("test", "-q", 2, "--claim", "normal", "--minimal", "x+1")
        .isRefused("only with --claim pcn");
    pcn("test", "-q", 2, "--claim", "nice", "x+1").isRefused("it must be irreducible, ");
  }

  @Test
  void readsWhatFindPrints() throws IOException {
    String found = pcn("find", "--q", 7, "--n", 6, "--json").exits(0).out();
    assertThat(audit("", found).exits(0).out()).contains("1 hold");
    assertThat(audit("", "[" + found.replace("3*x^2", "4*x^2") + "]").exits(1).out())
        .contains("[read as x^6 + x^5 + 4*x^2 + 3]");
  }
}
