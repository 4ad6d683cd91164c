package pcndb.tables.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pcndb.store.Claims.Claim;
import pcndb.store.Counts;
import pcndb.store.Database;
import pcndb.store.ResultFiles.Result;
import pcndb.store.ResultsOnlyDatabase;
import pcndb.support.Progress;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;

/** Streams chosen results by rising n and then q. Exporting checks no mathematics. */
public final class Export {
  private final Filter filter;
  private final Progress progress;

  /** Advances {@code progress} by one for each result. */
  public Export(Filter filter, Progress progress) {
    this.filter = filter;
    this.progress = progress;
  }

  /** Writes the certificates with all their evidence, as one document that the checker reads. */
  public void certificates(Database database, Writer out) throws IOException {
    CertificateJson json = new CertificateJson(out, CertificateJson.MAX_BYTES);
    for (int n : filter.among(database.certificates().degrees())) {
      for (Filter.Span span : filter.spans(n)) {
        database
            .certificates()
            .forEach(
                n,
                span.minQ(),
                span.maxQ(),
                certificate -> {
                  json.add(certificate);
                  progress.advance(1);
                });
      }
    }
    json.finish();
  }

  /**
   * Writes an SQLite file of results without evidence. Claims and counts are cut down to the
   * choice, as the results have been.
   */
  public void sqlite(
      Results results,
      boolean withFactors,
      List<Claim> claims,
      List<Counts.Row> counts,
      String source,
      Path file)
      throws IOException {
    ResultsOnlyDatabase.write(
        file,
        source,
        withFactors,
        out -> {
          results.forEach(
              row -> {
                Result result = new Result(row.pair(), row.modulus(), row.polynomial());
                out.add(result, row.weight(), row.verified(), row.factorization());
                progress.advance(1);
              });
          claims.stream().flatMap(this::chosenParts).forEach(out::add);
          counts.stream().filter(row -> filter.contains(row.pair())).forEach(out::add);
        });
  }

  private Stream<Claim> chosenParts(Claim claim) {
    return filter.spans(claim.n()).stream()
        .map(
            s ->
                new Claim(
                    claim.n(), Math.max(claim.minQ(), s.minQ()), Math.min(claim.maxQ(), s.maxQ())))
        .filter(part -> part.minQ() <= part.maxQ());
  }

  /** Writes a table or a script. */
  public void text(Results results, TextFormat format, Writer out) throws IOException {
    out.write(format.head());
    try {
      results.forEach(
          row -> {
            append(out, format.line().apply(row));
            progress.advance(1);
          });
    } catch (RuntimeException | Error e) {
      out.write(format.brokenOff());
      throw e;
    }
    out.write(format.tail());
  }

  private static void append(Writer out, String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
