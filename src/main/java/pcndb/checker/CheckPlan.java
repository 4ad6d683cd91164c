package pcndb.checker;

import java.util.List;
import java.util.Optional;
import pcndb.checker.verify.Plan;

/** {@link CheckOptions} with a selection that a collection or a list of q may narrow. Immutable. */
public final class CheckPlan {
  final Plan plan;

  CheckPlan(Plan plan) {
    this.plan = plan;
  }

  /** Checks what the options select. */
  public static CheckPlan of(CheckOptions options) {
    return new CheckPlan(new Plan(options, Optional.empty(), List.of(Scope.Range.ALL)));
  }

  /** Checks only pairs of this collection, and reports how complete it is. */
  public CheckPlan within(PairCollection collection) {
    return new CheckPlan(new Plan(plan.options(), Optional.of(collection), plan.sizes()));
  }

  /** The threads, the budget, and a selection that holds every pair of this plan. */
  public CheckOptions options() {
    return plan.options();
  }

  /** The collection that was asked for. */
  public Optional<PairCollection> collection() {
    return plan.collection();
  }

  /** Whether the pair is to be checked. */
  public boolean contains(long n, long q) {
    return plan.contains(new CheckedPair(n, q));
  }
}
