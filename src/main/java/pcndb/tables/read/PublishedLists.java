package pcndb.tables.read;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pcndb.tables.read.Lines.Line;
import pcndb.tables.syntax.Excerpt;

/**
 * A published layout without a header, whose rows may share a line or take many.
 *
 * @param start how a line begins that shows the layout
 * @param row a row, with one group for each heading
 */
record PublishedLists(Header header, Pattern start, Pattern row, String example) {
  // Quotes, semicolons and tabs are what a spreadsheet leaves behind.
  private static final String GAP = "[\\s\\h\"]*+";
  private static final String COMMA = "[ \\n\\u00a0\"]*+[,;|\\t]" + GAP;
  private static final String NAME = "[\\p{L}_]\\w{0,80}+" + GAP + ":?=";
  private static final String TRIPLE =
      "[\\[(]" + GAP + "(\\d++)" + COMMA + "(\\d++)" + COMMA + "[\\[(]";
  private static final String PAIR =
      "^[ \"]*+(\\d[\\d^]*+)\\h++(\\d++)" + COMMA + "(\\[[^]]*+])" + COMMA;

  /** F. Lübeck's and F. Hellwig's. */
  static final List<PublishedLists> ALL =
      List.of(
          new PublishedLists(
              Header.of(Header.Kind.LISTS, List.of("p", "n", "polynomial")),
              Pattern.compile(
                  "%1$s(?:%2$s%1$s)?(?:[\\[(]%1$s)?%3$s%1$s-?\\d++[ \"]*+[,;\t\\])]"
                      .formatted(GAP, NAME, TRIPLE)),
              Pattern.compile(TRIPLE + "([^\\[\\]()]*+)[\\])]" + GAP + "[\\])]"),
              "[2, 3, [1, 1, 0, 1]]"),
          new PublishedLists(
              Header.of(Header.Kind.LISTS, List.of("q", "n", "f", "w", "primes")),
              Pattern.compile(PAIR + "\\["),
              Pattern.compile(PAIR + "(\\[[^]]*+])(?:" + COMMA + "(\\[[^|\t\"]*]|[^|;\t\"]*+).*)?"),
              "2 2 | [1, 1, 1] | [0, 1] | [3]"));

  // The name of the list, and the 0 that ends Lübeck's so that every row can have a comma.
  private static final Pattern FRAME = Pattern.compile(NAME + "|^[\\s\\h\",;]*+0" + GAP + "]");
  private static final Pattern BEGUN = Pattern.compile("[\\[(]" + GAP + "\\d|^\\d++ \\d++ ?\\|");
  private static final Pattern CLOSED = Pattern.compile("[\\])]" + GAP + "[\\])]\\W{0,200}+$");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  boolean isPresent(Lines lines) throws IOException {
    List<Line> head = lines.head();
    return IntStream.range(0, head.size())
        .mapToObj(
            i -> head.get(i).text() + "\n" + (i + 1 < head.size() ? head.get(i + 1).text() : ""))
        .anyMatch(text -> start.matcher(text).lookingAt());
  }

  void read(Lines lines, Consumer<Entry> sink) throws IOException {
    boolean started = false;
    for (Line line = lines.next(sink); line != null; line = lines.next(sink)) {
      String text = line.isComment() ? "" : joined(line, lines);
      long number = line.number();
      Matcher match = row.matcher(text);
      for (int at = 0; at < text.length(); at = match.end()) {
        boolean found = match.find();
        String between = text.substring(at, found ? match.start() : text.length());
        // A title is skipped, but a broken row must never be lost in silence.
        if ((started ? DIGIT : BEGUN).matcher(FRAME.matcher(between).replaceAll("")).find()) {
          String reason = Excerpt.of(between.strip()) + " is not a row such as " + example;
          sink.accept(new Entry.Unreadable(number, reason, between));
        }
        if (!found) {
          break;
        }
        number += between.chars().filter(c -> c == '\n').count();
        sink.accept(new Entry.Row(number, header, cells(match), match.group()));
        number += match.group().chars().filter(c -> c == '\n').count();
        started = true;
      }
    }
  }

  private List<String> cells(Matcher match) {
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(match::group)
        .map(cell -> cell == null ? "" : cell.replace("\"", "").replaceAll("[;\\t]", ",").strip())
        .toList();
  }

  /** The line, with those that follow while it stops within a triple. */
  private String joined(Line first, Lines lines) throws IOException {
    String part = first.text().replaceFirst("#.*", "");
    StringBuilder text = new StringBuilder(part);
    boolean open = !header.has(Column.ELEMENT) && BEGUN.matcher(part).find();
    for (Line more;
        open && text.length() < Lines.MAX_LENGTH && (more = lines.peek(0)) != null;
        lines.next()) {
      int end = text.length();
      if (CLOSED.matcher(text).region(Math.max(0, end - 200), end).find()
          || start.matcher(more.text()).lookingAt()) {
        break;
      }
      boolean continued = text.charAt(end - 1) == '\\';
      text.replace(continued ? end - 1 : end, end, continued ? "" : "\n");
      text.append(more.text().replaceFirst("#.*", ""));
    }
    return text.toString();
  }
}
