package pcndb.tables.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcndb.tables.syntax.Excerpt;

/** Numbered lines of bounded length, ended by LF, CRLF or CR, with a look ahead. */
final class Lines {
  static final int MAX_LENGTH = 1 << 21;
  private static final int MAX_ABOVE_TABLE = 100;
  private static final int MAX_JOINED = 1000;

  // A spreadsheet's #VALUE! or #N/A in the first cell is a broken row, not a comment.
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(?:#(?!(?:[A-Z/0]++[!?]|N/A|#{3,}+)[,;\t])|//|```\\w*+\\s*+$)");

  // What a terminal's log keeps of coloured output.
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]{0,20}m");

  /** The text of a line that is too long is cut. */
  record Line(long number, String text, boolean tooLong) {
    /** Includes the code fence around a table that was copied from Markdown. */
    boolean isComment() {
      return COMMENT.matcher(text).lookingAt();
    }

    Entry unreadable(String reason) {
      return new Entry.Unreadable(number, reason, text);
    }

    Entry asTitle() {
      return new Entry.Skipped(number, "skipped as a title: " + Excerpt.of(text));
    }
  }

  private final Reader reader;
  private final List<Line> ahead = new ArrayList<>();
  private long count;
  private int previous;

  Lines(Reader reader) {
    this.reader = reader;
  }

  /** The next line, or null at the end. One that is too long goes to the sink as unreadable. */
  @Nullable Line next(Consumer<Entry> sink) throws IOException {
    for (; has(0) && ahead.get(0).tooLong(); skip(1)) {
      sink.accept(ahead.get(0).unreadable("the line is longer than " + MAX_LENGTH + " characters"));
    }
    return has(0) ? ahead.remove(0) : null;
  }

  /** The text of the line that comes after so many others, or "". */
  String textAhead(int others) throws IOException {
    return has(others) ? ahead.get(others).text() : "";
  }

  void skip(int lines) {
    ahead.subList(0, Math.min(lines, ahead.size())).clear();
  }

  /** The lines among which a table has to start, left unread. */
  List<Line> head() throws IOException {
    int size = 0;
    while (size <= MAX_ABOVE_TABLE && has(size) && !ahead.get(size).tooLong()) {
      size++;
    }
    return List.copyOf(ahead.subList(0, size));
  }

  /** The line and, after form feeds, those that go on with it. GAP's backslash joins lines too. */
  String joined(Line first, Pattern comment, BiPredicate<String, String> goesOn)
      throws IOException {
    String text = comment.split(first.text(), 2)[0].strip();
    for (int i = 0; i < MAX_JOINED && !text.isEmpty() && has(0); i++) {
      boolean broken = text.endsWith("\\") && !text.endsWith("\\\\");
      if (text.length() > MAX_LENGTH || !(broken || goesOn.test(text, textAhead(0)))) {
        break;
      }
      text = broken ? text.substring(0, text.length() - 1) : text + "\f";
      text += comment.split(ahead.remove(0).text(), 2)[0].stripTrailing();
    }
    return text;
  }

  private boolean has(int others) throws IOException {
    for (Line line; ahead.size() <= others && (line = readLine()) != null; ) {
      ahead.add(line);
    }
    return ahead.size() > others;
  }

  private @Nullable Line readLine() throws IOException {
    StringBuilder text = new StringBuilder();
    int c = reader.read();
    if (previous == '\r' && c == '\n') {
      c = reader.read();
    }
    if (c < 0) {
      return null;
    }
    for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
      // Joined files have byte-order marks inside, and DOS ends a file with Ctrl-Z.
      if (text.length() <= MAX_LENGTH && c != 0xFEFF && c != 0x1A) {
        text.append((char) c);
      }
    }
    previous = c;
    return new Line(++count, COLOUR.matcher(text).replaceAll(""), text.length() > MAX_LENGTH);
  }
}
