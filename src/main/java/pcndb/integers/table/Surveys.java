package pcndb.integers.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import pcndb.integers.CyclotomicBatch;
import pcndb.integers.CyclotomicValue;
import pcndb.integers.FactorHints;
import pcndb.integers.GroupOrder;

/** Works out what a table leaves open, a chunk of orders at a time so that memory stays bounded. */
final class Surveys {
  private static final int ORDERS_PER_CHUNK = 16384;

  /** A smaller value is factored in a moment without any table. */
  private static final int LEAST_BITS = 56;

  private Surveys() {}

  interface Visitor {
    void visit(List<GroupOrder> orders, CyclotomicBatch survey);
  }

  /** Visits all orders of degree n, unless the thread is interrupted. */
  static void ofDegree(int n, Scope scope, FactorHints hints, int threads, Visitor visitor) {
    Iterator<GroupOrder> orders = scope.orders(n).iterator();
    while (orders.hasNext() && !Thread.currentThread().isInterrupted()) {
      List<GroupOrder> chunk = new ArrayList<>();
      while (orders.hasNext() && chunk.size() < ORDERS_PER_CHUNK) {
        chunk.add(orders.next());
      }
      List<CyclotomicValue> values =
          chunk.stream()
              .flatMap(order -> order.parts().stream())
              .filter(value -> value.roughBits() > LEAST_BITS)
              .toList();
      visitor.visit(chunk, CyclotomicBatch.survey(values, hints, threads));
    }
  }

  /** How many of the orders have one of the values as a factor. */
  static long countHolding(List<GroupOrder> orders, Set<CyclotomicValue> values) {
    return values.isEmpty()
        ? 0
        : orders.stream().filter(o -> o.parts().stream().anyMatch(values::contains)).count();
  }
}
