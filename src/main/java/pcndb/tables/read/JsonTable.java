package pcndb.tables.read;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import pcndb.tables.read.Lines.Line;
import pcndb.tables.syntax.Excerpt;

/** Reads rows that are JSON objects, with keys for headings. */
final class JsonTable {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // Python writes NaN for a missing value.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final Function<List<String>, Optional<Header>> headers;
  private final Consumer<Entry> sink;
  private List<String> lastKeys = List.of();
  private Optional<Header> header = Optional.empty();

  JsonTable(Function<List<String>, Optional<Header>> headers, Consumer<Entry> sink) {
    this.headers = headers;
    this.sink = sink;
  }

  /** One object a line. A broken line does not affect the next. */
  void readLines(Lines lines) throws IOException {
    var strict = MAPPER.reader(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    for (Line line; (line = lines.next(sink)) != null; ) {
      if (!line.text().isBlank() && !line.isComment()) {
        try {
          sink.accept(row(line.number(), strict.readTree(line.text())));
        } catch (JsonProcessingException e) {
          sink.accept(malformed(line.number(), e));
        }
      }
    }
  }

  /** An array of objects, or objects that each span several lines. */
  void readDocument(Reader text) throws IOException {
    try (JsonParser parser = MAPPER.createParser(text)) {
      try {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
          boolean opensTable =
              token == JsonToken.START_ARRAY && parser.getParsingContext().getNestingDepth() == 1;
          if (!opensTable && token != JsonToken.END_ARRAY) {
            sink.accept(row(parser.currentTokenLocation().getLineNr(), MAPPER.readTree(parser)));
          }
        }
      } catch (JsonProcessingException e) {
        sink.accept(malformed(parser.currentLocation().getLineNr(), e));
      }
    }
  }

  private Entry row(long line, JsonNode object) {
    List<String> keys = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    for (var property : object.properties()) {
      keys.add(property.getKey().strip());
      JsonNode value = property.getValue();
      cells.add(
          value.isContainerNode()
              ? value.toString().replace("\"", "")
              : value.isNull() ? "" : value.asText().strip());
    }
    if (!keys.equals(lastKeys)) {
      lastKeys = keys;
      header = headers.apply(keys).map(Header::withDistinctColumns);
    }
    return header.isPresent()
        ? new Entry.Row(line, header.get(), cells, "{" + String.join(",", cells))
        : unreadable(
            line,
            "the keys " + Excerpt.of("" + keys) + " lack polynomial, or q where --q is not given");
  }

  private static Entry malformed(long line, JsonProcessingException e) {
    String whole = String.valueOf(e.getOriginalMessage());
    String cause = whole.split("\\R| \\(|: expected|: enable", 2)[0];
    return unreadable(
        line, whole.contains("\ufffd") ? whole : "not valid JSON: " + Excerpt.printable(cause));
  }

  private static Entry unreadable(long line, String reason) {
    return new Entry.Unreadable(
        line, reason.contains("\ufffd") ? Decoding.NOT_UNICODE : reason, "{}");
  }
}
