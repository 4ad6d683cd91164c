package pcndb.checker.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckerException;
import pcndb.checker.algebra.Notation;

/** Loads JSON certificates into a database in memory, so that one code path checks both forms. */
public final class JsonImport {
  public static final int MAX_BYTES = 256 << 20;
  private static final int MAX_PRIME_TEXT = 2000;

  /** The keys of the file, and of the objects in each list. Lists are named as their tables are. */
  private static final Map<String, List<String>> KEYS =
      Map.of(
          "file", List.of("format", "version", "certificates", "prime_proofs"),
          "certificates",
              List.of(
                  "n",
                  "q",
                  "p",
                  "r",
                  "modulus",
                  "polynomial",
                  "weight",
                  "factors",
                  "normality_witnesses"),
          "factors", List.of("prime", "exponent", "witness_index", "witness_value"),
          "normality_witnesses", List.of("d", "determinant"),
          "prime_proofs", List.of("prime", "method", "proof"));

  private static final Set<String> TEXT_KEYS =
      Set.of("format", "modulus", "polynomial", "prime", "method", "proof");

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Database.MAX_TEXT)
                  .maxNumberLength(20)
                  .build())
          .build();

  /** What {@code show} adds to a certificate. These are notes, and no evidence. */
  private static final Set<String> NOTES = Set.of("verified", "source");

  private record Row(String table, Map<String, @Nullable Object> values) {}

  private final JsonParser parser;
  private final Connection connection;
  private final Map<String, PreparedStatement> inserts = new HashMap<>();

  /** Whether an earlier object was read, whose primality proofs a later one may repeat. */
  private boolean several;

  private JsonImport(JsonParser parser, Connection connection) {
    this.parser = parser;
    this.connection = connection;
  }

  /** Whether the name or the first character says JSON. A database is never opened here. */
  public static boolean isJson(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".db") || Database.isSqlite(file)) {
      return false;
    }
    if (name.endsWith(".json") || file.toFile().length() == 0) {
      return name.endsWith(".json");
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(64), StandardCharsets.UTF_8);
      return start.matches("(?s)\\uFEFF?\\s*[{\\[].*");
    } catch (IOException e) {
      throw CheckerException.cannot("read", file, e);
    }
  }

  static Connection load(Path file) throws IOException, SQLException {
    if (Files.size(file) > MAX_BYTES) {
      throw new CheckerException(
          file + " is larger than the 256 MiB that JSON certificates may take");
    }
    Connection connection = Schema.createEmpty();
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = FACTORY.createParser(in)) {
      connection.setAutoCommit(false);
      new JsonImport(parser, connection).readAll();
      return connection;
    } catch (JsonProcessingException e) {
      connection.close();
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new CheckerException(
          file + line + ": not JSON certificates: " + Notation.excerpt(e.getOriginalMessage()));
    } catch (IOException | SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** One self-contained file, or certificates as find and show print them, bare or in a list. */
  private void readAll() throws IOException, SQLException {
    boolean listed = parser.nextToken() == JsonToken.START_ARRAY;
    if (listed) {
      parser.nextToken();
    }
    boolean more;
    do {
      more = readOutermost();
      several = true;
      parser.nextToken();
    } while (more && parser.hasCurrentToken() && !parser.hasToken(JsonToken.END_ARRAY));
    if (listed && parser.hasToken(JsonToken.END_ARRAY)) {
      parser.nextToken();
    }
    require(!parser.hasCurrentToken(), "there is text after the end");
  }

  /** Returns whether it was a single certificate, which others may follow. */
  private boolean readOutermost() throws IOException, SQLException {
    List<String> file = keys("file");
    List<String> single = new ArrayList<>(keys("certificates"));
    single.add("prime_proofs");
    List<Row> children = new ArrayList<>();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    List<String> found =
        readMembers(
            key -> single.contains(key) || NOTES.contains(key) || (!several && file.contains(key)),
            values,
            children);
    boolean isSingle = found.stream().noneMatch(k -> file.contains(k) && !single.contains(k));
    if (isSingle) {
      found.removeAll(NOTES);
    }
    requireKeys(isSingle ? single : file, found);
    if (isSingle) {
      insert(new Row("certificates", values), children);
    }
    return isSingle;
  }

  private static List<String> keys(String table) {
    return KEYS.getOrDefault(table, List.of());
  }

  /**
   * Reads an object and returns its keys. The rows of a certificate's lists wait in children until
   * n and q are known.
   */
  private List<String> readMembers(
      Predicate<String> known, Map<String, @Nullable Object> values, List<Row> children)
      throws IOException, SQLException {
    List<String> found = new ArrayList<>();
    require(parser.hasToken(JsonToken.START_OBJECT), "an object is expected");
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      require(known.test(key), "unknown key \"" + key + "\"");
      found.add(key);
      parser.nextToken();
      if (KEYS.containsKey(key)) {
        readList(key, children);
      } else if (NOTES.contains(key)) {
        require(parser.currentToken().isScalarValue(), key + " must be a plain value");
      } else {
        values.put(key, readValue(key));
      }
    }
    return found;
  }

  private void requireKeys(List<String> keys, List<String> found) throws JsonParseException {
    for (String key : found) {
      require(keys.contains(key), "unknown key \"" + key + "\"");
    }
    List<String> missing = keys.stream().filter(key -> !found.contains(key)).toList();
    require(missing.isEmpty(), "missing keys " + missing);
  }

  private void readList(String table, List<Row> waiting) throws IOException, SQLException {
    require(parser.hasToken(JsonToken.START_ARRAY), table + " must be a list");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      List<Row> children = new ArrayList<>();
      Row row = new Row(table, new LinkedHashMap<>());
      requireKeys(keys(table), readMembers(keys(table)::contains, row.values, children));
      if (table.equals("factors") || table.equals("normality_witnesses")) {
        require(waiting.size() < 2 * EvidenceReader.MAX_ROWS, "too many entries in " + table);
        waiting.add(row);
      } else if (!(several && table.equals("prime_proofs") && isStored(row))) {
        insert(row, children);
      }
    }
  }

  private boolean isStored(Row proof) throws SQLException {
    String sql = "SELECT 1 FROM prime_proofs WHERE prime = ? AND method = ? AND proof = ?";
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < 3; i++) {
        statement.setObject(i + 1, proof.values.get(keys(proof.table).get(i)));
      }
      try (ResultSet row = statement.executeQuery()) {
        return row.next();
      }
    }
  }

  private void insert(Row row, List<Row> children) throws IOException, SQLException {
    insert(row);
    for (Row child : children) {
      child.values.put("n", row.values.get("n"));
      child.values.put("q", row.values.get("q"));
      insert(child);
    }
  }

  private @Nullable Object readValue(String key) throws IOException {
    if (key.equals("modulus") && parser.hasToken(JsonToken.VALUE_NULL)) {
      return null;
    }
    if (!TEXT_KEYS.contains(key)) {
      require(parser.hasToken(JsonToken.VALUE_NUMBER_INT), key + " must be an integer");
      long value = parser.getLongValue();
      require(
          !key.equals("version") || value == 1,
          "this checker reads version 1, not " + value + (value > 1 ? " of a newer release" : ""));
      return value;
    }
    require(parser.hasToken(JsonToken.VALUE_STRING), key + " must be a string");
    String text = parser.getText();
    require(!key.equals("format") || text.equals("pcndb-certificates"), "unknown format");
    require(!key.equals("prime") || text.length() <= MAX_PRIME_TEXT, "a prime is too long");
    return text;
  }

  /** Table and column names come from {@link #KEYS}, never from the file alone. */
  private void insert(Row row) throws IOException, SQLException {
    List<String> columns = row.values.keySet().stream().sorted().toList();
    PreparedStatement statement = inserts.get(row.table);
    if (statement == null) {
      String marks = String.join(", ", Collections.nCopies(columns.size(), "?"));
      String into = row.table + " (" + String.join(", ", columns) + ")";
      statement =
          connection.prepareStatement("INSERT OR IGNORE INTO " + into + " VALUES (" + marks + ")");
      inserts.put(row.table, statement);
    }
    for (int i = 0; i < columns.size(); i++) {
      statement.setObject(i + 1, row.values.get(columns.get(i)));
    }
    require(statement.executeUpdate() == 1, "an entry of " + row.table + " is repeated");
  }

  private void require(boolean condition, String otherwise) throws JsonParseException {
    if (!condition) {
      throw new JsonParseException(parser, otherwise);
    }
  }
}
