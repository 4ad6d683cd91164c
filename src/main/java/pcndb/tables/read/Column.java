package pcndb.tables.read;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.Faults;

/** The roles that a column can have in a claim, with the headings they go by. */
enum Column {
  Q("fieldsize primepower"),
  P("prime characteristic char"),
  R("e"),
  /** F_q or, where something else gives q, perhaps the field that the polynomial defines. */
  FIELD(""),
  N("degree deg"),
  POLYNOMIAL("poly pol f pcnpolynomial minpoly coefficients"),
  MODULUS("mod conway conwaypolynomial"),
  ELEMENT("w"),
  FACTORIZATION("factorisation factors primes primefactors"),
  WEIGHT(""),
  MINIMAL("smallest");

  private static final Pattern NOISE = Pattern.compile("\\(.*|[^\\p{L}\\d]");

  private final String headings;

  Column(String otherHeadings) {
    this.headings = " " + name().toLowerCase(Locale.ROOT) + " " + otherHeadings + " ";
  }

  static Optional<Column> headed(String heading) {
    String name = plain(heading);
    return Arrays.stream(values())
        .filter(column -> !name.isEmpty() && column.headings.contains(" " + name + " "))
        .findFirst();
  }

  /** The role that --columns or --pattern names. */
  static Column role(String name) {
    String roles = "%s is no role of a column: those are %s";
    return headed(name).orElseThrow(() -> Faults.fault(roles, Excerpt.of(name), List.of(values())));
  }

  /** Case, punctuation and a remark in parentheses, as in "Poly (monic)", make no difference. */
  static String plain(String heading) {
    String text = Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return NOISE.matcher(text).replaceAll("");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
