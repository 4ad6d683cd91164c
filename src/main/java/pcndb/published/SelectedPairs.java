package pcndb.published;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcndb.integers.GroupOrder;
import pcndb.integers.table.Scope;
import pcndb.producer.CertificateSink;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.producer.RunSummary;
import pcndb.producer.Selection;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.tables.results.Filter;

/** A union of selections, for what one cannot describe: a list of q, or a bound for each degree. */
public final class SelectedPairs implements Scope {
  private final List<Selection> parts;

  /** Takes at least one selection. Those that share a degree have disjoint, rising ranges. */
  public SelectedPairs(List<Selection> parts) {
    this.parts = List.copyOf(parts);
  }

  /** The part of a collection that the filter chooses. Throws if no degree has any. */
  public static SelectedPairs of(PairCollection collection, Filter filter) {
    Filter narrowed = filter.within(collection::maxQ);
    List<Selection> parts = new ArrayList<>();
    for (int n : filter.among(collection.degrees())) {
      for (Filter.Span span : narrowed.spans(n)) {
        parts.add(new Selection(List.of(n), span.minQ(), OptionalInt.of(span.maxQ())));
      }
    }
    if (parts.isEmpty()) {
      throw new InputException("the selection holds no pair of the " + collection + " collection");
    }
    return new SelectedPairs(parts);
  }

  public List<Selection> parts() {
    return parts;
  }

  @Override
  public List<Integer> degrees() {
    return parts.stream().flatMap(part -> part.degrees().stream()).distinct().sorted().toList();
  }

  @Override
  public int minQ() {
    return parts.get(0).minQ();
  }

  /** The greatest q of degree n. It is below {@link #minQ} if the degree has no pair. */
  @Override
  public int maxQ(int n) {
    return partsOf(n).mapToInt(part -> part.maxQ(n)).max().orElse(0);
  }

  /** The pairs of one degree by rising q, found as the stream is read. */
  public Stream<Pair> pairs(int n) {
    // Unlike flatMap, concat stays lazy when the stream is read through an iterator.
    return partsOf(n).map(part -> part.pairs(n)).reduce(Stream::concat).orElse(Stream.empty());
  }

  /** All pairs, by degree and then by q. */
  public Stream<Pair> pairs() {
    return degrees().stream().flatMap(this::pairs);
  }

  @Override
  public Stream<GroupOrder> orders(int n) {
    return pairs(n).map(pair -> new GroupOrder(pair.field(), n));
  }

  public boolean isEmpty() {
    return degrees().stream().allMatch(n -> pairs(n).findAny().isEmpty());
  }

  @Override
  public long count() {
    return parts.stream().mapToLong(Selection::count).sum();
  }

  /** Searches, as one job, for the pairs that are not done yet. */
  public RunSummary search(
      Producer producer,
      Predicate<Pair> done,
      int threads,
      Progress progress,
      CertificateSink sink) {
    if (parts.size() == 1) {
      // One range may hold more pairs than a list could.
      return producer.run(parts.get(0), done, threads, progress, sink);
    }
    List<Pair> open = pairs().filter(done.negate()).toList();
    RunSummary run = producer.run(open, threads, progress, sink);
    return new RunSummary(
        run.certified(), count() - open.size(), run.undecided(), run.interrupted());
  }

  private Stream<Selection> partsOf(int n) {
    return parts.stream().filter(part -> part.degrees().contains(n));
  }
}
