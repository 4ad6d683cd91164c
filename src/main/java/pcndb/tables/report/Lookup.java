package pcndb.tables.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimePower;
import pcndb.producer.Pair;
import pcndb.tables.results.Row;
import pcndb.tables.syntax.Excerpt;

/**
 * The data behind the look-up, as lookup.js reads it. For each degree of each source, {@code texts}
 * holds each distinct polynomial once, followed by ";" and the modulus if there is one. {@code
 * rows} holds two numbers a row: the step from the last q, and an index into {@code texts}. Few
 * polynomials are distinct, so a row takes under ten bytes.
 */
final class Lookup {
  private final ObjectNode data = JsonNodeFactory.instance.objectNode();
  private final ArrayNode sources = data.putArray("sources");
  private final List<String> searched = new ArrayList<>();
  private final List<String> tooLarge = new ArrayList<>();
  private final long maxBytes;

  /** By n and q, the text of the first source that has the pair. A repeat of it is left out. */
  private final Map<Integer, Map<Integer, String>> held = new HashMap<>();

  /** Leaves out a source whose data would take more than about {@code maxBytes}. */
  Lookup(Theorem theorem, long maxBytes) {
    this.maxBytes = maxBytes;
    data.put("maxDegree", Pair.MAX_DEGREE).put("maxPower", PrimePower.MAX_NON_PRIME);
    data.put("largeQ", theorem.largeQ());
    ObjectNode thresholds = data.putObject("thresholds");
    for (Theorem.Threshold t : theorem.thresholds()) {
      thresholds
          .putArray(Integer.toString(t.q()))
          .add(t.degree())
          .add(t.k())
          .add(t.offset())
          .add(t.lambdaNumerator())
          .add(t.lambdaDenominator());
    }
    ObjectNode verified = data.putObject("verified");
    for (Theorem.LeftOver pair : theorem.leftOver()) {
      if (pair.polynomial() != null) {
        verified.put(pair.q() + "," + pair.n(), text(pair.polynomial(), pair.modulus()));
      }
    }
  }

  /** Reads a source, which is searched after the earlier ones, and passes each row on. */
  void add(Dataset dataset, Consumer<Row> alsoTo) {
    Source source = new Source(dataset.signature());
    dataset.results().forEach(alsoTo.andThen(source::add));
    if (source.room < 0) {
      tooLarge.add(dataset.name());
      return;
    }
    searched.add(dataset.name());
    source.added.forEach(
        (n, texts) -> texts.forEach(held.computeIfAbsent(n, key -> new HashMap<>())::putIfAbsent));
    ObjectNode entry = sources.addObject();
    entry.put("name", Excerpt.printable(dataset.name()));
    entry.put("standing", Standing.ofRow(dataset.signature()));
    dataset.options().forEach(entry.putArray("options")::add);
    entry.set("degrees", source.degrees);
  }

  private static String text(String polynomial, @Nullable String modulus) {
    return modulus == null ? polynomial : polynomial + ";" + modulus;
  }

  /** Which sources are searched, in words. */
  String scope() {
    return (searched.isEmpty()
            ? ""
            : "The polynomial is sought in " + String.join(", then in ", searched) + ".")
        + (tooLarge.isEmpty()
            ? ""
            : " There are too many rows in " + String.join(" and ", tooLarge) + " to hold here.");
  }

  /** JSON in which nothing can close the element that holds it. */
  Html data() {
    return new Html(data.toString().replace("<", "\\u003c"));
  }

  private final class Source {
    private final Signature signature;
    private final ObjectNode degrees = data.objectNode();
    private final Map<Integer, Map<Integer, String>> added = new HashMap<>();
    private final Map<String, Integer> indexes = new HashMap<>();
    private ArrayNode texts = data.arrayNode();
    private ArrayNode rows = data.arrayNode();
    private int n;
    private int lastQ;
    private long room = maxBytes;

    Source(Signature signature) {
      this.signature = signature;
    }

    /** Takes rows by rising n and then q. */
    void add(Row row) {
      int q = row.pair().q();
      String text = text(row.polynomial(), row.modulus());
      if (room < 0 || text.equals(held.getOrDefault(row.pair().n(), Map.of()).get(q))) {
        return;
      }
      if (row.pair().n() != n) {
        startDegree(row.pair().n());
      }
      int index = indexes.computeIfAbsent(text, this::addText);
      added.computeIfAbsent(n, key -> new HashMap<>()).put(q, texts.get(index).asText());
      rows.add(q - lastQ).add(index);
      room -= ((q - lastQ) + "," + index + ",").length();
      lastQ = q;
    }

    private void startDegree(int next) {
      n = next;
      lastQ = 0;
      indexes.clear();
      ObjectNode degree = degrees.putObject(Integer.toString(n));
      signature
          .vouchedRange(n)
          .ifPresent(range -> degree.putArray("signed").add(range.minQ()).add(range.maxQ()));
      texts = degree.putArray("texts");
      rows = degree.putArray("rows");
    }

    private int addText(String text) {
      texts.add(text);
      room -= text.length() + "\"\",".length();
      return texts.size() - 1;
    }
  }
}
