package pcndb.tables.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static pcndb.tables.syntax.Faults.fault;
import static pcndb.tables.syntax.Faults.require;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/**
 * Turns bytes into text: UTF-8, UTF-16 or UTF-32, gzipped or not. A byte that is invalid becomes
 * U+FFFD, which no number or polynomial accepts. So a legacy code page is harmless in a title or a
 * remark, and is never guessed where it matters.
 */
public final class Decoding {
  static final String NOT_UNICODE =
      "the encoding is not UTF-8, but perhaps a code page such as Windows-1252: save the file as UTF-8";

  private static final int HEAD = 256;
  private static final List<Charset> CHARSETS =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private Decoding() {}

  /** The text, without its byte-order mark, or an InputException for what is no text. */
  public static BufferedReader open(InputStream raw) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(raw, HEAD);
    if (new String(head(bytes), ISO_8859_1).startsWith("\u001f\u008b")) {
      bytes = new PushbackInputStream(new GZIPInputStream(bytes), HEAD);
    }
    Charset charset = charsetOf(head(bytes));
    BufferedReader text = new BufferedReader(new InputStreamReader(new Capped(bytes), charset));
    text.mark(1);
    if (text.read() != 0xFEFF) {
      text.reset();
    }
    return text;
  }

  static void requireSmall(long bytes) {
    require(bytes <= 1 << 30, "the file is larger than the limit of 1 GiB: split it");
  }

  private static byte[] head(PushbackInputStream bytes) throws IOException {
    byte[] head = bytes.readNBytes(HEAD);
    bytes.unread(head);
    return head;
  }

  private static Charset charsetOf(byte[] head) {
    String start = new String(head, ISO_8859_1);
    require(!start.startsWith("SQLite format 3"), "this is a database: use 'pcn check --db'");
    boolean office = start.startsWith("PK\3\4") || start.startsWith("\u00d0\u00cf\u0011\u00e0");
    require(!office, "this is a spreadsheet or an archive: save the table as CSV");
    boolean packed = start.startsWith("\u00fd7zXZ") || start.startsWith("1AY&SY", 4);
    require(!packed, "this is compressed with xz or bzip2: unpack it, or pipe it to 'pcn audit -'");
    for (Charset charset : CHARSETS) {
      if (start.startsWith(new String("\ufeff".getBytes(charset), ISO_8859_1))) {
        return charset;
      }
    }
    if (start.indexOf(0) < 0) {
      return UTF_8;
    }
    // Tables are nearly all ASCII, which shows the width and byte order of an unmarked encoding.
    return CHARSETS.stream()
        .filter(charset -> isMostlyAscii(new String(head, charset)))
        .findFirst()
        .or(() -> Optional.of(UTF_8).filter(charset -> hasOnlyStrayNuls(start)))
        .orElseThrow(() -> fault("this is not a text file"));
  }

  private static boolean isMostlyAscii(String text) {
    return 2 * text.chars().filter(c -> c > 0 && c < 128).count() > text.length()
        && hasOnlyStrayNuls(text);
  }

  /** Wider encodings and binary files have many control characters. */
  private static boolean hasOnlyStrayNuls(String text) {
    long controls = text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return 8 * controls <= text.length();
  }

  /** Holds pipes and gzipped files, whose size is not known beforehand, to the limit. */
  private static final class Capped extends FilterInputStream {
    private long count;

    Capped(InputStream bytes) {
      super(bytes);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count += Math.max(read, 0);
      requireSmall(count);
      return read;
    }
  }
}
