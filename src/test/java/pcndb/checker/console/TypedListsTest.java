package pcndb.checker.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.checker.Scope;

class TypedListsTest {
  private static String text(List<Scope.Range> ranges) {
    return ranges.stream()
        .map(range -> range.min() + (range.min() == range.max() ? "" : ".." + range.max()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2^31-1 | 2147483647
          809,993 | 809993
          2,147,483,647 | 2147483647
          101,103 | 101 103
          3, 121 | 3 121
          2,3,5..3**4 | 2 3 5..81
          1,000..2,000 | 1000..2000
          7,009..7,100, 2 | 7009..7100 2
          4-9 | 4..9
          2^2,101 | 4 101
          2..10^99 | 2..9223372036854775807
          """)
  void listsOfQ(String typed, String read) {
    assertThat(text(TypedLists.sizes(typed))).isEqualTo(read);
  }

  @Test
  void listsOfDegrees() {
    assertThat(text(TypedLists.degrees("6,100,10-14"))).isEqualTo("6 100 10..14");
    assertThat(text(TypedLists.degrees("6,100"))).isEqualTo("6 100");
    assertThat(text(TypedLists.degrees("1,024"))).isEqualTo("1024");
    assertThat(text(TypedLists.degrees("2..1,024"))).isEqualTo("2..1024");
    assertThat(text(TypedLists.degrees("006,010"))).isEqualTo("6 10");
    assertThat(text(TypedLists.degrees("6,010"))).isEqualTo("6 10");
  }

  @Test
  void twoReadingsAreBothShown() {
    assertThatThrownBy(() -> TypedLists.sizes("3,121")).hasMessageContainingAll("3121", "'3, 121'");
    assertThatThrownBy(() -> TypedLists.sizes("2..100,101")).hasMessageContaining("two readings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1,00", "80,9993", "2^3-9", "10-14", "1e3", "2^2^2", "1.000", "7 3"})
  void anythingElseIsNoNumber(String typed) {
    assertThatThrownBy(() -> TypedLists.number("--max-q", typed))
        .hasMessageStartingWith("--max-q takes a number");
  }
}
