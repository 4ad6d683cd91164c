package pcndb.tables.report;

import static pcndb.tables.report.Html.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pcndb.tables.results.Row;

/** Weight against q. A disc stands for all pairs in a short range of q, so the size is bounded. */
final class WeightPlot {
  /** Greater weights share the top band. */
  private static final int HEAVIEST = 7;

  private static final int CELL = 12;
  private static final int LANE_OFFSET = 7;
  private static final int LABEL_OFFSET = 18;

  private record Lane(int weight, boolean prime) {}

  private final SortedMap<Lane, IntStream.Builder> lanes =
      new TreeMap<>(Comparator.comparingInt(Lane::weight).thenComparing(Lane::prime));

  void add(Row row) {
    Lane lane = new Lane(Math.min(row.weight(), HEAVIEST), row.pair().field().r() == 1);
    lanes.computeIfAbsent(lane, key -> IntStream.builder()).add(row.pair().q());
  }

  /** Draws the plot, once. */
  Html draw(Frame frame) {
    int least = lanes.isEmpty() ? 3 : Math.min(3, lanes.firstKey().weight());
    int most = lanes.isEmpty() ? 4 : Math.max(4, lanes.lastKey().weight());
    double band = (Frame.BOTTOM - Frame.TOP) / (most - least + 1.0);
    List<Html> marks = new ArrayList<>();
    for (int weight = least; weight <= most; weight++) {
      long y = Math.round(Frame.BOTTOM - (band * (weight - least + 0.5)));
      marks.add(Frame.level(y, (weight == HEAVIEST ? "≥ " : "") + weight));
      for (boolean prime : new boolean[] {true, false}) {
        IntStream.Builder sizes = lanes.get(new Lane(weight, prime));
        if (sizes != null) {
          marks.add(lane(frame, sizes.build().toArray(), prime, y));
        }
      }
    }
    return frame.draw("Weight against q", marks);
  }

  private static Html lane(Frame frame, int[] sizes, boolean prime, long level) {
    Map<Integer, Integer> counts = new TreeMap<>();
    IntStream.of(sizes).forEach(q -> counts.merge(Frame.snap(frame.x(q), CELL), 1, Integer::sum));
    long y = prime ? level - LANE_OFFSET : level + LANE_OFFSET;
    List<Html> discs = new ArrayList<>();
    counts.forEach(
        (x, count) ->
            discs.add(
                Html.of(
                    "<circle cx=\"{}\" cy=\"{}\" r=\"{}\"><title>{}</title></circle>",
                    x,
                    y,
                    String.format(Locale.ROOT, "%.1f", Math.min(6, 2 + Math.log10(count))),
                    pairs(count))));
    return Html.of(
        "<g class=\"{}\">{}<text class=\"end\" x=\"{}\" y=\"{}\">{}, up to q = {}</text></g>",
        prime ? "prime" : "power",
        Html.lines(discs),
        prime ? (Frame.LEFT + Frame.RIGHT) / 2 : Frame.RIGHT - 4,
        level - LABEL_OFFSET,
        pairs(sizes.length),
        number(IntStream.of(sizes).max().orElseThrow()));
  }

  private static String pairs(int count) {
    return number(count) + (count == 1 ? " pair" : " pairs");
  }
}
