package pcndb.normal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import pcndb.fields.FiniteField;
import pcndb.support.Deadline;
import pcndb.support.Progress;

/**
 * Counts the vectors outside a union of subspaces without listing them: those that meet all
 * conditions but one, less those among them that lie in that one's subspace. The work depends on
 * the number of conditions and hardly on q.
 */
final class Arrangement {
  /** The progress that a whole count makes. Each branch passes a share to its sub-problems. */
  static final long STEPS = 1_000_000;

  private final FiniteField field;
  private final BigInteger q;
  private final Progress progress;
  private final Deadline deadline;

  /** Conditions whose forms involve only the basis vectors in {@code support}. */
  private record Block(List<Condition> conditions, BitSet support) {}

  Arrangement(FiniteField field, Progress progress, Deadline deadline) {
    this.field = field;
    this.q = BigInteger.valueOf(field.q());
    this.progress = progress;
    this.deadline = deadline;
  }

  /** The number of vectors in F_q^dimension that meet every condition. */
  BigInteger count(List<Condition> conditions, int dimension) {
    return count(conditions, dimension, STEPS);
  }

  private BigInteger count(List<Condition> all, int dimension, long steps) {
    Budget.check(deadline, "counting complete generators");
    List<Condition> conditions = Condition.essential(field, dimension, List.of(), all);
    if (conditions.size() == 1) {
      progress.advance(steps);
      return q.pow(dimension).subtract(q.pow(dimension - conditions.get(0).rank()));
    }
    // Take the forms themselves as coordinates, those of the first condition first.
    Span span = new Span(field, dimension);
    conditions.forEach(condition -> condition.forms().forEach(span::add));
    List<Condition> rewritten =
        conditions.stream()
            .map(c -> new Condition(c.forms().stream().map(span::coordinates).toList()))
            .toList();
    List<Block> blocks = blocks(rewritten);
    BigInteger count =
        blocks.size() == 1
            ? deleteAndRestrict(rewritten, span.rank(), steps)
            : multiplyShares(blocks, span.rank(), steps);
    return count.multiply(q.pow(dimension - span.rank()));
  }

  private BigInteger deleteAndRestrict(List<Condition> conditions, int dimension, long steps) {
    int vanishing = conditions.get(0).rank();
    List<Condition> others = conditions.subList(1, conditions.size());
    List<Condition> restricted = new ArrayList<>();
    for (Condition other : others) {
      List<int[]> forms =
          other.forms().stream().map(f -> Arrays.copyOfRange(f, vanishing, dimension)).toList();
      restricted.add(Condition.of(field, dimension - vanishing, forms));
    }
    return count(others, dimension, steps / 2)
        .subtract(count(restricted, dimension - vanishing, steps - (steps / 2)));
  }

  /** Conditions on disjoint sets of coordinates are independent events. */
  private BigInteger multiplyShares(List<Block> blocks, int dimension, long steps) {
    BigInteger all = q.pow(dimension);
    BigInteger count = all;
    for (int i = 0; i < blocks.size(); i++) {
      long share = (steps + i) / blocks.size();
      count = count.multiply(count(blocks.get(i).conditions(), dimension, share)).divide(all);
    }
    return count;
  }

  private static List<Block> blocks(List<Condition> conditions) {
    List<Block> blocks = new ArrayList<>();
    for (Condition condition : conditions) {
      Block merged = new Block(new ArrayList<>(List.of(condition)), support(condition));
      List<Block> apart = new ArrayList<>();
      for (Block block : blocks) {
        if (block.support().intersects(merged.support())) {
          merged.conditions().addAll(block.conditions());
          merged.support().or(block.support());
        } else {
          apart.add(block);
        }
      }
      apart.add(merged);
      blocks = apart;
    }
    return blocks;
  }

  private static BitSet support(Condition condition) {
    BitSet support = new BitSet();
    for (int[] form : condition.forms()) {
      for (int i = 0; i < form.length; i++) {
        if (form[i] != 0) {
          support.set(i);
        }
      }
    }
    return support;
  }
}
