package pcndb.checker.signing;

import static pcndb.checker.signing.Codec.ID_BYTES;
import static pcndb.checker.signing.Codec.KEY_BYTES;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.bouncycastle.crypto.generators.SCrypt;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import pcndb.checker.CheckerException;

/**
 * A secret key in minisign's format. Keys are made without a password, and read with or without.
 */
public final class SecretKey {
  /** The signature algorithm, the key derivation (none, or scrypt), and the checksum algorithm. */
  private static final String PLAIN = "Ed\0\0B2";

  private static final String PROTECTED = "EdScB2";

  private static final int SALT_BYTES = 32;

  /** The salt, and scrypt's limits on operations and memory. */
  private static final int DERIVATION_BYTES = SALT_BYTES + 2 * Long.BYTES;

  /** The identifier, the seed and the public key. Their checksum follows them. */
  private static final int PAIR_BYTES = ID_BYTES + 2 * KEY_BYTES;

  private static final int BODY_BYTES = DERIVATION_BYTES + PAIR_BYTES + KEY_BYTES;

  /** 32 times what minisign asks for. More than this is damage, and would look like a hang. */
  private static final long MAX_OPERATIONS = 1L << 30;

  private final byte[] id;
  private final byte[] seed;
  private final byte[] publicKey = new byte[KEY_BYTES];

  private SecretKey(byte[] id, byte[] seed) {
    this.id = id;
    this.seed = seed;
    Ed25519.generatePublicKey(seed, 0, publicKey, 0);
  }

  /** Makes a key of mode 0600, with its public half beside it, unless the file exists. */
  public static Optional<SecretKey> create(Path file) {
    if (Files.exists(file)) {
      return Optional.empty();
    }
    SecureRandom random = new SecureRandom();
    byte[] id = new byte[ID_BYTES];
    byte[] seed = new byte[KEY_BYTES];
    random.nextBytes(id);
    random.nextBytes(seed);
    SecretKey key = new SecretKey(id, seed);
    String body = Codec.encode(PLAIN, new byte[DERIVATION_BYTES], key.pairAndChecksum());
    if (!SmallFiles.createSecret(file, Codec.UNTRUSTED + "pcndb secret key\n" + body + "\n")) {
      return Optional.empty();
    }
    Path beside = publicPath(file);
    if (Files.exists(beside)) { // The signatures of a lost key still need its public half.
      String earlier = SmallFiles.read(beside);
      Path kept = SmallFiles.withSuffix(file, "." + SmallFiles.fingerprint(earlier) + ".pub");
      SmallFiles.replace(kept, earlier);
    }
    SmallFiles.replace(beside, key.publicHalf().publicKeyFile());
    return Optional.of(key);
  }

  public static Path publicPath(Path file) {
    return SmallFiles.withSuffix(file, ".pub");
  }

  /** Calls for the password only if the key has one. */
  public static SecretKey read(Path file, Function<Path, byte[]> password) {
    String line = Codec.keyLine(file);
    boolean locked = Codec.decode(line, PROTECTED, BODY_BYTES).length > 0;
    byte[] body = Codec.decode(line, locked ? PROTECTED : PLAIN, BODY_BYTES);
    if (body.length == 0) {
      throw new CheckerException(file + " is not a minisign secret key");
    }
    byte[] stored = Arrays.copyOfRange(body, DERIVATION_BYTES, BODY_BYTES);
    if (locked) {
      byte[] stream = keyStream(file, body, password);
      for (int i = 0; i < stored.length; i++) {
        stored[i] ^= stream[i];
      }
    }
    SecretKey key =
        new SecretKey(
            Arrays.copyOf(stored, ID_BYTES),
            Arrays.copyOfRange(stored, ID_BYTES, ID_BYTES + KEY_BYTES));
    // Without a password, minisign leaves the checksum blank.
    int compared = locked ? stored.length : PAIR_BYTES;
    if (!Arrays.equals(key.pairAndChecksum(), 0, compared, stored, 0, compared)) {
      throw new CheckerException(
          locked
              ? "wrong password for " + file
              : file + " is damaged: the halves of the key do not match");
    }
    return key;
  }

  /** scrypt with r = 8, and the N and p that libsodium derives from the two limits. */
  private static byte[] keyStream(Path file, byte[] body, Function<Path, byte[]> password) {
    ByteBuffer limits = ByteBuffer.wrap(body).order(ByteOrder.LITTLE_ENDIAN);
    long operations = limits.getLong(SALT_BYTES);
    long memory = limits.getLong(SALT_BYTES + Long.BYTES);
    if (operations < 0 || operations > MAX_OPERATIONS || memory < 0) {
      throw new CheckerException(file + " is damaged: its key derivation would never end");
    }
    long blocks = Math.max(operations, 1 << 15) / 32;
    long n = Math.max(2, Long.highestOneBit(Math.min(blocks, memory / 1024)));
    long p = Math.max(operations, 1 << 15) < memory / 32 ? 1 : blocks / n;
    CheckerException tooSmall =
        new CheckerException(
            "the password of %s takes %s MiB of memory to check, more than Java has: raise -Xmx"
                .formatted(file, n / 1024));
    if (n * 1024 > Runtime.getRuntime().maxMemory()) {
      throw tooSmall;
    }
    byte[] typed = password.apply(file);
    try {
      byte[] salt = Arrays.copyOf(body, SALT_BYTES);
      return SCrypt.generate(typed, salt, (int) n, 8, (int) p, PAIR_BYTES + KEY_BYTES);
    } catch (OutOfMemoryError e) {
      throw tooSmall;
    } catch (IllegalArgumentException e) {
      throw new CheckerException(file + " is damaged: scrypt refuses its limits");
    } finally {
      Arrays.fill(typed, (byte) 0);
    }
  }

  private byte[] pairAndChecksum() {
    byte[] pair = Codec.join(id, seed, publicKey);
    return Codec.join(pair, Codec.blake2b(256, Codec.join(SmallFiles.bytes("Ed"), pair)));
  }

  public PublicKey publicHalf() {
    return new PublicKey(id, publicKey);
  }

  public String sign(byte[] message, String comment) {
    return publicHalf().sign(seed, message, comment);
  }
}
