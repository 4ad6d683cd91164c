package pcndb.tables.read;

import static pcndb.tables.syntax.Faults.fault;
import static pcndb.tables.syntax.Faults.require;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import pcndb.support.Deadline;
import pcndb.support.UndecidedException;
import pcndb.tables.read.Lines.Line;
import pcndb.tables.syntax.Excerpt;

/** The value of --pattern: each match is a row, and the names of the groups are the roles. */
public final class RowPattern {
  private static final Pattern GROUP = Pattern.compile("\\(\\?<(\\p{Alpha}\\w*)>");
  private static final String NEEDS_GROUP = "--pattern needs a group (?<polynomial>...)";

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
      // An empty alternative matches at once, and a match knows which groups there really are.
      Pattern.compile("|" + regex).matcher("").replaceFirst("${" + String.join("}${", names) + "}");
    } catch (PatternSyntaxException e) {
      throw fault("--pattern is no regular expression: %s", e.getDescription());
    } catch (IllegalArgumentException e) {
      throw fault(NEEDS_GROUP);
    }
    require(header.holdsPolynomials(), NEEDS_GROUP);
  }

  void read(Lines lines, Consumer<Entry> sink) throws IOException {
    boolean any = false;
    for (Line line; (line = lines.next(sink)) != null; ) {
      // A pattern for "#define" has to see what would be a comment.
      if (!line.text().isBlank() && (!line.isComment() || pattern.pattern().contains("#"))) {
        try {
          any |= read(line, sink);
        } catch (UndecidedException e) {
          sink.accept(new Entry.OutOfTime(line.number()));
          return;
        } catch (StackOverflowError e) {
          throw fault(
              "line %s is too long for a pattern that repeats a group, as (a|b)+ does: write [ab]+",
              line.number());
        }
      }
    }
    if (!any) {
      sink.accept(new Entry.NoTable("--pattern matches no line, comments aside"));
    }
  }

  private boolean read(Line line, Consumer<Entry> sink) {
    // All matches come first, so that judging a row does not spend the pattern's budget.
    List<Entry> rows = new ArrayList<>();
    Matcher match = pattern.matcher(new Watched(line.text(), Deadline.after(budget)));
    while (match.find()) {
      if (match.end() > match.start()) {
        rows.add(
            header.row(line.number(), header.headings().stream().map(match::group), match.group()));
      }
    }
    Entry none = new Entry.Skipped(line.number(), "no match in " + Excerpt.of(line.text()));
    (rows.isEmpty() ? List.of(none) : rows).forEach(sink);
    return !rows.isEmpty();
  }

  /** A matcher cannot be interrupted, but the text that it reads can look at the clock. */
  private record Watched(String text, Deadline deadline) implements CharSequence {
    @Override
    public char charAt(int index) {
      if (deadline.expired()) {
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
