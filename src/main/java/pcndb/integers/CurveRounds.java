package pcndb.integers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import pcndb.integers.ecm.Ecm;
import pcndb.support.Deadline;

/** Packs curves for many cofactors into the lanes of ECM passes, the cheapest curves first. */
final class CurveRounds {
  /** A cofactor that lacks {@code effort} to reach its next level or its limit. */
  private record Demand(Pieces owner, Cofactor cofactor, int bound, int sizeClass, long effort) {
    int curves() {
      return (int) Math.min(Ecm.LANES, ((effort - 1) / bound) + 1);
    }

    /** Grows like the time of one curve. */
    long cost() {
      return (long) bound * sizeClass * sizeClass;
    }

    boolean sharesPassWith(Demand other) {
      return bound == other.bound && sizeClass == other.sizeClass;
    }
  }

  private CurveRounds() {}

  /**
   * Runs the cheapest curves that any cofactor lacks to reach its limit of effort.
   *
   * @return false if none lacks any
   */
  static boolean runNext(List<Pieces> jobs, ToLongFunction<Cofactor> limit, Deadline deadline) {
    List<Demand> demands = demands(jobs, limit);
    if (demands.isEmpty()) {
      return false;
    }
    Demand cheapest = demands.stream().min(Comparator.comparingLong(Demand::cost)).orElseThrow();
    List<Demand> pass = new ArrayList<>();
    int lanes = 0;
    for (Demand demand : demands) {
      if (demand.sharesPassWith(cheapest)) {
        pass.add(demand);
        lanes += demand.curves();
      }
      if (lanes >= Ecm.LANES && !deadline.expired()) {
        run(pass, cheapest.bound, deadline);
        pass.clear();
        lanes = 0;
      }
    }
    if (!pass.isEmpty() && !deadline.expired()) {
      run(pass, boundWithinLimits(pass, limit), deadline);
    }
    return true;
  }

  private static List<Demand> demands(List<Pieces> jobs, ToLongFunction<Cofactor> limit) {
    List<Demand> demands = new ArrayList<>();
    for (Pieces job : jobs) {
      for (Cofactor c : job.cofactors()) {
        long most = limit.applyAsLong(c);
        if (!Schedule.reached(c, most)) {
          long effort = Math.min(most, Schedule.endOfLevel(c)) - c.effort();
          demands.add(new Demand(job, c, Schedule.bound(c), Ecm.sizeClass(c.n()), effort));
        }
      }
    }
    return demands;
  }

  /** Spare lanes get curves too, with a lower bound if the limits would be overshot. */
  private static long boundWithinLimits(List<Demand> pass, ToLongFunction<Cofactor> limit) {
    double allowed =
        pass.stream()
            .mapToDouble(d -> (double) (limit.applyAsLong(d.cofactor) - d.cofactor.effort()))
            .sum();
    return (long) Math.min(pass.get(0).bound, allowed / Ecm.LANES);
  }

  private static void run(List<Demand> pass, long bound, Deadline deadline) {
    List<Ecm.Attempt> attempts = new ArrayList<>();
    int spare = Math.max(0, Ecm.LANES - pass.stream().mapToInt(Demand::curves).sum());
    int free = Ecm.LANES;
    for (int i = 0; i < pass.size(); i++) {
      Demand demand = pass.get(i);
      int curves = Math.min(free, demand.curves() + ((spare + i) / pass.size()));
      attempts.add(new Ecm.Attempt(demand.cofactor.n(), demand.cofactor.curves(), curves));
      free -= curves;
    }
    Ecm.Bounds bounds = Schedule.bounds(bound);
    List<Set<BigInteger>> divisors = Ecm.run(attempts, bounds, deadline);
    for (int i = 0; i < pass.size(); i++) {
      Demand demand = pass.get(i);
      demand.owner.recordCurves(
          demand.cofactor, attempts.get(i).curves(), bounds.first(), divisors.get(i));
    }
  }
}
