package pcndb.tables.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pcndb.tables.read.Lines.Line;

/** Reads CSV, TSV and their kin, finding the header and the delimiter by itself. */
final class DelimitedTable {
  private static final int MAX_HEADER_LENGTH = 4096;
  private static final int MAX_LINES_IN_RECORD = 20;
  private static final Pattern RULER = Pattern.compile("[-=+:,;|\"\\s\\h\\x00]*+|\\\\hline|sep=.?");
  private static final Pattern DIGIT_FIRST = Pattern.compile("[^\\p{L}\\d]*+\\d");
  private static final Pattern VALUE = Pattern.compile("[\\d+]|^(?!f$)(?:\\p{XDigit}++|x)$");

  /** Headings are its own header's only if the table has them. */
  private record Layout(Header header, char delimiter, boolean headed) {}

  private final Lines lines;
  private final Optional<Columns> columns;
  private final Function<List<String>, Optional<Header>> headers;
  private final Consumer<Entry> sink;

  DelimitedTable(
      Lines lines,
      Optional<Columns> columns,
      Function<List<String>, Optional<Header>> headers,
      Consumer<Entry> sink) {
    this.lines = lines;
    this.columns = columns;
    this.headers = headers;
    this.sink = sink;
  }

  /** Reads the table. If it finds no start, returns false and leaves the lines unread. */
  boolean read() throws IOException {
    List<Line> head = lines.head();
    List<Line> filled = head.stream().filter(DelimitedTable::isFilled).toList();
    Optional<Integer> width = columns.flatMap(Columns::width);
    for (Line line : width.isPresent() ? filled : head) {
      Optional<Layout> layout =
          width.isPresent()
              ? numbered(line, filled, width.get())
              : headerOf(line).filter(found -> fits(found, line, filled));
      if (layout.isPresent()) {
        for (Line title; (title = lines.next()) != null && title.number() < line.number(); ) {
          reportIfData(title, layout.get());
        }
        readRows(line, layout.get());
        return true;
      }
    }
    return false;
  }

  private static boolean isFilled(Line line) {
    return !line.isComment() && !RULER.matcher(line.text()).matches();
  }

  /** A title may hold the word "polynomial" too, but no row below it is as wide. */
  private boolean fits(Layout layout, Line line, List<Line> filled) {
    Header header = layout.header();
    boolean evident =
        columns.isEmpty()
            && (header.namesField() || header.has(Column.N) || !header.holdsPolynomials());
    return evident
        || filled.stream()
            .filter(row -> row.number() > line.number())
            .map(row -> cells(row.text(), layout.delimiter()).size() - header.headings().size())
            .anyMatch(extra -> extra == 0 || (extra > 0 && columns.isPresent()));
  }

  /** For columns given by position: the layout, if this line is a header or the first row. */
  private Optional<Layout> numbered(Line line, List<Line> filled, int width) {
    // Titles stand above and remarks below, so the middle line is the likeliest to be a row.
    String typical = filled.get(filled.size() / 2).text();
    for (char delimiter : "\t|;&, ".toCharArray()) {
      List<String> row = cells(typical, delimiter);
      if (row.size() < Math.max(width, delimiter == Cells.BLANKS ? 1 : 2)) {
        continue;
      }
      List<String> cells = cells(line.text(), delimiter);
      Optional<Header> header = headers.apply(cells);
      if (header.isPresent() && cells.size() <= row.size() && !holdsValues(header.get(), cells)) {
        Line next = filled.get(Math.min(filled.indexOf(line) + 1, filled.size() - 1));
        List<String> below = cells(next.text(), delimiter);
        if (below.size() >= width && holdsValues(header.get(), below)) {
          return Optional.of(new Layout(header.get(), delimiter, true));
        }
      }
      // Without a header, "5 5,2,0" and "5,1 0 1" may be cut at commas or at blanks.
      if ((delimiter == ',' && row.stream().anyMatch(cell -> cell.matches(".*\\d\\h+[\\w\\[(].*")))
          || (delimiter == Cells.BLANKS && row.size() > 1 && row.get(0).matches("\\w+,.*"))) {
        continue;
      }
      List<String> numbers = IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toList();
      return header
          .filter(found -> holdsValues(found, cells))
          .filter(found -> startsWithDigit(line.text()) || !startsWithDigit(typical))
          .flatMap(found -> headers.apply(numbers))
          .map(found -> new Layout(found, delimiter, false));
    }
    return Optional.empty();
  }

  private static boolean holdsValues(Header header, List<String> cells) {
    return VALUE.matcher(header.cell(cells, Column.POLYNOMIAL)).find()
        && cells.stream().anyMatch(cell -> startsWithDigit(cell) || cell.contains("+"));
  }

  /** A title is skipped, but a row must never be lost in silence. */
  private void reportIfData(Line line, Layout layout) {
    List<String> cells = cells(line.text(), layout.delimiter());
    if (line.isComment() || cells.stream().filter(cell -> !cell.isEmpty()).count() < 2) {
      return;
    }
    boolean number = cells.stream().anyMatch(cell -> cell.matches("[\\d !]+"));
    if (number && columns.isEmpty() && line.text().matches(".*[\\^*\\[+].*")) {
      sink.accept(new Entry.Unreadable(line.number(), "this row stands above the table's start"));
    } else if (columns.isPresent() && cells.stream().anyMatch(DelimitedTable::startsWithDigit)) {
      sink.accept(line.asTitle());
    }
  }

  private void readRows(Line first, Layout initial) throws IOException {
    Layout layout = initial;
    boolean byHeading = columns.flatMap(Columns::width).isEmpty();
    for (Line line = first; line != null; line = lines.next(sink)) {
      // Files joined with cat repeat their headers.
      Optional<Layout> changed =
          !byHeading || startsWithDigit(line.text()) || (columns.isPresent() && line.isComment())
              ? Optional.empty()
              : headerOf(line);
      if (changed.isPresent()) {
        layout = changed.get();
      } else if (isFilled(line) && !(initial.headed() && line.text().equals(first.text()))) {
        sink.accept(row(line, layout));
      }
    }
  }

  private Entry row(Line line, Layout layout) throws IOException {
    int width = layout.header().headings().size();
    List<String> cells = new ArrayList<>(split(line.text(), layout, width));
    if (cells.isEmpty() && !cells.addAll(continueQuoted(line.text(), layout, width))) {
      return new Entry.Unreadable(line.number(), "a quotation mark is not closed", line.text());
    }
    int found = cells.size();
    List<String> extra = cells.subList(Math.min(width, found), found);
    if (layout.headed() && layout.delimiter() == Cells.BLANKS && found > width) {
      // The last heading stands over all the rest, as it does over a list of numbers.
      cells.set(width - 1, cells.get(width - 1) + " " + String.join(" ", extra));
    } else if (layout.headed() && extra.stream().anyMatch(cell -> !cell.isEmpty())) {
      String reason = "the row has " + found + " cells, but the header has " + width;
      return new Entry.Unreadable(line.number(), reason, line.text());
    } else if (layout.delimiter() == Cells.BLANKS && found < width && line.text().contains(" - ")) {
      return new Entry.Unreadable(line.number(), "'-' may be a minus or a cell", line.text());
    }
    cells.addAll(Collections.nCopies(Math.max(0, width - found), ""));
    return new Entry.Row(line.number(), layout.header(), cells.subList(0, width), line.text());
  }

  /** Brackets count only where they have to: a remark may hold an unmatched one. */
  private List<String> split(String text, Layout layout, int width) {
    List<String> plain = Cells.split(text, layout.delimiter(), false);
    return plain.size() > width || layout.delimiter() == Cells.BLANKS
        ? cells(text, layout.delimiter())
        : plain;
  }

  /** For --columns, the first cell of a row of Markdown is the one after the first bar. */
  private List<String> cells(String text, char delimiter) {
    String row = columns.isPresent() ? text.replaceFirst("^\\h*\\|(.*)\\|\\h*$", "$1") : text;
    return Cells.split(row, delimiter, true);
  }

  /** Joins following lines to a cell that holds line breaks, if that gives one whole row. */
  private List<String> continueQuoted(String start, Layout layout, int width) throws IOException {
    StringBuilder record = new StringBuilder(start);
    for (int joined = 1; joined < MAX_LINES_IN_RECORD; joined++) {
      Line more = lines.peek(joined - 1);
      if (more == null || record.append('\n').append(more.text()).length() > Lines.MAX_LENGTH) {
        break;
      }
      List<String> cells = split(record.toString(), layout, width);
      if (cells.size() == width) {
        for (int i = 0; i < joined; i++) {
          lines.next();
        }
        return cells;
      }
    }
    return List.of();
  }

  private Optional<Layout> headerOf(Line line) {
    if (line.text().length() > MAX_HEADER_LENGTH) {
      return Optional.empty();
    }
    String text = line.text().replaceFirst("^\\s*#+", "");
    for (char delimiter : (columns.isPresent() ? ",;\t|& " : ",;\t|").toCharArray()) {
      List<String> headings = cells(text, delimiter);
      Optional<Header> header =
          headings.size() < 2 && delimiter != Cells.BLANKS
              ? Optional.empty()
              : headers.apply(headings);
      // Above a bare list, "# polynomial, primitive" is a comment and no header.
      if (header.isPresent()
          && (columns.isPresent() || header.get().namesField() || !line.isComment())) {
        return Optional.of(new Layout(header.get().withDistinctColumns(), delimiter, true));
      }
    }
    return Optional.empty();
  }

  private static boolean startsWithDigit(String text) {
    return DIGIT_FIRST.matcher(text).lookingAt();
  }
}
