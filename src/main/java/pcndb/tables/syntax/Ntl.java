package pcndb.tables.syntax;

import static pcndb.tables.syntax.Faults.require;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** NTL's forms other than a flat list: lists of coordinates, and hexadecimal in its own order. */
final class Ntl {
  private static final Pattern NESTED =
      Pattern.compile("\\[ ?(?:\\[(?:\\d{1,18}+(?!\\d)|[ ,])*+] ?,? ?)++]");
  private static final Pattern NUMBER = Pattern.compile("\\d++");
  private static final Pattern HEX_LIST = Pattern.compile("\\[(?:0x\\p{XDigit}++ ?)++]");

  private Ntl() {}

  /** The coefficients, if the text has one of these forms. */
  static Optional<int[]> read(
      String text, Scalars scalars, Conventions conventions, Consumer<Choice> guess) {
    if (NESTED.matcher(text).matches()) {
      return Optional.of(nested(text, scalars, conventions, guess));
    }
    if (!HEX_LIST.matcher(text).matches() || scalars.size.p() != 2) {
      return Optional.empty();
    }
    if (conventions.notation() != Notation.NTL) {
      throw new Doubt("hexadecimal entries need commas, unless they are NTL's", Notation.NTL);
    }
    return Optional.of(
        Arrays.stream(text.substring(1, text.length() - 1).strip().split(" "))
            .mapToInt(hex -> scalars.code(bits(hex.substring(2))))
            .toArray());
  }

  /** The bits of a GF2X under HexOutput, whose first digit holds the four lowest. */
  static int[] bits(String digits) {
    LimitException.requireDegree(4L * (digits.length() - 1));
    require(!digits.contains("x"), "a space is missing in %s", Excerpt.of(digits));
    BigInteger value = new BigInteger(new StringBuilder(digits).reverse().toString(), 16);
    return IntStream.range(0, value.bitLength()).map(i -> value.testBit(i) ? 1 : 0).toArray();
  }

  private static int[] nested(
      String text, Scalars scalars, Conventions conventions, Consumer<Choice> guess) {
    List<int[]> coordinates =
        Arrays.stream(text.substring(0, text.length() - 1).strip().split("][ ,]*+"))
            .map(list -> NUMBER.matcher(list).results().mapToInt(n -> scalars.ofDecimal(n.group())))
            .map(IntStream::toArray)
            .toList();
    // NTL writes no commas and no leading zeros. NumPy pads each row, and may start at either end.
    boolean evident =
        !text.contains(",")
            && coordinates.stream().allMatch(c -> c.length == 0 || c[c.length - 1] != 0)
            && coordinates.stream().anyMatch(c -> c.length < Math.max(scalars.size.r(), 2));
    boolean ntl = conventions.notation() == Notation.NTL;
    if (conventions.order() == ListOrder.UNSTATED && !ntl) {
      if (!evident) {
        throw ListOrder.doubt(ListOrder.ASCENDING);
      }
      guess.accept(Notation.NTL);
    }
    ListOrder order = ntl ? ListOrder.ASCENDING : conventions.order();
    return order.ascending(
        coordinates.stream().mapToInt(c -> scalars.code(order.ascending(c))).toArray());
  }
}
