package pcndb.tables.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The end of a refusal: the options that describe a table, with an example made from the file. */
final class Advice {
  static final String OPTIONS =
      ". Say how to read the table with --columns or --pattern, and --n and --notation";

  private static final String EXAMPLE = OPTIONS + ", for example ";
  private static final int MAX_LINE = 500;
  // From the surest sign of a polynomial to the weakest: a sum, a prefix, a list, a number.
  private static final List<Pattern> SHAPES =
      Stream.of("[\\w^*]+(( ?\\+ ?| - )[\\w^*]+)+", "0x\\w+", "\\d+([, ] ?\\d+)+", "\\d+")
          .map(Pattern::compile)
          .toList();

  private Advice() {}

  /** Names the cell that looks most like a polynomial. */
  static String forColumns(List<String> headings, List<String> cells) {
    if (String.join(" ", headings).startsWith("d s a m")) {
      return EXAMPLE + "--columns n=s,polynomial=a --notation sobol";
    }
    List<Integer> ranks = new ArrayList<>();
    StringBuilder roles = new StringBuilder();
    for (int i = 0; i < Math.min(headings.size(), cells.size()); i++) {
      String name = Column.plain(headings.get(i));
      ranks.add(name.contains("poly") ? -1 : shape(cells.get(i)));
      roles.append(name.matches("[qp]|field") ? name + "=" + (i + 1) + "," : "");
      roles.append(name.matches("width|degree") ? "n=" + (i + 1) + "," : "");
    }
    int best = ranks.lastIndexOf(ranks.stream().min(Integer::compare).orElse(0));
    return EXAMPLE + "--columns " + roles + "polynomial=" + (best + 1);
  }

  /** Takes the longest stretch that looks like a polynomial, and the form of what precedes it. */
  static String forLine(String line, boolean onlyLine) {
    if (onlyLine && line.matches("[\\d,;\\s]+")) {
      return EXAMPLE + "--pattern '(?<polynomial>\\d+)' --notation integer, if each is a row";
    }
    if (shape(line) == SHAPES.size() || line.contains("0x")) {
      return line.contains("0x") ? EXAMPLE + "--pattern '(?<polynomial>0x\\w+)'" : OPTIONS;
    }
    Pattern shape = SHAPES.get(shape(line));
    Comparator<MatchResult> byLength = Comparator.comparing(match -> match.group().length());
    int start = shape.matcher(line).results().max(byLength).orElseThrow().start();
    String form = line.substring(0, start).stripLeading().replaceAll("[^\\w\\s,:;=&]", ".");
    form = form.replaceAll("\\w+", "\\\\w+").replaceAll("\\s+", "\\\\s+");
    return EXAMPLE + "--pattern '^\\s*" + form + "(?<polynomial>" + shape + ")'";
  }

  private static int shape(String text) {
    boolean brief = text.length() <= MAX_LINE;
    return (int) SHAPES.stream().takeWhile(shape -> !(brief && shape.matcher(text).find())).count();
  }
}
