package pcndb.tables.report;

import static pcndb.tables.report.Html.number;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import pcndb.tables.results.Row;

/** How each degree of the theorem stands, and what is stored in each degree. */
final class Coverage {
  private static final int LAST_DEGREE = 33;
  private static final int DIGEST_SHOWN = 16;

  private final Signature signature;
  private final SortedMap<Integer, Degree> degrees = new TreeMap<>();

  Coverage(Signature signature) {
    this.signature = signature;
    for (int n = 2; n <= LAST_DEGREE; n++) {
      degrees.put(n, new Degree(n, signature));
    }
  }

  void add(Row row) {
    degrees.computeIfAbsent(row.pair().n(), n -> new Degree(n, signature)).add(row);
  }

  long total(ToLongFunction<Degree> count) {
    return degrees.values().stream().mapToLong(count).sum();
  }

  int maxQ() {
    return degrees.values().stream().mapToInt(Degree::maxQ).max().orElseThrow();
  }

  private Collection<Degree> ofTheorem() {
    return degrees.headMap(LAST_DEGREE + 1).values();
  }

  /** The degrees of the theorem that need certificates. */
  List<Degree> irregular() {
    return ofTheorem().stream().filter(degree -> !degree.isRegularForEveryQ()).toList();
  }

  /** Both the manifest and the rows counted here must say so. */
  boolean provesTheorem() {
    return signature instanceof Signature.Matching matching
        && matching.statesTheorem()
        && irregular().stream().allMatch(Degree::isSignedComplete);
  }

  Html tiles() {
    return Html.lines(ofTheorem().stream().map(Coverage::tile).toList());
  }

  private static Html tile(Degree degree) {
    if (degree.isRegularForEveryQ()) {
      return Html.of("<li class=\"cited\"><b>{}</b><span>regular</span></li>", degree.n());
    }
    String needed = number(degree.needed().orElseThrow());
    if (degree.isSignedComplete()) {
      return Html.of("<li class=\"proved\"><b>{}</b><span>all {}</span></li>", degree.n(), needed);
    }
    return Html.of(
        "<li class=\"open\"><b>{}</b><span>{} of {}</span></li>",
        degree.n(),
        number(degree.signedBelowBound()),
        needed);
  }

  Html tableRows() {
    return Html.lines(
        degrees.values().stream()
            .filter(d -> d.stored() > 0 || (d.n() <= LAST_DEGREE && !d.isRegularForEveryQ()))
            .map(Coverage::tableRow)
            .toList());
  }

  private static Html tableRow(Degree degree) {
    return Html.of(
        "<tr><th scope=\"row\">{}<td>{}<td>{}<td>{}<td class=\"left\">{}<td>{}<td>{}<td>{}"
            + "<td class=\"left\">{}",
        degree.n(),
        number(degree.stored()),
        degree.stored() == 0 ? "–" : number(degree.minQ()) + " – " + number(degree.maxQ()),
        degree.needed().isPresent() ? number(degree.needed().getAsLong()) : "–",
        bar(degree),
        number(degree.signed()),
        number(degree.noted()),
        number(degree.withoutTrinomial()),
        degree.vouched().map(range -> digest(range.resultsDigest())).orElse(Html.EMPTY));
  }

  private static Html digest(String hex) {
    return Html.of("<code title=\"{}\">{}…</code>", hex, hex.substring(0, DIGEST_SHOWN));
  }

  private static Html bar(Degree degree) {
    if (degree.needed().isEmpty()) {
      return Html.EMPTY;
    }
    long needed = degree.needed().getAsLong();
    String stored = percent(degree.storedBelowBound(), needed);
    return Html.of(
        "<svg class=\"bar\" aria-hidden=\"true\"><rect width=\"100%\"/>"
            + "<rect class=\"open\" width=\"{}\"/><rect class=\"proved\" width=\"{}\"/></svg> {}",
        stored, percent(degree.signedBelowBound(), needed), stored);
  }

  /** Rounded down, so that 100% means all. */
  private static String percent(long part, long whole) {
    long tenths = part * 1000 / whole;
    return tenths % 10 == 0
        ? (tenths / 10) + "%"
        : String.format(Locale.ROOT, "%.1f%%", tenths / 10.0);
  }
}
