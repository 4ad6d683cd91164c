package pcndb.integers.siqs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pcndb.support.Deadline;

/**
 * Gaussian elimination over F_2, with one equation for each prime and one unknown for each
 * relation. Rare primes and the relations that hold them go first, which keeps most of the work
 * sparse.
 */
final class NullSpace {
  private static final long[] NONE = {};

  /** The equation whose first unknown is i, without the zero words before it. */
  private final long[][] pivots;

  private final int words;

  private NullSpace(int unknowns) {
    pivots = new long[unknowns][];
    Arrays.fill(pivots, NONE);
    words = (unknowns + 63) / 64;
  }

  /**
   * Up to 64 sets of relations in which every column occurs an even number of times. Bit k of entry
   * i puts relation i in set k. All sets are empty if the deadline passes.
   */
  static long[] of(List<Relation> relations, int columns, Deadline deadline) {
    int[] weights = new int[columns];
    relations.forEach(r -> Arrays.stream(r.columns).forEach(column -> weights[column]++));
    int[] columnOrder = sortedBy(weights);
    int[] rank = new int[columns];
    IntStream.range(0, columns).forEach(i -> rank[columnOrder[i]] = i);
    int[] order = sortedBy(relations.stream().mapToInt(r -> rarest(r, rank)).toArray());
    int[][] equations = new int[columns][];
    Arrays.setAll(equations, column -> new int[weights[column]]);
    for (int unknown = 0; unknown < order.length; unknown++) {
      for (int column : relations.get(order[unknown]).columns) {
        equations[column][--weights[column]] = unknown;
      }
    }
    long[] sets = new long[order.length];
    NullSpace system = new NullSpace(order.length);
    for (int column : columnOrder) {
      if (deadline.expired()) {
        return sets;
      }
      system.add(equations[column]);
    }
    long[] solution = system.solve();
    for (int unknown = 0; unknown < order.length; unknown++) {
      sets[order[unknown]] = solution[unknown];
    }
    return sets;
  }

  private static int rarest(Relation relation, int[] rank) {
    return Arrays.stream(relation.columns).map(column -> rank[column]).min().orElse(0);
  }

  private static int[] sortedBy(int[] keys) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingInt(i -> keys[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void add(int[] unknowns) {
    long[] equation = new long[words];
    for (int unknown : unknowns) {
      equation[words - 1 - (unknown / 64)] ^= 1L << unknown;
    }
    // Words are stored last first, so that a shortened pivot lines up from index 0.
    for (int word = words - 1; word >= 0; word--) {
      while (equation[word] != 0) {
        int first = unknownAt(word, equation[word]);
        long[] pivot = pivots[first];
        if (pivot.length == 0) {
          pivots[first] = Arrays.copyOf(equation, word + 1);
          return;
        }
        for (int i = 0; i < pivot.length; i++) {
          equation[i] ^= pivot[i];
        }
      }
    }
  }

  /** Back substitution, for 64 choices of the free unknowns at once. */
  private long[] solve() {
    long[] solution = new long[pivots.length];
    long choice = 1;
    for (int unknown = pivots.length - 1; unknown >= 0; unknown--) {
      long[] pivot = pivots[unknown];
      long value = 0;
      if (pivot.length == 0) {
        value = choice;
        choice <<= 1;
      }
      for (int word = 0; word < pivot.length; word++) {
        for (long bits = pivot[word]; bits != 0; bits &= bits - 1) {
          value ^= solution[unknownAt(word, bits)];
        }
      }
      solution[unknown] = value;
    }
    return solution;
  }

  private int unknownAt(int word, long bits) {
    return ((words - 1 - word) * 64) + Long.numberOfTrailingZeros(bits);
  }
}
