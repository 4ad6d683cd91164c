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
  private static final String GAP = "[\\s\\h\"]*+";
  private static final String COMMA = "[ \\f\\n\\u00a0\"]*+[,;|\\t]" + GAP;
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
              Pattern.compile(PAIR + "(\\[[^]]*+])(?:" + COMMA + "(\\[[^|]*]|[^|]*+).*)?"),
              "2 2 | [1, 1, 1] | [0, 1] | [3]"));

  // The name of the list, and the 0 that ends Lübeck's so that every row can have a comma.
  private static final Pattern FRAME = Pattern.compile(NAME + "|^[\\s\\h\",;]*+0" + GAP + "]");
  private static final Pattern BEGUN = Pattern.compile("[\\[(]" + GAP + "\\d|^\\d++ \\d++ ?\\|");
  private static final Pattern CLOSED = Pattern.compile("[\\])]" + GAP + "[\\])]\\W{0,200}+$");
  private static final Pattern COMMENT = Pattern.compile("#");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  boolean isPresent(Lines lines) throws IOException {
    for (int i = lines.head().size() - 1; i >= 0; i--) {
      if (start.matcher(lines.textAhead(i) + "\n" + lines.textAhead(i + 1)).lookingAt()) {
        return true;
      }
    }
    return false;
  }

  void read(Lines lines, Consumer<Entry> sink) throws IOException {
    boolean started = false;
    for (Line line; (line = lines.next(sink)) != null; ) {
      String text = line.isComment() ? "" : lines.joined(line, COMMENT, this::goesOn);
      // A spreadsheet leaves quotes behind, and semicolons or tabs for commas.
      text = text.replace("\"", "").replace(';', ',').replace('\t', ',');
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
        number += between.chars().filter(c -> c == '\f').count();
        var groups = IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group);
        sink.accept(header.row(number, groups, match.group()));
        number += match.group().chars().filter(c -> c == '\f').count();
        started = true;
      }
    }
  }

  private boolean goesOn(String text, String next) {
    return !header.has(Column.ELEMENT)
        && BEGUN.matcher(text).find()
        && !CLOSED.matcher(text).find(Math.max(0, text.length() - 200))
        && !start.matcher(next).lookingAt();
  }
}
