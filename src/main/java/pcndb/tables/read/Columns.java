package pcndb.tables.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pcndb.support.InputException;
import pcndb.tables.syntax.Excerpt;

/** The value of --columns: for each role, a heading or a position from 1. */
public final class Columns implements Description.Layout {
  private final Map<Column, String> places = new EnumMap<>(Column.class);

  /** Reads a text such as "n=s,polynomial=3". */
  public Columns(String typed) {
    for (String item : typed.split(",", -1)) {
      String[] sides = item.strip().split(" *= *", 2);
      if (sides.length < 2 || sides[1].matches("0*")) {
        throw new InputException(
            "--columns: "
                + Excerpt.of(item)
                + " is neither ROLE=HEADING nor ROLE=POSITION, from 1");
      }
      if (places.containsValue(sides[1]) || places.put(Column.role(sides[0]), sides[1]) != null) {
        throw new InputException("--columns: " + Excerpt.of(item) + " repeats a role or a column");
      }
    }
    if (!places.containsKey(Column.POLYNOMIAL)) {
      throw new InputException("--columns must say where the polynomial is, as in polynomial=2");
    }
  }

  private static int position(String place) {
    return place.matches("\\d{1,4}") ? Integer.parseInt(place) : Integer.MAX_VALUE;
  }

  /** The number of cells that a row needs, if no column is named by its heading. */
  Optional<Integer> width() {
    return places.values().stream()
        .map(Columns::position)
        .max(Integer::compare)
        .filter(last -> last < Integer.MAX_VALUE);
  }

  /** The header with these headings, if each column is among them once. */
  Optional<Header> header(List<String> headings) {
    Map<Column, Integer> positions = new EnumMap<>(Column.class);
    for (var entry : places.entrySet()) {
      String place = entry.getValue();
      int[] found =
          position(place) <= headings.size()
              ? new int[] {position(place) - 1}
              : IntStream.range(0, headings.size())
                  .filter(i -> headings.get(i).equalsIgnoreCase(place))
                  .filter(i -> headings.get(i).equals(place) || !headings.contains(place))
                  .toArray();
      if (found.length != 1) {
        return Optional.empty();
      }
      positions.put(entry.getKey(), found[0]);
    }
    return Optional.of(new Header(Header.Kind.COLUMNS, headings, positions));
  }
}
