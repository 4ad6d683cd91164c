package pcndb.published;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Names degrees in sentences. */
final class Degrees {
  private Degrees() {}

  /** Each sentence once, with the degrees that it is true of in place of its %s. */
  static List<String> describe(Map<Integer, String> sentences) {
    Map<String, List<Integer>> degrees = new LinkedHashMap<>();
    new TreeMap<>(sentences)
        .forEach((n, sentence) -> degrees.computeIfAbsent(sentence, s -> new ArrayList<>()).add(n));
    return degrees.entrySet().stream().map(e -> e.getKey().formatted(list(e.getValue()))).toList();
  }

  /** Rising degrees, with four or more in a row as a range. */
  static String list(Collection<Integer> degrees) {
    int[] n = degrees.stream().mapToInt(Integer::intValue).sorted().toArray();
    StringJoiner text = new StringJoiner(", ");
    int from = 0;
    while (from < n.length) {
      int to = from;
      while (to + 1 < n.length && n[to + 1] == n[to] + 1) {
        to++;
      }
      boolean isRange = to - from >= 3;
      text.add(n[from] + (isRange ? ".." + n[to] : ""));
      from = (isRange ? to : from) + 1;
    }
    return text.toString();
  }
}
