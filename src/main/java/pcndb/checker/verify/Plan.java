package pcndb.checker.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pcndb.checker.CheckOptions;
import pcndb.checker.PairCollection;
import pcndb.checker.Scope;
import pcndb.checker.Selection;

/** The pairs that lie in the options' selection, in the collection, and in one of the sizes. */
public record Plan(CheckOptions options, Optional<PairCollection> collection, List<Range> sizes)
    implements Scope {
  public Plan {
    sizes = sizes.stream().sorted(Comparator.comparingLong(Range::min)).toList();
  }

  @Override
  public List<Range> parts(long n) {
    Selection selection = options.selection();
    if (!selection.degrees().isEmpty()
        && !(n == (int) n && selection.degrees().contains((int) n))) {
      return List.of();
    }
    Range range = new Range(selection.minQ(), selection.maxQ());
    if (collection.isPresent()) {
      range = range.intersection(new Range(2, new CollectionPairs(collection.get()).maxQ(n)));
    }
    return sizes.stream().map(range::intersection).toList();
  }

  /** The plan with the gaps between its sizes filled: a manifest has one range in each degree. */
  public Plan span() {
    long max = sizes.stream().mapToLong(Range::max).max().orElseThrow();
    return new Plan(options, collection, List.of(new Range(sizes.get(0).min(), max)));
  }
}
