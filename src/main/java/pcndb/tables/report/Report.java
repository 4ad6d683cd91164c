package pcndb.tables.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static pcndb.tables.report.Html.number;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * One HTML page on the existence theorem and a dataset. It needs no other file, and equal input
 * gives equal bytes.
 *
 * @param html the page
 * @param verdict what the page says of the dataset, in one line
 * @param theoremHolds whether it shows the 2015 proof as complete
 * @param stored the number of rows
 * @param signed the number of rows under a manifest whose signature holds and whose digests match
 * @param refuted whether something that was claimed to be signed is not
 */
public record Report(
    String html, String verdict, boolean theoremHolds, long stored, long signed, boolean refuted) {
  private static final long MAX_LOOKUP_BYTES = 4_000_000;

  /**
   * Reads every row once.
   *
   * @param others what the look-up searches after the dataset
   */
  public static Report of(Theorem theorem, Dataset dataset, Goal goal, List<Dataset> others) {
    Coverage coverage = new Coverage(goal, dataset.signature());
    WeightPlot weights = new WeightPlot();
    ConstantPlot constants = new ConstantPlot();
    Lookup lookup = new Lookup(theorem, MAX_LOOKUP_BYTES);
    lookup.add(
        dataset,
        row -> {
          coverage.add(row);
          weights.add(row);
          constants.add(row);
        });
    others.forEach(other -> lookup.add(other, row -> {}));
    Standing standing = Standing.of(dataset.signature(), coverage);
    Html script =
        Html.lines(
            List.of(
                Html.resource("numbers.js"),
                Html.resource("existence.js"),
                Html.resource("lookup.js")));
    Html page =
        Html.template(
            "page.html",
            Map.ofEntries(
                entry("source", dataset.name()),
                entry("style", Html.resource("page.css")),
                entry("script", script),
                entry("scriptHash", sha256(script.markup())),
                entry("status", status(theorem, standing)),
                entry("scope", lookup.scope()),
                entry("data", lookup.data()),
                entry("proof", proof(theorem)),
                entry("tone", standing.tone()),
                entry("headline", standing.headline()),
                entry("reason", standing.reason()),
                entry("signature", standing.details()),
                entry("figures", figures(coverage)),
                entry("coverage", new CoverageTable(coverage).draw()),
                entry("weights", weights.draw(coverage.maxQ())),
                entry("constants", constants.draw(coverage.maxQ())),
                entry(
                    "secondProof",
                    goal.isProofOf2015()
                        ? Html.template("second-proof.html", Map.of("tiles", coverage.tiles()))
                        : Html.EMPTY)));
    return new Report(
        page.markup(),
        standing.headline() + ". " + standing.reason(),
        coverage.provesTheorem(),
        coverage.total(Degree::stored),
        coverage.total(Degree::signed),
        dataset.signature().isRefuted());
  }

  /** The line under the statement. Whatever has failed is named here, on the first screen. */
  private static Html status(Theorem theorem, Standing standing) {
    Html ofTheorem =
        theorem.holds()
            ? Html.of(
                "Proved in the proof assistant Coq: <a href=\"#proof\">how to check that</a>.")
            : Html.of(
                "<a class=\"false\" href=\"#proof\">The command that wrote this page could not verify the polynomials that the proof needs.</a>");
    return standing.tone().equals("false")
        ? Html.of("{} <a class=\"false\" href=\"#dataset\">{}.</a>", ofTheorem, standing.headline())
        : ofTheorem;
  }

  private static Html proof(Theorem theorem) {
    int needed = theorem.leftOver().size();
    return Html.template(
        "proof.html",
        Map.ofEntries(
            entry("tone", theorem.holds() ? "proved" : "false"),
            entry(
                "checked",
                theorem.holds() ? "Checked again for this page" : "Not confirmed for this page"),
            entry("verified", theorem.holds() ? "all" : "only " + theorem.verified() + " of the"),
            entry("faults", Standing.list(theorem.faults())),
            entry("largeQ", theorem.largeQ()),
            entry(
                "lastThreshold",
                number(
                    theorem.thresholds().stream()
                        .mapToInt(Theorem.Threshold::degree)
                        .max()
                        .orElse(0))),
            entry("pairs", number(theorem.pairs())),
            entry("byInequality", number(theorem.pairs() - needed)),
            entry("needed", needed),
            entry("plot", LeftOverPlot.draw(theorem.leftOver()))));
  }

  private static Html figures(Coverage coverage) {
    List<Degree> needed = coverage.needed();
    long filled =
        needed.stream().filter(d -> d.storedBelowBound() == d.needed().orElseThrow()).count();
    long signed = coverage.total(Degree::signed);
    return Html.lines(
        List.of(
            figure(number(coverage.total(Degree::stored)), "polynomials stored"),
            signed == 0 ? Html.EMPTY : figure(number(signed), "signed as PCN and smallest"),
            figure(
                number(filled) + " of " + number(needed.size()),
                "degrees have a polynomial for every q in " + coverage.goal().name()),
            figure(
                number(coverage.total(Degree::withoutTrinomial)), "have more than three terms")));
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
