package pcndb.tables.read;

import static pcndb.tables.syntax.Faults.require;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcndb.tables.syntax.Excerpt;

/** The value of --columns: for each role, a heading or a position from 1. */
public final class Columns {
  private final Map<Column, String> places = new EnumMap<>(Column.class);

  /** Reads a text such as "n=s,polynomial=3". */
  public Columns(String typed) {
    for (String item : typed.split(",", -1)) {
      String[] sides = item.strip().split(" *= *", 2);
      boolean whole = sides.length == 2 && !sides[1].matches("0*");
      require(
          whole, "--columns: %s is not ROLE=HEADING or ROLE=POSITION, from 1", Excerpt.of(item));
      boolean fresh =
          !places.containsValue(sides[1]) && places.put(Column.role(sides[0]), sides[1]) == null;
      require(fresh, "--columns: %s repeats a role or a column", Excerpt.of(item));
    }
    require(places.containsKey(Column.POLYNOMIAL), "--columns must say where the polynomial is");
  }

  private static int position(String place) {
    return place.length() < 5 && place.chars().allMatch(Character::isDigit)
        ? Integer.parseInt(place)
        : Integer.MAX_VALUE;
  }

  /** The number of cells that a row needs, or 0 if a column is named by its heading. */
  int width() {
    int last = places.values().stream().mapToInt(Columns::position).max().orElseThrow();
    return last == Integer.MAX_VALUE ? 0 : last;
  }

  /** The header with these headings, if each column is among them once. */
  Optional<Header> header(List<String> headings) {
    Map<Column, Integer> positions = new EnumMap<>(Column.class);
    for (var entry : places.entrySet()) {
      String place = entry.getValue();
      List<String> names =
          headings.contains(place)
              ? headings
              : headings.stream().map(h -> h.equalsIgnoreCase(place) ? place : h).toList();
      int found = position(place) <= names.size() ? position(place) - 1 : names.indexOf(place);
      boolean repeated = names.indexOf(place) != names.lastIndexOf(place);
      if (found < 0 || repeated || positions.containsValue(found)) {
        return Optional.empty();
      }
      positions.put(entry.getKey(), found);
    }
    return Optional.of(new Header(Header.Kind.COLUMNS, headings, positions));
  }
}
