package pcndb.tables.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pcndb.support.InputException;
import pcndb.tables.read.Entry.Row;
import pcndb.tables.read.Entry.Unreadable;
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

  private final BiConsumer<Entry, ClaimParser> sink;
  private final List<Entry> held = new ArrayList<>();
  private ClaimParser parser;
  private long characters;
  private boolean finished;
  private Optional<String> refusal = Optional.empty();

  /** The sink gets each entry in order, with the parser for it. */
  public Survey(ClaimParser parser, BiConsumer<Entry, ClaimParser> sink) {
    this.parser = parser;
    this.sink = sink;
  }

  @Override
  public void accept(Entry entry) {
    if (!finished) {
      if (entry.refusesFile()) {
        held.clear();
      }
      held.add(entry);
      characters += entry.text().length();
      if (held.size() >= MAX_ENTRIES || characters >= MAX_CHARACTERS) {
        finish();
      }
    } else if (refusal.isEmpty()) {
      sink.accept(entry, parser);
    }
  }

  /** Hands on what is still held, or the refusal. Call it at the end of the file. */
  public void finish() {
    if (!finished) {
      finished = true;
      Trial trial = new Trial();
      if (!trial.guesses.equals(Conventions.UNSTATED)) {
        parser = new ClaimParser(parser.fileName(), parser.description(), trial.guesses);
        trial = new Trial();
      }
      refusal = trial.refusal().map(Excerpt::printable);
      refusal.ifPresent(reason -> sink.accept(new Unreadable(0, reason, ""), parser));
      held.forEach(this);
      held.clear();
    }
  }

  /** What comes of reading the held rows with the present parser. */
  private final class Trial {
    private final List<Row> rows = new ArrayList<>();
    private final List<Unreadable> unreadable = new ArrayList<>();
    private final List<Unreadable> doubtful = new ArrayList<>();
    private final List<Unreadable> misdescribed = new ArrayList<>();
    private final Map<String, Long> loneNames = new LinkedHashMap<>();
    private Conventions guesses = Conventions.UNSTATED;
    private int count;

    /** How many more rows define their field than lie over it. */
    private int leadOfDefining;

    Trial() {
      for (Entry entry : held) {
        count += entry.text().isEmpty() ? 0 : 1;
        if (entry instanceof Row row && row.header().holdsPolynomials()) {
          read(row);
        } else if (entry instanceof Unreadable fault && !fault.text().isEmpty()) {
          unreadable.add(fault);
        }
      }
    }

    private void read(Row row) {
      rows.add(row);
      try {
        Claim claim = parser.parse(row);
        // By itself 95 looks decimal, but not below 8E.
        boolean hexadecimal = claim.guesses().radix() == Radix.HEXADECIMAL;
        guesses = hexadecimal ? claim.guesses().or(guesses) : guesses.or(claim.guesses());
        claim.misdescription().ifPresent(why -> misdescribed.add(row.unreadable(why)));
        String text = row.cell(Column.POLYNOMIAL);
        boolean linear = claim.n() == 1 && !row.cell(Column.N).equals("1");
        if (linear && text.matches("(?![xX]$)\\p{L}{1,2}")) {
          loneNames.putIfAbsent(text, row.line());
        }
        if (row.header().kind == Header.Kind.HEADINGS && claim.n() > 1) {
          leadOfDefining += claim.definesItsField() ? 1 : -1;
        }
      } catch (LimitException e) {
        // Its size says nothing against the reading.
      } catch (InputException e) {
        Unreadable fault = row.unreadable(String.valueOf(e.getMessage()));
        unreadable.add(fault);
        if (e instanceof Doubt) {
          doubtful.add(fault);
        }
      }
    }

    Optional<String> refusal() {
      if (leadOfDefining > 0 && parser.description().field().isEmpty()) {
        return because("q may be the size of the field that each polynomial defines: give --q", "");
      }
      if (anyHolds("\\bZ\\(") && anyHolds("\\bz\\d")) {
        return because("among GAP's Z(q), z2 is a square, not Sage's generator: write Z(q)^2", "");
      }
      for (var lone : loneNames.entrySet()) {
        if (!anyHolds(lone.getKey() + " ?[-−+*^²³]")) {
          String cause = "on line %s, '%s' may be a mark or the variable: for the variable write x";
          return because(cause.formatted(lone.getValue(), lone.getKey()), "");
        }
      }
      if (!doubtful.isEmpty() && !guesses.equals(Conventions.UNSTATED)) {
        return because("do not fit " + guesses + " as the others do", doubtful);
      }
      int few = 1 + count / 5;
      if (unreadable.size() > few || (unreadable.size() == count && count > 0)) {
        return because("cannot be read", unreadable);
      }
      boolean many = misdescribed.size() > few;
      return many ? because("misdescribe their polynomial", misdescribed) : Optional.empty();
    }

    private boolean anyHolds(String regex) {
      Pattern sign = Pattern.compile(regex);
      return rows.stream().anyMatch(row -> sign.matcher(row.cell(Column.POLYNOMIAL)).find());
    }

    private Optional<String> because(String cause, List<Unreadable> faults) {
      Unreadable first = faults.get(0);
      if (first.reason().equals(Decoding.NOT_UNICODE)) {
        return Optional.of("on line " + first.line() + ", " + first.reason());
      }
      String share = faults.size() + " of " + count + " rows " + cause;
      String typical = faults.get(faults.size() / 2).text();
      return because(share + "; on line " + first.line() + ", " + first.reason(), typical);
    }

    private Optional<String> because(String cause, String line) {
      Description stated = parser.description();
      if (stated.columns().isPresent() || stated.pattern().isPresent()) {
        return Optional.of(cause + ". Check --columns or --pattern, and --n and --notation");
      }
      if (rows.isEmpty() || !rows.get(0).header().hasHeadings()) {
        return Optional.of(cause + Advice.forLine(line, count == 1));
      }
      Row first = rows.get(0);
      return Optional.of(cause + Advice.forColumns(first.header().headings(), first.cells()));
    }
  }
}
