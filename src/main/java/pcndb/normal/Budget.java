package pcndb.normal;

import pcndb.support.Deadline;
import pcndb.support.UndecidedException;

/** The check that every long loop of this package makes. */
final class Budget {
  private Budget() {}

  static void check(Deadline deadline, String activity) {
    if (deadline.expired()) {
      throw new UndecidedException("the time ran out while " + activity);
    }
  }
}
