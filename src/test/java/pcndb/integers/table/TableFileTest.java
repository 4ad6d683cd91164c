package pcndb.integers.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TableFileTest {
  private static final List<String> JUNK =
      List.of("", "# 5 7", "x", " ", "-3 4", "123456789012345678901234567890 5", "\u00ff\0");

  @Test
  void bisectionFindsEveryLineAmongMalformedOnes() {
    Random random = new Random(1);
    for (int sample = 0; sample < 300; sample++) {
      Map<Integer, List<BigInteger>> expected = new HashMap<>();
      StringBuilder text = new StringBuilder();
      for (int p = 0; p < sample % 40; p++) {
        while (random.nextInt(3) == 0) {
          text.append(JUNK.get(random.nextInt(JUNK.size()))).append('\n');
        }
        if (random.nextBoolean()) {
          BigInteger divisor = new BigInteger(1 + random.nextInt(200), random);
          expected.put(p, List.of(divisor, BigInteger.TEN));
          text.append(p + " " + divisor + " 10").append(random.nextBoolean() ? "\n" : "\r\n");
        }
      }
      TableFile file = of(sample % 2 == 0 ? text.toString() : text.toString().stripTrailing());
      for (int p = 0; p < 42; p++) {
        assertThat(file.divisors(p)).as("%s", text).isEqualTo(expected.getOrDefault(p, List.of()));
      }
    }
  }

  @Test
  void rewritingSortsAndReplacesLines() throws IOException {
    StringWriter out = new StringWriter();
    of("11 1\n2 5 oops 6\n# note\n7 8\n3 9\n2 7")
        .writeWith(
            Map.of(7, List.of(), 3, List.of(BigInteger.TEN), 5, List.of(BigInteger.TWO)), out);
    assertThat(out).hasToString("2 5 6 7\n3 10\n5 2\n11 1\n");
  }

  private static TableFile of(String text) {
    return new TableFile(text.getBytes(ISO_8859_1));
  }
}
