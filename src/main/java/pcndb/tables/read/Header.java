package pcndb.tables.read;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcndb.tables.syntax.Conventions;
import pcndb.tables.syntax.Faults;
import pcndb.tables.syntax.ListOrder;
import pcndb.tables.syntax.Notation;

/** The columns of a table, their roles, and the conventions that they imply. */
public final class Header {
  /** Where the roles come from. */
  enum Kind {
    HEADINGS,
    COLUMNS,
    PATTERN,
    /** A published layout, whose lists start with the constant term. */
    LISTS,
    /** A line by itself. A number in front of the polynomial has to be its degree. */
    BARE
  }

  static final Header BARE = of(Kind.BARE, List.of("n", "polynomial"));

  private static final Pattern POLYNOMIAL = Pattern.compile(".*(?:polynomial|poly|taps)|exponents");

  final Kind kind;

  /** The 2019 tables sort polynomials another way, so they do not claim to be smallest in ours. */
  final boolean followsAnotherOrder;

  private final List<String> headings;
  private final Map<Column, Integer> positions;
  private final boolean taps;

  Header(Kind kind, List<String> headings, Map<Column, Integer> positions) {
    this.kind = kind;
    this.headings = List.copyOf(headings);
    this.positions = positions;
    this.taps = Column.plain(cell(headings, Column.POLYNOMIAL)).endsWith("taps");
    this.followsAnotherOrder = String.join("", headings).equalsIgnoreCase("pnpolyfactorization");
  }

  /** Gives each column the role that its heading names. Other columns are ignored. */
  static Header of(Kind kind, List<String> headings) {
    Map<Column, Integer> positions = new EnumMap<>(Column.class);
    List<String> names = headings.stream().map(Column::plain).toList();
    names.forEach(
        name -> Column.headed(name).ifPresent(c -> positions.put(c, names.indexOf(name))));
    for (int i = 0; i < names.size() && !positions.containsKey(Column.POLYNOMIAL); i++) {
      if (POLYNOMIAL.matcher(names.get(i)).matches() && !positions.containsValue(i)) {
        positions.put(Column.POLYNOMIAL, i);
        if (names.get(i).endsWith("taps") && names.contains("bits")) {
          positions.putIfAbsent(Column.N, names.indexOf("bits"));
        }
      }
    }
    return new Header(kind, headings, positions);
  }

  /** The headings as written, trimmed. */
  public List<String> headings() {
    return headings;
  }

  public boolean holdsPolynomials() {
    return has(Column.POLYNOMIAL);
  }

  boolean namesField() {
    return has(Column.Q) || has(Column.P) || has(Column.FIELD);
  }

  /** These notations take n on trust, though beside m or width it may be an index or a length. */
  boolean leavesDegreeOpen(Notation notation) {
    return (notation == Notation.CRC || notation == Notation.SOBOL)
        && kind == Kind.HEADINGS
        && headings.stream().anyMatch(name -> name.matches("(?i)[dkms]|bits|width"));
  }

  Header withDistinctColumns() {
    if (kind == Kind.COLUMNS || !holdsPolynomials()) {
      return this;
    }
    Set<String> roles = new HashSet<>();
    boolean vague = Column.headed(cell(headings, Column.POLYNOMIAL)).isEmpty();
    for (String name : headings) {
      boolean rival = vague && POLYNOMIAL.matcher(Column.plain(name)).matches();
      String role = Column.headed(name).map(String::valueOf).orElse(rival ? "polynomial" : "");
      boolean once = role.isEmpty() || roles.add(role);
      Faults.require(once, "there are two columns for %s%s", role, Advice.OPTIONS);
    }
    return this;
  }

  /** Whether a heading is among them that no mark or remark in a row looks like. */
  boolean cannotBeRow(Predicate<String> known) {
    String name = cell(headings, Column.POLYNOMIAL);
    return !holdsPolynomials()
        || (known.test(name) && !name.equalsIgnoreCase("f"))
        || headings.stream().anyMatch(heading -> heading.matches("p|(?i)q|field|degree"));
  }

  List<Integer> placesOfPolynomials() {
    return Stream.of(Column.POLYNOMIAL, Column.MODULUS, Column.ELEMENT)
        .filter(this::has)
        .map(positions::get)
        .toList();
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** The row's cell in the column, or "" if there is no such column. */
  String cell(List<String> cells, Column column) {
    Integer position = positions.get(column);
    return position == null || position >= cells.size() ? "" : cells.get(position);
  }

  /** A published layout fixes the notation. A heading such as "LFSR taps" yields to the user. */
  public Conventions conventions(Conventions stated) {
    Conventions lists = stated.with(Notation.COEFFICIENTS).with(ListOrder.ASCENDING);
    return kind == Kind.LISTS ? lists : taps ? stated.or(stated.with(Notation.TAPS)) : stated;
  }

  /** The row of a pattern's groups, of which some may have taken no part in the match. */
  Entry.Row row(long line, Stream<@Nullable String> groups, String text) {
    return new Entry.Row(
        line, this, groups.map(g -> g == null ? "" : Cells.trim(g)).toList(), text);
  }

  /** The roles in words. */
  @Override
  public String toString() {
    StringJoiner roles = new StringJoiner(", ", hasHeadings() ? "the columns " : "rows of ", "");
    positions.forEach((role, i) -> roles.add(role + (hasHeadings() ? "=" + headings.get(i) : "")));
    return kind == Kind.BARE ? "one polynomial to a line" : roles.toString();
  }

  boolean hasHeadings() {
    return kind == Kind.HEADINGS || kind == Kind.COLUMNS;
  }
}
