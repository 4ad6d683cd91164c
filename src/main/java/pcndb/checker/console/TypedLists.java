package pcndb.checker.console;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.checker.CheckerException;
import pcndb.checker.Scope;
import pcndb.checker.algebra.Notation;
import pcndb.checker.algebra.Ring;
import pcndb.checker.verify.Coverage;

/** Numbers as people type them (343, 7^3, 2^31-1, 809,993), and lists of them and their ranges. */
public final class TypedLists {
  /** A whole run of digits and commas that has the form of 809,993. */
  private static final Pattern GROUPED =
      Pattern.compile("(?<![\\d*^])(?<!\\d,)[1-9]\\d{0,2}(?:,\\d{3}){1,20}(?!,?\\d)");

  /** Only a power takes a constant, which leaves 10-14 to mean a range. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(\\d{1,99})(?:\\s*(?:\\^|\\*\\*)\\s*(\\d{1,4})(?:\\s*([-+])\\s*(\\d{1,99}))?)?");

  private static final Pattern DASHED = Pattern.compile("\\s*(\\d+)\\s*-\\s*(\\d+)\\s*");

  private TypedLists() {}

  /** One number. Whatever is too large for a long becomes the largest. */
  public static long number(String option, String text) {
    return plain(ungrouped(text), option + " takes a number such as 343, 7^3 or 2^31-1");
  }

  public static List<Scope.Range> degrees(String list) {
    return list("--degrees", list, TypedLists::degreeRange);
  }

  public static List<Scope.Range> sizes(String list) {
    return list("--q", list, TypedLists::sizeRange);
  }

  private static Scope.Range degreeRange(String item) {
    Scope.Range range = range(item, "--degrees takes a list such as 6,10..14");
    if (range.min() < 2 || range.min() > range.max() || range.max() > Ring.MAX_DEGREE) {
      throw new CheckerException("--degrees: " + item + " is not a rising range within 2..1024");
    }
    return range;
  }

  private static Scope.Range sizeRange(String item) {
    Scope.Range range = range(item, "--q takes a list such as 2,3,5..7^3");
    if (range.min() > range.max()) {
      throw new CheckerException("--q: " + item + " is an empty range");
    }
    if (range.min() > Integer.MAX_VALUE) {
      throw new CheckerException("--q: " + item + " is beyond the limits of a certificate");
    }
    if (Coverage.primePowerFrom(range.min()) > range.max()) {
      String verb = range.min() == range.max() ? " is not a" : " holds no";
      throw new CheckerException("--q: " + item + verb + " prime power");
    }
    return range;
  }

  /** Commas may separate items or group digits. Exactly one of the two readings has to be valid. */
  private static List<Scope.Range> list(
      String option, String text, Function<String, Scope.Range> item) {
    String joined = ungrouped(text);
    if (joined.equals(text)) {
      return items(joined, item);
    }
    List<Scope.Range> separate;
    try {
      separate = items(text, item);
    } catch (CheckerException notAList) {
      return items(joined, item);
    }
    try {
      items(joined, item);
    } catch (CheckerException notANumber) {
      return separate;
    }
    if (text.matches(".*\\d,0.*")) {
      return items(joined, item); // Nobody means 7 and 9 by 7,009.
    }
    throw new CheckerException(
        "%s %s has two readings: write %s, or '%s' for the list"
            .formatted(option, text, joined, text.replaceAll(", *", ", ")));
  }

  private static List<Scope.Range> items(String text, Function<String, Scope.Range> item) {
    List<Scope.Range> ranges = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      ranges.add(item.apply(part.strip()));
    }
    return ranges;
  }

  private static Scope.Range range(String item, String expected) {
    Matcher dashed = DASHED.matcher(item);
    String[] ends = (dashed.matches() ? dashed.replaceAll("$1..$2") : item).split("\\.\\.", 2);
    return new Scope.Range(plain(ends[0], expected), plain(ends[ends.length - 1], expected));
  }

  private static long plain(String text, String expected) {
    Matcher number = NUMBER.matcher(text.strip());
    if (number.matches()) {
      int exponent = number.group(2) == null ? 1 : Integer.parseInt(number.group(2));
      BigInteger value = new BigInteger(number.group(1)).pow(exponent);
      if (number.group(3) != null) {
        value = value.add(new BigInteger(number.group(3) + number.group(4)));
      }
      if (value.signum() >= 0) {
        return value.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
      }
    }
    throw new CheckerException(expected + ", not '" + Notation.excerpt(text) + "'");
  }

  private static String ungrouped(String text) {
    return GROUPED.matcher(text).replaceAll(run -> run.group().replace(",", ""));
  }
}
