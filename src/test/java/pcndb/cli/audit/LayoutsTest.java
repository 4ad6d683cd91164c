package pcndb.cli.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;
import static pcndb.cli.audit.NotationsTest.INPUTS;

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

/** Tables that their owner describes, and those that are refused until then. A ~ ends a line. */
class LayoutsTest {
  @TempDir Path folder;

  private static Run audit(String options, Path file) {
    List<Object> words =
        new ArrayList<>(List.of(("audit --claim primitive " + options).strip().split(" +")));
    words.add(file);
    return pcn(words.toArray());
  }

  private Run audit(String options, String text) throws IOException {
    return audit(options, Files.writeString(folder.resolve("t"), text.replace('~', '\n')));
  }

  /** The one line that refuses the file, of which no row was judged. */
  private static String refusal(Run run) {
    List<String> lines = new ArrayList<>((run.exits(2).err() + run.out()).lines().toList());
    lines.removeIf(line -> line.matches("0 rows in 1 file: .*; 1 file unreadable"));
    assertThat(lines).hasSize(1);
    return lines.get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          bits-and-taps.csv    @ --q 2 @ ""                                          @ 3 @ 3:x^5 + x + 1                             @ ""
          named-fields.csv     @ ""    @ ""                                          @ 2 @ ""                                        @ ""
          sobol.txt            @ --q 2 @ --columns n=s,polynomial=a --notation sobol @ 4 @ 5:x^4 + x^2 + 1                           @ --columns n=s,polynomial=a --notation sobol
          sobol.txt            @ --q 2 @ --columns n=2,polynomial=3 --notation sobol @ 4 @ 5:x^4 + x^2 + 1                           @ --columns
          no-leading-term.txt  @ --q 2 @ --n 16 --notation crc                       @ 2 @ 4:x^16 + x^5 + x^3 + x + 1 5:x^16 + x^12 + x^5 + 1 @ --n N --notation crc
          word-size.csv        @ --q 2 @ --columns polynomial=2                      @ 2 @ ""                                        @ --columns polynomial=2
          labels-and-marks.txt @ --q 2 @ --pattern :\\s+(?<polynomial>[\\d,]+) --notation exponents @ 2 @ 3:x^6 + x^3 + 1            @ :\\s+(?<polynomial>
          one-line.txt         @ --q 2 @ --pattern (?<polynomial>\\d+) --notation integer @ 5 @ 1:x^4 + x^3 + x^2 + x + 1            @ --pattern '(?<polynomial>\\d+)' --notation integer
          """)
  void eachSampleIsReadWithItsOptionsAndLeadsToThemWithout(
      String name, String field, String options, int holding, String wrong, String advice) {
    Path file = INPUTS.resolve("layouts").resolve(name);
    var result = audit(field + " --json " + options, file).exits(wrong.isEmpty() ? 0 : 1).json();
    List<String> found = new ArrayList<>();
    result
        .get("findings")
        .forEach(f -> found.add(f.get("line") + ":" + f.get("polynomial").asText()));
    assertThat(String.join(" ", found)).isEqualTo(wrong);
    assertThat(result.at("/summary/holds").intValue()).isEqualTo(holding);
    if (!options.isEmpty()) {
      assertThat(refusal(audit(field, file))).contains(advice);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          --q 2 @ index,feedback~9,5,2,0~8,7,6,0                @ may name columns
          --q 2 @ # idx taps~9 5 2 0~8 7 6 0                    @ may name columns
          --q 2 @ id,minimal poly,primitive poly~A,x+1,x+1      @ two columns
          --q 2 @ Name;Width;Poly;Init~CRC-8;8;0x1d;0xff        @ --columns n=2,polynomial=3
          --q 2 @ p[] = {~0x7, 0xb, 0x13,~};                    @ --pattern '(?<polynomial>0x
          --q 2 @ x^3+x+1 *~x^4+x+1*~x^5+x^2+1 -~x^2+x+1       @ 3 of 4 rows cannot be read
          --q 2 --notation crc @ n,m,poly~15,4,0x3~31,5,0x5     @ surely the degree
          --q 7 @ d s a m_i~2 1 0 1~3 2 1 1 3                   @ --notation sobol
          --q 2 @ q,g~2,x^2+x+1~3,x^3+2x+1                      @ may name columns
          --q 2 @ 5,5,1~9,9,4                                   @ large for a coefficient
          --q 3 @ 2,2,1~7,1,2                                   @ large for a coefficient
          --q 2 @ 7,6,0~4,1,0~5,2,0~9,4,0~3,1,0~8,6,5,4         @ do not fit --notation exponents
          --q 2 @ 7,6,0~4,1,0~5,2,0~9,4,0~3,1,0~1,1,1           @ another reading
          --q 3 @ 2,2,1~2,1,1~2,1,1~2,2,1~2,2,1~1,1,2           @ another reading
          --q 2 @ 1,1,0,1,0,0~1,1,0,0,1,0                       @ either end
          --q 4 @ x^2 + x + 2~x^2 + 3x + 2                      @ --integers codes gives x^2 + x + a
          --q 2 @ n,poly~5,"5,2,0"~7,"6,0"                      @ gives degree 6, not 7
          --q 2 @ n,poly~1,x^2+x+1~2,x^3+x+1~3,x^4+x+1          @ misdescribe
          --q 2 @ GF(2)~x^2+x+1~GF(3)~x^2+x+2                   @ another field
          --q 4 @ x^2+x+Z(4)~x^2+x+z2                           @ z2 is a square
          --q 5 @ x + 2~ 3~x  + 3 x + 2                         @ on one line
          --q 2 --notation integer @ w,poly~4,19~8,285          @ word size
          --q 2 --notation taps --columns polynomial=2 @ 5 5 2~9 9 4 @ not a whole list
          --q 2 --columns polynomial=1 @ 5,2,0 5~9,4,0 9        @ --pattern
          --q 2 --columns polynomial=g @ n,f~2,x^2+x+1          @ --columns
          --q 2 --notation crc @ 0x3~0x5                        @ needs the degree
          --q 2 --notation crc --n 4 @ 0x13~0x19                @ too many bits
          --q 2 --pattern (?<f>z) @ x+1                         @ matches no line
          --q 2 @ field,poly~GF(9),x^2+x+2~GF(5),x^3+3x+2       @ contradicts q = 2
          --json @ field,poly~GF(8),x^3+x+1~GF(2^4),x^4+x+1     @ give --q
          --q 2 @ x^3+x+1,F~x^4+x+1,T~x^5+x+1,F                 @ cannot be read
          --json @ field,poly~GF(2),x+1~GF(4),x^2+x+1           @ give --q
          --json @ q,poly~8,x^3+x+1~2^25,x^25+x^3+1             @ give --q
          --q 3 --columns polynomial=2 @ 2 x^2 + x -1~3 x^3 -x +1 @ within a polynomial
          --q 3 --columns polynomial=g @ g note~x^2 + x -1 good @ within a polynomial
          --q 2 --notation crc --n 8 @ n = 4~0x3~n = 8~0x1d     @ another degree
          --q 2 --notation crc --n 8 @ Degree 4:~0x3            @ another degree
          --q 2 --notation crc --columns n=s,f=1 @ s,a~4,3      @ where the columns
          --q 9 --columns f=g @ h g~x^2+2 x+1 x^3+x+1           @ within a polynomial
          --q 9 --columns modulus=h,f=g @ h g~x^2+1 x+2 x^3+a   @ within a polynomial
          --json @ [3,2,[1,1,2]],~[5,2,[1,1,2]]                 @ either end
          """)
  void aDoubtfulTableIsRefusedOnce(String options, String text, String cause) throws IOException {
    assertThat(refusal(audit(options.replace("--json", ""), text))).contains(cause);
  }

  /** Each holds x^4 + x + 1 and the reducible x^5 + x + 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          --columns polynomial=2                       @ 4 x^4 + x + 1 yes~5 x^5 + x + 1 no
          --columns polynomial=2                       @ Table 1~4 4,1,0~5 5,1,0
          --columns polynomial=2                       @ | n | g |~|--|--|~| 4 | x^4+x+1 |~| 5 | x^5+x+1 |
          --columns polynomial=2                       @ 4 & $x^4+x+1$ \\\\~\\hline~5 & $x^5+x+1$ \\\\
          --columns polynomial=2                       @ P 4,1,0~no 5,1,0
          --columns n=m,f=list                         @ m list~4 4 1 0~5 5 1 0
          --columns n=s,f=a --notation sobol           @ # d s a m_i~1 4 1 1 1~2 5 1 1 1 3
          --columns n=n,f=Taps                         @ N;n;taps~15;4;4,1~31;5;5,1
          --columns f=g                                @ {"g": "x^4+x+1", "w": 8}~{"w": 8, "g": "x^5+x+1"}
          --notation exponents                         @ bits,taps~4,"4,1,0"~5,"5,1,0"
          --pattern P(?P<n>\\d).(?<f>\\w+) --notation crc @ P4=0x3U, P5=0x03ull
          --pattern #define.P.(?<f>\\w+) --notation integer @ #define P 19UL~#define P 35
          --threads 1                                  @ field,poly~GF(2^4),x^4+x+1~F_{32},x^5+x+1
          --threads 1                                  @ Primitive polynomials~4 1 0~5 1 0
          --threads 1                                  @ poly,primitive~x^4+x+1,T~x^5+x+1,F
          --threads 1                                  @ poly,note~x^4+x+1,primitive polynomial~x^5+x+1,none
          --notation integer                           @ id,poly,one,two~A,19,F,F~B,35,P,F
          --columns polynomial=f                       @ f ok~x^4+x+1 F~x^5+x+1 F
          --threads 1                                  @ poly,id~x^4+x+1,A~f,n~x^5+x+1,5
          --columns polynomial=2                       @ 4 x^4 − x − 1~5 x^5 − x + 1
          --columns polynomial=g                       @ g sign~x^4 + x + 1 -1~x^5 + x + 1 -1
          --columns polynomial=g                       @ n g~4 x^4 + x -1~5 x^5 -x +1
          --columns polynomial=2                       @ 4 x^4+x+1 x^4+x^3+1~5 x^5+x+1 x^5+x^4+1
          --columns polynomial=2                       @ 4 x^4+x+1 y GF(2^4)~5 x^5+x+1 n GF(2^5)
          --columns polynomial=2                       @ 4 x^4+x+1 T (12)~5 x^5+x+1 F (see below)
          --columns polynomial=2                       @ 4 "x^4+x+1" x+1~5 $x^5+x+1$ $x+1$
          --columns polynomial=1,modulus=2             @ x^4+x+1 a+1 yes~x^5+x+1 a+1 no
          --columns polynomial=1 --notation integer    @ 19 x^4+x+1~0x23 x^5+x+1
          --columns polynomial=g                       @ g h~x^4+x+1 x+1~x^5+x+1 x+1
          --threads 1                                  @ poly,id~x^4+x+1,A~,poly~0,x^5+x+1
          --threads 1                                  @ n,id,poly~4,A,x^4+x+1~q,f~2,x^5+x+1
          --threads 1                                  @ f~x^4+x+1~x^5+x+1
          --threads 1                                  @ 4,"4,1,0"~5\\t5 1 0
          """)
  void readsWhatIsDescribed(String options, String text) throws IOException {
    Run run = audit("--q 2 " + options, text.replace("\\t", "\t")).exits(1);
    assertThat(run.out()).contains("[read as x^5 + x + 1]", "2 rows in 1 file: 1 hold, 1 false");
    assertThat(run.err()).containsOnlyOnce("is x^4 + x + 1, for q = 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2 + 2 x + 1",
        "x^2 + a x + 1",
        "x ^ 2 + 1",
        "x^2 + x + 2 a",
        "x^2 + 2 a x",
        "x^2 + 2 \\alpha x",
        "$x^{2} + 2 \\alpha^{3} x + 2 α$"
      })
  void readsAProductWithBlanksWhole(String polynomial) throws IOException {
    String whole = firstRow(audit("--q 9", "id;poly~A;" + polynomial));
    for (String text : List.of("id g~A %s", "id g note~A %s good", "id g note~A %s~B x+1 ok")) {
      Run run = audit("--q 9 --columns polynomial=g", text.formatted(polynomial));
      assertThat(firstRow(run)).isEqualTo(whole);
    }
    assertThat(firstRow(audit("--q 9 --columns polynomial=2", "2 " + polynomial + " 7")))
        .isEqualTo(whole);
  }

  private static String firstRow(Run run) {
    assertThat(run.err()).contains(" is x");
    return run.err().substring(run.err().indexOf(" is x")).lines().findFirst().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2+2 x+1",
        "x^2+x+2 a",
        "x^2 + 2  x + 1",
        "x^2 + 2 ax + 1",
        "x^2 + 2 z2 x + 1",
        "x^2 + x + 2 \\beta",
        "x^2 + 2 \\cdot x + 1",
        "x^2 + 2 · x + 1",
        "x^2 + x – 1",
        "x^2 + x + 1 / 2",
        "x^2 + x + 2 Z(9)",
        "x^2 + x + 2 F.1",
        "x^2 + 2 A x + 1",
        "x^2 + 2 mod 3*x + 1 mod 3",
        "T^2 + 2 T",
        "(x+1) (x+2)",
        "x (x + 1) + 2",
        "x^2 + x + 2 x^2 + 2*x + 2"
      })
  void refusesABlankThatMayOrMayNotEndTheCell(String text) throws IOException {
    String cause = "may stand within a polynomial";
    assertThat(refusal(audit("--q 9 --columns polynomial=2", "2 " + text))).contains(cause);
    assertThat(refusal(audit("--q 9 --columns polynomial=g", "g note~" + text + " good")))
        .contains(cause);
  }

  @Test
  void doesNotCutAModulusOrAnElement() throws IOException {
    for (String role : List.of("modulus", "element")) {
      assertThat(refusal(audit("--q 9 --columns f=1," + role + "=2", "x^2+x+2 x^2+1 x+2")))
          .contains("may stand within a polynomial");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {",F", "n/a,f", "unknown,F", ",F,P", ",no polynomial"})
  void aRowWithoutAPolynomialIsNoHeader(String row) throws IOException {
    Run run = audit("--q 2", "poly,ok,by~x^4+x+1,T,A~" + row + "~x^5+x+1,T,A").exits(1);
    assertThat(run.out()).contains(":3: unreadable", "3 rows in 1 file: 1 hold, 1 false");
  }

  @ParameterizedTest
  @CsvSource({"T,x^2+x+1,'',2", "t,t^2+t+1,'',0", "t,x^2+x+1,1,0", "x,t+1,'',0"})
  void aLoneLetterIsTheVariableOnlyIfTheTableShowsIt(
      String letter, String other, String degree, int status) throws IOException {
    String text = "poly,n\n%s,%s\n%s,\n".formatted(letter, degree, other);
    Path file = Files.writeString(folder.resolve("t"), text);
    Run run = pcn("audit", "--q", 2, "--claim", "irreducible", file).exits(status);
    assertThat(run.out() + run.err()).contains(status == 0 ? "2 hold" : "may be a mark");
  }

  @Test
  void saysHowItReadsEachLayoutOnceAndCountsTheGuesses() throws IOException {
    Files.writeString(folder.resolve("a"), "1,0\n4,1,0\nx^3+x+1\n");
    Files.writeString(folder.resolve("b"), "7,6,0\n");
    Files.writeString(folder.resolve("c"), "bits,taps\n5,\"5,2\"\n");
    Run run = audit("--q 2", folder).exits(0);
    assertThat(run.err().replace(folder + "/", "").lines())
        .containsExactly(
            "a: reading one polynomial to a line, guessing --notation exponents; line 1 is x + 1, for q = 2",
            "c: reading the columns n=bits, polynomial=taps, with --notation taps; line 2 is x^5 + x^2 + 1, for q = 2");
    assertThat(run.out()).contains("5 hold", "; 3 read by a guess");
    assertThat(audit("--q 2 --json", folder).json().at("/summary/guessed").intValue()).isEqualTo(3);
    assertThat(audit("--q 2 --notation exponents", folder.resolve("a")).out())
        .doesNotContain("guess");
  }

  @Test
  void aLateRowStillSpeaksAgainstAGuess() throws IOException {
    assertThat(refusal(audit("--q 2", "4,1,0~".repeat(3000) + "8,6,5,4"))).contains("line 3001");
  }

  @Test
  void countsTheLinesWithoutAMatchAndShowsTheFirst() throws IOException {
    Run run = audit("--q 2 --json --pattern (?<f>x.*)", "# no~~x+1~" + "none~".repeat(9)).exits(0);
    assertThat(run.json().at("/summary/skipped_lines").intValue()).isEqualTo(9);
    assertThat(run.err().lines().filter(line -> line.contains("no match in 'none'"))).hasSize(5);
    assertThat(run.err()).contains("4 more lines");
  }

  @Test
  void aPatternThatBacktracksMeetsTheBudget() throws IOException {
    String lines = ("1".repeat(200) + "~").repeat(1000);
    assertThat(audit("--q 2 --budget 50ms --pattern (?<f>(.*1){20})!", lines).exits(3).out())
        .contains(":1: undecided: the time budget ran out");
    assertThat(refusal(audit("--q 2 --pattern (?<f>(1|0,)+)", "1".repeat(500_000))))
        .contains("too long");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          --columns n=1                   @ where the polynomial is
          --columns polynomial=0          @ from 1
          --columns taps=1                @ no role
          --columns n=1,f=1               @ repeats
          --pattern (                     @ no regular expression
          --pattern \\d+                  @ needs a group
          --pattern \\Q(?<f>x)            @ needs a group
          --pattern (?<f>x)(?<modulos>a)  @ no role
          --pattern (?<f>x) --columns f=1 @ give one
          --n 0                           @ at least 1
          """)
  void refusesABadDescription(String options, String cause) throws IOException {
    audit("--q 2 " + options, "x+1").isRefused(cause);
  }

  @Test
  void offersOnlyNotationsThatGiveTheStatedDegree() throws IOException {
    assertThat(refusal(audit("--q 2", "n,poly~8,0x8e~8,0x95")))
        .contains("koopman gives x^8", "crc gives x^8")
        .doesNotContain("integer gives", "ntl gives");
    assertThat(pcn("test", "-q", 2, "-n", 8, "0x11d").exits(2).err())
        .containsOnlyOnce(" gives ")
        .contains("integer gives");
    pcn("test", "-q", 2, "-n", 8, "--claim", "primitive", "--notation", "crc", "0x1dUL").exits(0);
    pcn("test", "-q", 2, "-n", 8, "x + 1").isRefused("degree 1, not 8");
  }

  @ParameterizedTest
  @ValueSource(strings = {" 8\nx  + x + 1", "      8\r\no1 = x  + x + 1", "8    4\nx  + x  + 1"})
  void refusesExponentsOnALineOfTheirOwn(String printed) {
    pcn("test", "--q", 2, printed).isRefused("on one line");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"q\":2,\"f\":\"x²+x+1\"}",
        "{\"q\":\u00a02,\"f\":\"x+1\"}",
        "{\"q\":2,\"pöly\":\"x\"}"
      })
  void namesTheEncodingOfJsonLinesInACodePage(String line) throws IOException {
    assertThat(refusal(audit("", Files.writeString(folder.resolve("t"), line, ISO_8859_1))))
        .contains("not UTF-8", "Windows-1252");
  }
}
