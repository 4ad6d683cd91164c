package pcndb.tables.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import pcndb.producer.Pair;
import pcndb.support.InputException;

/**
 * A choice among the results that exist. Unlike the selection of a search, it does not stop at n^4.
 *
 * @param degrees the degrees, or none for all
 * @param spans the ranges of q, at least one; they are sorted, and those that overlap are joined
 * @param bound a further limit on q for each degree, inclusive
 */
public record Filter(List<Integer> degrees, List<Span> spans, IntUnaryOperator bound) {
  /** Every result. */
  public static final Filter ALL = new Filter(List.of(), 0, Integer.MAX_VALUE);

  /** A range of q, inclusive. */
  public record Span(int minQ, int maxQ) {
    /** Throws {@link InputException} if it is empty. */
    public Span {
      if (minQ > maxQ) {
        throw new InputException("the range of q from " + minQ + " to " + maxQ + " is empty");
      }
    }
  }

  public Filter {
    degrees = List.copyOf(degrees);
    spans = joined(spans);
  }

  public Filter(List<Integer> degrees, List<Span> spans) {
    this(degrees, spans, n -> Integer.MAX_VALUE);
  }

  public Filter(List<Integer> degrees, int minQ, int maxQ) {
    this(degrees, List.of(new Span(minQ, maxQ)));
  }

  /** The least q. */
  public int minQ() {
    return spans.get(0).minQ();
  }

  /** The greatest q. */
  public int maxQ() {
    return spans.get(spans.size() - 1).maxQ();
  }

  /** The greatest q of degree n. */
  public int maxQ(int n) {
    return Math.min(maxQ(), bound.applyAsInt(n));
  }

  /** The ranges of q in degree n, rising. There are none if that degree is not chosen. */
  public List<Span> spans(int n) {
    int last = isChosen(n) ? maxQ(n) : -1;
    return spans.stream()
        .filter(span -> span.minQ() <= last)
        .map(span -> new Span(span.minQ(), Math.min(span.maxQ(), last)))
        .toList();
  }

  /** This choice, less the results whose q is above the limit for their degree. */
  public Filter within(IntUnaryOperator limit) {
    return new Filter(degrees, spans, n -> Math.min(maxQ(n), limit.applyAsInt(n)));
  }

  /** The chosen ones among these degrees, in the same order. */
  public List<Integer> among(List<Integer> present) {
    return present.stream().filter(this::isChosen).toList();
  }

  public boolean contains(Pair pair) {
    int q = pair.q();
    return spans(pair.n()).stream().anyMatch(span -> span.minQ() <= q && q <= span.maxQ());
  }

  private boolean isChosen(int n) {
    return degrees.isEmpty() || degrees.contains(n);
  }

  private static List<Span> joined(List<Span> spans) {
    List<Span> joined = new ArrayList<>();
    for (Span next : spans.stream().sorted(Comparator.comparingInt(Span::minQ)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && next.minQ() - 1 <= joined.get(last).maxQ()) {
        Span open = joined.get(last);
        joined.set(last, new Span(open.minQ(), Math.max(open.maxQ(), next.maxQ())));
      } else {
        joined.add(next);
      }
    }
    return List.copyOf(joined);
  }
}
