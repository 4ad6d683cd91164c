package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.require;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import pcndb.integers.PrimePower;

/**
 * What FLINT's {@code _print} functions write: the length, for some types the modulus, two spaces,
 * and the coefficients from the constant up. Over an extension each is written in that way again.
 *
 * @param spaced the text, which has nothing but the numbers and spaces
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Flint(long[] numbers, String spaced, PrimePower field) {
  private static final Pattern WITH_MODULUS = Pattern.compile("\\d+ \\d+  \\d+(?: \\d+)*+");
  private static final Pattern WITHOUT_MODULUS = Pattern.compile("\\d+  -?\\d+(?: -?\\d+)*+");
  private static final Pattern NESTED = Pattern.compile("\\d+  \\d[\\d ]*  \\d+(?: \\d+)*+");

  /** Whether the spacing shows the form, even if the numbers turn out not to fit the field. */
  boolean isEvident() {
    if (WITH_MODULUS.matcher(spaced).matches()) {
      return numbers[1] == field.p() || startsWithCountAnd(numbers[1]);
    }
    if (WITHOUT_MODULUS.matcher(spaced).matches()) {
      // Over F_2, larger numbers are more likely a degree and then exponents.
      return numbers[0] == numbers.length - 1
          && (field.q() > 2 || Arrays.stream(numbers).skip(1).allMatch(c -> c < 2));
    }
    return NESTED.matcher(spaced).matches() && !overExtension().isEmpty();
  }

  /** Whether the numbers state their count and a modulus, as they still do if spaces are lost. */
  boolean startsWithCountAnd(long modulus) {
    return numbers.length > 2
        && numbers[0] == numbers.length - 2
        && numbers[1] == modulus
        && Arrays.stream(numbers).skip(2).allMatch(c -> c >= 0 && c < modulus);
  }

  int[] coefficients() {
    int p = field.p();
    boolean stated = startsWithCountAnd(p);
    if (!stated && WITH_MODULUS.matcher(spaced).matches()) {
      String form = "this is FLINT's form, and it states ";
      require(
          numbers[1] == p, form + "the modulus %s, but the characteristic is %s", numbers[1], p);
      throw Faults.fault(form + "%s coefficients below %s, which do not follow", numbers[0], p);
    }
    if (stated || (numbers[0] == numbers.length - 1 && field.r() == 1)) {
      return Arrays.stream(numbers)
          .skip(stated ? 2 : 1)
          .mapToInt(c -> Math.floorMod(c, p))
          .toArray();
    }
    // Among what is refused is fq_zech_poly, which prints logarithms or their digits, by version.
    List<int[]> readings = overExtension();
    require(
        !readings.isEmpty() && readings.stream().allMatch(f -> Arrays.equals(f, readings.get(0))),
        "this is not one polynomial over F_%s in FLINT's form: print it with _print_pretty",
        field.q());
    return readings.get(0);
  }

  /** fq_nmod_poly_print writes p in each coefficient, _get_str in each but 0, fq_poly in none. */
  private List<int[]> overExtension() {
    return LongStream.of(0, 1, Long.MAX_VALUE)
        .boxed()
        .flatMap(k -> overExtension(k).stream())
        .toList();
  }

  private Optional<int[]> overExtension(long shortestWithModulus) {
    if (numbers[0] < 1 || numbers[0] >= numbers.length) {
      return Optional.empty();
    }
    PrimitiveIterator.OfLong rest = LongStream.of(numbers).skip(1).iterator();
    LongSupplier next = () -> rest.hasNext() ? rest.nextLong() : -1;
    int[] codes = new int[(int) numbers[0]];
    boolean fits = true;
    for (int i = 0; fits && i < codes.length; i++) {
      long length = next.getAsLong();
      fits = length >= 0 && length <= field.r();
      fits &= length < shortestWithModulus || next.getAsLong() == field.p();
      for (int j = 1, unit = 1; fits && j <= length; j++, unit *= field.p()) {
        long digit = next.getAsLong();
        fits = digit >= (j == length ? 1 : 0) && digit < field.p();
        codes[i] += (int) digit * unit;
      }
    }
    return fits && !rest.hasNext() && codes[codes.length - 1] != 0
        ? Optional.of(codes)
        : Optional.empty();
  }
}
