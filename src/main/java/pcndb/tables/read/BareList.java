package pcndb.tables.read;

import static pcndb.tables.syntax.Faults.fault;
import static pcndb.tables.syntax.Faults.require;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimePower;
import pcndb.tables.read.Lines.Line;
import pcndb.tables.syntax.Radix;
import pcndb.tables.syntax.Typography;

/** Reads a file without a header: one polynomial to a line, among comments and titles. */
final class BareList {
  private static final Pattern COMMENT =
      Pattern.compile(
          "#(?![A-Z/0]++[!?]|N/A)|//|%(?!\\d++ ?=)|/\\*(?=[^*]{0,999}+\\*/ *$)|^ *+(?:-- |\\\\\\\\)");
  // A number such as "2. ", and what a spreadsheet or a program's source puts around a row.
  private static final Pattern FRAME =
      Pattern.compile("^[\\h\"]*+(?:\\d{1,9}+[.)]\\s++)?|(?<![,;\"\\h\\x00])[,;\"\\h\\x00]++$");
  // Rulers, the ends of a list of rows, dates, and headings without a word, such as "n = 8".
  private static final Pattern LAYOUT =
      Pattern.compile(
          "[^\\p{L}\\p{N}\\ufffd]*+|\\\\hline|sep=.?|[\\p{L}_]\\w*+ *+:?= *+[\\[{(]"
              + "|\\d{4}-\\d\\d-\\d\\d|(?:(?i:n|m|d|deg|degree) ?= ?\\d++:?|\\d++:)|(?:GF|F)[_({]++[\\d^]++[)}]?:?");
  private static final Pattern DEGREE =
      Pattern.compile("(?i)(?:n|m|d|deg|degree) *+=? *+(\\d{1,9}+) *+[:,;|\\t ]\\s*+(?=[^-+*^])");
  private static final Pattern NUMBER_FIRST =
      Pattern.compile("(\\d{1,9}+)(\\s*+[:|&,;]\\s*+|\\s++)(?=[^-+*^/−])(?!mod )\"?(.*)");
  // The entries of one list are all separated alike: by blanks, or by the mark after the first.
  private static final Pattern ONE_LIST =
      Pattern.compile("\\d++(?: [-\\d\\s]*+| *+([,;\t])(?:[-\\d ]*+\\1[-\\d\\s,;]*+| *+\\d++))");
  // A word of three letters or more that is no function, variable, LaTeX command or hex number.
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\\\\\p{L}\\d])(?!\\p{XDigit}++\\b|(?:mod|alpha|beta|galois)\\b)"
              + "\\p{L}{3,}+(?!\\d*+(?:[(^*_]| ?:?=))");
  // Names alone, such as "d s a m_i" or "P(x)", but not the polynomial x.
  private static final Pattern NAMES =
      Pattern.compile("(?![xX]$|.*Z\\()(?:\\p{L}[\\w().]*+[,;|&\"\\h]*+)++");
  private static final Pattern COMMENTED_HEADER =
      Pattern.compile("(?i) *#+ *(?:[a-z]|deg|degree|bits|width|no|id|idx|index)[,;|\\h]++\\p{L}");
  private static final Pattern PROSE = Pattern.compile("(?i)\\b(?:\\w*nomials|of|over|for|the)\\b");
  private static final Pattern DATA =
      Pattern.compile("[+^²³⁴-⁹]|\\d[,;] ?\\d|\\d\\s++\\d++\\s++\\d|\\b0[xb]\\p{XDigit}");
  private static final Pattern RAISED = Pattern.compile(" *+\\d[\\d ]*+\n.*[\\p{L})] {2,}+[-+]");
  private static final Pattern FIELD = Pattern.compile("\\b(?:GF\\(|F_\\{?)(\\d{1,10}+)");
  private static final Pattern SECTION =
      Pattern.compile("(?i)\\W*+(?:n|deg|degree) ?=? ?(\\d{1,9}+)\\W*+");
  // After the constant term, a sign or a star is a mark.
  private static final Pattern OPERATOR_LAST =
      Pattern.compile("(?<![-+] ?\\d{1,9} ?)[-+]|(?<![-+ ]1| )\\*");
  private static final Pattern NEXT_TERM = Pattern.compile("\\s++[-+]\\s");

  private final PrimePower field;
  private final Optional<Integer> givenDegree;
  private final boolean hexadecimal;
  private final Consumer<Entry> sink;
  private boolean started;
  private @Nullable Line title;

  BareList(Description description, Consumer<Entry> sink) {
    this.field = description.field().orElseThrow();
    this.givenDegree = description.degree();
    this.hexadecimal = description.conventions().radix() == Radix.HEXADECIMAL;
    this.sink = sink;
  }

  void read(Lines lines) throws IOException {
    for (Line line; (line = lines.next(sink)) != null; ) {
      boolean raised = RAISED.matcher(line.text() + "\n" + lines.textAhead(0)).lookingAt();
      require(!raised, "on line %s, %s", line.number(), Typography.RAISED_EXPONENTS);
      if (!line.isComment()) {
        String text = lines.joined(line, COMMENT, BareList::goesOn);
        read(line, Cells.trim(FRAME.matcher(text).replaceAll("")));
      } else if (!started && COMMENTED_HEADER.matcher(line.text()).lookingAt()) {
        title = new Line(line.number(), line.text().replace("#", "").strip(), false);
      }
    }
    if (!started) {
      sink.accept(new Entry.NoTable("no line holds a polynomial" + Advice.OPTIONS));
    }
  }

  /** Magma breaks a long line beside an operator, and GAP breaks a list after a comma. */
  private static boolean goesOn(String text, String next) {
    boolean inList = text.endsWith(",") && text.chars().map(Typography::nesting).sum() > 0;
    boolean open = inList || OPERATOR_LAST.matcher(text).find(text.length() - 1);
    return (open || NEXT_TERM.matcher(next).lookingAt())
        && !(next.isBlank() || isSigned(text) || LAYOUT.matcher(text).matches())
        && (DEGREE.matcher(text).lookingAt() || !WORD.matcher(text).find());
  }

  private static boolean isSigned(String text) {
    return text.startsWith("- ") || text.startsWith("+ ");
  }

  private void read(Line line, String text) {
    Matcher degree = DEGREE.matcher(text);
    boolean labelled = degree.lookingAt();
    String rest = labelled ? text.substring(degree.end()) : text;
    Matcher word = WORD.matcher(rest);
    boolean worded = word.find();
    String lead = worded ? rest.substring(0, word.start()) : "";
    // A first line "f" is a heading, unless the radix is given.
    boolean named =
        NAMES.matcher(text).matches()
            && !text.matches(started || hexadecimal ? "\\p{XDigit}+" : "(?=.*\\d)\\p{XDigit}+");
    if (LAYOUT.matcher(text).matches()) {
      requireGivenPair(line);
    } else if (worded && (DATA.matcher(lead).find() || (started && rest.contains("+")))) {
      started = true;
      sink.accept(line.unreadable("the line mixes a polynomial with words: put # before a remark"));
    } else if (worded || named) {
      title = started ? title : line;
      requireGivenPair(line);
      // What may be a row is never lost in silence.
      if (!worded || DATA.matcher(rest).find() || lead.chars().anyMatch(Character::isDigit)) {
        sink.accept(line.asTitle());
      }
    } else {
      started = true;
      sink.accept(labelled ? row(line, degree.group(1), rest) : numbered(line, text));
    }
  }

  private void requireGivenPair(Line line) {
    Matcher named = FIELD.matcher(line.text());
    Matcher section = SECTION.matcher(line.text());
    String fault = "line %s names another %s than %s: put # before it, or split the file there%s";
    boolean sameField = !named.find() || Long.parseLong(named.group(1)) % field.p() == 0;
    require(sameField, fault, line.number(), "field", "--q", Advice.OPTIONS);
    if (section.matches() && givenDegree.isPresent()) {
      boolean sameDegree = Integer.parseInt(section.group(1)) == givenDegree.get();
      require(sameDegree, fault, line.number(), "degree", "--n", Advice.OPTIONS);
    }
  }

  /** A row that may start with its degree, as in "8: 8,6,5,4" or "3 x^3 + x + 1". */
  private Entry numbered(Line line, String text) {
    if (isSigned(text)) {
      return line.unreadable(
          "the sign may be a bullet, or continue the line above: remove it, join the lines, or write -x");
    }
    Matcher first = NUMBER_FIRST.matcher(text);
    if (!first.matches() || ONE_LIST.matcher(text).matches()) {
      return row(line, "", text);
    }
    int number = Integer.parseInt(first.group(1));
    if (first.group(2).equals(" ") && number < field.q() && !first.group(3).matches("[\\d\\[].*")) {
      String choice = "is ambiguous: write '%1$s*' for a coefficient, '%1$s:' for the degree";
      return number < 2
          ? row(line, "", text)
          : line.unreadable("the first number " + choice.formatted(number));
    }
    return row(line, first.group(1), first.group(3));
  }

  /** If the title could be a header for this line, then the line is not one polynomial. */
  private Entry row(Line line, String degree, String polynomial) {
    for (int i = 0; title != null && i < Cells.DELIMITERS.length(); i++) {
      char delimiter = Cells.DELIMITERS.charAt(i);
      List<String> headings = Cells.split(title.text(), delimiter, true);
      if (headings.stream()
              .filter(name -> !name.isEmpty() && !Character.isDigit(name.charAt(0)))
              .count()
          > 1) {
        List<String> cells = Cells.split(line.text(), delimiter, true);
        int extra = cells.size() - headings.size();
        boolean fits =
            PROSE.matcher(title.text()).find()
                ? extra == 0 && delimiter != Cells.BLANKS
                : extra >= 0;
        if (fits && (degree.isEmpty() || headings.get(0).matches("(?i)[pq]"))) {
          String cause = "line %s may name columns that are not known; if not, put // before it%s";
          throw fault(cause, title.number(), Advice.forColumns(headings, cells));
        }
      }
    }
    return new Entry.Row(line.number(), Header.BARE, List.of(degree, polynomial), line.text());
  }
}
