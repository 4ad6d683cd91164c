package pcndb.tables.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.StringJoiner;
import pcndb.integers.Factorization;
import pcndb.tables.results.Row;

/** CSV and JSON Lines, with the columns of the view pcn_polynomials. */
final class TableWriters {
  private TableWriters() {}

  /** No cell needs quoting: a {@link Row} holds no comma, quote, line break or leading sign. */
  record Csv(boolean withFactors) implements RowWriter {
    @Override
    public String head() {
      return "n,q,p,r,modulus,polynomial,weight,minimal,verified"
          + (withFactors ? ",factorization\n" : "\n");
    }

    @Override
    public String row(Row row) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      columns(row).forEach(value -> line.add(value.isNull() ? "" : value.asText()));
      return line.toString();
    }
  }

  record JsonLines() implements RowWriter {
    @Override
    public String head() {
      return "";
    }

    @Override
    public String row(Row row) {
      return columns(row) + "\n";
    }
  }

  private static ObjectNode columns(Row row) {
    ObjectNode columns =
        CertificateJson.result(row.pair(), row.modulus(), row.polynomial(), row.weight())
            .put("minimal", 1)
            .put("verified", row.verified() ? 1 : 0);
    Factorization factorization = row.factorization();
    return factorization == null ? columns : columns.put("factorization", factorization.toString());
  }
}
