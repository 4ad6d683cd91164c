package pcndb.tables.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.support.InputException;
import pcndb.tables.syntax.Conventions;

class TableReaderTest {
  private static final String CLEAN = "q,n,polynomial\n1009,2,x^2 + x + 11\n4,2,x^2 + x + a\n";
  private static final List<String> CLAIMS = List.of("1009 2 [11, 1, 1]", "4 2 [2, 1, 1]");

  private static final Description NONE =
      new Description(
          Optional.empty(),
          Optional.empty(),
          "",
          Conventions.UNSTATED,
          Optional.empty(),
          Optional.empty());

  /** Each row as "q n coefficients", or "line: reason". */
  private static List<String> read(String name, byte[] bytes) {
    ClaimParser parser = new ClaimParser(name, NONE);
    List<String> rows = new ArrayList<>();
    new TableReader(NONE, headings -> false)
        .read(new ByteArrayInputStream(bytes), entry -> rows.add(describe(entry, parser)));
    return rows;
  }

  private static List<String> read(String text) {
    return read("table.csv", text.getBytes(UTF_8));
  }

  private static String describe(Entry entry, ClaimParser parser) {
    if (entry instanceof Entry.Row row) {
      try {
        Claim claim = parser.parse(row);
        return claim.field().q() + " " + claim.n() + " " + claim.subject().polynomial();
      } catch (InputException e) {
        return row.line() + ": " + e.getMessage();
      }
    }
    return entry instanceof Entry.Unreadable fault
        ? fault.line() + ": " + fault.reason()
        : entry.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "\u001b[1mq,poly\u001b[0m\n1009,\u001b[0;32mx^2+x+11\u001b[0m\n4,x^2+x+a",
        "q,n,poly,note\n1009,2E+00,x^2 + x + 11,a\0b\n4E+00,2e0,x^2 + x + a,\n\0\0",
        "q,n,primitive polynomial\n2^10-15,2,x^2 + x + 11\n4,2,x^2 + x + a\n",
        "```csv\nq,n,poly\n1.009E+03,2.00E+00,x^2 + x + 11\n4,2,x^2 + x + a\n```\n",
        "// two\n{\"q\":1009,\"modulus\":NaN,\"f\":\"x^2+x+11\",}\n{\"q\":4.0,\"f\":\"x^2+x+a\"}\n```",
        "q,n,polynomial\r\n1009,2,x^2 + x + 11\r\n4,2,x^2 + x + a",
        "q,n,polynomial\r1009,2,x^2 + x + 11\r4,2,x^2 + x + a\r\u001a",
        "sep=;\nQ;N;Polynomial;;\n1.009;2,0;x^2 + x + 11;;\n;;;;\n2^2;2;x^2 + x + a;;\n",
        "Table 1, of 2\n\n\"q\", \"Poly (monic)\"\n\n\"1,009\", \"x^2 + x + 11\"\n# so\n4,x²+x+a",
        "f(x)\tp\tr\tremark\nx^2+x+11\t1009\t1\t:-(\nx^2+x+a\t2\t2\n",
        "p,poly,modulus\n1009.0,x^2+x+11,NULL\n2!,x^2+x+t,t^2+t+1\n",
        "# q,coefficients,n\n1009,[11, 1, 1],2\n4,\"[a, 1, 1]\",2\n",
        "q,poly,note\n1009,x^2+x+11,\"two\nlines, \"\"quoted\"\"\"\n4,x^2+x+a,5\" disk\n",
        "q,poly\n1009,x^2+x+11\n\ufeffpoly;q\nx^2+x+a;4\n",
        "| q | polynomial |\n|--:|---|\n| 1009 | `x^2+x+11` |\n| $2^{2}$ | $x^2+x+a$ |\n",
        "{\"q\":1009,\"modulus\":null,\"polynomial\":[11,1,1]}\n\n{\"POLY\":\"x^2+x+a\",\"q\":\"4\"}",
        "[\n{\"q\":1009,\n\"polynomial\":\"x^2+x+11\"},{\"q\":4,\"polynomial\":\"x^2+x+a\"}]",
      })
  void readsTheSameTableInEveryLayout(String text) {
    assertThat(read(text)).isEqualTo(CLAIMS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeEncodingWithAndWithoutAMark(String name) {
    Charset charset = Charset.forName(name);
    String text = CLEAN.replace("+ 11", "− 998");
    assertThat(read("t", text.getBytes(charset))).isEqualTo(CLAIMS);
    assertThat(read("t", ("\ufeff" + text).getBytes(charset))).isEqualTo(CLAIMS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# q n | f | w | primes\n4 2 | [1, 1, 0, 0, 1] | [0, 1] | [3, 5]",
        "\"4 2 \"|\" [1, 1, 0, 0, 1] \"|\" [0, 1] \"|\" [3, 5]\"|checked",
        "4 2;[1, 1, 0, 0, 1];[0, 1];[3, 5]",
        "4 2\t[1, 1, 0, 0, 1]\t[0, 1]\t[3, 5]",
        "4 2,[1, 1, 0, 0, 1],[0, 1],[3, 5]",
        "\"4 2\",\"[1, 1, 0, 0, 1]\",\"[0, 1]\",\"[3, 5]\"",
      })
  void readsHellwigsListsConstantFirst(String text) {
    assertThat(read(text)).containsExactly("4 2 [1, 1, 0, 0, 1]");
  }

  @Test
  void neverGuessesACodePage() {
    assertThat(read("t", ("Körper\n" + CLEAN).getBytes(ISO_8859_1))).isEqualTo(CLAIMS);
    assertThat(read("t", "q,poly\n2,x²+x+1".getBytes(ISO_8859_1)).get(0)).contains("UTF-8");
  }

  @Test
  void readsGzip() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(CLEAN.getBytes(UTF_8));
    }
    assertThat(read("t", packed.toByteArray())).isEqualTo(CLAIMS);
  }

  @Test
  void takesNAndRFromTheFileName() {
    byte[] table = "p,\tpoly\n3,\tx^2 + x + a\n".getBytes(UTF_8);
    assertThat(read("pcns_6_2 (copy).csv", table)).containsExactly("9 6 [3, 1, 1]");
    assertThat(read("degree-06.tsv", CLEAN.replace(",n,", ",x,").getBytes(UTF_8)))
        .containsExactly("1009 6 [11, 1, 1]", "4 6 [2, 1, 1]");
    assertThat(read("pcns_3.csv", table).get(0)).contains("over the prime field F_3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12,2,x^2+1          | q = 12 is not a prime power
          7.000,2,x^2+1       | q = '7.000' is not a whole number
          1.01E+03,2,x^2+1    | q = '1.01E+03' is not a whole number
          #VALUE!,2,x^2+1     | q = '#VALUE!' is not a whole number
          7,0,x^2+1           | n = 0 is out of range
          7,99999999999,x^2   | too large
          7,,x^1025           | degree 1025 is too large
          ,2,x^2+1            | the row has no q
          7,2                 | the row has no polynomial
          7,2,7x^2            | the polynomial is 0
          7,2,x^2+1,3         | the row has 4 cells, but the header has 3
          7,2,"x^2+1          | a quotation mark is not closed
          7,2,x^^2            | in the polynomial: expected a whole number
          """)
  void reportsABadRowAndGoesOn(String row, String cause) {
    List<String> rows = read(CLEAN.replace("polynomial\n", "polynomial\r\n\r\n" + row + "\r\n"));
    assertThat(rows.get(0)).startsWith("3: ").contains(cause);
    assertThat(rows.subList(1, rows.size())).isEqualTo(CLAIMS);
  }

  @Test
  void losesNoRowInSilence() {
    assertThat(read("7,2,x^2+x+3\n" + CLEAN)).hasSize(3).first().asString().contains("above");
    assertThat(read("2 6 | oops\n2 2 | [1, 1, 1] | [0, 1] | [3]")).hasSize(2);
    assertThat(read("q,poly\n7,\"x^2+1\n7,\"x^2+2\"\n7,\"x^2+3\"\n"))
        .containsExactly("2: a quotation mark is not closed", "7 2 [2, 0, 1]", "7 2 [3, 0, 1]");
    assertThat(read(CLEAN + "7".repeat(Lines.MAX_LENGTH + 1) + "\n7,2,x^2"))
        .hasSize(4)
        .element(2)
        .asString()
        .contains("4: the line is longer");
    assertThat(
            read("{\"q\":7,\"poly\":\"x^2\"}\n{\"q\":7,\"q\":5}\n{\n[]\n{\"q\":7,\"f\":\"x^3\"}"))
        .hasSize(5)
        .last()
        .isEqualTo("7 3 [0, 0, 0, 1]");
    assertThat(read("{\"q\":7,\"poly\":\n{\"q\":7,\"poly\":\"x^2\"}\n{\"q\":5,\"poly\":\"x^2\"}"))
        .endsWith("7 2 [0, 0, 1]", "5 2 [0, 0, 1]");
  }

  @Test
  void refusesWhatContradictsItself() {
    assertThat(read("q,p,poly\n9,2,x^2+1").get(0)).contains("contradicts the row's p");
    assertThat(read("q,r,poly\n9,1,x^2+1").get(0)).contains("contradicts the row's r");
    assertThat(read("q,poly,modulus\n9,x^2+a,a^3+1").get(0)).contains("needs degree 2");
    assertThat(read("q,poly,f\n9,x^2,x^3").get(0)).contains("two columns for polynomial");
  }

  @Test
  void saysWhatAFileIsIfItIsNoTable() {
    assertThat(read("").get(0)).contains("empty");
    assertThat(read("7,2,x^2+x+3\n").get(0)).contains("no header");
    assertThat(read("SQLite format 3\0").get(0)).contains("pcn check");
    assertThat(read("PK\3\4").get(0)).contains("save the table as CSV");
    assertThat(read("t", new byte[999]).get(0)).contains("not a text file");
  }

  @Test
  void survivesDamagedFiles() {
    List<String> seeds =
        List.of(
            "p,n,poly,modulus,factorization\n2,2,\"x^2+x+a\",a^2+a+1,3 * 5\n3,2,[2,1,1],,2^3\n",
            "# q n\n4 2 | [1, 1, 0, 0, 1] | [0, 1, 0, 1] | [3, 5]\n",
            "{\"q\":7,\"polynomial\":\"x^2+x+3\",\"factors\":[[2,4],[3,1]]}\n{\"q\":2,\"f\":[1,1,1]}",
            "[{\"q\":7,\"polynomial\":\"x^2+x+3\"},\n{\"q\":2,\"f\":[1,1,1]}]");
    byte[] likely = "\n\r\t\0 ,;|\"[]{}()^*!#-.:0129xa".getBytes(UTF_8);
    Random random = new Random(4);
    int unchanged = 0;
    for (int i = 0; i < 4000; i++) {
      String seed = seeds.get(i % seeds.size());
      byte[] bytes = seed.getBytes(UTF_8);
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(4) == 0
                ? (byte) random.nextInt()
                : likely[random.nextInt(likely.length)];
      }
      List<String> rows = read("t", bytes);
      assertThat(rows).as(new String(bytes, ISO_8859_1)).noneMatch(row -> row.contains("\n"));
      unchanged += rows.equals(read(seed)) ? 1 : 0;
    }
    assertThat(unchanged).isBetween(1, 2000);
  }
}
