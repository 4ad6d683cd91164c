package pcndb.tables.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pcndb.support.InputException;
import pcndb.tables.syntax.Conventions;
import pcndb.tables.syntax.Doubt;
import pcndb.tables.syntax.Excerpt;
import pcndb.tables.syntax.LimitException;
import pcndb.tables.syntax.Radix;

/**
 * Gives a file one reading, or refuses it once. It holds the rows back and reads them on trial:
 * first to collect what their looks suggest, then to see that none of them speaks against that.
 */
public final class Survey implements Consumer<Entry> {
  private static final int MAX_ENTRIES = 100_000;
  private static final int MAX_CHARACTERS = 1 << 24;
  private static final Pattern LIKE_ELEMENT = Pattern.compile("[\\[,+xX]|\\p{L}[\\^*]|\\d \\d");

  private final BiConsumer<Entry, ClaimParser> sink;
  private final List<Entry> held = new ArrayList<>();
  private final Set<Header> described = new HashSet<>();
  private ClaimParser parser;
  private long characters;
  private boolean finished;
  private boolean refused;

  /** The sink gets each entry in order, with the parser for it. */
  public Survey(ClaimParser parser, BiConsumer<Entry, ClaimParser> sink) {
    this.parser = parser;
    this.sink = sink;
  }

  @Override
  public void accept(Entry entry) {
    if (!finished) {
      if (entry instanceof Entry.NoTable
          || (entry instanceof Entry.Unreadable f && f.line() == 0)) {
        held.clear();
      }
      held.add(entry);
      characters += textOf(entry).length();
      if (held.size() >= MAX_ENTRIES || characters >= MAX_CHARACTERS) {
        finish();
      }
    } else if (!refused) {
      if (entry instanceof Entry.Row row && !described.contains(row.header())) {
        describe(row);
      }
      sink.accept(entry, parser);
    }
  }

  /** Hands on what is still held, or the refusal. Call it at the end of the file. */
  public void finish() {
    if (finished) {
      return;
    }
    finished = true;
    Trial trial = new Trial();
    if (!trial.guesses.equals(Conventions.UNSTATED)) {
      parser = parser.following(trial.guesses);
      trial = new Trial();
    }
    Optional<String> refusal = trial.refusal();
    refused = refusal.isPresent();
    refusal.ifPresent(reason -> sink.accept(new Entry.Unreadable(0, reason), parser));
    held.forEach(this);
    held.clear();
  }

  private void describe(Entry.Row row) {
    Header header = row.header();
    try {
      sink.accept(
          header.holdsPolynomials()
              ? new Entry.Layout(
                  parser.reading(header), "line " + row.line() + " is " + parser.parse(row).text())
              : new Entry.Layout("counts, under " + String.join(", ", header.headings()), ""),
          parser);
      described.add(header);
    } catch (InputException unreadable) {
      // A later row will do.
    }
  }

  private static String textOf(Entry entry) {
    return entry instanceof Entry.Row row
        ? row.text()
        : entry instanceof Entry.Unreadable f ? f.text() : "";
  }

  /** What comes of reading the held rows with the present parser. */
  private final class Trial {
    private final List<Entry.Row> rows = new ArrayList<>();
    private final List<Entry.Unreadable> unreadable = new ArrayList<>();
    private final List<Entry.Unreadable> doubtful = new ArrayList<>();
    private final List<Entry.Unreadable> misdescribed = new ArrayList<>();
    private Conventions guesses = Conventions.UNSTATED;
    private int count;
    private int defineTheirField;

    Trial() {
      for (Entry entry : held) {
        if (entry instanceof Entry.Row row) {
          count++;
          read(row);
        } else if (entry instanceof Entry.Unreadable fault && fault.line() > 0) {
          count++;
          unreadable.add(fault);
        }
      }
    }

    private void read(Entry.Row row) {
      try {
        if (row.header().holdsPolynomials()) {
          rows.add(row);
          Claim claim = parser.parse(row);
          // By itself 95 looks decimal, but not below 8E.
          boolean hexadecimal = claim.guesses().radix() == Radix.HEXADECIMAL;
          guesses = hexadecimal ? claim.guesses().or(guesses) : guesses.or(claim.guesses());
          claim.misdescription().ifPresent(why -> misdescribed.add(fault(row, why)));
          defineTheirField += claim.definesItsField() ? 1 : 0;
        }
      } catch (LimitException e) {
        // Its size says nothing against the reading.
      } catch (InputException e) {
        unreadable.add(fault(row, String.valueOf(e.getMessage())));
        doubtful.addAll(
            e instanceof Doubt ? List.of(unreadable.get(unreadable.size() - 1)) : List.of());
      }
    }

    private Entry.Unreadable fault(Entry.Row row, String reason) {
      return new Entry.Unreadable(row.line(), reason, row.text());
    }

    Optional<String> refusal() {
      boolean recognised = rows.stream().anyMatch(row -> row.header().kind == Header.Kind.HEADINGS);
      if (recognised
          && isIn(Column.ELEMENT, ".")
          && !isIn(Column.ELEMENT, LIKE_ELEMENT.pattern())
          && rows.stream()
              .noneMatch(
                  row -> row.header().cell(row.header().headings(), Column.ELEMENT).length() > 1)) {
        return because(
            "the column w may hold the element (--columns element=w) or a word size", "");
      }
      if (recognised && defineTheirField == count && parser.description.field().isEmpty()) {
        return because("q may be the size of the field that each polynomial defines: give --q", "");
      }
      if (isIn(Column.POLYNOMIAL, "\\bZ\\(") && isIn(Column.POLYNOMIAL, "\\bz\\d")) {
        return because(
            "among GAP's Z(q), z2 is a square, but in Sage a generator: write Z(q)^2", "");
      }
      if (!doubtful.isEmpty() && !guesses.equals(Conventions.UNSTATED)) {
        return because("its rows do not all fit " + guesses, doubtful);
      }
      int many = 1 + count / 5;
      if (unreadable.size() > many || (unreadable.size() == count && count > 0)) {
        return because(unreadable.size() + " of " + count + " rows cannot be read", unreadable);
      }
      return misdescribed.size() > many
          ? because(
              misdescribed.size() + " of " + count + " rows misdescribe themselves", misdescribed)
          : Optional.empty();
    }

    private boolean isIn(Column column, String regex) {
      return rows.stream()
          .map(row -> row.cell(column))
          .anyMatch(Pattern.compile(regex).asPredicate());
    }

    private Optional<String> because(String cause, List<Entry.Unreadable> faults) {
      Entry.Unreadable first = faults.get(0);
      return because(cause + "; on line " + first.line() + ", " + first.reason(), first.text());
    }

    private Optional<String> because(String cause, String line) {
      String advice = Advice.forLine(line, count == 1);
      if (parser.description.layout().isPresent()) {
        advice = ". Check the options that describe it: --columns or --pattern, --n and --notation";
      } else if (!rows.isEmpty() && rows.get(0).header().hasHeadings()) {
        advice = Advice.forColumns(rows.get(0).header().headings(), rows.get(0).cells());
      }
      return Optional.of(Excerpt.printable(cause + advice));
    }
  }
}
