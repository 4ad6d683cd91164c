package pcndb.tables.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import pcndb.integers.Factorization;
import pcndb.producer.Pair;
import pcndb.tables.results.Row;

/**
 * A script that verifies results: a fixed program, then one call a result. The calls read the same
 * in GP and in Sage, and hold only numbers and the plain polynomials of a {@link Row}.
 */
enum ScriptWriter implements RowWriter {
  GP("verify.gp", "quit(2);\n"),
  SAGE("verify.sage", "sys.exit(int(2))\n");

  private final String program;
  private final String giveUp;

  ScriptWriter(String program, String giveUp) {
    this.program = program;
    this.giveUp = giveUp;
  }

  @Override
  public String head() {
    try (InputStream in = ScriptWriter.class.getResourceAsStream(program)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String row(Row row) {
    Pair pair = row.pair();
    Factorization factorization = row.factorization();
    return List.of(
            pair.q(),
            pair.n(),
            pair.field().p(),
            pair.field().r(),
            Objects.requireNonNullElse(row.modulus(), "0"),
            row.polynomial(),
            row.weight(),
            factorization == null ? "0" : pairs(factorization))
        .stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "verify(", ");\n"));
  }

  private static String pairs(Factorization factorization) {
    return factorization.factors().stream()
        .map(factor -> "[" + factor.prime() + "," + factor.exponent() + "]")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  @Override
  public String tail() {
    return "\nconclude();\n";
  }

  @Override
  public String brokenOff() {
    return "\nprint(\"INCOMPLETE: the export of this script failed.\");\n" + giveUp;
  }
}
