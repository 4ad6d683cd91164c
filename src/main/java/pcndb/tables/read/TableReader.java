package pcndb.tables.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import pcndb.support.InputException;
import pcndb.tables.syntax.Faults;

/**
 * Recognises a file's encoding and format from its content, and streams its rows. A fault in the
 * file is an {@link Entry}, never an exception, so that an audit of many files goes on.
 */
public final class TableReader {
  private static final int PEEK = 1 << 16;
  private static final int MAX_CERTIFICATE_TEXT = 1 << 26;
  private static final Pattern CERTIFICATES =
      Pattern.compile(
          "\"pcndb-certificates\"|\"(?:certificates|prime_proofs|normality_witnesses)\"\\s*+:");
  private static final Pattern JSON_LINES = Pattern.compile("(?m)^\\{\\h*+\".*}\\h*+$");
  private static final Pattern JSON = Pattern.compile("(?:\\[\\s*+)?\\{\\s*+\"");

  private final Description description;
  private final Predicate<List<String>> otherTable;

  /** The predicate accepts the headings of wanted tables that hold no polynomial. */
  public TableReader(Description description, Predicate<List<String>> otherTable) {
    this.description = description;
    this.otherTable = otherTable;
  }

  private Optional<Header> header(List<String> headings) {
    if (description.columns().isPresent()) {
      return description.columns().get().header(headings);
    }
    Header header = Header.of(Header.Kind.HEADINGS, headings);
    boolean wanted =
        header.holdsPolynomials()
            ? header.namesField() || description.field().isPresent()
            : otherTable.test(headings);
    return wanted ? Optional.of(header) : Optional.empty();
  }

  /** Reads a file or a named pipe. */
  public void read(Path file, Consumer<Entry> sink) {
    try (InputStream bytes = Files.newInputStream(file)) {
      Decoding.requireSmall(Files.size(file));
      read(bytes, sink);
    } catch (IOException | InputException e) {
      sink.accept(failed(e));
    }
  }

  /** Reads a stream to its end. */
  public void read(InputStream bytes, Consumer<Entry> sink) {
    boolean isText = false;
    try (BufferedReader text = Decoding.open(bytes)) {
      isText = true;
      text.mark(2 * PEEK);
      String start = readUpTo(text, PEEK).stripLeading();
      text.reset();
      if (description.pattern().isPresent()) {
        description.pattern().get().read(new Lines(text), sink);
      } else if ((start.startsWith("{") || start.startsWith("["))
          && CERTIFICATES.matcher(start).find()) {
        String json = readUpTo(text, MAX_CERTIFICATE_TEXT + 1);
        Faults.require(json.length() <= MAX_CERTIFICATE_TEXT, "the certificates exceed 64 MiB");
        sink.accept(new Entry.Certificates(json));
      } else if (!start.startsWith("[") && JSON_LINES.matcher(start).find()) {
        new JsonTable(this::header, sink).readLines(new Lines(text));
      } else if (JSON.matcher(start).lookingAt()) {
        new JsonTable(this::header, sink).readDocument(text);
      } else if (start.isEmpty()) {
        sink.accept(new Entry.NoTable("the file is empty"));
      } else {
        readText(new Lines(text), sink);
      }
    } catch (IOException | InputException e) {
      boolean other = !isText && e instanceof InputException;
      sink.accept(other ? new Entry.NoTable(String.valueOf(e.getMessage())) : failed(e));
    }
  }

  private void readText(Lines lines, Consumer<Entry> sink) throws IOException {
    for (PublishedLists layout : PublishedLists.ALL) {
      if (description.columns().isEmpty() && layout.isPresent(lines)) {
        layout.read(lines, sink);
        return;
      }
    }
    if (new DelimitedTable(description.columns(), this::header).read(lines, sink)) {
      return;
    }
    if (description.columns().isEmpty() && description.field().isPresent()) {
      new BareList(description, sink).read(lines);
      return;
    }
    String cause =
        description.columns().isPresent()
            ? "no header or row shows plainly where the columns of --columns are"
            : "no header found that names the columns q (or p) and polynomial; if all rows are over"
                + " one field, give --q";
    String typical = lines.textAhead(lines.head().size() / 2);
    sink.accept(new Entry.NoTable(cause + Advice.forLine(typical, false)));
  }

  private static String readUpTo(BufferedReader text, int limit) throws IOException {
    StringBuilder result = new StringBuilder();
    CharBuffer part = CharBuffer.allocate(4096);
    while (result.length() < limit && text.read(part.clear()) >= 0) {
      result.append(part.flip());
    }
    return result.toString();
  }

  private static Entry failed(Exception e) {
    String cause = Objects.requireNonNullElse(e.getMessage(), "it is cut short");
    if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (e instanceof NoSuchFileException) {
      cause = "no such file";
    }
    return new Entry.Unreadable(
        0, e instanceof IOException ? "cannot read the file: " + cause : cause, "");
  }
}
