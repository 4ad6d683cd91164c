package pcndb.published;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import pcndb.checker.CheckPlan;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Manifest;
import pcndb.producer.Pair;
import pcndb.producer.Selection;
import pcndb.store.ResultFiles;
import pcndb.store.ResultFiles.Result;
import pcndb.support.InputException;

/** Sets the selected rows of a folder against those that its signed manifest promises. */
final class RowSurvey {
  private static final int MAX_NAMED = 1000;
  private static final Comparator<Pair> ORDER =
      Comparator.comparingInt(Pair::n).thenComparingInt(Pair::q);

  private final PublishedFolder folder;
  private final PairCollection collection;
  private final CheckPlan plan;
  private final Consumer<Fault> faults;

  private final Map<Integer, DegreeSummary> signed = new TreeMap<>();
  private final Map<Integer, List<Pair>> selected = new TreeMap<>();
  private final Set<Integer> whole = new HashSet<>();
  private final Set<Integer> gapless = new HashSet<>();
  private final NavigableMap<Pair, Result> rows = new TreeMap<>(ORDER);

  RowSurvey(
      PublishedFolder folder,
      PairCollection collection,
      Manifest manifest,
      CheckPlan plan,
      Consumer<Fault> faults)
      throws IOException {
    this.folder = folder;
    this.collection = collection;
    this.plan = plan;
    this.faults = faults;
    manifest.degrees().forEach(this::select);
    for (String name : files()) {
      read(name);
    }
    selected.forEach(this::findGaps);
  }

  /** The rows to be verified, by n and q. */
  NavigableMap<Pair, Result> rows() {
    return rows;
  }

  /** The selected pairs of each degree that has any, by rising q. */
  Map<Integer, List<Pair>> selected() {
    return selected;
  }

  /** Whether the selection takes in all that the manifest's digest of this degree covers. */
  boolean isWhole(int n) {
    return whole.contains(n);
  }

  private boolean isSelected(int n) {
    Set<Integer> degrees = plan.options().selection().degrees();
    return degrees.isEmpty() || degrees.contains(n);
  }

  private void select(DegreeSummary degree) {
    int n = degree.n();
    signed.put(n, degree);
    if (!isSelected(n)) {
      return;
    }
    int last = (int) Math.min(degree.maxQ(), Integer.MAX_VALUE);
    List<Pair> range =
        new Selection(List.of(n), (int) degree.minQ(), OptionalInt.of(last)).pairs().toList();
    List<Pair> chosen = range.stream().filter(pair -> plan.contains(n, pair.q())).toList();
    if (!chosen.isEmpty()) {
      selected.put(n, chosen);
    }
    if (chosen.size() == range.size()) {
      whole.add(n);
    }
    // A manifest may be of a database with gaps, and then only its digest can show a lost row.
    if (range.size() == degree.count()) {
      gapless.add(n);
    }
  }

  /** The files of the selected degrees, with those that the manifest knows nothing of. */
  private Set<String> files() throws IOException {
    Set<String> names = new TreeSet<>();
    selected.keySet().forEach(n -> names.add(collection.resultsFile(n)));
    if (collection == PairCollection.STANDARD) {
      for (String name : Checksums.files(folder.path(), "results"::equals).keySet()) {
        boolean isDegree = name.matches("results/degree-\\d{1,4}\\.tsv");
        int n = isDegree ? Integer.parseInt(name.replaceAll("\\D", "")) : 0;
        boolean known = signed.containsKey(n) && name.equals(collection.resultsFile(n));
        if (!known && isSelected(n)) {
          faults.accept(Fault.ofFile(name + " is extra: the manifest has no such degree"));
        }
      }
    }
    return names;
  }

  private void read(String name) throws IOException {
    try (InputStream in = folder.read(name)) {
      if (in == null) {
        return;
      }
      Iterator<String> lines = Published.lines(in).iterator();
      if (!lines.hasNext() || !lines.next().equals(ResultFiles.HEADER)) {
        faults.accept(Fault.ofFile(name + ":1: this is not the header"));
      }
      Pair previous = null;
      for (int number = 2; lines.hasNext(); number++) {
        String place = name + ":" + number;
        try {
          Result row = ResultFiles.parse(lines.next());
          if (admit(row, name, place)) {
            if (previous != null && ORDER.compare(previous, row.pair()) > 0) {
              faults.accept(Fault.of(row.pair(), "the row at " + place + " is out of order"));
            }
            previous = row.pair();
          }
        } catch (InputException e) {
          faults.accept(Fault.ofFile(place + ": this is no row: " + e.getMessage()));
        }
      }
    }
  }

  /** Takes a row if it is selected. An extra one is a fault even beyond the collection. */
  private boolean admit(Result row, String name, String place) {
    Pair pair = row.pair();
    DegreeSummary degree = signed.get(pair.n());
    if (degree == null
        || pair.q() < degree.minQ()
        || pair.q() > degree.maxQ()
        || !name.equals(collection.resultsFile(pair.n()))) {
      faults.accept(
          Fault.of(pair, "the row at " + place + " is extra: the manifest has none there"));
      return false;
    }
    if (!plan.contains(pair.n(), pair.q())) {
      return false;
    }
    Result first = rows.putIfAbsent(pair, row);
    if (first != null) {
      String how = first.equals(row) ? "" : ", with other content; only the first is checked";
      faults.accept(Fault.of(pair, "the row is duplicated at " + place + how));
    }
    return first == null;
  }

  private void findGaps(int n, List<Pair> pairs) {
    String name = collection.resultsFile(n);
    List<Pair> missing = pairs.stream().filter(pair -> !rows.containsKey(pair)).toList();
    if (missing.size() == pairs.size() && isWhole(n)) {
      faults.accept(
          Fault.ofDegree(n, "the degree is missing: " + name + " has no row of it or is absent"));
    } else if (gapless.contains(n)) {
      missing.stream()
          .limit(MAX_NAMED)
          .forEach(pair -> faults.accept(Fault.of(pair, "the row is missing from " + name)));
      if (missing.size() > MAX_NAMED) {
        int more = missing.size() - MAX_NAMED;
        faults.accept(Fault.ofDegree(n, more + " more rows are missing, with larger q"));
      }
    }
  }
}
