package pcndb.tables.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import pcndb.tables.results.Row;

/**
 * The data behind the look-up, as lookup.js reads it. For each degree, {@code texts} holds each
 * distinct polynomial once, followed by ";" and the modulus if there is one. {@code rows} holds two
 * numbers a row: the step from the last q, and an index into {@code texts}. Few polynomials are
 * distinct, so a row takes under ten bytes.
 */
final class Lookup {
  private final Signature signature;
  private final ObjectNode degrees = JsonNodeFactory.instance.objectNode();
  private final Map<String, Integer> indexes = new HashMap<>();
  private ArrayNode texts = degrees.arrayNode();
  private ArrayNode rows = degrees.arrayNode();
  private int n;
  private int lastQ;
  private long room;

  /** Gives up once the data would take more than about {@code maxBytes}. */
  Lookup(Signature signature, long maxBytes) {
    this.signature = signature;
    this.room = maxBytes;
  }

  /** Takes rows by rising n and then q. */
  void add(Row row) {
    if (isTooLarge()) {
      return;
    }
    if (row.pair().n() != n) {
      startDegree(row.pair().n());
    }
    String text = row.polynomial() + (row.modulus() == null ? "" : ";" + row.modulus());
    int index = indexes.computeIfAbsent(text, this::addText);
    int step = row.pair().q() - lastQ;
    rows.add(step).add(index);
    lastQ = row.pair().q();
    room -= (step + "," + index + ",").length();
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

  private boolean isTooLarge() {
    return room < 0;
  }

  Html form() {
    if (isTooLarge()) {
      return Html.of("<p>There are too many rows to hold in this page.</p>");
    }
    // A row holds no "<", so nothing in the data can close the element.
    return Html.template("lookup.html", Map.of("data", new Html(degrees.toString())));
  }
}
