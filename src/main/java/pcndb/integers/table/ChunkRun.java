package pcndb.integers.table;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pcndb.integers.CyclotomicBatch;
import pcndb.integers.CyclotomicValue;
import pcndb.integers.GroupOrder;
import pcndb.integers.PartialFactorization;
import pcndb.support.Deadline;
import pcndb.support.Progress;

/** Factors the open values of one chunk of orders, and saves as it goes. */
final class ChunkRun {
  private static final Duration SAVE_INTERVAL = Duration.ofSeconds(5);

  private final FactorTable table;
  private final CyclotomicBatch batch;
  private final Progress progress;
  private final int orders;
  private final long openOrders;
  private final int openValues;
  private final Set<CyclotomicValue> pending;
  private final Map<CyclotomicValue, List<BigInteger>> unsaved = new HashMap<>();
  private Deadline nextSave = Deadline.after(Duration.ZERO);
  private long reported;

  ChunkRun(FactorTable table, List<GroupOrder> orders, CyclotomicBatch batch, Progress progress) {
    this.table = table;
    this.batch = batch;
    this.progress = progress;
    this.orders = orders.size();
    pending = new HashSet<>(batch.open());
    openValues = pending.size();
    openOrders = Surveys.countHolding(orders, pending);
  }

  void run(Duration budget) {
    reportProgress();
    batch.splitInBulk(values -> record(values, false));
    save();
    batch.finish(budget, value -> record(List.of(value), true));
    save();
  }

  private synchronized void record(List<CyclotomicValue> values, boolean ended) {
    for (CyclotomicValue value : values) {
      PartialFactorization state = batch.state(value);
      unsaved.put(value, FactorTable.entryFor(state));
      if (ended || state.complete()) {
        pending.remove(value);
      }
    }
    reportProgress();
    if (nextSave.expired()) {
      save();
    }
  }

  /** The open orders count as done in step with their values. */
  private synchronized void reportProgress() {
    long done = orders - (pending.isEmpty() ? 0 : openOrders * pending.size() / openValues);
    progress.advance(done - reported);
    reported = done;
  }

  private synchronized void save() {
    // File channels refuse to work on an interrupted thread.
    boolean interrupted = Thread.interrupted();
    try {
      table.store(unsaved);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    unsaved.clear();
    nextSave = Deadline.after(SAVE_INTERVAL);
  }
}
