package pcndb.tables.syntax;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pcndb.support.InputException;

/** NTL's forms other than a flat list: lists of coordinates, and hexadecimal in its own order. */
final class Ntl {
  private static final Pattern NESTED = Pattern.compile("\\[ ?(?:\\[[\\d ,]*+] ?,? ?)++]");
  private static final Pattern INNER = Pattern.compile("\\[([\\d ,]*+)]");
  private static final Pattern NUMBER = Pattern.compile("\\d++");
  private static final Pattern HEX_LIST = Pattern.compile("\\[(?:0x\\p{XDigit}++ ?)++]");

  private Ntl() {}

  /** The coefficients, if the text has one of these forms. */
  static Optional<int[]> read(
      String text, Scalars scalars, Conventions conventions, Consumer<Choice> guess) {
    if (NESTED.matcher(text).matches()) {
      int[] codes = nested(text, scalars, conventions);
      if (conventions.order() == ListOrder.UNSTATED && conventions.notation() != Notation.NTL) {
        guess.accept(Notation.NTL);
      }
      return Optional.of(codes);
    }
    if (!HEX_LIST.matcher(text).matches() || scalars.size.p() != 2) {
      return Optional.empty();
    }
    if (conventions.notation() != Notation.NTL) {
      throw new Doubt(
          "a list of hexadecimal numbers needs commas, unless it is NTL's, whose digits run backwards",
          Notation.NTL);
    }
    return Optional.of(
        Arrays.stream(text.substring(1, text.length() - 1).strip().split(" "))
            .mapToInt(hex -> code(bits(hex.substring(2)), scalars))
            .toArray());
  }

  /** The bits of a GF2X under HexOutput, whose first digit holds the four lowest. */
  static int[] bits(String digits) {
    LimitException.requireDegree(4L * (digits.length() - 1));
    if (digits.contains("x")) {
      throw new InputException("a space is missing in " + Excerpt.of(digits));
    }
    BigInteger value = new BigInteger(new StringBuilder(digits).reverse().toString(), 16);
    return IntStream.range(0, value.bitLength()).map(i -> value.testBit(i) ? 1 : 0).toArray();
  }

  private static int[] nested(String text, Scalars scalars, Conventions conventions) {
    List<int[]> coordinates =
        INNER.matcher(text).results().map(list -> residues(list.group(), scalars)).toList();
    // NTL writes no commas and no leading zeros. NumPy pads each row, and may start at either end.
    boolean evident =
        !text.contains(",")
            && coordinates.stream().allMatch(c -> c.length == 0 || c[c.length - 1] != 0)
            && coordinates.stream().anyMatch(c -> c.length < Math.max(scalars.size.r(), 2));
    boolean ntl = conventions.notation() == Notation.NTL;
    if (conventions.order() == ListOrder.UNSTATED && !ntl && !evident) {
      throw ListOrder.doubt(ListOrder.ASCENDING);
    }
    ListOrder order = ntl ? ListOrder.ASCENDING : conventions.order();
    return order.ascending(
        coordinates.stream().mapToInt(c -> code(order.ascending(c), scalars)).toArray());
  }

  private static int[] residues(String list, Scalars scalars) {
    return NUMBER.matcher(list).results().mapToInt(n -> scalars.ofDecimal(n.group())).toArray();
  }

  private static int code(int[] coordinates, Scalars scalars) {
    if (coordinates.length > scalars.size.r()) {
      throw new InputException(
          "a coefficient has %s coordinates, but those of F_%s have %s"
              .formatted(coordinates.length, scalars.size.q(), scalars.size.r()));
    }
    return scalars.code(coordinates);
  }
}
