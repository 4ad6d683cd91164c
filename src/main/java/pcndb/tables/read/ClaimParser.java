package pcndb.tables.read;

import static pcndb.tables.read.Column.ELEMENT;
import static pcndb.tables.read.Column.MODULUS;
import static pcndb.tables.syntax.Faults.fault;
import static pcndb.tables.syntax.Faults.require;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.support.InputException;
import pcndb.tables.read.Header.Kind;
import pcndb.tables.syntax.Context;
import pcndb.tables.syntax.Conventions;
import pcndb.tables.syntax.Doubt;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.LimitException;
import pcndb.tables.syntax.PolynomialParser;
import pcndb.tables.syntax.Role;
import pcndb.tables.syntax.StatedFactors;

/**
 * Interprets the rows of one file. Safe to call from many threads.
 *
 * @param fileName pcns_30_2.csv supplies n and r to rows without them, and degree-30.tsv supplies n
 * @param guessed what the file's rows were guessed to use, and every polynomial is held to
 */
public record ClaimParser(String fileName, Description description, Conventions guessed) {
  private static final Pattern FILE_NAME =
      Pattern.compile("(?is)(?:.*?pcns_(\\d{1,4})_(\\d{1,2})(?![\\d_])|degree-(\\d{1,4})\\.).*");
  private static final Pattern LIKE_ELEMENT = Pattern.compile("[\\[,+xX]|\\p{L}[\\^*]|\\d \\d");
  private static final Set<String> MISSING =
      Set.of("", "null", "none", "na", "n/a", "nan", "-", "--", "—", "\\n");

  public ClaimParser(String fileName, Description description) {
    this(fileName, description, Conventions.UNSTATED);
  }

  /** The claim of a polynomial typed by itself. An empty text stands for a part not given. */
  public Claim parse(String polynomial, String element, String factors, Consumer<String> warnings) {
    require(!polynomial.isBlank(), "the polynomial is empty");
    Header header = Header.of(Kind.HEADINGS, List.of("polynomial", "element", "factors"));
    Entry.Row row = new Entry.Row(0, header, List.of(polynomial, element, factors), "");
    Claim claim = new RowReader(row, warnings).claim();
    require(claim.misdescription().isEmpty(), "%s as --n says", claim.misdescription().orElse(""));
    return claim;
  }

  /** The row's claim, or an {@link InputException} that names the cell and the cause. */
  public Claim parse(Entry.Row row) {
    return new RowReader(row, warning -> {}).claim();
  }

  private final class RowReader {
    private final Entry.Row row;
    private final Consumer<String> warnings;
    private boolean anyGuess;
    private Conventions guesses = Conventions.UNSTATED;

    RowReader(Entry.Row row, Consumer<String> warnings) {
      this.row = row;
      this.warnings = warnings;
    }

    Claim claim() {
      Optional<PrimePower> stated = statedField();
      int p = stated.map(PrimePower::p).orElseGet(this::characteristic);
      Conventions conventions = row.header().conventions(description.conventions());
      PolynomialParser prime = PolynomialParser.over(new PrimePower(p, 1), conventions);
      String modulus = cell(MODULUS).orElse(description.modulus());
      PolynomialParser declared =
          modulus.isBlank()
              ? prime
              : read(MODULUS, modulus, stated.map(PrimePower::r).orElse(0), prime::modulo);
      PrimePower field = stated.orElse(declared.field());
      int r = declared.field().r();
      boolean fits = modulus.isBlank() || r == field.r();
      require(fits, "the modulus has degree %s, but F_%s needs degree %s", r, field.q(), field.r());
      boolean given = description.field().orElse(field).equals(field);
      require(given, "the row is over F_%s, which contradicts --q", field.q());
      Optional<String> element = cell(ELEMENT);
      requireSureHeadings(conventions, element);
      int step = element.isPresent() ? field.r() : 1;
      Optional<Integer> n = statedDegree();
      requireSmall((long) n.orElse(0) * step);
      PolynomialParser base =
          modulus.isBlank() ? PolynomialParser.over(field, conventions) : declared;
      PolynomialParser parser = element.isPresent() ? prime : base;
      int[] f = polynomial(parser, n.orElse(0) * step);
      int degree = f.length - 1;
      requireSmall(degree);
      boolean whole = n.isPresent() || (degree > 0 && degree % step == 0);
      String wanted = step == 1 ? "at least 1" : "a multiple of " + step;
      require(whole, "the polynomial has degree %s, but it must be %s", degree, wanted);
      BigInteger q = BigInteger.valueOf(field.q());
      BigInteger named = cell(Column.FIELD).map(Numbers::sizeOfField).orElse(q);
      boolean agrees = named.equals(q) || named.equals(q.pow(degree / step));
      require(agrees, "the row's field contradicts q = %s", q);
      return new Claim(
          field,
          n.orElse(degree / step),
          element
              .map(text -> residue(text, f, prime))
              .orElseGet(() -> new Claim.Root(boxed(parser.modulus()), boxed(f))),
          cell(Column.FACTORIZATION).map(StatedFactors::parse),
          number(Column.WEIGHT),
          element.isEmpty() && claimsSmallest(),
          guesses,
          anyGuess);
    }

    /** Headings that are often used for something else count only under --columns. */
    private void requireSureHeadings(Conventions conventions, Optional<String> element) {
      Header header = row.header();
      boolean w =
          header.kind == Kind.HEADINGS && header.cell(header.headings(), ELEMENT).length() == 1;
      boolean number = w && element.isPresent() && !LIKE_ELEMENT.matcher(element.get()).find();
      require(
          !number,
          "the column w may hold a word size; if it holds the element, say --columns element=w");
      boolean open = header.leavesDegreeOpen(conventions.notation());
      require(
          !open || description.degree().isPresent(),
          "no column is surely the degree, as n may be an index or a length");
    }

    /** The field, unless only p is known and r is left to the modulus. */
    private Optional<PrimePower> statedField() {
      Optional<Integer> r = number(Column.R);
      Optional<PrimePower> q = cell(Column.Q).map(Numbers::fieldSize);
      if (q.isEmpty() && cell(Column.P).isEmpty()) {
        q = description.field().or(() -> cell(Column.FIELD).map(Numbers::fieldSize));
      }
      if (q.isEmpty()) {
        int p = characteristic();
        boolean lost = r.isEmpty() && row.header().has(Column.R) && cell(MODULUS).isEmpty();
        require(!lost, "the row has no r");
        return r.or(() -> inFileName("$2")).map(e -> LimitException.field(p, e));
      }
      PrimePower field = q.get();
      boolean otherP = cell(Column.P).isPresent() && characteristic() != field.p();
      boolean fits = !otherP && r.orElse(field.r()) == field.r();
      require(fits, "q = %s contradicts the row's %s", field, otherP ? "p" : "r");
      return q;
    }

    private int characteristic() {
      String missing = row.header().has(Column.P) ? "p" : "q: give --q, or a column q";
      return number(Column.P).orElseThrow(() -> fault("the row has no %s", missing));
    }

    private Optional<Integer> statedDegree() {
      Optional<Integer> n = number(Column.N).or(description::degree);
      require(description.degree().or(() -> n).equals(n), "the row's n contradicts --n");
      require(n.orElse(1) > 0, "n = 0 is out of range: it must be at least 1");
      return n.or(() -> inFileName("$1$3"));
    }

    private Optional<Integer> inFileName(String groups) {
      Matcher name = FILE_NAME.matcher(fileName);
      String digits = name.matches() ? name.replaceFirst(groups) : "";
      return Optional.of(Integer.parseInt("0" + digits)).filter(number -> number > 0);
    }

    /** A constant multiple has the same roots, so the monic one is judged. */
    private int[] polynomial(PolynomialParser parser, int degree) {
      String text = cell(Column.POLYNOMIAL).orElseThrow(() -> fault("the row has no polynomial"));
      int[] f = read(Column.POLYNOMIAL, text, degree, parser::parse);
      int actual = f.length - 1;
      require(actual >= 0, "the polynomial is 0 over F_%s", parser.field().q());
      boolean monic = f[actual] == 1 || row.header().kind != Kind.LISTS;
      require(monic, "the list does not end in 1, so it may start at either end");
      boolean fits = degree == actual || row.header().kind != Kind.BARE || cell(Column.N).isEmpty();
      require(fits, "the line starts with %s, but what follows has degree %s", degree, actual);
      if (degree > 0 && degree != actual && !guesses.equals(Conventions.UNSTATED)) {
        throw new Doubt("%s gives degree %s, not %s".formatted(guesses, actual, degree));
      }
      return parser.monic(f);
    }

    private Claim.Subject residue(String text, int[] f, PolynomialParser parser) {
      FiniteField prime = FiniteField.of(parser.field());
      Polynomial w = Polynomial.of(prime, read(ELEMENT, text, 0, parser::parse));
      int[] reduced = w.mod(Polynomial.of(prime, f)).coefficients(f.length - 1);
      return new Claim.Residue(boxed(f), boxed(reduced));
    }

    /** Keeps the guesses of a reading, and names the column in each fault and warning. */
    private <T> T read(
        Column column, String text, int degree, BiFunction<String, Context, T> reading) {
      boolean main = column == Column.POLYNOMIAL;
      String place = "in the " + column + ": ";
      Context context =
          new Context(
              main ? Role.DEFINING : column == MODULUS ? Role.MODULUS : Role.ELEMENT,
              degree,
              Optional.of(main ? guessed : Conventions.UNSTATED).filter(table -> row.line() > 0),
              warning -> warnings.accept(place + warning),
              guess -> {
                anyGuess = true;
                guesses = main ? guesses.with(guess) : guesses;
              });
      try {
        return reading.apply(text, context);
      } catch (LimitException e) {
        throw new LimitException(place + e.getMessage());
      } catch (InputException e) {
        String fault = place + e.getMessage();
        throw e instanceof Doubt ? new Doubt(fault) : new InputException(fault, e);
      }
    }

    private boolean claimsSmallest() {
      String flag = cell(Column.MINIMAL).orElse("1").toLowerCase(Locale.ROOT);
      boolean claimed = Set.of("1", "1.0", "true", "t", "yes", "y").contains(flag);
      boolean known = claimed || Set.of("0", "0.0", "false", "f", "no", "n").contains(flag);
      require(known, "minimal = %s is neither 0 nor 1", Excerpt.of(flag));
      boolean marked = row.cell(Column.P).endsWith("!") || row.cell(Column.Q).endsWith("!");
      return claimed && !marked && !row.header().followsAnotherOrder;
    }

    private Optional<Integer> number(Column column) {
      return cell(column).map(text -> Numbers.whole(column, text));
    }

    /** Without the "!" by which the 2015 tables mark a row that may not be the smallest. */
    private Optional<String> cell(Column column) {
      String text = row.cell(column);
      require(text.indexOf(0xFFFD) < 0 || row.line() == 0, Decoding.NOT_UNICODE);
      boolean marked = (column == Column.P || column == Column.Q) && text.endsWith("!");
      return Optional.of(marked ? text.substring(0, text.length() - 1) : text)
          .filter(cell -> !MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }
  }

  private static void requireSmall(long degree) {
    if (degree > Pair.MAX_DEGREE) {
      throw new LimitException("degree " + degree + " is too large: at most " + Pair.MAX_DEGREE);
    }
  }

  private static List<Integer> boxed(int[] codes) {
    return Arrays.stream(codes).boxed().toList();
  }
}
