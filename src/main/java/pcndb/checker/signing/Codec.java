package pcndb.checker.signing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import org.bouncycastle.crypto.digests.Blake2bDigest;

/** What minisign's keys and signatures are made of. */
public final class Codec {
  static final String UNTRUSTED = "untrusted comment: ";
  static final String TRUSTED = "trusted comment: ";
  static final int ID_BYTES = 8;
  static final int KEY_BYTES = 32;
  static final int SIGNATURE_BYTES = 64;

  private Codec() {}

  /** The bytes after the tag on a base64 line, or none if the line is anything else. */
  public static byte[] decode(String line, String tag, int length) {
    try {
      byte[] bytes = Base64.getDecoder().decode(line);
      boolean fits =
          bytes.length == tag.length() + length
              && Arrays.equals(Arrays.copyOf(bytes, tag.length()), SmallFiles.bytes(tag));
      return fits ? Arrays.copyOfRange(bytes, tag.length(), bytes.length) : new byte[0];
    } catch (IllegalArgumentException notBase64) {
      return new byte[0];
    }
  }

  /** The base64 line of a key file, which follows one line of comment. */
  static String keyLine(Path file) {
    return SmallFiles.read(file).lines().skip(1).findFirst().orElse("").strip();
  }

  public static String encode(String tag, byte[]... parts) {
    return Base64.getEncoder().encodeToString(join(SmallFiles.bytes(tag), join(parts)));
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  static byte[] blake2b(int bits, byte[] message) {
    Blake2bDigest digest = new Blake2bDigest(bits);
    digest.update(message, 0, message.length);
    byte[] hash = new byte[bits / 8];
    digest.doFinal(hash, 0);
    return hash;
  }

  static String keyId(byte[] id) {
    long number = ByteBuffer.wrap(id).order(ByteOrder.LITTLE_ENDIAN).getLong();
    return HexFormat.of().withUpperCase().toHexDigits(number);
  }
}
