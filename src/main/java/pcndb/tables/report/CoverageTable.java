package pcndb.tables.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static pcndb.tables.report.Html.number;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** The counts by degree. Many degrees are summed in bands, with the full table folded away. */
final class CoverageTable {
  private static final int MAX_LINES = 40;
  private static final int FIRST_BAND_END = 8;
  private static final int DIGEST_SHOWN = 16;

  private final Coverage coverage;

  // A column that could only hold zeros is left out.
  private final boolean showSigned;
  private final boolean showMarked;

  CoverageTable(Coverage coverage) {
    this.coverage = coverage;
    this.showSigned = coverage.total(Degree::signed) > 0;
    this.showMarked = coverage.total(Degree::noted) > 0;
  }

  Html draw() {
    List<Degree> degrees = coverage.degrees();
    Html table = table(degrees.stream().map(List::of).toList(), showSigned);
    if (degrees.size() > MAX_LINES) {
      var bands = degrees.stream().collect(groupingBy(CoverageTable::band, TreeMap::new, toList()));
      table =
          Html.of(
              "{}\n<details><summary>Each of the {} degrees</summary>{}</details>",
              table(bands.values(), false),
              number(degrees.size()),
              table);
    }
    return Html.of("{}\n<p class=\"note\">{}</p>", table, notes());
  }

  /** Bands end at powers of two. */
  private static int band(Degree degree) {
    return Integer.highestOneBit(Math.max(degree.n(), FIRST_BAND_END) - 1);
  }

  private Html notes() {
    return Html.of(
        "<b>Stored</b> counts the polynomials, one for each pair. <b>In range</b> counts all pairs {}, stored or not. The <b>weight</b> of a polynomial is its number of terms. Fewer terms count as smaller, so a weight above 3 means that the pair has no PCN trinomial.{}{}",
        coverage.goal().isProofOf2015()
            ? Html.of("with <var>q</var> &lt; <var>n</var><sup>4</sup>")
            : "of " + coverage.goal().name(),
        only(
            showSigned,
            " <b>Signed</b> counts the polynomials that a valid signature vouches for. Their <b>digest</b> is a hash, which anyone who computes them again can compare."),
        only(
            showMarked,
            " Those <b>marked as checked</b> have <code>verified = 1</code> in the database. Anyone can write that, so this page does not rely on it."));
  }

  private Html table(Collection<List<Degree>> lines, boolean withDigests) {
    return Html.of(
        "<div class=\"wide\"><table>\n<thead><tr><th><var>n</var><th>Stored"
            + "<th>Range of <var>q</var><th>In range<th class=\"left\">Share of these stored"
            + "{}{}<th>Weight &gt; 3{}\n<tbody>\n{}\n</table></div>",
        only(showSigned, "<th>Signed"),
        only(showMarked, "<th>Marked as checked"),
        only(withDigests, "<th class=\"left\">Signed results digest"),
        Html.lines(lines.stream().map(line -> line(line, withDigests)).toList()));
  }

  private Html line(List<Degree> degrees, boolean withDigest) {
    Degree first = degrees.get(0);
    long stored = sum(degrees, Degree::stored);
    int minQ = degrees.stream().mapToInt(Degree::minQ).min().orElseThrow();
    int maxQ = degrees.stream().mapToInt(Degree::maxQ).max().orElseThrow();
    boolean counted = degrees.stream().allMatch(degree -> degree.needed().isPresent());
    long needed = sum(degrees, degree -> degree.needed().orElse(0));
    return Html.of(
        "<tr><th scope=\"row\">{}<td>{}<td>{}<td>{}<td class=\"left\">{}{}{}<td>{}{}",
        span(first.n(), degrees.get(degrees.size() - 1).n()),
        number(stored),
        stored == 0 ? "–" : span(minQ, maxQ),
        counted ? number(needed) : "–",
        counted ? bar(degrees, needed) : Html.EMPTY,
        only(showSigned, "<td>{}", number(sum(degrees, Degree::signed))),
        only(showMarked, "<td>{}", number(sum(degrees, Degree::noted))),
        number(sum(degrees, Degree::withoutTrinomial)),
        only(withDigest, "<td class=\"left\">{}", digest(first)));
  }

  private static Html only(boolean shown, String pattern, Object... values) {
    return shown ? Html.of(pattern, values) : Html.EMPTY;
  }

  private static long sum(List<Degree> degrees, ToLongFunction<Degree> count) {
    return degrees.stream().mapToLong(count).sum();
  }

  private static String span(int first, int last) {
    return first == last ? number(first) : number(first) + " – " + number(last);
  }

  private static Html digest(Degree degree) {
    return degree
        .vouched()
        .map(Signature.Range::resultsDigest)
        .map(hex -> Html.of("<code title=\"{}\">{}…</code>", hex, hex.substring(0, DIGEST_SHOWN)))
        .orElse(Html.EMPTY);
  }

  private static Html bar(List<Degree> degrees, long needed) {
    String stored = percent(sum(degrees, Degree::storedBelowBound), needed);
    return Html.of(
        "<svg class=\"bar\" aria-hidden=\"true\"><rect width=\"100%\"/>"
            + "<rect class=\"cited\" width=\"{}\"/><rect class=\"proved\" width=\"{}\"/></svg> {}",
        stored, percent(sum(degrees, Degree::signedBelowBound), needed), stored);
  }

  /** Rounded down, so that 100% means all. */
  private static String percent(long part, long whole) {
    long tenths = part * 1000 / whole;
    return tenths % 10 == 0
        ? (tenths / 10) + "%"
        : String.format(Locale.ROOT, "%.1f%%", tenths / 10.0);
  }
}
