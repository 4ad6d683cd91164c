package pcndb.tables.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.support.InputException;

/**
 * Prints seeded random monic polynomials in each notation. With the notation's options each must
 * come back. With fewer it may be refused or warned about, but never be silently another.
 */
class RoundTripTest {
  private static final int[] FIELDS = {2, 2, 2, 3, 7, 4, 8, 9, 16, 81, 65537};
  private static final Predicate<Sample> ANY = f -> true;
  private static final Predicate<Sample> PRIME = f -> f.field().r() == 1;
  private static final Predicate<Sample> BINARY = f -> f.field().q() == 2;
  private static final Predicate<Sample> WITH_CONSTANT = BINARY.and(f -> f.codes()[0] == 1);

  @SuppressWarnings("ArrayRecordComponent")
  private record Sample(FiniteField field, int[] codes) {
    String sum(String variable, String times, IntFunction<String> coefficient) {
      return join(
          exponents(),
          "+",
          e -> coefficient.apply(codes[e]) + (e == 0 ? "" : times + variable + "^" + e));
    }

    IntStream exponents() {
      return IntStream.iterate(codes.length - 1, e -> e >= 0, e -> e - 1)
          .filter(e -> codes[e] != 0);
    }

    String list(String separator, IntFunction<String> coefficient) {
      return join(Arrays.stream(codes), separator, coefficient);
    }

    String descending() {
      return join(IntStream.range(0, codes.length), ", ", i -> "" + codes[codes.length - 1 - i]);
    }

    BigInteger packed() {
      BigInteger q = BigInteger.valueOf(field.q());
      return exponents()
          .mapToObj(e -> q.pow(e).multiply(BigInteger.valueOf(codes[e])))
          .reduce(BigInteger.ZERO, BigInteger::add);
    }

    String element(int code) {
      return "(" + field.format(code) + ")";
    }

    int[] digits(int code) {
      return IntStream.iterate(code, c -> c > 0, c -> c / field.p())
          .map(c -> c % field.p())
          .toArray();
    }

    String spaced(int code) {
      return join(Arrays.stream(digits(code)), " ", String::valueOf);
    }

    /** A power of the generator of the least subfield that holds the element. */
    String gap(int code) {
      if (code == 0) {
        return "0*Z(" + field.p() + ")";
      }
      int log = 0;
      for (int power = 1; power != code; power = field.multiply(power, field.primitiveElement())) {
        log++;
      }
      for (int k = 1, size = field.p(); ; k++, size *= field.p()) {
        int index = (field.q() - 1) / (size - 1);
        if (field.r() % k == 0 && log % index == 0) {
          return "Z(" + field.p() + "^" + k + ")^" + log / index;
        }
      }
    }
  }

  private record Style(
      String name, Predicate<Sample> fits, Function<Sample, String> print, List<Choice> options) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static String join(IntStream values, String separator, IntFunction<String> text) {
    return values.mapToObj(text).collect(Collectors.joining(separator));
  }

  private static Style style(
      String name, Predicate<Sample> fits, Function<Sample, String> print, Choice... options) {
    return new Style(name, fits, print, List.of(options));
  }

  static Stream<Style> expressions() {
    return Stream.of(
        style(
            "Sage",
            ANY,
            f -> Polynomial.of(f.field(), f.codes()).toString().replace("a", "z" + f.field().r())),
        style("LaTeX", ANY, f -> "$" + f.sum("x", " ", f::element).replace("a", "\\alpha") + "$"),
        style(
            "Magma",
            ANY,
            f ->
                f.sum("$.1", "*", f::element).replace("a", "F.1")
                    + "+0*"
                    + (f.field().r() > 1 ? "F.1" : "1")),
        style("PARI", PRIME, f -> f.sum("x", "*", c -> "Mod(" + c + ", " + f.field().p() + ")")),
        style("GAP", f -> f.field().q() < 100, f -> f.sum("x_1", "*", f::gap)),
        style("GAP list", f -> f.field().q() < 100, f -> "[ " + f.list(", ", f::gap) + " ]"),
        style(
            "galois",
            ANY,
            f -> "Poly(" + f.sum("x", "", String::valueOf) + ", GF(" + f.field().size() + "))"),
        style(
            "galois poly",
            ANY,
            f ->
                "Poly("
                    + f.sum("x", "", f::element).replace('a', 'α')
                    + ", GF("
                    + f.field().q()
                    + "))"),
        style("codes", ANY, f -> f.sum("x", "", String::valueOf), IntegerMeaning.CODES),
        style("hexadecimal codes", ANY, f -> f.sum("x", "*", c -> "0x" + Integer.toHexString(c))));
  }

  static Stream<Style> lists() {
    return Stream.of(
        style("ascending", ANY, f -> "[" + f.list(", ", f::element) + "]", ListOrder.ASCENDING),
        style("descending", ANY, Sample::descending, ListOrder.DESCENDING, IntegerMeaning.CODES),
        style(
            "exponents",
            BINARY.and(f -> f.exponents().count() > 1),
            f -> join(f.exponents(), ",", String::valueOf),
            Notation.EXPONENTS),
        style(
            "rising exponents",
            WITH_CONSTANT,
            f -> "(" + join(f.exponents().sorted(), " ", String::valueOf) + ")",
            Notation.EXPONENTS),
        style(
            "taps",
            WITH_CONSTANT.and(f -> f.codes().length > 2),
            f -> "[" + join(f.exponents().filter(e -> e > 0), ", ", String::valueOf) + "]",
            Notation.TAPS),
        style(
            "nmod_poly",
            PRIME,
            f -> f.codes().length + " " + f.field().p() + "  " + f.list(" ", String::valueOf)),
        style(
            "nmod_poly, spaces lost",
            PRIME,
            f -> f.codes().length + " " + f.field().p() + " " + f.list(" ", String::valueOf),
            Notation.FLINT),
        style("fmpz_poly", PRIME, f -> f.codes().length + "  " + f.list(" ", String::valueOf)),
        style(
            "fq_poly",
            PRIME.negate(),
            f ->
                f.codes().length
                    + "  "
                    + f.list(" ", c -> c == 0 ? "0" : f.digits(c).length + "  " + f.spaced(c))),
        style(
            "fq_nmod_poly",
            PRIME.negate(),
            f ->
                f.codes().length
                    + "  "
                    + f.list(
                        " ",
                        c ->
                            f.digits(c).length
                                + " "
                                + f.field().p()
                                + (c == 0 ? "" : "  " + f.spaced(c)))),
        style("ZZ_pX", PRIME, f -> "[" + f.list(" ", String::valueOf) + "]", Notation.NTL),
        style(
            "ZZ_pEX", PRIME.negate(), f -> "[" + f.list(" ", c -> "[" + f.spaced(c) + "]") + "]"));
  }

  static Stream<Style> integers() {
    Function<Sample, BigInteger> koopman = f -> f.packed().shiftRight(1);
    return Stream.of(
        style("0x", ANY, f -> "0x" + f.packed().toString(16), Notation.INTEGER),
        style("0b", BINARY, f -> "0b" + f.packed().toString(2), Notation.INTEGER),
        style("decimal", ANY, f -> f.packed().toString(), Notation.INTEGER, Radix.DECIMAL),
        style("binary", BINARY, f -> f.packed().toString(2), Notation.INTEGER, Radix.BINARY),
        style("octal", BINARY, f -> "0" + f.packed().toString(8), Notation.INTEGER, Radix.OCTAL),
        style(
            "Koopman 0x",
            WITH_CONSTANT,
            koopman.andThen(k -> "0x" + k.toString(16)),
            Notation.KOOPMAN),
        style(
            "Koopman's lists",
            WITH_CONSTANT.and(f -> f.codes().length > 5),
            koopman.andThen(k -> k.toString(16)),
            Notation.KOOPMAN,
            Radix.HEXADECIMAL),
        style(
            "Koopman decimal",
            WITH_CONSTANT,
            koopman.andThen(String::valueOf),
            Notation.KOOPMAN,
            Radix.DECIMAL),
        style(
            "NTL hexadecimal",
            BINARY,
            f -> "0x" + new StringBuilder(f.packed().toString(16)).reverse(),
            Notation.NTL));
  }

  @ParameterizedTest
  @MethodSource({"expressions", "lists", "integers"})
  void givesThePolynomialOrARefusalAndNeverAnother(Style style) {
    Random random = new Random(10);
    for (int tried = 0; tried < 150; ) {
      FiniteField field = FiniteField.of(FIELDS[random.nextInt(FIELDS.length)]);
      int[] codes = random.ints(2 + random.nextInt(1 + random.nextInt(16)), 0, field.q()).toArray();
      codes[codes.length - 1] = 1;
      Sample sample = new Sample(field, codes);
      if (style.fits().test(sample)) {
        tried++;
        check(sample, style.print().apply(sample), style.options());
      }
    }
  }

  private static void check(Sample sample, String text, List<Choice> options) {
    Conventions conventions = Conventions.UNSTATED;
    for (int given = 0; given <= options.size(); given++) {
      conventions = given == 0 ? conventions : conventions.with(options.get(given - 1));
      String context = text + " over " + sample.field() + " with " + conventions;
      List<String> warnings = new ArrayList<>();
      try {
        int[] read =
            PolynomialParser.over(sample.field().size(), conventions)
                .parse(text, Context.typed(Role.DEFINING, 0, warnings::add));
        // A constant is refused by whatever wants a field's polynomial.
        if ((warnings.isEmpty() && read.length > 1) || given == options.size()) {
          assertThat(read).as(context).isEqualTo(sample.codes());
        }
      } catch (InputException refusal) {
        assertThat(given).as(context + ": " + refusal).isLessThan(options.size());
      }
    }
  }
}
