package pcndb.checker.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.checker.PlainField;

class NotationTest {
  private final Random random = new Random(20_15);

  @ParameterizedTest
  @ValueSource(ints = {2, 11, 8, 27})
  void notationRoundTrip(int q) {
    PlainField plain = PlainField.of(q);
    for (int n = 2; n < 30; n++) {
      int[] f = random.ints(n + 1L, 0, q).map(c -> random.nextBoolean() ? c : c % 2).toArray();
      f[n] = 1;
      assertThat(Notation.polynomial(plain.p, f)).isEqualTo(plain.text(f));
      assertThat(Notation.parseMonic(plain.text(f), plain.p, q, n).orElseThrow()).isEqualTo(f);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "x^2+x",
        "x + x^2",
        "2*x^2 + 1",
        "x^3 + x^2",
        "x + 1",
        "x^2 + 3",
        "x^2 + a^2",
        "x^2 + a^99",
        "x^2 + 1*x",
        "x^2 + x^1",
        "x^2 + 0",
        "x^2 + (a)",
        "x^2 + a + 1",
        "x^2 + (a + 1",
        "x^2 + x + x",
        "x^2 + 9999999999*a",
        "x^2 + ١",
        "x^02"
      })
  void onlyTheCanonicalTextIsRead(String text) {
    assertThat(Notation.parseMonic(text, 3, 9, 2)).isEmpty();
  }

  @Test
  void excerptsAreShortAndPlain() {
    assertThat(Notation.excerpt("a\nb é")).isEqualTo("a?b ?");
    assertThat(Notation.excerpt("x".repeat(80))).hasSize(80);
    assertThat(Notation.excerpt("x".repeat(81))).isEqualTo("x".repeat(80) + "...");
  }

  @Test
  void onlyCanonicalIntegersAreRead() {
    BigInteger largest = BigInteger.TWO.pow(4096).subtract(BigInteger.ONE);
    assertThat(Notation.parseInteger(largest.toString())).contains(largest);
    Stream.of("9".repeat(18), "9".repeat(19), "9223372036854775808")
        .forEach(text -> assertThat(Notation.parseInteger(text)).contains(new BigInteger(text)));
    assertThat(Notation.parseInteger("0")).contains(BigInteger.ZERO);
    Stream.of("", "00", "07", "+7", "-7", "7 ", "7a", "٧", largest.add(BigInteger.ONE).toString())
        .forEach(text -> assertThat(Notation.parseInteger(text)).isEmpty());
  }
}
