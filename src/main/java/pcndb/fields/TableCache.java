package pcndb.fields;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimePower;

/** The tables of one size, built once however many threads ask, and kept while memory allows. */
final class TableCache {
  private static final Map<PrimePower, TableCache> BY_SIZE = new ConcurrentHashMap<>();

  private SoftReference<@Nullable TableField> kept = new SoftReference<>(null);

  static TableField get(PrimePower size) {
    return BY_SIZE.computeIfAbsent(size, key -> new TableCache()).field(size);
  }

  private synchronized TableField field(PrimePower size) {
    TableField field = kept.get();
    if (field == null) {
      field = new TableField(size);
      kept = new SoftReference<>(field);
    }
    return field;
  }
}
