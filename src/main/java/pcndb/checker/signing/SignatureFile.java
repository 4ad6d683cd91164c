package pcndb.checker.signing;

import static pcndb.checker.signing.Codec.ID_BYTES;
import static pcndb.checker.signing.Codec.SIGNATURE_BYTES;

import java.util.Arrays;
import java.util.Optional;

/** The parts of a .minisig file. A file is read exactly if minisign 0.11 reads it. */
public final class SignatureFile {
  /** The longest that minisign lets each of the first three lines be, with its line feed. */
  private static final int[] MAX_LINE = {1023, 102, 8191};

  /** The base64 of the last line is this long. Whatever follows that line is ignored. */
  private static final int LAST_LINE = 88;

  final String keyId;

  /** Whether the message itself was signed, as by {@code minisign -l}, and not its hash. */
  final boolean legacy;

  final byte[] signature;
  final byte[] comment;
  final byte[] commentSignature;

  private SignatureFile(boolean legacy, byte[] first, String comment, byte[] commentSignature) {
    this.keyId = Codec.keyId(Arrays.copyOf(first, ID_BYTES));
    this.legacy = legacy;
    this.signature = Arrays.copyOfRange(first, ID_BYTES, first.length);
    this.comment = SmallFiles.bytes(comment);
    this.commentSignature = commentSignature;
  }

  /** Empty if the text is malformed. */
  static Optional<SignatureFile> parse(String text) {
    String[] lines = text.split("\n", 5);
    if (lines.length < 4) {
      return Optional.empty();
    }
    for (int i = 0; i < MAX_LINE.length; i++) {
      if (lines[i].length() >= MAX_LINE[i] || lines[i].indexOf(0) >= 0) {
        return Optional.empty();
      }
    }
    String encoded = content(lines[1]);
    boolean legacy = Codec.decode(encoded, "Ed", ID_BYTES + SIGNATURE_BYTES).length > 0;
    byte[] first = Codec.decode(encoded, legacy ? "Ed" : "ED", ID_BYTES + SIGNATURE_BYTES);
    byte[] last = Codec.decode(content(lines[3]), "", SIGNATURE_BYTES);
    // Unlike Java's decoder, minisign insists on the padding.
    if (!lines[0].startsWith(Codec.UNTRUSTED)
        || first.length == 0
        || !encoded.endsWith("=")
        || !lines[2].startsWith(Codec.TRUSTED)
        || last.length == 0
        || content(lines[3]).length() != LAST_LINE) {
      return Optional.empty();
    }
    String comment = content(lines[2]).substring(Codec.TRUSTED.length());
    return Optional.of(new SignatureFile(legacy, first, comment, last));
  }

  /** For minisign a line ends at its first carriage return or NUL. */
  public static String content(String line) {
    return line.split("[\r\0]", 2)[0];
  }
}
