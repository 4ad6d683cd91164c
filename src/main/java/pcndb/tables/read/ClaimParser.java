package pcndb.tables.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.fields.Conway;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.support.InputException;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.ListOrder;
import pcndb.tables.syntax.PolynomialParser;
import pcndb.tables.syntax.StatedFactors;

/** Interprets the rows of one file. Safe to call from many threads. */
public final class ClaimParser {
  private static final Pattern NAMED_DEGREE =
      Pattern.compile("(?i)(?:pcns_(?=\\d+_\\d{1,2}(?![\\d_]))|^degree-(?=\\d+\\.))(\\d{1,4})[_.]");
  private static final Pattern NAMED_EXPONENT =
      Pattern.compile("(?i)pcns_\\d{1,4}_(\\d{1,2})(?![\\d_])");
  private static final Set<String> MISSING =
      Set.of("", "null", "none", "na", "n/a", "nan", "-", "--", "—", "\\n");

  private final OptionalInt namedDegree;
  private final OptionalInt namedExponent;
  private final ListOrder listOrder;

  /**
   * Makes a parser.
   *
   * @param fileName a name like pcns_30_2.csv supplies n and r to rows that do not state them, and
   *     one like degree-30.tsv supplies n
   * @param listOrder the direction of coefficient lists, where the format does not fix it
   */
  public ClaimParser(String fileName, ListOrder listOrder) {
    this.namedDegree = numberIn(fileName, NAMED_DEGREE);
    this.namedExponent = numberIn(fileName, NAMED_EXPONENT);
    this.listOrder = listOrder;
  }

  private static OptionalInt numberIn(String fileName, Pattern form) {
    Matcher name = form.matcher(fileName);
    return name.find() ? OptionalInt.of(Integer.parseInt(name.group(1))) : OptionalInt.empty();
  }

  /** The claim of a polynomial typed by itself. An empty text stands for a part not given. */
  public Claim parse(
      PrimePower field, String polynomial, String modulus, String element, String factorization) {
    if (polynomial.isBlank()) {
      throw new InputException("the polynomial is empty");
    }
    Header header = new Header(List.of("q", "polynomial", "modulus", "element", "factorization"));
    return parse(
        new Entry.Row(
            0, header, List.of(field.toString(), polynomial, modulus, element, factorization)));
  }

  /** The row's claim, or an {@link InputException} that names the cell and the cause. */
  public Claim parse(Entry.Row row) {
    ListOrder fixed = row.header().listOrder();
    ListOrder order = fixed == ListOrder.UNSTATED ? listOrder : fixed;
    boolean isResidue = cell(row, Column.ELEMENT).isPresent();
    Optional<PrimePower> stated = statedField(row);
    int p = stated.map(PrimePower::p).orElseGet(() -> characteristic(row));
    Optional<PolynomialParser> declared =
        cell(row, Column.MODULUS)
            .map(text -> in(Column.MODULUS, () -> PolynomialParser.over(p, text, order)));
    PrimePower field =
        stated.or(() -> declared.map(PolynomialParser::field)).orElse(new PrimePower(p, 1));
    if (declared.isPresent() && !declared.get().field().equals(field)) {
      throw new InputException(
          "the modulus has degree %s, but F_%s needs degree %s"
              .formatted(declared.get().field().r(), field.q(), field.r()));
    }
    Claim.Subject subject =
        isResidue
            ? residue(row, PolynomialParser.overPrime(p).with(order))
            : root(row, declared.orElseGet(() -> overConway(field).with(order)));
    return new Claim(
        new Pair(field, degree(row, subject, field)),
        subject,
        cell(row, Column.FACTORIZATION).map(StatedFactors::parse),
        number(row, Column.WEIGHT),
        !isResidue && claimsSmallest(row));
  }

  private static PolynomialParser overConway(PrimePower field) {
    int r = field.r();
    return PolynomialParser.over(
        field, r == 1 ? new int[0] : Conway.polynomial(field).coefficients(r + 1));
  }

  /** The field, unless only p is known and r is left to the modulus. */
  private Optional<PrimePower> statedField(Entry.Row row) {
    OptionalInt r = number(row, Column.R);
    Optional<PrimePower> q = unmarked(row, Column.Q).map(Numbers::fieldSize);
    if (q.isEmpty()) {
      int p = characteristic(row);
      if (r.isEmpty() && row.header().has(Column.R) && cell(row, Column.MODULUS).isEmpty()) {
        throw new InputException("the row has no r");
      }
      OptionalInt exponent = r.isPresent() ? r : namedExponent;
      return exponent.stream().mapToObj(e -> new PrimePower(p, e)).findFirst();
    }
    PrimePower field = q.get();
    boolean otherP = cell(row, Column.P).isPresent() && characteristic(row) != field.p();
    if (otherP || r.orElse(field.r()) != field.r()) {
      throw new InputException(
          "q = %s is %s^%s, which contradicts the row's %s"
              .formatted(field.q(), field.p(), field.r(), otherP ? "p" : "r"));
    }
    return q;
  }

  private static int characteristic(Entry.Row row) {
    String text =
        unmarked(row, Column.P)
            .orElseThrow(
                () ->
                    new InputException(
                        "the row has no " + (row.header().has(Column.Q) ? "q" : "p")));
    return new PrimePower(Numbers.whole(Column.P, text), 1).p();
  }

  private int degree(Entry.Row row, Claim.Subject subject, PrimePower field) {
    int actual = subject.polynomial().size() - 1;
    int step = subject instanceof Claim.Residue ? field.r() : 1;
    OptionalInt stated = number(row, Column.N);
    if (stated.isPresent() || namedDegree.isPresent()) {
      return stated.orElseGet(namedDegree::getAsInt);
    }
    if (actual < 2 * step || actual > Pair.MAX_DEGREE || actual % step != 0) {
      throw new InputException(
          "the polynomial has degree %s, but it must be %sfrom %s to %s"
              .formatted(
                  actual,
                  step == 1 ? "" : "a multiple of " + step + " ",
                  2 * step,
                  Pair.MAX_DEGREE));
    }
    return actual / step;
  }

  private static Claim.Subject root(Entry.Row row, PolynomialParser parser) {
    return new Claim.Root(boxed(parser.modulus()), boxed(polynomial(row, parser)));
  }

  private static Claim.Subject residue(Entry.Row row, PolynomialParser parser) {
    String text = cell(row, Column.ELEMENT).orElseThrow();
    int[] element = in(Column.ELEMENT, () -> parser.parseResidue(text));
    int[] f = polynomial(row, parser);
    FiniteField prime = FiniteField.of(parser.field());
    Polynomial w = Polynomial.of(prime, element).mod(Polynomial.of(prime, f));
    return new Claim.Residue(boxed(f), boxed(w.coefficients(f.length - 1)));
  }

  /** A constant multiple has the same roots, so the monic one is judged. */
  private static int[] polynomial(Entry.Row row, PolynomialParser parser) {
    String text =
        cell(row, Column.POLYNOMIAL)
            .orElseThrow(() -> new InputException("the row has no polynomial"));
    int[] monic = in(Column.POLYNOMIAL, () -> parser.monic(parser.parse(text)));
    if (monic.length == 0) {
      throw new InputException("the polynomial is 0 over F_" + parser.field().q());
    }
    return monic;
  }

  private static boolean claimsSmallest(Entry.Row row) {
    boolean marked =
        row.header().cell(row.cells(), Column.P).endsWith("!")
            || row.header().cell(row.cells(), Column.Q).endsWith("!");
    String flag = cell(row, Column.MINIMAL).orElse("1").toLowerCase(Locale.ROOT);
    boolean disclaimed = Set.of("0", "0.0", "false", "f", "no", "n").contains(flag);
    if (!disclaimed && !Set.of("1", "1.0", "true", "t", "yes", "y").contains(flag)) {
      throw new InputException("minimal = " + Excerpt.of(flag) + " is neither 0 nor 1");
    }
    return !marked && !disclaimed && !row.header().followsAnotherOrder();
  }

  /** The cell without the "!" by which the 2015 tables mark a row that may not be the smallest. */
  private static Optional<String> unmarked(Entry.Row row, Column column) {
    return cell(row, column)
        .map(text -> text.endsWith("!") ? text.substring(0, text.length() - 1) : text);
  }

  private static OptionalInt number(Entry.Row row, Column column) {
    return cell(row, column).stream().mapToInt(text -> Numbers.whole(column, text)).findFirst();
  }

  private static Optional<String> cell(Entry.Row row, Column column) {
    String text = row.header().cell(row.cells(), column);
    return MISSING.contains(text.toLowerCase(Locale.ROOT)) ? Optional.empty() : Optional.of(text);
  }

  private static <T> T in(Column column, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw new InputException("in the " + column + ": " + e.getMessage(), e);
    }
  }

  private static List<Integer> boxed(int[] codes) {
    return Arrays.stream(codes).boxed().toList();
  }
}
