package pcndb.integers.table;

import java.util.List;
import java.util.stream.Stream;
import pcndb.integers.GroupOrder;

/** The orders q^n − 1 that a job on the table is about: some degrees, each with a range of q. */
public interface Scope {
  /** The degrees, rising. */
  List<Integer> degrees();

  /** The least q in every degree. */
  int minQ();

  /** The greatest q of degree n. */
  int maxQ(int n);

  /** The orders of degree n, by rising q. */
  Stream<GroupOrder> orders(int n);

  /** The number of orders. */
  long count();
}
