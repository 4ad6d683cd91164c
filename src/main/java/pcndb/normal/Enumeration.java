package pcndb.normal;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import pcndb.fields.Extension;
import pcndb.fields.FiniteField;
import pcndb.fields.Polynomial;
import pcndb.integers.Factorization;
import pcndb.integers.PrimePower;
import pcndb.support.Deadline;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;

/** The walks through all the planned subgroups of one field. */
final class Enumeration {
  /** Fitted to runs on an AMD EPYC core. */
  private static final double NANOS_PER_OPERATION = 0.4;

  /** Smaller subgroups are not worth starting threads for. */
  private static final long MIN_SHARED_STEPS = 1 << 18;

  private final Decomposition pair;
  private final List<Subgroup> subgroups;
  private final Extension extension;
  private final Polynomial primitive;
  private final PackedField packed;

  Enumeration(
      Decomposition pair, Factorization groupOrder, List<Subgroup> subgroups, Deadline deadline) {
    this.pair = pair;
    this.subgroups = subgroups;
    PrimePower q =
        pair.base()
            .withArithmetic()
            .orElseThrow(
                () -> new UndecidedException("the walk needs a prime q < 2^31 or q <= 2^22"));
    GaloisField field = GaloisField.of(FiniteField.of(q), pair.n(), deadline);
    extension = field.extension();
    primitive = new MultiplicativeGroup(field, groupOrder).primitiveElement();
    packed = new PackedField(field);
  }

  long steps() {
    return subgroups.stream().mapToLong(Subgroup::steps).sum();
  }

  Duration estimate() {
    double operations =
        subgroups.stream().mapToDouble(Subgroup::cost).sum() * packed.operationsPerStep();
    return Duration.ofMillis(Math.round(operations * NANOS_PER_OPERATION / 1e6));
  }

  /** The sum of the subgroups' tallies, each with its sign. */
  Tally run(int threads, Progress progress, Deadline deadline) {
    progress.begin("counting " + pair, steps());
    BigInteger classes = SubgroupPlanner.classes(pair.base(), pair.n());
    Tally sum = Tally.NONE;
    for (Subgroup subgroup : subgroups) {
      BigInteger index = classes.divide(BigInteger.valueOf(subgroup.order()));
      SubgroupWalk walk =
          new SubgroupWalk(packed, extension, subgroup, extension.power(primitive, index));
      int workers = subgroup.steps() < MIN_SHARED_STEPS ? 1 : threads;
      sum = sum.plus(walk.run(workers, progress, deadline).times(subgroup.sign()));
    }
    return sum;
  }
}
