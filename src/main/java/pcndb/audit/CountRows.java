package pcndb.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pcndb.audit.RowVerdict.Status;
import pcndb.normal.Decomposition;
import pcndb.normal.FieldSize;
import pcndb.normal.NormalCounts;
import pcndb.normal.PrimitiveCounter;
import pcndb.normal.PrimitiveCounts;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;
import pcndb.tables.read.Numbers;
import pcndb.tables.syntax.Excerpt;

/** Judges a table of counts by counting again: the thesis's enumerations, or our own table. */
final class CountRows {
  private static final String DEGREE = "n";
  private static final List<String> COUNTS = List.of("N", "PN", "CN", "PCN");
  private static final Set<String> UNKNOWN = Set.of("", "-", "--", "?");

  private final Map<String, Integer> columns;

  private CountRows(Map<String, Integer> columns) {
    this.columns = columns;
  }

  /** The judge for a header with q (or p), n and at least one of N, PN, CN and PCN. */
  static Optional<CountRows> forHeader(List<String> header) {
    Map<String, Integer> columns = new HashMap<>();
    // Only case tells the degree n from the count N. Where case is lost, the degree comes first.
    boolean caseKept = header.contains(DEGREE) && !header.contains("Q") && !header.contains("P");
    int degree =
        caseKept
            ? header.indexOf(DEGREE)
            : header.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList().indexOf(DEGREE);
    for (int i = 0; i < header.size(); i++) {
      columns.putIfAbsent(i == degree ? DEGREE : header.get(i).toUpperCase(Locale.ROOT), i);
    }
    boolean fits =
        degree >= 0
            && (columns.containsKey("Q") || columns.containsKey("P"))
            && COUNTS.stream().anyMatch(columns::containsKey)
            && columns.keySet().stream().noneMatch(name -> name.startsWith("POLY"));
    return fits ? Optional.of(new CountRows(columns)) : Optional.empty();
  }

  /** Judges one row, on any thread. */
  RowVerdict judge(List<String> cells, Deadline deadline) {
    Decomposition pair = new Decomposition(size(cells), small(cells, DEGREE).orElse(0));
    Map<String, BigInteger> claims = new HashMap<>();
    for (String name : COUNTS) {
      cell(cells, name).ifPresent(text -> claims.put(name, count(name, text)));
    }
    Optional<ModuleClaims> modules =
        cell(cells, "GENS").or(() -> cell(cells, "MODULES")).map(ModuleClaims::parse);
    if (claims.isEmpty() && modules.isEmpty()) {
      throw new InputException("the row holds no count");
    }
    List<String> faults = new ArrayList<>();
    if (cell(cells, "CN").filter(text -> text.endsWith("*")).isPresent()
        && !pair.isCompletelyBasic()) {
      faults.add("the pair is marked completely basic, but is not");
    }
    try {
      compareAll(pair, claims, modules, faults, deadline);
    } catch (UndecidedException e) {
      if (faults.isEmpty()) {
        return new RowVerdict(Status.UNDECIDED, pair.toString(), List.of("" + e.getMessage()));
      }
    }
    return new RowVerdict(faults.isEmpty() ? Status.HOLDS : Status.FALSE, pair.toString(), faults);
  }

  /** Goes from the cheap counts to the costly ones, and stops when no claim is left. */
  private static void compareAll(
      Decomposition pair,
      Map<String, BigInteger> claims,
      Optional<ModuleClaims> modules,
      List<String> faults,
      Deadline deadline) {
    compare("N", pair.normalElements(), claims, faults);
    if (claims.isEmpty() && modules.isEmpty()) {
      return;
    }
    NormalCounts normal = NormalCounts.of(pair, Progress.SILENT, deadline);
    compare("CN", normal.completelyNormal(), claims, faults);
    modules.ifPresent(claimed -> faults.addAll(claimed.faults(normal)));
    if (claims.isEmpty()) {
      return;
    }
    PrimitiveCounter counter = PrimitiveCounter.plan(normal, deadline);
    if (!deadline.allows(counter.estimate())) {
      throw new UndecidedException(
          "PN and PCN would take about " + counter.estimate().toSeconds() + " s; raise --budget");
    }
    PrimitiveCounts primitive = counter.count(1, Progress.SILENT, deadline);
    compare("PN", primitive.primitiveNormal(), claims, faults);
    compare("PCN", primitive.primitiveCompletelyNormal(), claims, faults);
  }

  private static void compare(
      String name, BigInteger actual, Map<String, BigInteger> claims, List<String> faults) {
    BigInteger claimed = claims.remove(name);
    if (claimed != null && !claimed.equals(actual)) {
      boolean wrapped = claimed.equals(actual.mod(BigInteger.ONE.shiftLeft(Integer.SIZE)));
      faults.add(
          "%s is %s, not %s%s"
              .formatted(name, actual, claimed, wrapped ? " (its residue modulo 2^32)" : ""));
    }
  }

  private FieldSize size(List<String> cells) {
    Optional<FieldSize> byQ = cell(cells, "Q").map(q -> FieldSize.parse(count("q", q).toString()));
    Optional<Integer> r = small(cells, "R").or(() -> byQ.map(FieldSize::r));
    Optional<FieldSize> byP = cell(cells, "P").map(p -> new FieldSize(count("p", p), r.orElse(1)));
    if (byQ.isPresent() && byP.isPresent() && !byQ.equals(byP)) {
      throw new InputException("q = " + byQ.get().q() + " is not p^r = " + byP.get());
    }
    return byQ.or(() -> byP).orElseThrow(() -> new InputException("the row gives no q"));
  }

  private Optional<Integer> small(List<String> cells, String column) {
    String name = column.toLowerCase(Locale.ROOT);
    Optional<BigInteger> value = cell(cells, column).map(text -> Numbers.value(name, text));
    if (value.isPresent() && value.get().bitLength() >= Integer.SIZE) {
      throw new InputException(
          name + " = " + Excerpt.of(value.get().toString()) + " is not a degree");
    }
    return value.map(BigInteger::intValue);
  }

  private Optional<String> cell(List<String> cells, String column) {
    return Optional.ofNullable(columns.get(column))
        .map(cells::get)
        .filter(text -> !UNKNOWN.contains(text));
  }

  private static BigInteger count(String name, String text) {
    return Numbers.value(name, text.endsWith("*") ? text.substring(0, text.length() - 1) : text);
  }
}
