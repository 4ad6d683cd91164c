package pcndb.cli.options;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import pcndb.cli.options.NumberLists.Range;
import pcndb.integers.PrimePower;
import pcndb.normal.Decomposition;
import pcndb.normal.FieldSize;
import pcndb.producer.Pair;
import pcndb.producer.Selection;
import pcndb.support.InputException;
import pcndb.tables.syntax.Excerpt;
import picocli.CommandLine.Option;

/**
 * The required options {@code --q} and {@code --n}, each a number or a list with ranges. Pairs come
 * by rising q and then n, and a range of q stands for the prime powers in it.
 */
public final class PairOptions {
  @Option(
      names = {"--q", "-q"},
      required = true,
      paramLabel = "Q",
      description =
          "The base field has Q elements, as in 343 or 7^3. A list such as 2,3,5..81 takes each prime power in it.")
  private String sizes;

  @Option(
      names = {"--n", "-n", "--degrees"},
      required = true,
      paramLabel = "N",
      description = "The extension has degree N. A list such as 6,10..14 takes each degree in it.")
  private String degrees;

  /** The pairs, which must lie within the limits of a search. */
  public List<Pair> pairs() {
    return product(
        Selection.parseDegrees(degrees),
        NumberLists.sizes(sizes),
        (base, n) -> new Pair(PrimePower.parse(base.q().toString()), n));
  }

  /** The pairs, of any size. A text with two readings is read as a list, and reported. */
  public List<Decomposition> decompositions(Consumer<String> ambiguity) {
    SortedSet<BigInteger> ns = NumberLists.values("--n", NumberLists.degrees(degrees, ambiguity));
    if (ns.last().bitLength() >= Integer.SIZE) {
      throw new InputException("--n " + Excerpt.of(degrees) + " is too large");
    }
    return product(
        ns.stream().map(BigInteger::intValue).toList(),
        NumberLists.sizes(sizes, ambiguity),
        Decomposition::new);
  }

  private <T> List<T> product(
      List<Integer> ns, List<Range> ranges, BiFunction<FieldSize, Integer, T> pair) {
    SortedSet<BigInteger> qs = NumberLists.values("--q", ranges);
    NumberLists.requireBounded(qs.last());
    List<T> pairs = new ArrayList<>();
    for (BigInteger q : qs) {
      FieldSize.ifPrimePower(q).ifPresent(base -> ns.forEach(n -> pairs.add(pair.apply(base, n))));
      if (pairs.size() > NumberLists.MAX_VALUES) {
        throw new InputException("the ranges hold more than " + NumberLists.MAX_VALUES + " pairs");
      }
    }
    if (pairs.isEmpty()) {
      throw new InputException("--q " + Excerpt.of(sizes) + " holds no prime power");
    }
    return pairs;
  }
}
