package pcndb.tables.read;

import java.util.Optional;
import java.util.OptionalInt;
import pcndb.integers.PrimePower;
import pcndb.tables.syntax.Conventions;

/**
 * What the user says about a table. A row that states another field or degree is refused.
 *
 * @param modulus the text of the polynomial that defines the field, or "" for Conway's
 * @param layout where the parts of a row stand; if empty, that is recognised from the content
 */
public record Description(
    Optional<PrimePower> field,
    OptionalInt degree,
    String modulus,
    Conventions conventions,
    Optional<Layout> layout) {

  /** The two ways to say where the parts of a row stand. */
  public sealed interface Layout permits Columns, RowPattern {}

  Optional<Columns> columns() {
    return layout.filter(Columns.class::isInstance).map(Columns.class::cast);
  }
}
