package pcndb.tables.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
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
import pcndb.tables.syntax.Choice;
import pcndb.tables.syntax.Context;
import pcndb.tables.syntax.Conventions;
import pcndb.tables.syntax.Doubt;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.LimitException;
import pcndb.tables.syntax.PolynomialParser;
import pcndb.tables.syntax.Role;
import pcndb.tables.syntax.StatedFactors;

/** Interprets the rows of one file. Safe to call from many threads. */
public final class ClaimParser {
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)pcns_(\\d{1,4})_(\\d{1,2})(?![\\d_])|^degree-(\\d{1,4})\\.");
  private static final Set<String> MISSING =
      Set.of("", "null", "none", "na", "n/a", "nan", "-", "--", "—", "\\n");

  final Description description;
  private final String fileName;
  private final Conventions guessed;

  /** A file name like pcns_30_2.csv supplies n and r to rows without them; degree-30.tsv, n. */
  public ClaimParser(String fileName, Description description) {
    this(fileName, description, Conventions.UNSTATED);
  }

  private ClaimParser(String fileName, Description description, Conventions guessed) {
    this.fileName = fileName;
    this.description = description;
    this.guessed = guessed;
  }

  /** A parser that holds every polynomial to what the file's rows were guessed to use. */
  ClaimParser following(Conventions guesses) {
    return new ClaimParser(fileName, description, guesses);
  }

  /** In words, how the rows under the header are read. */
  String reading(Header header) {
    String stated = header.conventions(description.conventions()).toString();
    String guess = guessed.toString().isEmpty() ? "" : ", guessing " + guessed;
    return header
        + (stated.isEmpty() ? guess.isEmpty() ? ", written out" : "" : ", with " + stated)
        + guess;
  }

  /** The claim of a polynomial typed by itself. An empty text stands for a part not given. */
  public Claim parse(String polynomial, String element, String factors, Consumer<String> warnings) {
    if (polynomial.isBlank()) {
      throw new InputException("the polynomial is empty");
    }
    Header header = Header.of(Header.Kind.HEADINGS, List.of("polynomial", "element", "factors"));
    Entry.Row row = new Entry.Row(0, header, List.of(polynomial, element, factors), "");
    Claim claim = new RowReader(row, warnings).claim();
    if (claim.misdescription().isPresent()) {
      throw new InputException(claim.misdescription().get() + " as --n says");
    }
    return claim;
  }

  /** The row's claim, or an {@link InputException} that names the cell and the cause. */
  public Claim parse(Entry.Row row) {
    return new RowReader(row, warning -> {}).claim();
  }

  private final class RowReader {
    private final Entry.Row row;
    private final Consumer<String> warnings;
    private final List<Choice> allGuesses = new ArrayList<>();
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
      String modulus = cell(Column.MODULUS).orElse(description.modulus());
      PolynomialParser declared =
          modulus.isBlank()
              ? prime
              : read(Column.MODULUS, modulus, stated.map(PrimePower::r).orElse(0), prime::modulo);
      PrimePower field = stated.orElse(declared.field());
      if (!modulus.isBlank() && !declared.field().equals(field)) {
        throw new InputException(
            "the modulus has degree %s, but F_%s needs degree %s"
                .formatted(declared.field().r(), field.q(), field.r()));
      }
      if (!description.field().orElse(field).equals(field)) {
        throw new InputException(
            "the row is over F_"
                + field.q()
                + ", which contradicts --q "
                + description.field().get());
      }
      Optional<String> element = cell(Column.ELEMENT);
      int step = element.isPresent() ? field.r() : 1;
      OptionalInt n = statedDegree();
      requireSmall((long) n.orElse(0) * step);
      PolynomialParser parser =
          element.isPresent()
              ? prime
              : modulus.isBlank() ? PolynomialParser.over(field, conventions) : declared;
      int[] f = polynomial(parser, n.orElse(0) * step);
      int degree = f.length - 1;
      requireSmall(degree);
      if (n.isEmpty() && (degree < 1 || degree % step != 0)) {
        throw new InputException(
            "the polynomial has degree %s, but it must be %s"
                .formatted(degree, step == 1 ? "at least 1" : "a multiple of " + step));
      }
      requireNamedField(field, degree / step);
      return new Claim(
          field,
          n.orElse(degree / step),
          element
              .map(w -> residue(w, f, prime))
              .orElseGet(() -> new Claim.Root(boxed(parser.modulus()), boxed(f))),
          cell(Column.FACTORIZATION).map(StatedFactors::parse),
          number(Column.WEIGHT),
          element.isEmpty() && claimsSmallest(),
          guesses,
          !allGuesses.isEmpty());
    }

    /** The field, unless only p is known and r is left to the modulus. */
    private Optional<PrimePower> statedField() {
      OptionalInt r = number(Column.R);
      Optional<PrimePower> q = cell(Column.Q).map(Numbers::fieldSize);
      if (q.isEmpty() && cell(Column.P).isEmpty()) {
        q = description.field().or(() -> cell(Column.FIELD).map(Numbers::fieldSize));
      }
      if (q.isEmpty()) {
        int p = characteristic();
        if (r.isEmpty() && row.header().has(Column.R) && cell(Column.MODULUS).isEmpty()) {
          throw new InputException("the row has no r");
        }
        return (r.isPresent() ? r : inFileName("$2"))
            .stream().mapToObj(e -> LimitException.field(p, e)).findFirst();
      }
      PrimePower field = q.get();
      boolean otherP = cell(Column.P).isPresent() && characteristic() != field.p();
      if (otherP || r.orElse(field.r()) != field.r()) {
        throw new InputException(
            "q = %s is %s^%s, which contradicts the row's %s"
                .formatted(field.q(), field.p(), field.r(), otherP ? "p" : "r"));
      }
      return q;
    }

    private int characteristic() {
      String missing = row.header().has(Column.P) ? "p" : "q: give --q, or a column q";
      int p = number(Column.P).orElseThrow(() -> new InputException("the row has no " + missing));
      return new PrimePower(p, 1).p();
    }

    private void requireNamedField(PrimePower field, int n) {
      BigInteger q = BigInteger.valueOf(field.q());
      BigInteger named =
          cell(Column.FIELD)
              .map(text -> Numbers.value("field", Numbers.withoutFieldSign(text)))
              .orElse(q);
      if (!named.equals(q) && !named.equals(q.pow(n))) {
        throw new InputException(
            "the field " + Excerpt.of(row.cell(Column.FIELD)) + " contradicts q = " + q);
      }
    }

    private OptionalInt statedDegree() {
      OptionalInt own = number(Column.N);
      OptionalInt all = description.degree();
      if (own.isPresent() && all.isPresent() && !own.equals(all)) {
        throw new InputException("n = " + own.getAsInt() + " contradicts --n " + all.getAsInt());
      }
      if (own.orElse(1) < 1) {
        throw new InputException("n = 0 is out of range: it must be at least 1");
      }
      return own.isPresent() ? own : all.isPresent() ? all : inFileName("$1$3");
    }

    private OptionalInt inFileName(String groups) {
      Matcher name = FILE_NAME.matcher(fileName);
      String digits = name.find() ? FILE_NAME.matcher(name.group()).replaceFirst(groups) : "";
      return digits.matches("0*") ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(digits));
    }

    /** A constant multiple has the same roots, so the monic one is judged. */
    private int[] polynomial(PolynomialParser parser, int degree) {
      String text =
          cell(Column.POLYNOMIAL)
              .orElseThrow(() -> new InputException("the row has no polynomial"));
      int[] f = read(Column.POLYNOMIAL, text, degree, parser::parse);
      if (f.length == 0) {
        throw new InputException("the polynomial is 0 over F_" + parser.field().q());
      }
      Header.Kind kind = row.header().kind;
      if (kind == Header.Kind.LISTS && f[f.length - 1] != 1) {
        throw new InputException("the list does not end in 1, so it may start at either end");
      }
      if (degree > 0 && degree != f.length - 1) {
        String fault = "has degree " + (f.length - 1);
        if (kind == Header.Kind.BARE && cell(Column.N).isPresent()) {
          throw new InputException(
              "the line starts with " + degree + ", but what follows " + fault);
        }
        if (!guesses.equals(Conventions.UNSTATED)) {
          throw new Doubt("under " + guesses + " the polynomial " + fault + ", not " + degree);
        }
      }
      return parser.monic(f);
    }

    private Claim.Subject residue(String text, int[] f, PolynomialParser parser) {
      FiniteField prime = FiniteField.of(parser.field());
      Polynomial w = Polynomial.of(prime, read(Column.ELEMENT, text, 0, parser::parse));
      return new Claim.Residue(
          boxed(f), boxed(w.mod(Polynomial.of(prime, f)).coefficients(f.length - 1)));
    }

    /** Keeps the guesses of a reading, and names the column in each fault and warning. */
    private <T> T read(
        Column column, String text, int degree, BiFunction<String, Context, T> reading) {
      boolean main = column == Column.POLYNOMIAL;
      String place = "in the " + column + ": ";
      Context context =
          new Context(
              main ? Role.DEFINING : column == Column.MODULUS ? Role.MODULUS : Role.ELEMENT,
              degree,
              Optional.of(main ? guessed : Conventions.UNSTATED).filter(table -> row.line() > 0),
              warning -> warnings.accept(place + warning),
              guess -> {
                allGuesses.add(guess);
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
      if (!claimed && !Set.of("0", "0.0", "false", "f", "no", "n").contains(flag)) {
        throw new InputException("minimal = " + Excerpt.of(flag) + " is neither 0 nor 1");
      }
      boolean marked = row.cell(Column.P).endsWith("!") || row.cell(Column.Q).endsWith("!");
      return claimed && !marked && !row.header().followsAnotherOrder;
    }

    private OptionalInt number(Column column) {
      return cell(column).stream().mapToInt(text -> Numbers.whole(column, text)).findFirst();
    }

    /** Without the "!" by which the 2015 tables mark a row that may not be the smallest. */
    private Optional<String> cell(Column column) {
      String text = row.cell(column);
      if (text.indexOf(0xFFFD) >= 0 && row.line() > 0) {
        throw new InputException(Decoding.NOT_UNICODE);
      }
      boolean marked = (column == Column.P || column == Column.Q) && text.endsWith("!");
      return Optional.of(marked ? text.substring(0, text.length() - 1) : text)
          .filter(cell -> !MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }
  }

  private static void requireSmall(long degree) {
    if (degree > Pair.MAX_DEGREE) {
      throw new LimitException(
          "degree " + degree + " is too large: the limit is " + Pair.MAX_DEGREE);
    }
  }

  private static List<Integer> boxed(int[] codes) {
    return Arrays.stream(codes).boxed().toList();
  }
}
