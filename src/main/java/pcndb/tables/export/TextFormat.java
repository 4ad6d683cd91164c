package pcndb.tables.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcndb.integers.Factorization;
import pcndb.producer.Pair;
import pcndb.tables.results.Row;

/**
 * Results as text: a head, a line for each row, and a tail. The tables have the columns of the view
 * pcn_polynomials.
 *
 * @param brokenOff what ends an output that breaks off, so that it is not taken for a whole one
 */
public record TextFormat(String head, Function<Row, String> line, String tail, String brokenOff) {
  /** CSV with a header. */
  public static TextFormat csv(boolean withFactors) {
    String head = "n,q,p,r,modulus,polynomial,weight,minimal,verified";
    return new TextFormat(
        head + (withFactors ? ",factorization\n" : "\n"), TextFormat::cells, "", "");
  }

  /** One JSON object a line. */
  public static TextFormat jsonLines() {
    return new TextFormat("", row -> columns(row) + "\n", "", "");
  }

  /** A PARI/GP script that verifies the results. */
  public static TextFormat gp() throws IOException {
    return script("verify.gp", "quit(2);\n");
  }

  /** A Sage script that verifies the results. */
  public static TextFormat sage() throws IOException {
    return script("verify.sage", "sys.exit(int(2))\n");
  }

  /** No cell needs quoting: a {@link Row} holds no comma, quote, line break or leading sign. */
  private static String cells(Row row) {
    StringJoiner line = new StringJoiner(",", "", "\n");
    columns(row).forEach(value -> line.add(value.isNull() ? "" : value.asText()));
    return line.toString();
  }

  private static ObjectNode columns(Row row) {
    ObjectNode columns =
        CertificateJson.result(row.pair(), row.modulus(), row.polynomial(), row.weight())
            .put("minimal", 1)
            .put("verified", row.verified() ? 1 : 0);
    Factorization factorization = row.factorization();
    return factorization == null ? columns : columns.put("factorization", factorization.toString());
  }

  /**
   * A fixed program, then one call a result. The calls read the same in GP and in Sage, and hold
   * only numbers and the plain polynomials of a {@link Row}.
   */
  private static TextFormat script(String program, String giveUp) throws IOException {
    try (InputStream in = TextFormat.class.getResourceAsStream(program)) {
      return new TextFormat(
          new String(Objects.requireNonNull(in).readAllBytes(), UTF_8),
          TextFormat::call,
          "\nconclude();\n",
          "\nprint(\"INCOMPLETE: the export of this script failed.\");\n" + giveUp);
    }
  }

  private static String call(Row row) {
    Pair pair = row.pair();
    Factorization factorization = row.factorization();
    return Stream.of(
            pair.q(),
            pair.n(),
            pair.field().p(),
            pair.field().r(),
            Objects.requireNonNullElse(row.modulus(), "0"),
            row.polynomial(),
            row.weight(),
            factorization == null ? "0" : pairs(factorization))
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "verify(", ");\n"));
  }

  private static String pairs(Factorization factorization) {
    return factorization.factors().stream()
        .map(factor -> "[" + factor.prime() + "," + factor.exponent() + "]")
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
