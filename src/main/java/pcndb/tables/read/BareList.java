package pcndb.tables.read;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;
import pcndb.tables.read.Lines.Line;
import pcndb.tables.syntax.Conventions;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.Radix;
import pcndb.tables.syntax.Typography;

/** Reads a file without a header: one polynomial to a line, among comments and titles. */
final class BareList {
  private static final Pattern COMMENT =
      Pattern.compile(
          "#(?![A-Z/0]++[!?]|N/A)|//|%(?!\\d++ ?=)|/\\*(?=[^*]{0,999}+\\*/ *$)|^ *+(?:-- |\\\\\\\\)");
  // Rulers, the ends of a list of rows, dates, and headings without a word, such as "n = 8".
  private static final Pattern LAYOUT =
      Pattern.compile(
          "[^\\p{L}\\p{N}\\ufffd]*+|\\\\hline|sep=.?|[\\p{L}_]\\w*+ *+:?= *+[\\[{(]"
              + "|\\d{4}-\\d\\d-\\d\\d|(?:(?i:n|m|d|deg|degree) ?= ?\\d++:?|\\d++:)|(?:GF|F)[_({]++[\\d^]++[)}]?:?");
  private static final Pattern INDEX = Pattern.compile("^\\d{1,9}+[.)]\\s++");
  private static final Pattern DEGREE =
      Pattern.compile("(?i)(?:n|m|d|deg|degree) *+=? *+(\\d{1,9}+) *+[:,;|\\t ]\\s*+(?=[^-+*^])");
  private static final Pattern NUMBER_FIRST =
      Pattern.compile("(\\d{1,9}+)(\\s*+[:|&,;]\\s*+|\\s++)(?=[^-+*^/−])(?!mod )");
  private static final Pattern NO_PLAIN_LIST = Pattern.compile("[\\p{L}\\[({\"]");
  // A word of three letters or more that is no function, variable, LaTeX command or hex number.
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\\\\\p{L}\\d])(?!\\p{XDigit}++\\b|(?:mod|alpha|beta|galois)\\b)"
              + "\\p{L}{3,}+(?!\\d*+(?:[(^*_]| ?:?=))");
  // Names alone, such as "d s a m_i" or "P(x)", but not the polynomial x.
  private static final Pattern NAMES =
      Pattern.compile("(?![xX]$|.*Z\\()(?:\\p{L}[\\w().]*+[,;|&\"\\h]*+)++");
  private static final Pattern PROSE = Pattern.compile("(?i)\\b(?:\\w*nomials|of|over|for|the)\\b");
  // What is left of "x^8 + 1" once its exponent has gone to the line above.
  private static final Pattern LOWERED = Pattern.compile("[\\p{L})] {2,}+[-+]");
  private static final Pattern DATA =
      Pattern.compile("[+^²³⁴-⁹]|\\d[,;] ?\\d|\\d\\s++\\d++\\s++\\d|\\b0[xb]\\p{XDigit}");
  private static final Pattern FIELD = Pattern.compile("\\b(?:GF\\(|F_\\{?)(\\d{1,10}+)");
  private static final Pattern END = Pattern.compile("(?<![,;\"\\h\\x00])[,;\"\\h\\x00]++$");
  private static final Pattern NEXT_TERM = Pattern.compile("\\s++[-+]\\s");

  private final Lines lines;
  private final PrimePower field;
  private final Consumer<Entry> sink;
  private final Conventions stated;
  private boolean started;
  private @Nullable Line title;

  BareList(Lines lines, PrimePower field, Conventions stated, Consumer<Entry> sink) {
    this.lines = lines;
    this.field = field;
    this.stated = stated;
    this.sink = sink;
  }

  void read() throws IOException {
    for (Line line = lines.next(sink); line != null; line = lines.next(sink)) {
      if (!line.isComment()) {
        read(line);
      }
    }
    if (!started) {
      sink.accept(new Entry.NoTable("no line holds a polynomial" + Advice.OPTIONS));
    }
  }

  private void read(Line line) throws IOException {
    Line below = lines.peek(0);
    if (line.text().matches("[\\d ]*+")
        && !line.text().isBlank()
        && below != null
        && LOWERED.matcher(below.text()).find()) {
      throw new InputException("on line " + line.number() + ", " + Typography.RAISED_EXPONENTS);
    }
    String whole = continued(line);
    String text = INDEX.matcher(trimmed(whole)).replaceFirst("");
    Matcher degree = DEGREE.matcher(text);
    boolean labelled = degree.lookingAt();
    String rest = labelled ? text.substring(degree.end()) : text;
    Matcher word = WORD.matcher(rest);
    if (LAYOUT.matcher(text).matches()) {
      requireOneField(line);
    } else if (word.find()) {
      readWords(line, rest, rest.substring(0, word.start()));
    } else if (NAMES.matcher(text).matches() && !isHexadecimal(text)) {
      readWords(line, rest, "");
    } else {
      started = true;
      // The separator at the end of the line tells whether a list goes on.
      String all = trimmed(wrapped(rest + (whole.stripTrailing().endsWith(",") ? "," : "")));
      sink.accept(labelled ? row(line, degree.group(1), all) : numbered(line, all));
    }
  }

  /** A first line "f" is a heading, unless the radix is given. */
  private boolean isHexadecimal(String name) {
    return name.matches("\\p{XDigit}+")
        && (started || stated.radix() == Radix.HEXADECIMAL || name.matches(".+\\d.*"));
  }

  /** If the title could be a header for this row, then the row is not one polynomial. */
  private void requireNoHeader(Line header, Line line, boolean degreeFirst) {
    for (char delimiter : "\t|;&, ".toCharArray()) {
      List<String> headings = Cells.split(header.text(), delimiter, true);
      List<String> cells = Cells.split(line.text(), delimiter, true);
      boolean prose = PROSE.matcher(header.text()).find();
      boolean fits =
          prose
              ? delimiter != Cells.BLANKS && cells.size() == headings.size()
              : cells.size() >= headings.size();
      if (fits
          && headings.stream().filter(name -> name.matches("\\D.*")).count() > 1
          && !(degreeFirst && !headings.get(0).matches("(?i)[pq]"))) {
        throw new InputException(
            "line %s, %s, may name columns that are not known; if it is a title, put # before it%s"
                .formatted(
                    header.number(),
                    Excerpt.of(String.join(" ", headings)),
                    Advice.forColumns(headings, cells)));
      }
    }
  }

  /** The line without its comment, joined to those that GAP's backslashes continue it on. */
  private String continued(Line line) throws IOException {
    StringBuilder text = new StringBuilder(withoutComment(line));
    for (Line more; endsWithOneBackslash(text) && (more = nextPart(text)) != null; lines.next()) {
      text.setLength(text.length() - 1);
      text.append(withoutComment(more));
    }
    return text.toString();
  }

  private static boolean endsWithOneBackslash(StringBuilder text) {
    int last = text.length() - 1;
    return last > 0 && text.charAt(last) == '\\' && text.charAt(last - 1) != '\\';
  }

  /** Magma breaks a long line beside an operator, and GAP breaks a list after a comma. */
  private String wrapped(String start) throws IOException {
    StringBuilder text = new StringBuilder(start);
    int depth = depth(start);
    for (Line more; !text.isEmpty() && (more = nextPart(text)) != null; ) {
      char last = text.charAt(text.length() - 1);
      boolean open = last == '+' || last == '-' || last == '*' || (last == ',' && depth > 0);
      if (more.text().isBlank()
          || !(open || NEXT_TERM.matcher(more.text()).lookingAt())
          || isSigned(start)) {
        break;
      }
      lines.next();
      String part = continued(more).strip();
      depth += depth(part);
      text.append(' ').append(part);
    }
    return text.toString();
  }

  private static boolean isSigned(String text) {
    return text.startsWith("- ") || text.startsWith("+ ");
  }

  private @Nullable Line nextPart(StringBuilder soFar) throws IOException {
    return soFar.length() > Lines.MAX_LENGTH ? null : lines.peek(0);
  }

  private static int depth(String text) {
    return text.chars().map(Typography::nesting).sum();
  }

  private static String withoutComment(Line line) {
    Matcher comment = COMMENT.matcher(line.text());
    return comment.find() ? line.text().substring(0, comment.start()) : line.text();
  }

  /** Without the quotes and empty cells that a spreadsheet or a program's source puts around it. */
  private static String trimmed(String line) {
    String text = Cells.trim(END.matcher(line).replaceFirst(""));
    return text.startsWith("\"") ? Cells.trim(text.substring(1)) : text;
  }

  /** A title is skipped, but what may be a row is never lost in silence. */
  private void readWords(Line line, String text, String beforeFirstWord) {
    boolean dataFirst = DATA.matcher(beforeFirstWord).find();
    if (dataFirst || (started && text.contains("+"))) {
      started = true;
      sink.accept(
          unreadable(line, "the line mixes a polynomial with words: put # before a remark"));
      return;
    }
    title = started ? title : line;
    requireOneField(line);
    if (DATA.matcher(text).find()
        || beforeFirstWord.chars().anyMatch(Character::isDigit)
        || !WORD.matcher(text).find()) {
      sink.accept(line.asTitle());
    }
  }

  private void requireOneField(Line line) {
    Matcher named = FIELD.matcher(line.text());
    if (named.find() && Long.parseLong(named.group(1)) % field.p() != 0) {
      throw new InputException(
          "line %s names another field than --q %s: put # before it, or give each field a file%s"
              .formatted(line.number(), field.q(), Advice.OPTIONS));
    }
  }

  /** A row that may start with its degree, as in "8: 8,6,5,4" or "3 x^3 + x + 1". */
  private Entry numbered(Line line, String text) {
    if (isSigned(text)) {
      return unreadable(
          line,
          "the sign that starts the line may be a bullet, or continue the line above: remove it,"
              + " join the lines, or write -x without a space");
    }
    Matcher first = NUMBER_FIRST.matcher(text);
    if (!first.lookingAt()) {
      return row(line, "", text);
    }
    String rest = text.substring(first.end());
    String separator = first.group(2);
    // The entries of one list are all separated alike.
    String mark = separator.isBlank() ? separator.substring(0, 1) : separator.strip();
    boolean alike =
        mark.equals(" ") ? !rest.contains(",") : rest.contains(mark) || rest.matches("\\d+");
    if (alike && !":|&".contains(mark) && !NO_PLAIN_LIST.matcher(rest).find()) {
      return row(line, "", text);
    }
    int number = Integer.parseInt(first.group(1));
    if (separator.equals(" ") && number < field.q() && !rest.matches("[\\d\\[].*")) {
      String choice = "write '%1$s*' for a coefficient, '%1$s:' for the degree".formatted(number);
      return number < 2
          ? row(line, "", text)
          : unreadable(line, "the first number is ambiguous: " + choice);
    }
    return row(line, first.group(1), rest.replaceFirst("^\"", ""));
  }

  private Entry row(Line line, String degree, String polynomial) {
    if (title != null) {
      requireNoHeader(title, line, !degree.isEmpty());
    }
    return new Entry.Row(line.number(), Header.BARE, List.of(degree, polynomial), line.text());
  }

  private static Entry unreadable(Line line, String reason) {
    return new Entry.Unreadable(line.number(), reason, line.text());
  }
}
