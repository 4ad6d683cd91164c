package pcndb.tables.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.GroupOrder;
import pcndb.integers.PrimePower;
import pcndb.integers.table.FactorTable;
import pcndb.integers.table.Scope;
import pcndb.integers.table.TableImport;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.tables.read.ClaimParser;
import pcndb.tables.read.Columns;
import pcndb.tables.read.Description;
import pcndb.tables.read.Entry;
import pcndb.tables.read.RowPattern;
import pcndb.tables.read.Survey;
import pcndb.tables.read.TableReader;
import pcndb.tables.syntax.Context;
import pcndb.tables.syntax.Conventions;
import pcndb.tables.syntax.IntegerMeaning;
import pcndb.tables.syntax.ListOrder;
import pcndb.tables.syntax.Notation;
import pcndb.tables.syntax.PolynomialParser;
import pcndb.tables.syntax.Role;
import pcndb.tables.syntax.StatedFactors;

/**
 * The targets of scripts/fuzz. Each may refuse its input with an {@link InputException}, and any
 * other failure is a finding. The first three bytes choose the field and the options.
 */
public final class ParserFuzzer {
  private static final List<Integer> FIELDS = List.of(2, 3, 4, 7, 9, 16, Integer.MAX_VALUE);
  private static final int OPTION_BYTES = 3;

  // Each such power of a sum takes a second to reach the limit on work, which has its own test.
  private static final Pattern HIGH_POWER = Pattern.compile("[)}]\\W{1,9}\\d{3}");

  private ParserFuzzer() {}

  /** What is read must also come back from its canonical text. */
  public static final class Polynomials {
    private Polynomials() {}

    public static void fuzzerTestOneInput(byte[] data) {
      if (HIGH_POWER.matcher(text(data)).find()) {
        return;
      }
      PolynomialParser parser = PolynomialParser.over(field(data), conventions(data));
      int[] codes;
      try {
        codes =
            parser.parse(
                text(data),
                Context.typed(
                    pick(Role.values(), option(data, 0) / FIELDS.size()),
                    degree(data).orElse(0),
                    warning -> {}));
      } catch (InputException refused) {
        return;
      }
      String canonical = Polynomial.of(FiniteField.of(field(data)), codes).toString();
      int[] again =
          PolynomialParser.over(field(data), Conventions.UNSTATED)
              .parse(canonical, Context.typed(Role.ANY, 0, warning -> {}));
      if (!Arrays.equals(codes, again)) {
        throw new AssertionError(canonical + " is read as " + Arrays.toString(again));
      }
    }
  }

  /** The reader itself throws nothing at all. */
  public static final class Tables {
    private static final List<Columns> COLUMNS =
        List.of(new Columns("n=s,polynomial=a"), new Columns("n=1,polynomial=2"));
    private static final RowPattern PATTERN =
        new RowPattern("(?:(?<n>\\d+):)?(?<polynomial>[^;]*)", Duration.ofSeconds(10));

    private Tables() {}

    public static void fuzzerTestOneInput(byte[] data) {
      Optional<PrimePower> field = Optional.of(field(data)).filter(q -> q.q() != 7);
      int layout = option(data, 0) / FIELDS.size() % 4;
      Optional<Columns> columns = Optional.of(COLUMNS.get(layout % 2)).filter(c -> layout > 1);
      Optional<RowPattern> pattern = Optional.of(PATTERN).filter(p -> layout == 1);
      Description description =
          new Description(field, degree(data), "", conventions(data), columns, pattern);
      Survey survey = new Survey(new ClaimParser("", description), Tables::interpret);
      new TableReader(description, headings -> false)
          .read(new ByteArrayInputStream(body(data)), survey);
      survey.finish();
    }

    private static void interpret(Entry entry, ClaimParser parser) {
      try {
        if (entry instanceof Entry.Row row) {
          parser.parse(row);
        }
      } catch (InputException refused) {
        // An unreadable row.
      }
    }
  }

  /** A stated factorization, and a file for {@code factors import}. */
  public static final class Factors {
    private Factors() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
      new TableImport(FactorTable.shipped(), new OneOrder(List.of(137), 2, 1), 1, Progress.SILENT)
          .read(new ByteArrayInputStream(body(data)));
      try {
        StatedFactors.parse(text(data));
      } catch (InputException refused) {
        // An unreadable factorization.
      }
    }
  }

  private record OneOrder(List<Integer> degrees, int minQ, long count) implements Scope {
    @Override
    public int maxQ(int n) {
      return minQ;
    }

    @Override
    public Stream<GroupOrder> orders(int n) {
      return Stream.of(new GroupOrder(PrimePower.of(minQ), n));
    }
  }

  private static PrimePower field(byte[] data) {
    return PrimePower.of(FIELDS.get(option(data, 0) % FIELDS.size()));
  }

  private static Optional<Integer> degree(byte[] data) {
    int degree = option(data, 1) / Notation.values().length;
    return degree == 0 ? Optional.empty() : Optional.of(degree);
  }

  private static Conventions conventions(byte[] data) {
    return Conventions.UNSTATED
        .with(pick(Notation.values(), option(data, 1)))
        .with(pick(ListOrder.values(), option(data, 2)))
        .with(pick(IntegerMeaning.values(), option(data, 2) / 3));
  }

  /** The digit 0 gives the first of each. */
  private static int option(byte[] data, int index) {
    return index < data.length ? (data[index] - '0') & 0xff : 0;
  }

  private static <T> T pick(T[] values, int index) {
    return values[index % values.length];
  }

  private static byte[] body(byte[] data) {
    return Arrays.copyOfRange(data, Math.min(OPTION_BYTES, data.length), data.length);
  }

  private static String text(byte[] data) {
    return new String(body(data), UTF_8);
  }
}
