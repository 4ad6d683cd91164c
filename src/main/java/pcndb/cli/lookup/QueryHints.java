package pcndb.cli.lookup;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.published.PairCollection;
import pcndb.store.QueryViews;
import pcndb.store.ResultsOnlyDatabase;
import pcndb.store.UserQuery;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;

/** Passes on the answer to a query, and knows what to say if that was empty. */
final class QueryHints implements UserQuery.Rows {
  private static final String VIEWS =
      "the views are pcn_polynomials, order_factors, coverage_by_degree, pairs_without_trinomial and trinomial_evidence, and counts is a table";

  private static final String TRY_EXTENDED =
      "--published --collection all adds small fields up to n = 1024, and 'pcn find' computes any pair";

  private final UserQuery.Rows printer;
  private long rows;
  private boolean anyValue;

  QueryHints(UserQuery.Rows printer) {
    this.printer = printer;
  }

  /** Adds to the failure of a query what there is instead of a table that it missed. */
  static InputException explained(InputException failure) {
    String message = String.valueOf(failure.getMessage());
    if (ResultsOnlyDatabase.isMissingEvidence(failure)) {
      return new InputException(
          message
              + "; these are results without evidence, which for the published ones 'pcn check --published --db NEW.db' builds",
          failure);
    }
    return message.contains("no such table")
        ? new InputException(message + "; " + VIEWS, failure)
        : failure;
  }

  @Override
  public void columns(List<String> names) throws IOException {
    printer.columns(names);
  }

  @Override
  public void row(List<@Nullable Object> values) throws IOException {
    rows++;
    anyValue = anyValue || values.stream().anyMatch(v -> v != null && !v.toString().equals("0"));
    printer.row(values);
  }

  /** An aggregate of no rows is one row of zeros and NULLs. */
  private boolean wasEmpty() {
    return rows <= 1 && !anyValue;
  }

  Optional<String> afterPublished(PairCollection collection) {
    return rows == 0 && collection == PairCollection.STANDARD
        ? Optional.of("no rows in the standard collection; " + TRY_EXTENDED)
        : Optional.empty();
  }

  /** One who names a collection expects all of it, so is told of a gap whatever the answer. */
  Optional<String> afterDatabase(Path file, Optional<PairCollection> named) throws IOException {
    if (named.isEmpty() && !wasEmpty()) {
      return Optional.empty();
    }
    PairCollection collection = named.orElse(PairCollection.STANDARD);
    long held;
    try {
      held = pairsHeld(file, collection);
    } catch (InputException | UndecidedException alteredFile) {
      return Optional.empty();
    }
    if (held >= collection.size()) {
      return rows == 0 && collection == PairCollection.STANDARD
          ? Optional.of("no rows in " + file + "; " + TRY_EXTENDED)
          : Optional.empty();
    }
    return Optional.of(
        "%s%s is partial: it holds %s of the %s pairs of %s; --published queries them all"
            .formatted(
                wasEmpty() ? "nothing found, but " : "",
                file,
                held,
                collection.size(),
                collection.title()));
  }

  private static long pairsHeld(Path file, PairCollection collection) throws IOException {
    List<@Nullable Object> answer = new ArrayList<>();
    QueryViews.within(collection::maxQ)
        .run(
            file,
            "SELECT count(*) FROM certificates",
            Duration.ofSeconds(10),
            new UserQuery.Rows() {
              @Override
              public void columns(List<String> names) {}

              @Override
              public void row(List<@Nullable Object> values) {
                answer.addAll(values);
              }
            });
    return Long.parseLong(String.valueOf(answer.get(0)));
  }
}
