package pcndb.integers.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The text of one file of the table: lines "p divisor divisor …" by rising p. A look-up bisects the
 * text itself, so opening a file parses nothing. Whatever is malformed is passed over.
 */
final class TableFile {
  static final TableFile EMPTY = new TableFile(new byte[0]);

  /** Numbers of more than 4096 bits have no use in a certificate, and are slow to read. */
  static final int MAX_DIGITS = 1234;

  private static final int MAX_BASE_DIGITS = 10;

  private final String text;

  TableFile(byte[] bytes) {
    text = new String(bytes, ISO_8859_1);
  }

  static String nameFor(int d) {
    return "phi-" + d + ".txt";
  }

  /** The numbers on the line of p. */
  List<BigInteger> divisors(int p) {
    // Both ends are always starts of lines, and the line of p, if any, starts in [from, to).
    int from = 0;
    int to = text.length();
    while (from < to) {
      int middle = text.lastIndexOf('\n', ((from + to) >>> 1) - 1) + 1;
      int line = middle;
      while (line < to && baseAt(line) < 0) {
        line = nextLine(line);
      }
      if (line == to || baseAt(line) > p) {
        to = middle;
      } else if (baseAt(line) < p) {
        from = nextLine(line);
      } else {
        return divisorsAt(line);
      }
    }
    return List.of();
  }

  /** Writes the file in order, with these lines replaced. An empty list removes its line. */
  void writeWith(Map<Integer, List<BigInteger>> changes, Writer out) throws IOException {
    Map<Long, List<BigInteger>> lines = new TreeMap<>();
    for (int line = 0; line < text.length(); line = nextLine(line)) {
      if (baseAt(line) >= 0) {
        lines.computeIfAbsent(baseAt(line), p -> new ArrayList<>()).addAll(divisorsAt(line));
      }
    }
    changes.forEach((p, divisors) -> lines.put(p.longValue(), divisors));
    for (Map.Entry<Long, List<BigInteger>> line : lines.entrySet()) {
      if (!line.getValue().isEmpty()) {
        out.write(line.getKey().toString());
        for (BigInteger divisor : line.getValue()) {
          out.write(" " + divisor);
        }
        out.write('\n');
      }
    }
  }

  private int nextLine(int line) {
    int end = text.indexOf('\n', line);
    return end < 0 ? text.length() : end + 1;
  }

  /** The number that starts the line, or −1. */
  private long baseAt(int line) {
    int end = endOfDigits(line);
    return end == line || end - line > MAX_BASE_DIGITS ? -1 : Long.parseLong(text, line, end, 10);
  }

  private List<BigInteger> divisorsAt(int line) {
    List<BigInteger> divisors = new ArrayList<>();
    int stop = nextLine(line);
    for (int at = endOfDigits(line); at < stop; at++) {
      int end = endOfDigits(at);
      if (end > at && end - at <= MAX_DIGITS) {
        divisors.add(new BigInteger(text.substring(at, end)));
      }
      at = end;
    }
    return divisors;
  }

  private int endOfDigits(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
