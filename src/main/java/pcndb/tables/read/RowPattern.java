package pcndb.tables.read;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;
import pcndb.tables.read.Lines.Line;
import pcndb.tables.syntax.Excerpt;

/** The value of --pattern: each match is a row, and the names of the groups are the roles. */
public final class RowPattern implements Description.Layout {
  private static final Pattern GROUP = Pattern.compile("\\(\\?<(\\p{Alpha}\\w*)>");

  private final Pattern pattern;
  private final Header header;
  private final Duration budget;

  /** The budget is for one line. Python's (?P&lt;name&gt;…) is understood too. */
  public RowPattern(String typed, Duration budget) {
    String regex = typed.replace("(?P<", "(?<");
    List<String> names = GROUP.matcher(regex).results().map(group -> group.group(1)).toList();
    names.forEach(Column::role);
    this.header = Header.of(Header.Kind.PATTERN, names).withDistinctColumns();
    this.budget = budget;
    try {
      this.pattern = Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new InputException("--pattern is no regular expression: " + e.getDescription(), e);
    }
    try {
      // An empty alternative matches at once, and a match knows which groups there really are.
      Pattern.compile("|" + regex).matcher("").replaceFirst("${" + String.join("}${", names) + "}");
    } catch (IllegalArgumentException e) {
      throw new InputException("--pattern needs a group such as (?<polynomial>...)", e);
    }
    if (!header.holdsPolynomials()) {
      throw new InputException("--pattern needs a group for the polynomial: (?<polynomial>...)");
    }
  }

  void read(Lines lines, Consumer<Entry> sink) throws IOException {
    boolean any = false;
    for (Line line = lines.next(sink); line != null; line = lines.next(sink)) {
      // A pattern for "#define" has to see what would be a comment.
      if (line.text().isBlank() || (line.isComment() && !pattern.pattern().contains("#"))) {
        continue;
      }
      boolean matched = false;
      Matcher match = pattern.matcher(new Watched(line.text(), Deadline.after(budget)));
      try {
        while (match.find()) {
          if (match.end() > match.start()) {
            matched = true;
            sink.accept(new Entry.Row(line.number(), header, cells(match), match.group()));
          }
        }
      } catch (UndecidedException e) {
        sink.accept(new Entry.OutOfTime(line.number()));
        return;
      } catch (StackOverflowError e) {
        throw new InputException(
            "line "
                + line.number()
                + " is too long for the pattern: repeat a class, as in [0-9,]+");
      }
      if (!matched) {
        sink.accept(new Entry.Skipped(line.number(), "no match in " + Excerpt.of(line.text())));
      }
      any |= matched;
    }
    if (!any) {
      sink.accept(new Entry.NoTable("--pattern matches no line, comments aside"));
    }
  }

  private List<String> cells(Matcher match) {
    return header.headings().stream()
        .map(match::group)
        .map(g -> g == null ? "" : Cells.trim(g))
        .toList();
  }

  /** A matcher cannot be interrupted, but the text that it reads can look at the clock. */
  private static final class Watched implements CharSequence {
    private final String text;
    private final Deadline deadline;
    private int reads;

    Watched(String text, Deadline deadline) {
      this.text = text;
      this.deadline = deadline;
    }

    @Override
    public char charAt(int index) {
      if ((++reads & 0xFFFF) == 0 && deadline.expired()) {
        throw new UndecidedException("the time budget ran out");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
