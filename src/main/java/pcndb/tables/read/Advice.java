package pcndb.tables.read;

import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The end of a refusal: the options that describe a table, with an example made from the file. */
final class Advice {
  static final String OPTIONS =
      ". Say how to read the table with --columns or --pattern, and --n and --notation";

  private static final int MAX_LINE = 2000;
  // From the surest sign of a polynomial to the weakest: a sum, a prefix, a list, a number.
  private static final List<String> SHAPES =
      List.of("\\w[\\w^*]*( ?[-+] ?[\\w^*]+)+", "0x\\w+", "\\d+(, ?\\d+)+", "\\d+");

  private Advice() {}

  /** Names the cell that looks most like a polynomial. */
  static String forColumns(List<String> headings, List<String> cells) {
    if (String.join(" ", headings).startsWith("d s a m")) {
      return example("--columns n=s,polynomial=a --notation sobol");
    }
    int best =
        IntStream.range(0, cells.size())
            .boxed()
            .min(Comparator.comparing((Integer i) -> shape(cells.get(i))).thenComparing(i -> -i))
            .orElse(headings.size() - 1);
    List<String> others =
        headings.stream().filter(h -> h.matches("(?i)q|p|field|n|degree")).toList();
    String roles =
        String.join("", others.stream().map(h -> Column.role(h) + "=" + h + ",").toList());
    return example("--columns " + roles + "polynomial=" + (best + 1));
  }

  /** For a file in which no table was found. */
  static String forLines(List<Lines.Line> head) {
    List<String> lines =
        head.stream().filter(line -> !line.isComment()).map(Lines.Line::text).toList();
    return lines.isEmpty() ? OPTIONS : forLine(lines.get(lines.size() / 2), lines.size() == 1);
  }

  /** Takes the longest stretch that looks like a polynomial, and the form of what precedes it. */
  static String forLine(String line, boolean onlyLine) {
    if (onlyLine && line.matches("[\\d,;\\s]+")) {
      return example("--pattern '(?<polynomial>\\d+)' --notation integer, if each number is a row");
    }
    if (shape(line) == SHAPES.size()) {
      return OPTIONS;
    }
    String shape = SHAPES.get(shape(line));
    MatchResult longest =
        Pattern.compile(shape)
            .matcher(line)
            .results()
            .reduce((a, b) -> a.group().length() > b.group().length() ? a : b)
            .orElseThrow();
    String before =
        line.substring(0, longest.start())
            .stripLeading()
            .replaceAll("[^\\w\\s,:;=&]", ".")
            .replaceAll("\\w+", "\\\\w+")
            .replaceAll("\\s+", "\\\\s+");
    return example("--pattern '^\\s*" + before + "(?<polynomial>" + shape + ")'");
  }

  private static int shape(String text) {
    return IntStream.range(0, text.length() > MAX_LINE ? 0 : SHAPES.size())
        .filter(i -> Pattern.compile(SHAPES.get(i)).matcher(text).find())
        .findFirst()
        .orElse(SHAPES.size());
  }

  private static String example(String options) {
    return OPTIONS + ", for example " + options;
  }
}
