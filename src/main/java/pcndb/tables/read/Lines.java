package pcndb.tables.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcndb.tables.syntax.Excerpt;

/** Numbered lines of bounded length, ended by LF, CRLF or CR, with a look ahead. */
final class Lines {
  static final int MAX_LENGTH = 1 << 21;
  private static final int MAX_ABOVE_TABLE = 100;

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

  /** The next line, or null at the end. */
  @Nullable Line next() throws IOException {
    return ahead.isEmpty() ? readLine() : ahead.remove(0);
  }

  /** The same, but a line that is too long goes to the sink as unreadable. */
  @Nullable Line next(Consumer<Entry> sink) throws IOException {
    Line line = next();
    for (; line != null && line.tooLong(); line = next()) {
      String reason = "the line is longer than the limit of " + MAX_LENGTH + " characters";
      sink.accept(new Entry.Unreadable(line.number(), reason));
    }
    return line;
  }

  /** The lines among which a table has to start, left unread. */
  List<Line> head() throws IOException {
    List<Line> head = new ArrayList<>();
    for (Line line;
        head.size() <= MAX_ABOVE_TABLE && (line = peek(head.size())) != null && !line.tooLong(); ) {
      head.add(line);
    }
    return head;
  }

  /** The line that {@link #next} would give after {@code skipped} others. */
  @Nullable Line peek(int skipped) throws IOException {
    while (ahead.size() <= skipped) {
      Line line = readLine();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(skipped);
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
    String plain =
        text.indexOf("\u001b") < 0 ? text.toString() : COLOUR.matcher(text).replaceAll("");
    return new Line(++count, plain, text.length() > MAX_LENGTH);
  }
}
