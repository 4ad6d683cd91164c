package pcndb.tables.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pcndb.support.InputException;
import pcndb.tables.syntax.ListOrder;

/** The columns of a table, and the conventions that its format implies. */
public final class Header {
  /** F. Hellwig's lines: f over F_p and the element w, as lists with the constant term first. */
  static final Header HELLWIG =
      new Header(List.of("q", "n", "f", "w", "primes"), ListOrder.ASCENDING);

  private static final List<String> PAPER_2019 = List.of("p", "n", "poly", "factorization");

  private final List<String> headings;
  private final ListOrder listOrder;
  private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
  private final boolean ownOrder;
  private Optional<Column> repeated = Optional.empty();

  Header(List<String> headings) {
    this(headings, ListOrder.UNSTATED);
  }

  private Header(List<String> headings, ListOrder listOrder) {
    this.headings = List.copyOf(headings);
    this.listOrder = listOrder;
    for (int i = 0; i < headings.size(); i++) {
      Optional<Column> column = Column.headed(headings.get(i));
      if (column.isPresent() && positions.putIfAbsent(column.get(), i) != null) {
        repeated = column;
      }
    }
    this.ownOrder =
        headings.stream()
            .filter(heading -> !heading.isEmpty())
            .map(heading -> heading.toLowerCase(Locale.ROOT))
            .toList()
            .equals(PAPER_2019);
  }

  /** The headings as written, trimmed. */
  public List<String> headings() {
    return headings;
  }

  /** Whether the rows name a field and a polynomial. */
  public boolean holdsPolynomials() {
    return has(Column.POLYNOMIAL) && (has(Column.Q) || has(Column.P));
  }

  void requireDistinctColumns() {
    if (holdsPolynomials() && repeated.isPresent()) {
      throw new InputException("the header has two columns for " + repeated.get() + ": rename one");
    }
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** The row's cell in the column, or "" if there is no such column. */
  String cell(List<String> cells, Column column) {
    Integer position = positions.get(column);
    return position == null ? "" : cells.get(position);
  }

  ListOrder listOrder() {
    return listOrder;
  }

  /** The 2019 tables sort polynomials another way, so they do not claim to be smallest in ours. */
  boolean followsAnotherOrder() {
    return ownOrder;
  }
}
