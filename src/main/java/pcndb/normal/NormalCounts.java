package pcndb.normal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcndb.fields.FiniteField;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;
import pcndb.support.Deadline;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;

/**
 * The numbers of normal and completely normal elements of one extension.
 *
 * @param pair the extension
 * @param normal N(q, n)
 * @param modules the finest decomposition, with each module's number of complete generators
 */
public record NormalCounts(Decomposition pair, BigInteger normal, List<ModuleCount> modules) {
  /**
   * One module's share.
   *
   * @param module the module
   * @param completeGenerators by formula if the module is regular, else by inclusion–exclusion
   */
  public record ModuleCount(CyclotomicModule module, BigInteger completeGenerators) {}

  /** Copies the list. */
  public NormalCounts {
    modules = List.copyOf(modules);
  }

  /** Counts silently and with no deadline. */
  public static NormalCounts of(long q, int n) {
    return of(new Decomposition(FieldSize.of(q), n), Progress.SILENT, Deadline.NEVER);
  }

  /**
   * Counts. A regular pair needs only formulas.
   *
   * @throws UndecidedException if the deadline passes, or a module that is not regular lies beyond
   *     the limits of {@link GaloisField}
   */
  public static NormalCounts of(Decomposition pair, Progress progress, Deadline deadline) {
    List<CyclotomicModule> modules = pair.modules();
    modules.forEach(module -> requireWithinReach(pair, module));
    List<ModuleCount> counts =
        modules.stream()
            .map(m -> new ModuleCount(m, completeGenerators(pair, m, progress, deadline)))
            .toList();
    return new NormalCounts(pair, pair.normalElements(), counts);
  }

  /** CN(q, n), the product of the modules' counts. */
  public BigInteger completelyNormal() {
    return modules.stream()
        .map(ModuleCount::completeGenerators)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** How CN was found: "formula" or "inclusion-exclusion". */
  public String method() {
    return pair.isRegular() ? "formula" : "inclusion-exclusion";
  }

  /**
   * The number of complete generators of any cyclotomic module over F_q, from the definition and
   * with no formula.
   */
  static BigInteger bySubspaces(
      PrimePower q, CyclotomicModule module, Progress progress, Deadline deadline) {
    int[] subfields = Primes.divisors(module.character());
    progress.begin("subfields of " + module + " over F_" + q.q(), subfields.length);
    GaloisField field = GaloisField.of(FiniteField.of(q), module.k() * module.t(), deadline);
    GeneratorConditions source = new GeneratorConditions(field, module);
    List<Condition> conditions = new ArrayList<>();
    for (int d : subfields) {
      conditions.addAll(source.over(d));
      progress.advance(1);
    }
    progress.begin("generators of " + module + " over F_" + q.q(), Arrangement.STEPS);
    return new Arrangement(field.base(), progress, deadline).count(conditions, module.dimension());
  }

  private static BigInteger completeGenerators(
      Decomposition pair, CyclotomicModule module, Progress progress, Deadline deadline) {
    return pair.isRegular(module)
        ? pair.regularGenerators(module)
        : bySubspaces(pair.base().withArithmetic().orElseThrow(), module, progress, deadline);
  }

  private static void requireWithinReach(Decomposition pair, CyclotomicModule module) {
    Optional<PrimePower> q = pair.base().withArithmetic();
    if (!pair.isRegular(module)
        && (q.isEmpty() || module.k() * module.t() > GaloisField.MAX_DEGREE)) {
      throw new UndecidedException(
          module
              + " is not regular, so no formula applies, and counting needs kt <= "
              + GaloisField.MAX_DEGREE
              + " and a prime q < 2^31 or q <= 2^22");
    }
  }
}
