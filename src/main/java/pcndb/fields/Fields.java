package pcndb.fields;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pcndb.fields.kernel.Arithmetic;
import pcndb.fields.kernel.PrimeArithmetic;
import pcndb.fields.kernel.QuadraticArithmetic;
import pcndb.fields.kernel.TableArithmetic;
import pcndb.integers.PrimePower;

/** The three kinds of {@link FiniteField}. Each is an {@link Arithmetic} that knows its modulus. */
final class Fields {
  /** All the tables that there can be take 700 MB together, which the default heap holds. */
  private static final Map<PrimePower, SharedTables> TABLES = new ConcurrentHashMap<>();

  private Fields() {}

  static FiniteField of(PrimePower size) {
    if (size.r() == 1) {
      return new Prime(size);
    }
    return size.r() == 2 && size.p() != 2
        ? new Quadratic(size)
        : TABLES.computeIfAbsent(size, key -> new SharedTables()).get(size);
  }

  static Arithmetic arithmetic(FiniteField field) {
    return (Arithmetic) field;
  }

  /** The tables of one size, built once however many threads ask, and kept while memory allows. */
  private static final class SharedTables {
    private SoftReference<@Nullable Tables> kept = new SoftReference<>(null);

    synchronized Tables get(PrimePower size) {
      Tables tables = kept.get();
      if (tables == null) {
        tables = new Tables(size);
        kept = new SoftReference<>(tables);
      }
      return tables;
    }
  }

  static final class Prime extends PrimeArithmetic implements FiniteField {
    Prime(PrimePower size) {
      super(size);
    }

    @Override
    public Optional<Polynomial> modulus() {
      return Optional.empty();
    }
  }

  static final class Quadratic extends QuadraticArithmetic implements FiniteField {
    Quadratic(PrimePower size) {
      super(size, Conway.polynomial(size).coefficients(3));
    }

    @Override
    public Optional<Polynomial> modulus() {
      return Optional.of(Conway.polynomial(size()));
    }
  }

  static final class Tables extends TableArithmetic implements FiniteField {
    Tables(PrimePower size) {
      super(size, Conway.polynomial(size).coefficients(size.r() + 1));
    }

    @Override
    public Optional<Polynomial> modulus() {
      return Optional.of(Conway.polynomial(size()));
    }
  }
}
