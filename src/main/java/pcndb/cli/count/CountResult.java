package pcndb.cli.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pcndb.normal.CyclotomicModule;
import pcndb.normal.Decomposition;
import pcndb.normal.NormalCounts;
import pcndb.normal.NormalCounts.ModuleCount;
import pcndb.normal.PrimitiveCounts;
import pcndb.producer.Pair;
import pcndb.store.Counts;

/**
 * What {@code pcn count} found for one pair, in each of its forms.
 *
 * @param pair the extension
 * @param normal the modules' counts, unless they were out of reach
 * @param primitive PN and PCN, unless they were out of reach or not asked for
 * @param undecided why a count that was asked for is missing
 */
record CountResult(
    Decomposition pair,
    Optional<NormalCounts> normal,
    Optional<PrimitiveCounts> primitive,
    Optional<String> undecided) {
  static final List<String> COLUMNS =
      List.of("q", "n", "N", "PN", "CN", "PCN", "modules", "method");

  private static final String UNKNOWN = "--";

  /** N, PN, CN and PCN by name, in that order. */
  Map<String, Optional<BigInteger>> counts() {
    Map<String, Optional<BigInteger>> counts = new LinkedHashMap<>();
    counts.put("N", Optional.of(normal.map(NormalCounts::normal).orElseGet(pair::normalElements)));
    counts.put("PN", primitive.map(PrimitiveCounts::primitiveNormal));
    counts.put("CN", normal.map(NormalCounts::completelyNormal));
    counts.put("PCN", primitive.map(PrimitiveCounts::primitiveCompletelyNormal));
    return counts;
  }

  String method() {
    return "N: formula"
        + normal.map(counts -> "; CN: " + counts.method()).orElse("")
        + primitive.map(counts -> "; PN, PCN: " + counts.method()).orElse("");
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    counts().forEach((name, count) -> count.ifPresent(value -> lines.add(name + " = " + value)));
    for (CyclotomicModule module : pair.modules()) {
      lines.add(
          "module %s: dimension %s, %s, complete generators %s"
              .formatted(
                  module,
                  module.dimension(),
                  kind(module),
                  generators(module).orElse("not counted")));
    }
    lines.add("completely basic: " + (pair.isCompletelyBasic() ? "yes" : "no"));
    lines.add("regular: " + (pair.isRegular() ? "yes" : "no"));
    lines.add("method: " + method());
    return lines;
  }

  List<String> cells() {
    List<String> cells = new ArrayList<>(List.of(pair.base().q().toString(), "" + pair.n()));
    counts().values().forEach(count -> cells.add(count.map(BigInteger::toString).orElse(UNKNOWN)));
    cells.add(
        pair.modules().stream()
            .map(module -> module + ": " + generators(module).orElse(UNKNOWN))
            .collect(Collectors.joining(" ")));
    cells.add(method());
    return cells;
  }

  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("q", pair.base().q().toString());
    json.put("n", pair.n());
    counts().forEach((name, count) -> json.put(name, count.map(BigInteger::toString).orElse(null)));
    json.put("modules", pair.modules().stream().map(this::json).toList());
    json.put("completely_basic", pair.isCompletelyBasic());
    json.put("regular", pair.isRegular());
    json.put("method", method());
    json.put("undecided", undecided.orElse(null));
    return json;
  }

  /** The database row, if CN is known and the pair is within the database's limits. */
  Optional<Counts.Row> row() {
    if (pair.n() < 2 || pair.n() > Pair.MAX_DEGREE || normal.isEmpty()) {
      return Optional.empty();
    }
    return pair.base()
        .withArithmetic()
        .map(
            q ->
                new Counts.Row(
                    new Pair(q, pair.n()),
                    normal.get().normal(),
                    primitive.map(PrimitiveCounts::primitiveNormal).orElse(null),
                    normal.get().completelyNormal(),
                    primitive.map(PrimitiveCounts::primitiveCompletelyNormal).orElse(null),
                    method()));
  }

  private ModuleJson json(CyclotomicModule module) {
    return new ModuleJson(
        module.k(),
        module.t(),
        module.dimension(),
        pair.isRegular(module),
        pair.isExceptional(module),
        generators(module).orElse(null));
  }

  record ModuleJson(
      int k,
      int t,
      int dimension,
      boolean regular,
      boolean exceptional,
      @Nullable String completeGenerators) {}

  private String kind(CyclotomicModule module) {
    if (!pair.isRegular(module)) {
      return "not regular";
    }
    return pair.isExceptional(module) ? "regular and exceptional" : "regular";
  }

  private Optional<String> generators(CyclotomicModule module) {
    return normal.stream()
        .flatMap(counts -> counts.modules().stream())
        .filter(count -> count.module().equals(module))
        .map(ModuleCount::completeGenerators)
        .map(BigInteger::toString)
        .findFirst();
  }
}
