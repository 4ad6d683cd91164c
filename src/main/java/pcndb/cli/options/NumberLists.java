package pcndb.cli.options;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import pcndb.normal.FieldSize;
import pcndb.support.InputException;
import pcndb.support.TypedNumbers;
import pcndb.tables.syntax.Excerpt;

/** Reads lists of numbers and ranges, such as {@code 2,3,5..3^4}. */
public final class NumberLists {
  /** The most numbers, or pairs, that a list may stand for. */
  public static final int MAX_VALUES = 100_000;

  /** From first to last, inclusive. A single number is a range too. */
  public record Range(BigInteger first, BigInteger last) {}

  private NumberLists() {}

  /** The value of {@code --q}, refused if it has two readings. Nobody lists 2 and 3 as 2,003. */
  public static List<Range> sizes(String text) {
    return sizes(
        text.contains(",0") ? TypedNumbers.withoutGrouping(text) : text,
        readings -> {
          throw new InputException(readings);
        });
  }

  /** The value of {@code --q}. A single number has to be a prime power; the end of a range not. */
  public static List<Range> sizes(String text, Consumer<String> ambiguity) {
    return read("--q", text, ambiguity, list -> ranges("q", list, NumberLists::requirePrimePower));
  }

  /** A value of {@code --n} that may go beyond the limits of a search. */
  public static List<Range> degrees(String text, Consumer<String> ambiguity) {
    return read(
        "--n",
        text,
        ambiguity,
        list ->
            ranges(
                "n",
                list.replaceAll("(?<=^|,)(\\s*\\d+\\s*)-", "$1.."),
                NumberLists::requirePositive));
  }

  /** Every number in the ranges, rising. */
  public static SortedSet<BigInteger> values(String option, List<Range> ranges) {
    SortedSet<BigInteger> values = new TreeSet<>();
    for (Range range : ranges) {
      for (BigInteger k = range.first();
          k.compareTo(range.last()) <= 0;
          k = k.add(BigInteger.ONE)) {
        values.add(k);
        if (values.size() > MAX_VALUES) {
          throw new InputException(option + " spans more than " + MAX_VALUES + " numbers");
        }
      }
    }
    return values;
  }

  /**
   * A comma may part two numbers or the thousands of one. If only one reading is valid, it is
   * taken. If both are, {@code ambiguity} is told of them, and unless it throws the commas part
   * numbers.
   */
  private static List<Range> read(
      String option,
      String text,
      Consumer<String> ambiguity,
      Function<String, List<Range>> reader) {
    String joined = TypedNumbers.withoutGrouping(text);
    if (joined.equals(text)) {
      return reader.apply(text);
    }
    List<Range> parted;
    try {
      parted = reader.apply(text);
    } catch (InputException asList) {
      try {
        return reader.apply(joined);
      } catch (InputException asNumber) {
        throw new InputException(
            "%s %s: as a list, %s; with commas for thousands, %s"
                .formatted(option, Excerpt.of(text), asList.getMessage(), asNumber.getMessage()),
            asNumber);
      }
    }
    try {
      if (reader.apply(joined).equals(parted)) {
        return parted;
      }
    } catch (InputException asNumber) {
      return parted;
    }
    ambiguity.accept(
        "%s %s has two readings: write %s '%s' for the list, or %s %s"
            .formatted(option, text, option, text.replaceAll(",\\s*", ", "), option, joined));
    return parted;
  }

  private static List<Range> ranges(String name, String list, Consumer<BigInteger> requireSingle) {
    List<Range> ranges = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      String[] ends = item.split("\\.\\.", 2);
      BigInteger first = TypedNumbers.parse(name + " =", ends[0]);
      BigInteger last = TypedNumbers.parse(name + " =", ends[ends.length - 1]);
      if (ends.length == 1) {
        requireSingle.accept(first);
      } else if (first.compareTo(last) > 0) {
        throw new InputException("--" + name + " " + Excerpt.of(item) + " is an empty range");
      }
      ranges.add(new Range(first, last));
    }
    return ranges;
  }

  static void requireBounded(BigInteger q) {
    if (q.bitLength() > FieldSize.MAX_BITS) {
      throw new InputException("q is too large: it must be below 2^" + FieldSize.MAX_BITS);
    }
  }

  private static void requirePrimePower(BigInteger q) {
    requireBounded(q);
    if (FieldSize.ifPrimePower(q).isEmpty()) {
      throw new InputException("q = " + q + " is not a prime power");
    }
  }

  private static void requirePositive(BigInteger n) {
    if (n.signum() == 0) {
      throw new InputException("n = 0 is out of range: it must be at least 1");
    }
  }
}
