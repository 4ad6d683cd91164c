package pcndb.tables.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pcndb.tables.read.Lines.Line;

/** Reads CSV, TSV and their kin, finding the header and the delimiter by itself. */
final class DelimitedTable {
  private static final int MAX_HEADER_LENGTH = 4096;
  private static final int MAX_LINES_IN_RECORD = 20;
  private static final Pattern RULER = Pattern.compile("[-=+:,;|\"\\s\\h\\x00]*+|\\\\hline|sep=.?");
  private static final Pattern DIGIT_FIRST = Pattern.compile("[^\\p{L}\\d]*+\\d");
  private static final Pattern VALUE = Pattern.compile("[\\d+]|^(?:\\p{XDigit}++|x)$");
  private static final Pattern SUM = Pattern.compile("[^(]*?(?:\\bx|\\^\\{?\\d++}?) ?\\+|0x\\w");
  private static final Pattern OPERATOR = Pattern.compile("[+*^²³\\[]");
  private static final Pattern TWO_VALUES = Pattern.compile("\\w\\h++[\\d\\[(]|\\d\\h++\\w");
  private static final Pattern MARGIN = Pattern.compile("^\\s*+#++");
  private static final Pattern MARKDOWN = Pattern.compile("^\\h*+\\|(.*)\\|\\h*+$");

  private record Layout(Header header, char delimiter) {}

  private final Function<List<String>, Optional<Header>> headers;
  private final boolean described;
  private final int positions;

  DelimitedTable(Optional<Columns> columns, Function<List<String>, Optional<Header>> headers) {
    this.headers = headers;
    this.described = columns.isPresent();
    this.positions = columns.map(Columns::width).orElse(0);
  }

  /** Reads the table. If it finds no start, returns false and leaves the lines unread. */
  boolean read(Lines lines, Consumer<Entry> sink) throws IOException {
    List<Line> filled = lines.head().stream().filter(DelimitedTable::isFilled).toList();
    for (Line first : positions > 0 ? filled : lines.head()) {
      Optional<Layout> layout =
          positions > 0
              ? numbered(first, filled)
              : headerOf(first).filter(found -> fits(found, first, filled));
      if (layout.isPresent()) {
        readFrom(first, layout.get(), lines, sink);
        return true;
      }
    }
    return false;
  }

  private void readFrom(Line first, Layout start, Lines lines, Consumer<Entry> sink)
      throws IOException {
    Layout layout = start;
    for (Line line; (line = lines.next(sink)) != null; ) {
      // Files joined with cat repeat their headers.
      Optional<Layout> changed = laterHeader(line, layout);
      if (line.number() < first.number()) {
        reportIfData(line, layout, sink);
      } else if (changed.isPresent()) {
        layout = changed.get();
      } else if (isFilled(line) && (positions > 0 || line.number() > first.number())) {
        sink.accept(row(line, layout, lines));
      }
    }
  }

  /** A row, with or without a polynomial, may have a cell such as F or "no polynomial". */
  private Optional<Layout> laterHeader(Line line, Layout layout) {
    if (positions > 0 || startsWithDigit(line.text()) || (described && line.isComment())) {
      return Optional.empty();
    }
    Header old = layout.header();
    Predicate<String> known =
        name -> Column.headed(name).isPresent() || old.headings().contains(name);
    String cell = old.cell(cells(line.text(), layout.delimiter()), Column.POLYNOMIAL);
    if (!old.holdsPolynomials() || (!cell.isEmpty() && known.test(cell))) {
      return headerOf(line);
    }
    return VALUE.matcher(cell).find()
        ? Optional.empty()
        : headerOf(line).filter(found -> found.header().cannotBeRow(known));
  }

  private static boolean isFilled(Line line) {
    return !line.isComment() && !RULER.matcher(line.text()).matches();
  }

  private Optional<Layout> headerOf(Line line) {
    String text =
        line.text().length() > MAX_HEADER_LENGTH
            ? ""
            : MARGIN.matcher(line.text()).replaceFirst("");
    for (char delimiter : (described ? Cells.DELIMITERS : ",;\t|").toCharArray()) {
      List<String> headings = cells(text, delimiter);
      Optional<Header> header =
          headings.size() > 1 || delimiter == Cells.BLANKS
              ? headers.apply(headings)
              : Optional.empty();
      // Above a bare list, "# polynomial, primitive" is a comment and no header.
      if (header.isPresent() && (described || header.get().namesField() || !line.isComment())) {
        return Optional.of(new Layout(header.get().withDistinctColumns(), delimiter));
      }
    }
    return Optional.empty();
  }

  /** A row or a title may say "polynomial" too. But no heading is a sum, and no title as wide. */
  private boolean fits(Layout layout, Line line, List<Line> filled) {
    Header header = layout.header();
    if (!described && header.headings().stream().anyMatch(name -> SUM.matcher(name).lookingAt())) {
      return false;
    }
    return (!described && (header.namesField() || header.has(Column.N)))
        || filled.stream()
            .filter(row -> row.number() > line.number())
            .map(row -> cells(row.text(), layout.delimiter()).size() - header.headings().size())
            .anyMatch(extra -> extra == 0 || (extra > 0 && described));
  }

  /** For columns given by position: the layout, if this line is the first row. */
  private Optional<Layout> numbered(Line line, List<Line> filled) {
    // Titles stand above and remarks below, so the middle line is the likeliest to be a row.
    String typical = filled.get(filled.size() / 2).text();
    String top = filled.get(0).text();
    for (char delimiter : Cells.DELIMITERS.toCharArray()) {
      List<String> row = cells(typical, delimiter);
      // Unless a header shows it, "5 5,2,0" and "5,1 0 1" may be cut at commas or at blanks.
      boolean shown =
          top.chars().noneMatch(Character::isDigit) && cells(top, delimiter).size() == row.size();
      boolean doubtful =
          delimiter == ','
              ? row.stream().anyMatch(TWO_VALUES.asPredicate())
              : delimiter == Cells.BLANKS && row.size() > 1 && row.get(0).matches("\\w+,.*");
      if (row.size() >= Math.max(positions, delimiter == Cells.BLANKS ? 1 : 2)
          && (shown || !doubtful)) {
        List<String> cells = cells(line.text(), delimiter);
        return headers
            .apply(IntStream.rangeClosed(1, positions).mapToObj(String::valueOf).toList())
            .filter(header -> VALUE.matcher(header.cell(cells, Column.POLYNOMIAL)).find())
            .filter(header -> cells.stream().anyMatch(c -> startsWithDigit(c) || c.contains("+")))
            .filter(header -> startsWithDigit(line.text()) || !startsWithDigit(typical))
            .map(header -> new Layout(header, delimiter));
      }
    }
    return Optional.empty();
  }

  /** A title is skipped, but a row must never be lost in silence. */
  private void reportIfData(Line line, Layout layout, Consumer<Entry> sink) {
    List<String> cells =
        cells(line.text(), layout.delimiter()).stream().filter(c -> !c.isEmpty()).toList();
    if (!line.isComment()
        && cells.size() > 1
        && cells.stream().anyMatch(DelimitedTable::startsWithDigit)) {
      boolean row =
          !described && OPERATOR.matcher(line.text()).find() && cells.get(0).matches("[\\d !]+");
      sink.accept(
          row ? line.unreadable("this row stands above the table's start") : line.asTitle());
    }
  }

  private Entry row(Line line, Layout layout, Lines lines) throws IOException {
    int width = layout.header().headings().size();
    boolean blanks = layout.delimiter() == Cells.BLANKS;
    List<String> cells = new ArrayList<>(record(line.text(), layout, lines));
    int found = cells.size();
    if (found == 0) {
      return line.unreadable("a quotation mark is not closed");
    }
    if (blanks && hasDoubtfulBlank(line, layout.header(), cells)) {
      return line.unreadable(
          "a blank may stand within a polynomial or between two cells: put each polynomial in double quotes");
    }
    String extra =
        positions > 0 || found <= width ? "" : String.join(" ", cells.subList(width, found));
    if (!extra.isBlank()) {
      if (!blanks) {
        return line.unreadable("the row has " + found + " cells, but the header has " + width);
      }
      // The last heading stands over all the rest, as it does over a list of numbers.
      cells.set(width - 1, cells.get(width - 1) + " " + extra);
    }
    cells.addAll(Collections.nCopies(Math.max(0, width - found), ""));
    return new Entry.Row(line.number(), layout.header(), cells.subList(0, width), line.text());
  }

  /** Only quotes or a header with as many cells show what "5 - 7" or "x^2+2 x -1" is. */
  private boolean hasDoubtfulBlank(Line line, Header header, List<String> cells) {
    int width = header.headings().size();
    if (Cells.startsAgain(header.cell(cells, Column.POLYNOMIAL))) {
      return true;
    }
    if (cells.size() <= width) {
      return cells.size() < width && line.text().contains(" - ");
    }
    List<Integer> places = header.placesOfPolynomials();
    // The last heading takes all the rest. Without a header, only the named columns are known.
    int last = positions > 0 ? width : width - 1;
    for (int place = 0; place < last && place <= Collections.max(places); place++) {
      String cell = cells.get(place);
      String rest = String.join(" ", cells.subList(place + 1, cells.size()));
      boolean matters = places.contains(place) || (positions == 0 && cell.contains("+"));
      // A cut before a neighbouring polynomial shows at the end of that one.
      boolean bounded = places.contains(place + 1) && place + 1 < last && !rest.matches("[-−].*");
      if (matters && !bounded && !line.text().contains(cell + '"') && Cells.mayGoOn(cell, rest)) {
        return true;
      }
    }
    return false;
  }

  /** The cells. Lines are joined to a cell that holds line breaks, if that gives one whole row. */
  private List<String> record(String start, Layout layout, Lines lines) throws IOException {
    int width = layout.header().headings().size();
    String text = start;
    for (int joined = 0;
        joined < MAX_LINES_IN_RECORD && text.length() <= Lines.MAX_LENGTH;
        joined++) {
      // Brackets count only where they have to: a remark may hold an unmatched one.
      List<String> cells = Cells.split(text, layout.delimiter(), false);
      if (cells.size() > width || layout.delimiter() == Cells.BLANKS) {
        cells = cells(text, layout.delimiter());
      }
      if (joined == 0 ? !cells.isEmpty() : cells.size() == width) {
        lines.skip(joined);
        return cells;
      }
      text += "\n" + lines.textAhead(joined);
    }
    return List.of();
  }

  /** For --columns, the first cell of a row of Markdown is the one after the first bar. */
  private List<String> cells(String text, char delimiter) {
    return Cells.split(
        described ? MARKDOWN.matcher(text).replaceFirst("$1") : text, delimiter, true);
  }

  private static boolean startsWithDigit(String text) {
    return DIGIT_FIRST.matcher(text).lookingAt();
  }
}
