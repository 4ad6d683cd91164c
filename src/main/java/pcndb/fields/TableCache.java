package pcndb.fields;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimePower;

/** Keeps the most recently used table fields, within a bound on their total size. */
final class TableCache {
  /** At most 100 MB of tables, and room for the largest field. */
  private static final long MAX_ELEMENTS = 5_000_000;

  private static final Map<PrimePower, TableField> FIELDS = new LinkedHashMap<>(16, 0.75f, true);

  private TableCache() {}

  static TableField get(PrimePower size) {
    TableField cached = find(size);
    // Built outside the lock, so that threads that want different fields do not wait.
    return cached != null ? cached : keep(new TableField(size));
  }

  private static synchronized @Nullable TableField find(PrimePower size) {
    return FIELDS.get(size);
  }

  private static synchronized TableField keep(TableField built) {
    TableField field = FIELDS.computeIfAbsent(built.size(), size -> built);
    long elements = FIELDS.values().stream().mapToLong(TableField::q).sum();
    for (Iterator<TableField> eldest = FIELDS.values().iterator(); elements > MAX_ELEMENTS; ) {
      elements -= eldest.next().q();
      eldest.remove();
    }
    return field;
  }
}
