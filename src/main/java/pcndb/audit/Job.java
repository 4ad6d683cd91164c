package pcndb.audit;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import pcndb.audit.RowVerdict.Status;
import pcndb.integers.GroupOrder;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;
import pcndb.tables.read.Claim;
import pcndb.tables.read.ClaimParser;
import pcndb.tables.read.Entry;
import pcndb.tables.syntax.LimitException;

/** A row that has been read, and waits for its verdict. */
sealed interface Job {
  Finding run(Examiner examiner, Duration budget);

  /** What to factor beforehand, together with the neighbouring rows' numbers. */
  default Optional<GroupOrder> bulkOrder(Examiner examiner) {
    return Optional.empty();
  }

  static Job of(Entry.Row row, ClaimParser parser) {
    try {
      return row.header().holdsPolynomials()
          ? new Polynomial(row.line(), parser.parse(row))
          : new Counts(row, CountRows.forHeader(row.header().headings()).orElseThrow());
    } catch (InputException e) {
      return new Settled(refused(row.line(), e));
    }
  }

  private static Finding refused(long line, InputException e) {
    Status status = e instanceof LimitException ? Status.BEYOND_LIMITS : Status.UNREADABLE;
    return Finding.of(line, status, String.valueOf(e.getMessage()));
  }

  private static Finding guarded(long line, Supplier<Finding> work) {
    try {
      return work.get();
    } catch (InputException e) {
      return refused(line, e);
    } catch (UndecidedException e) {
      return Finding.of(line, Status.UNDECIDED, String.valueOf(e.getMessage()));
    }
  }

  /** Reading was enough to decide it. */
  record Settled(Finding finding) implements Job {
    @Override
    public Finding run(Examiner examiner, Duration budget) {
      return finding;
    }
  }

  /** A polynomial or an element, for the checker. */
  record Polynomial(long line, Claim claim) implements Job {
    @Override
    public Finding run(Examiner examiner, Duration budget) {
      return claim
          .misdescription()
          .map(reason -> Finding.refuted(line, claim, reason))
          .orElseGet(() -> guarded(line, () -> Finding.of(line, examiner.examine(claim))));
    }

    @Override
    public Optional<GroupOrder> bulkOrder(Examiner examiner) {
      return claim.misdescription().isEmpty() ? examiner.bulkOrder(claim) : Optional.empty();
    }
  }

  /** A row of a table of counts. */
  record Counts(Entry.Row row, CountRows judge) implements Job {
    @Override
    public Finding run(Examiner examiner, Duration budget) {
      return guarded(
          row.line(),
          () -> Finding.of(row.line(), judge.judge(row.cells(), Deadline.after(budget))));
    }
  }
}
