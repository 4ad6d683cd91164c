package pcndb.cli.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pcndb.cli.terminal.Terminal;
import pcndb.producer.Certificate;
import pcndb.producer.CertificateSink;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.producer.RunSummary;
import pcndb.producer.Selection;
import pcndb.published.SelectedPairs;
import pcndb.store.Database;

/** Fills a database with the certificates of a selection that it does not hold yet. */
final class SearchRun implements CertificateSink {
  private static final int MAX_LISTED = 1000;

  /** A pair on which a budget ran out. */
  record Open(int n, int q, String reason) {}

  /** How a search ended. {@code undecidedPairs} lists the first thousand. */
  record Outcome(
      long selected,
      long certified,
      long alreadyStored,
      long undecided,
      boolean interrupted,
      List<Open> undecidedPairs) {

    boolean complete() {
      return undecided == 0 && !interrupted;
    }

    String describe() {
      return "searched %s pairs: %s certified, %s already stored, %s undecided"
          .formatted(selected, certified, alreadyStored, undecided);
    }
  }

  private final Database database;
  private final Terminal terminal;
  private final boolean printUndecided;
  private final List<Open> open = new ArrayList<>();

  SearchRun(Database database, Terminal terminal, boolean printUndecided) {
    this.database = database;
    this.terminal = terminal;
    this.printUndecided = printUndecided;
  }

  Outcome run(SelectedPairs selection, Producer producer, int threads) {
    Map<Integer, int[]> stored = new HashMap<>();
    RunSummary summary =
        selection.search(
            producer,
            pair ->
                Arrays.binarySearch(
                        stored.computeIfAbsent(pair.n(), database.certificates()::storedQ),
                        pair.q())
                    >= 0,
            threads,
            terminal.progress(),
            this);
    database.transaction(() -> selection.parts().forEach(this::claim));
    return new Outcome(
        selection.count(),
        summary.certified(),
        summary.skipped(),
        summary.undecided(),
        summary.interrupted(),
        List.copyOf(open));
  }

  private void claim(Selection part) {
    part.degrees().forEach(n -> database.claims().claimIfComplete(n, part.minQ(), part.maxQ(n)));
  }

  @Override
  public void accept(List<Certificate> batch) {
    database.certificates().addDeferred(batch);
  }

  @Override
  public void undecided(Pair pair, String reason) {
    if (printUndecided) {
      terminal.printAboveProgress("undecided " + pair + ": " + reason);
    }
    if (open.size() < MAX_LISTED) {
      open.add(new Open(pair.n(), pair.q(), reason));
    }
  }
}
