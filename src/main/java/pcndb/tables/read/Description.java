package pcndb.tables.read;

import java.util.Optional;
import pcndb.integers.PrimePower;
import pcndb.tables.syntax.Conventions;

/**
 * What the user says about a table. A row that states another field or degree is refused. Without
 * columns or a pattern, the layout is recognised from the content.
 *
 * @param modulus the text of the polynomial that defines the field, or "" for Conway's
 */
public record Description(
    Optional<PrimePower> field,
    Optional<Integer> degree,
    String modulus,
    Conventions conventions,
    Optional<Columns> columns,
    Optional<RowPattern> pattern) {}
