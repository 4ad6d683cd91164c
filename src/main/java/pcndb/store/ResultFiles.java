package pcndb.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static pcndb.store.jooq.Tables.CERTIFICATES;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jooq.Cursor;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.store.jooq.tables.records.CertificatesRecord;
import pcndb.support.AtomicFiles;
import pcndb.support.InputException;

/**
 * The format of certificates/results/: a file for each degree, with a header and then n, q, modulus
 * and polynomial by rising q, separated by tabs. The modulus is empty for prime q.
 */
public final class ResultFiles {
  private static final String HEADER = "n\tq\tmodulus\tpolynomial";

  /**
   * A smallest polynomial without its evidence.
   *
   * @param pair the base field and the degree
   * @param modulus the Conway polynomial as text, null for prime q
   * @param polynomial the polynomial as text
   */
  public record Result(Pair pair, @Nullable String modulus, String polynomial) {
    /** The number of nonzero coefficients. Each names x once, but for the constant. */
    public int weight() {
      return 1 + (int) polynomial.chars().filter(c -> c == 'x').count();
    }
  }

  private ResultFiles() {}

  /** The name of the file for degree n. */
  public static String name(int n) {
    return String.format(Locale.ROOT, "degree-%02d.tsv", n);
  }

  /** Writes the file of degree n into {@code folder}, with the stored q from minQ to maxQ. */
  public static void write(Database database, int n, int minQ, int maxQ, Path folder)
      throws IOException {
    try (Cursor<CertificatesRecord> rows =
        database
            .sql()
            .selectFrom(CERTIFICATES)
            .where(CERTIFICATES.N.eq(n), CERTIFICATES.Q.between(minQ, maxQ))
            .orderBy(CERTIFICATES.Q)
            .fetchLazy()) {
      AtomicFiles.write(folder.resolve(name(n)), writer -> write(rows, writer));
    }
  }

  private static void write(Iterable<CertificatesRecord> rows, Writer writer) throws IOException {
    writer.write(HEADER + "\n");
    for (CertificatesRecord row : rows) {
      String modulus = Objects.requireNonNullElse(row.getModulus(), "");
      writer.write(
          row.getN() + "\t" + row.getQ() + "\t" + modulus + "\t" + row.getPolynomial() + "\n");
    }
  }

  /** Reads the file of degree n, or throws {@link InputException} with the line at fault. */
  public static List<Result> read(int n, InputStream in) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    if (!HEADER.equals(lines.readLine())) {
      throw new InputException(
          name(n) + " does not start with the header n, q, modulus, polynomial");
    }
    List<Result> results = new ArrayList<>();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      try {
        results.add(parse(n, line));
      } catch (IllegalArgumentException e) {
        throw new InputException(name(n) + ":" + (results.size() + 2) + ": " + e.getMessage(), e);
      }
    }
    return results;
  }

  private static Result parse(int n, String line) {
    String[] cells = line.split("\t", -1);
    if (cells.length != 4 || !cells[0].equals(Integer.toString(n))) {
      throw new InputException("a line must have four columns, the first being " + n);
    }
    Pair pair = new Pair(PrimePower.of(Long.parseLong(cells[1])), n);
    return new Result(pair, cells[2].isEmpty() ? null : cells[2], cells[3]);
  }
}
