package pcndb.tables.read;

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
      Stream.of("\\w[\\w^*]*( ?[-+] ?[\\w^*]+)+", "0x\\w+", "\\d+(, ?\\d+)+", "\\d+")
          .map(Pattern::compile)
          .toList();

  private Advice() {}

  /** Names the cell that looks most like a polynomial. */
  static String forColumns(List<String> headings, List<String> cells) {
    if (String.join(" ", headings).startsWith("d s a m")) {
      return EXAMPLE + "--columns n=s,polynomial=a --notation sobol";
    }
    int best = 0;
    StringBuilder roles = new StringBuilder();
    for (int i = 0; i < Math.min(headings.size(), cells.size()); i++) {
      best = shape(cells.get(i)) <= shape(cells.get(best)) ? i : best;
      String name = headings.get(i);
      roles.append(List.of("q", "p", "field").contains(name) ? name + "=" + (i + 1) + "," : "");
    }
    return EXAMPLE + "--columns " + roles + "polynomial=" + (best + 1);
  }

  /** Takes the longest stretch that looks like a polynomial, and the form of what precedes it. */
  static String forLine(String line, boolean onlyLine) {
    if (onlyLine && line.matches("[\\d,;\\s]+")) {
      return EXAMPLE + "--pattern '(?<polynomial>\\d+)' --notation integer, if each is a row";
    }
    if (shape(line) == SHAPES.size()) {
      return OPTIONS;
    }
    Pattern shape = SHAPES.get(shape(line));
    Comparator<MatchResult> byLength = Comparator.comparing(match -> match.group().length());
    String before =
        line.substring(0, shape.matcher(line).results().max(byLength).orElseThrow().start());
    String form =
        before.stripLeading().replaceAll("[^\\w\\s,:;=&]", ".").replaceAll("\\w+", "\\\\w+");
    return EXAMPLE
        + "--pattern '^\\s*%s(?<polynomial>%s)'"
            .formatted(form.replaceAll("\\s+", "\\\\s+"), shape);
  }

  private static int shape(String text) {
    boolean brief = text.length() <= MAX_LINE;
    return (int) SHAPES.stream().takeWhile(shape -> !(brief && shape.matcher(text).find())).count();
  }
}
