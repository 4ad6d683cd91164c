package pcndb.checker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static pcndb.checker.Tools.minisign;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.bouncycastle.crypto.generators.SCrypt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcndb.checker.signing.Codec;
import pcndb.checker.signing.SecretKey;

/** The checker beside the real minisign. */
class MinisignAgreementTest {
  private static final byte[] MESSAGE = {'a', 0, (byte) 0xff, '\r', '\n'};
  private static final String PASSWORD = " gehéim ";

  @TempDir Path folder;
  private Path key;
  private Path publicKey;
  private Path message;
  private Path signature;
  private SecretKey secret;

  @BeforeEach
  void makeKey() throws IOException {
    key = folder.resolve("key");
    publicKey = folder.resolve("key.pub");
    message = Files.write(folder.resolve("message"), MESSAGE);
    signature = folder.resolve("message.minisig");
    secret = SecretKey.create(key).orElseThrow();
  }

  /** 0 for valid, 1 for invalid and 2 for malformed, as minisign exits. */
  private int ourStatus() {
    try {
      return Minisign.readPublicKey(publicKey).verifies(MESSAGE, signature) ? 0 : 1;
    } catch (CheckerException e) {
      return e.status();
    }
  }

  @Test
  void legacySignaturesVerify() throws IOException {
    assertThat(minisign("-S", "-l", "-s", key, "-m", message)).isZero();
    assertThat(signature).content().contains("\nRW");
    assertThat(ourStatus()).isZero();
    assertThat(secret.publicHalf().verifies(new byte[1], signature)).isFalse();
  }

  @Test
  void malformedSignaturesGetTheSameStatus() throws IOException {
    assumeTrue(Tools.run(List.of("minisign", "-v")).out().contains("0.11"), "another minisign");
    Set<Integer> seen = new HashSet<>();
    for (String text : variants()) {
      Files.writeString(signature, text, ISO_8859_1);
      int theirs = minisign("-V", "-p", publicKey, "-m", message);
      assertThat(ourStatus()).as("%s", text.replace("\r", "\\r")).isEqualTo(theirs);
      seen.add(theirs);
    }
    assertThat(seen).containsExactlyInAnyOrder(0, 1, 2);
  }

  private List<String> variants() {
    String good = secret.sign(MESSAGE, "comment");
    List<String> texts = new ArrayList<>();
    texts.addAll(List.of("", good.strip(), good + good, good.replace("=", ""), "\n" + good));
    texts.addAll(List.of(good.replace("\n", "\r\n"), good.replace("\n", "\r")));
    texts.addAll(List.of(good.replace("\nRU", "\nRW"), good.replace("untrusted", "Untrusted")));
    for (int end = good.indexOf('\n'); end >= 0; end = good.indexOf('\n', end + 1)) {
      for (String extra : List.of(" ", "=", "\n", "\r", "\r\r", "\rjunk", "\0", "AAAA")) {
        texts.add(good.substring(0, end) + extra + good.substring(end));
      }
      for (int back = 1; back <= 3; back++) { // The last digits of base64 have spare bits.
        char changed = (char) (good.charAt(end - back) + 1);
        texts.add(good.substring(0, end - back) + changed + good.substring(end - back + 1));
        texts.add(good.substring(0, end - back) + good.substring(end));
      }
    }
    for (int length = -2; length <= 1; length++) {
      texts.add(good.replaceFirst("signature from.*", "x".repeat(1004 + length)));
      texts.add(secret.sign(MESSAGE, "x".repeat(8174 + length)));
    }
    Random random = new Random(11);
    for (int trial = 0; trial < Integer.getInteger("signatures", 100); trial++) {
      int at = random.nextInt(good.length());
      String put =
          random.nextInt(4) == 0 ? "" : "" + "\n\r\0 =Aa/\t\u00ff".charAt(random.nextInt(10));
      texts.add(good.substring(0, at) + put + good.substring(at + random.nextInt(2)));
    }
    return texts;
  }

  /** Gives the key a password. Minisign's own limits would take a gigabyte. */
  private void protect(long operations, long memory, int n, int p) throws IOException {
    byte[] body = Codec.decode(Files.readAllLines(key).get(1), "Ed\0\0B2", 152);
    Arrays.fill(body, 0, 32, (byte) 7);
    ByteBuffer.wrap(body)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putLong(32, operations)
        .putLong(40, memory);
    byte[] stream =
        SCrypt.generate(PASSWORD.getBytes(UTF_8), Arrays.copyOf(body, 32), n, 8, p, 104);
    for (int i = 0; i < stream.length; i++) {
      body[48 + i] ^= stream[i];
    }
    Files.write(key, List.of("untrusted comment: ", Codec.encode("EdScB2", body)));
  }

  @ParameterizedTest
  @CsvSource({
    "32768, 1048576, 1024, 1",
    "0, 16777216, 1024, 1",
    "100000, 300000, 256, 12",
    "32768, 0, 2, 512"
  })
  void bothUnlockTheSameKey(long operations, long memory, int n, int p) throws IOException {
    protect(operations, memory, n, p);
    byte[] typed = PASSWORD.getBytes(UTF_8);
    SecretKey unlocked = SecretKey.read(key, file -> typed);
    assertThat(typed).as("the password is wiped").containsOnly(0);
    assertThat(unlocked.sign(MESSAGE, "")).isEqualTo(secret.sign(MESSAGE, ""));
    List<Object> sign = List.of("minisign", "-S", "-s", key, "-m", message);
    assertThat(Tools.run(PASSWORD + "\n", sign).status()).isZero();
    assertThat(ourStatus()).isZero();
  }

  @Test
  void thePasswordComesFromStandardInputOnceAndBeforeTheCheck() throws IOException {
    protect(32768, 1 << 20, 1024, 1);
    Path file = Samples.DEGREE_TWO.write(folder);
    assertThat(Outcome.piped(PASSWORD + "\r\n", 0, "sign", file, "--key", key).out())
        .contains("Signed with key " + secret.publicHalf().keyId());
    Files.writeString(file, "no database");
    assertThat(Outcome.piped(PASSWORD.strip(), 2, "sign", file, "--key", key).err())
        .contains("wrong password");
    assertThat(Outcome.piped("", 2, "sign", file, "--key", key).err()).contains("has a password");
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 1024, never end",
    "4000000000, 1024, never end",
    "1073741824, 4e10, 'takes 32768 MiB of memory to check, more than Java has: raise -Xmx'"
  })
  void absurdLimitsAreRefusedUnasked(long operations, double memory, String cause)
      throws IOException {
    assumeTrue(Runtime.getRuntime().maxMemory() < 1L << 35);
    protect(operations, (long) memory, 2, 1);
    assertThatThrownBy(
            () ->
                SecretKey.read(
                    key,
                    file -> {
                      throw new AssertionError("asked for the password");
                    }))
        .isInstanceOf(CheckerException.class)
        .hasMessageContaining(cause);
  }
}
