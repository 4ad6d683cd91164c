package pcndb.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcndb.cli.Run;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;

/**
 * Random tables of primitive and other polynomials, in random layouts and among decoy columns. With
 * its description a table gets the right verdicts. With less it gets them too, or one refusal.
 * {@code -Dtables=5000} tries more.
 */
class WholeTablesTest {
  private static final int TABLES = Integer.getInteger("tables", 250);

  private record Style(boolean binary, String options, Function<Polynomial, String> text) {}

  private record Column(String heading, IntFunction<String> cell) {}

  private static final List<Style> STYLES =
      List.of(
          new Style(false, "", Polynomial::toString),
          new Style(false, "", f -> f.toString().replace(" ", "").replace("^", "**")),
          new Style(false, "--integers codes", WholeTablesTest::withCodes),
          list("ascending", f -> codes(f, f.degree()).toString()),
          list("ascending", f -> joined(codes(f, 9), " ")),
          list("descending", f -> joined(reversed(codes(f, f.degree())), ",")),
          new Style(true, "--notation exponents", f -> joined(exponents(f, 0), ",")),
          new Style(true, "--notation exponents", f -> exponents(f, 0).toString()),
          new Style(true, "--notation taps", f -> joined(exponents(f, 1), ",")),
          new Style(false, "--notation integer --radix 10", f -> packed(f).toString()),
          new Style(true, "--notation integer --radix 8", f -> packed(f).toString(8)),
          new Style(true, "--notation integer", f -> "0x" + packed(f).toString(16) + "UL"),
          new Style(true, "--notation koopman", f -> "0x" + packed(f).shiftRight(1).toString(16)),
          new Style(
              true, "--notation crc", f -> "0x" + packed(f).clearBit(f.degree()).toString(16)),
          new Style(
              true, "--notation sobol", f -> "" + packed(f).clearBit(f.degree()).shiftRight(1)));

  @TempDir Path folder;

  @Test
  void aTableGetsTheRightVerdictsOrOneRefusal() throws IOException {
    int readUnaided = 0;
    int refused = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      Table table = new Table(new Random(31L * seed * seed + seed));
      Path file = Files.writeString(folder.resolve("t"), table.text());
      boolean read = judged(table, file, table.style.options() + " " + table.columnsOption());
      assertThat(read || table.needsPattern())
          .as("%s%n%s", table.columnsOption(), table.text())
          .isTrue();
      if (judged(table, file, "")) {
        readUnaided++;
      } else {
        refused++;
      }
      // Without headings, a stated notation vouches for the whole line.
      if (table.headed && !table.style.options().isEmpty()) {
        judged(table, file, table.style.options());
      }
    }
    assertThat(readUnaided).isGreaterThan(TABLES / 20);
    assertThat(refused).isGreaterThan(TABLES / 20);
  }

  /** False for a refusal. Fails unless each row that was judged has its right verdict. */
  private static boolean judged(Table table, Path file, String options) {
    String command = "audit --json --threads 1 --claim primitive --q " + table.q + " " + options;
    List<Object> words = new ArrayList<>(List.of(command.strip().split(" +")));
    words.add(file);
    Run run = pcn(words.toArray());
    String story = String.join("\n", command, table.text(), run.err(), run.out());
    if (run.out().isEmpty() || run.json().at("/summary/rows").intValue() == 0) {
      assertThat(run.status()).as(story).isEqualTo(2);
      assertThat((run.err() + run.out()).split("--columns or --pattern", -1)).as(story).hasSize(2);
      return false;
    }
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < table.rows.size(); i++) {
      Polynomial f = table.rows.get(i);
      if (!isPrimitive(f)) {
        expected.add(table.firstLine() + i + " false " + f);
      }
    }
    List<String> found = new ArrayList<>();
    int unreadable = 0;
    for (JsonNode row : run.json().get("findings")) {
      if (row.get("status").asText().equals("unreadable")) {
        unreadable++;
        expected.removeIf(line -> line.startsWith(row.get("line") + " "));
      } else {
        found.add(
            row.get("line")
                + " "
                + row.get("status").asText()
                + " "
                + row.get("polynomial").asText());
      }
    }
    assertThat(found).as(story).isEqualTo(expected);
    assertThat(run.json().at("/summary/rows").intValue()).as(story).isEqualTo(table.rows.size());
    return unreadable == 0;
  }

  /** By the definition: the powers of x return to 1 after q^n − 1 steps, and no sooner. */
  private static boolean isPrimitive(Polynomial f) {
    int order = BigInteger.valueOf(f.field().q()).pow(f.degree()).intValue() - 1;
    Polynomial x = Polynomial.x(f.field());
    int steps = 1;
    for (Polynomial power = x.mod(f); !power.isOne() && steps <= order; steps++) {
      power = power.multiply(x).mod(f);
    }
    return steps == order;
  }

  private static final class Table {
    final List<Polynomial> rows = new ArrayList<>();
    final List<Column> columns = new ArrayList<>();
    final Style style;
    final int q;
    final String delimiter;
    final boolean headed;
    final boolean byHeading;
    final String above;
    final Column polynomial;
    final Column degree;

    Table(Random random) {
      style = pick(random, STYLES);
      q = style.binary() ? 2 : pick(random, List.of(2, 3, 4, 5, 7, 9));
      for (int count = 8 + random.nextInt(6); rows.size() < count; ) {
        rows.add(randomRow(random, random.nextInt(3) > 0));
      }
      delimiter = pick(random, List.of(",", ";", "\t", " | ", " ", "   ", "json"));
      headed = delimiter.equals("json") || random.nextInt(4) > 0;
      byHeading = headed && random.nextBoolean();
      above =
          delimiter.equals("json") ? "" : pick(random, List.of("", "", "# made in 2024\n", "\n"));
      polynomial =
          new Column(
              pick(random, List.of("polynomial", "poly", "f", "a", "feedback", "g(x)")),
              i -> style.text().apply(rows.get(i)));
      degree =
          new Column(
              pick(random, List.of("n", "degree", "s", "m")), i -> "" + rows.get(i).degree());
      columns.add(polynomial);
      if (style.options().matches(".*(crc|sobol)") || random.nextBoolean()) {
        columns.add(degree);
      }
      for (Column decoy : decoys(random)) {
        if (random.nextInt(4) == 0 && !decoy.heading().equals(degree.heading())) {
          columns.add(decoy);
        }
      }
      Collections.shuffle(columns, random);
      // Nothing could tell an unheaded 31,5,2,0 from a list of exponents.
      if (!headed && columns.size() > 1) {
        columns.add(random.nextInt(columns.size()), new Column("name", i -> "row" + i));
      }
    }

    private List<Column> decoys(Random random) {
      return List.of(
          new Column(pick(random, List.of("d", "id", "n")), i -> "" + (i + 20)),
          new Column("w", i -> "" + (4 << i % 4)),
          new Column(pick(random, List.of("period", "e", "weight")), i -> "" + (100 + 7 * i)),
          new Column("check", i -> "0x" + Integer.toHexString(77 * i + 5)),
          new Column("mark", i -> i % 2 == 0 ? "P" : "yes"));
    }

    private Polynomial randomRow(Random random, boolean primitive) {
      while (true) {
        int n = q == 2 ? 3 + random.nextInt(6) : 2 + random.nextInt(q < 7 ? 3 : 2);
        int[] codes = random.ints(n + 1, 0, q).toArray();
        codes[0] = 1 + random.nextInt(q - 1);
        codes[n] = 1;
        Polynomial f = Polynomial.of(FiniteField.of(q), codes);
        if (f.weight() > 2 && isPrimitive(f) == primitive) {
          return f;
        }
      }
    }

    /** Without a header, "5,2,0 5" and "5,1 0 1" do not show where their columns are. */
    boolean needsPattern() {
      String list = polynomial.cell().apply(0);
      return !headed
          && (delimiter.isBlank()
              ? list.matches("\\d,.*")
              : delimiter.equals(",") && list.matches("\\d \\d.*"));
    }

    int firstLine() {
      return 1 + (int) above.lines().count() + (headed && !delimiter.equals("json") ? 1 : 0);
    }

    String columnsOption() {
      // A line by itself needs no columns, and they would cut a list apart.
      if (columns.size() == 1 && !delimiter.equals("json")) {
        return "";
      }
      Function<Column, String> place = c -> byHeading ? c.heading() : "" + (columns.indexOf(c) + 1);
      return "--columns polynomial="
          + place.apply(polynomial)
          + (columns.contains(degree) ? ",n=" + place.apply(degree) : "");
    }

    String text() {
      String header = firstLine() > above.lines().count() + 1 ? line(Column::heading) : "";
      return above
          + header
          + IntStream.range(0, rows.size())
              .mapToObj(i -> line(column -> column.cell().apply(i)))
              .collect(Collectors.joining());
    }

    private String line(Function<Column, String> cell) {
      if (delimiter.equals("json")) {
        return columns.stream()
            .map(c -> "\"" + c.heading() + "\":\"" + cell.apply(c) + "\"")
            .collect(Collectors.joining(",", "{", "}\n"));
      }
      return columns.stream()
          .map(cell)
          .map(this::quoted)
          .collect(Collectors.joining(delimiter, "", "\n"));
    }

    /** Quotes only where a reader could not do without. */
    private String quoted(String cell) {
      boolean needed =
          delimiter.isBlank()
              ? cell.matches("[\\d ]+ \\d")
              : delimiter.equals(",") && cell.contains(",");
      return needed ? "\"" + cell + "\"" : cell;
    }
  }

  private static Style list(String order, Function<Polynomial, String> text) {
    return new Style(false, "--notation coefficients --integers codes --list-order " + order, text);
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Integer> codes(Polynomial f, int last) {
    return IntStream.rangeClosed(0, last).mapToObj(f::coefficient).toList();
  }

  private static List<Integer> exponents(Polynomial f, int least) {
    return reversed(
        IntStream.rangeClosed(least, f.degree())
            .filter(e -> f.coefficient(e) > 0)
            .boxed()
            .toList());
  }

  private static String withCodes(Polynomial f) {
    return joined(exponents(f, 0).stream().map(e -> f.coefficient(e) + "x^" + e).toList(), " + ");
  }

  private static BigInteger packed(Polynomial f) {
    return BigInteger.valueOf(
        reversed(codes(f, f.degree())).stream().reduce(0, (sum, c) -> sum * f.field().q() + c));
  }

  private static List<Integer> reversed(List<Integer> list) {
    return IntStream.range(0, list.size()).mapToObj(i -> list.get(list.size() - 1 - i)).toList();
  }

  private static String joined(List<?> entries, String separator) {
    return entries.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }
}
