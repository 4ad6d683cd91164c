package pcndb.integers.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcndb.integers.CyclotomicValue;
import pcndb.integers.FactorHints;
import pcndb.integers.PartialFactorization;

/**
 * The factor table that is packed in the jar, a user's own in a folder, or both. A file is loaded
 * when its d is first asked for. Safe for many threads. docs/factoring.md gives the format.
 */
public final class FactorTable implements FactorHints {
  private static final Map<Integer, TableFile> SHIPPED = new ConcurrentHashMap<>();

  private final boolean withShipped;
  private final @Nullable TableFolder own;

  private FactorTable(boolean withShipped, @Nullable TableFolder own) {
    this.withShipped = withShipped;
    this.own = own;
  }

  /** The table packed in the jar. */
  public static FactorTable shipped() {
    return new FactorTable(true, null);
  }

  /** The table packed in the jar together with a user's own, whose folder need not exist yet. */
  public static FactorTable shippedAnd(Path folder) {
    return new FactorTable(true, new TableFolder(folder));
  }

  /** A user's own table alone. */
  public static FactorTable only(Path folder) {
    return new FactorTable(false, new TableFolder(folder));
  }

  @Override
  public List<BigInteger> divisorsOf(CyclotomicValue value) {
    List<BigInteger> shipped =
        withShipped
            ? SHIPPED.computeIfAbsent(value.d(), FactorTable::readShipped).divisors(value.p())
            : List.of();
    return own == null
        ? shipped
        : Stream.concat(shipped.stream(), own.divisors(value).stream()).distinct().toList();
  }

  /**
   * The line for a value: its pieces beyond the sieve's reach, less the largest, which is what
   * remains when the others are divided out.
   */
  static List<BigInteger> entryFor(PartialFactorization state) {
    TreeSet<BigInteger> pieces = new TreeSet<>(state.known().primes());
    pieces.addAll(state.composites());
    pieces.pollLast();
    return List.copyOf(pieces.tailSet(Placement.SIEVE_LIMIT));
  }

  /**
   * Writes to the user's table those entries that say something new, creating it if need be.
   *
   * @return how many those are
   */
  int store(Map<CyclotomicValue, List<BigInteger>> entries) {
    TableFolder folder = Objects.requireNonNull(own, "the shipped table cannot be written");
    Map<Integer, Map<Integer, List<BigInteger>>> changes = new TreeMap<>();
    entries.forEach(
        (value, entry) -> {
          if (!divisorsOf(value).containsAll(entry)) {
            changes.computeIfAbsent(value.d(), d -> new TreeMap<>()).put(value.p(), entry);
          }
        });
    try {
      folder.store(changes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return changes.values().stream().mapToInt(Map::size).sum();
  }

  private static TableFile readShipped(int d) {
    String name = "/pcndb/certificates/factors/" + TableFile.nameFor(d);
    try (InputStream in = FactorTable.class.getResourceAsStream(name)) {
      return in == null ? TableFile.EMPTY : new TableFile(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
