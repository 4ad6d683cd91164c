package pcndb.tables.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;
import pcndb.tables.read.Claim;
import pcndb.tables.read.ClaimParser;
import pcndb.tables.read.Description;
import pcndb.tables.read.Entry;
import pcndb.tables.read.TableReader;

/** What GAP, FLINT and NTL really print. The programs that made the samples lie beside them. */
class ToolOutputTest {
  @ParameterizedTest
  @ValueSource(strings = {"printed-by-gap.txt", "printed-by-flint-and-ntl.txt"})
  void readsItTypedAndFromAFile(String name) throws IOException {
    String[] samples;
    try (InputStream bytes = getClass().getResourceAsStream(name)) {
      samples = new String(bytes.readAllBytes(), UTF_8).strip().substring(2).split("\n= ", -1);
    }
    assertThat(samples).hasSizeGreaterThan(50);
    for (String sample : samples) {
      String[] words = sample.split("[ \n]", 4);
      Optional<PrimePower> field = Optional.of(PrimePower.parse(words[0]));
      Notation notation = words[1].equals("ntl") ? Notation.NTL : Notation.AUTO;
      Description description =
          new Description(
              field,
              Optional.empty(),
              "",
              Conventions.UNSTATED.with(notation),
              Optional.empty(),
              Optional.empty());
      ClaimParser parser = new ClaimParser("", description);
      List<String> warnings = new ArrayList<>();
      String printed = words[3];
      if (words[1].equals("refused")) {
        assertThatThrownBy(() -> parser.parse(printed, "", "", warnings::add), sample)
            .isInstanceOf(InputException.class);
        continue;
      }
      List<Integer> codes = Arrays.stream(words[2].split(",")).map(Integer::valueOf).toList();
      Claim typed = parser.parse(printed, "", "", warnings::add);
      assertThat(typed.subject().polynomial()).as(sample).isEqualTo(codes);
      assertThat(warnings).as(sample).isEmpty();
      List<Object> rows = new ArrayList<>();
      new TableReader(description, headings -> false)
          .read(
              new ByteArrayInputStream((printed + "\n" + printed).getBytes(UTF_8)),
              entry -> rows.add(entry instanceof Entry.Row row ? parser.parse(row) : entry));
      assertThat(rows).as(sample).containsExactly(typed, typed);
    }
  }
}
