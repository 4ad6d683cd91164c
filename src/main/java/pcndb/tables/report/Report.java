package pcndb.tables.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static pcndb.tables.report.Html.number;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import pcndb.tables.results.Filter;
import pcndb.tables.results.Results;

/**
 * One HTML page on a set of results. It needs no other file, and equal input gives equal bytes.
 *
 * @param html the page
 * @param verdict what the page says of the theorem, in one line
 * @param theoremHolds whether it shows the theorem as proved
 * @param stored the number of rows
 * @param signed the number of rows under a signature that holds and matches
 */
public record Report(String html, String verdict, boolean theoremHolds, long stored, long signed) {
  private static final long MAX_LOOKUP_BYTES = 4_000_000;

  /**
   * Reads every row once.
   *
   * @param source what the page calls the results
   * @param signature what the checker found for these same results
   */
  public static Report of(String source, Results results, Signature signature) {
    Coverage coverage = new Coverage(signature);
    WeightPlot weights = new WeightPlot();
    ConstantPlot constants = new ConstantPlot();
    Lookup lookup = new Lookup(signature, MAX_LOOKUP_BYTES);
    results.forEach(
        Filter.ALL,
        false,
        row -> {
          coverage.add(row);
          weights.add(row);
          constants.add(row);
          lookup.add(row);
        });
    Standing standing = Standing.of(signature, coverage);
    Frame frame = new Frame(coverage.maxQ());
    Html script = Html.resource("lookup.js");
    Html page =
        Html.template(
            "page.html",
            Map.ofEntries(
                entry("source", source),
                entry("style", Html.resource("page.css")),
                entry("script", script),
                entry("scriptHash", sha256(script.markup())),
                entry("tone", standing.tone()),
                entry("headline", standing.headline()),
                entry("reason", standing.reason()),
                entry("signature", standing.details()),
                entry("figures", figures(coverage)),
                entry("tiles", coverage.tiles()),
                entry("coverage", coverage.tableRows()),
                entry("weights", weights.draw(frame)),
                entry("constants", constants.draw(frame)),
                entry("lookup", lookup.form())));
    return new Report(
        page.markup(),
        standing.headline() + ". " + standing.reason(),
        coverage.provesTheorem(),
        coverage.total(Degree::stored),
        coverage.total(Degree::signed));
  }

  private static Html figures(Coverage coverage) {
    List<Degree> irregular = coverage.irregular();
    long complete = irregular.stream().filter(Degree::isSignedComplete).count();
    return Html.lines(
        List.of(
            figure(number(coverage.total(Degree::stored)), "polynomials stored"),
            figure(number(coverage.total(Degree::signed)), "signed as PCN and smallest"),
            figure(complete + " of " + irregular.size(), "non-regular degrees signed complete"),
            figure(number(coverage.total(Degree::withoutTrinomial)), "of weight above 3")));
  }

  private static Html figure(String value, String meaning) {
    return Html.of("<li><b>{}</b>{}</li>", value, meaning);
  }

  /** The page's content security policy lets this one script run, and loads nothing. */
  private static String sha256(String script) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
