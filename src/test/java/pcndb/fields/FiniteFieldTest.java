package pcndb.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.integers.PrimePower;
import pcndb.support.InputException;
import pcndb.support.Workers;

class FiniteFieldTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9, 125, 256, 65537, 177147, 10201, 4157521, 1073741827, 2147483647})
  void arithmeticFollowsTheDefinition(int q) {
    FiniteField field = FiniteField.of(q);
    int[] values =
        IntStream.concat(IntStream.of(0, 1, q - 2, q - 1), new Random(q).ints(12, 0, q)).toArray();
    for (int a : values) {
      assertThat(field.add(a, field.negate(a))).isZero();
      assertThat(field.power(a, q)).isEqualTo(a);
      assertThat(field.power(a, 3)).isEqualTo(field.multiply(a, field.multiply(a, a)));
      for (int b : values) {
        assertThat(field.add(a, b)).isEqualTo(Schoolbook.add(field, a, b));
        assertThat(field.multiply(a, b)).isEqualTo(Schoolbook.multiply(field, a, b));
        assertThat(field.add(field.subtract(a, b), b)).isEqualTo(a);
        if (b != 0) {
          assertThat(field.multiply(field.divide(a, b), b)).isEqualTo(a);
          assertThat(field.power(b, -1)).isEqualTo(field.inverse(b));
        }
      }
    }
    assertThat(field.power(0, 0)).isOne();
    assertThatThrownBy(() -> field.inverse(0)).isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 9, 177147, 10201, 4157521, 65537, 268435459, 1073741827, 2147483647})
  void lazySumsNeverOverflow(int q) {
    FiniteField field = FiniteField.of(q);
    int[] random = new Random(q).ints(301, 0, q).toArray();
    int[] largest = IntStream.generate(() -> q - 1).limit(301).toArray();
    int[] ones = IntStream.generate(() -> 1).limit(301).toArray();
    for (int[] a : new int[][] {random, largest, ones}) {
      int expected = 0;
      for (int length = 0; length < 300; length++) {
        assertThat(field.dot(a, 1, largest, 0, length)).isEqualTo(expected);
        expected = field.add(expected, field.multiply(a[length + 1], q - 1));
      }
      int[] sum = largest.clone();
      field.addMultiple(sum, 0, q - 1, a, 0, 301);
      assertThat(sum)
          .isEqualTo(
              Arrays.stream(a).map(x -> field.add(q - 1, field.multiply(q - 1, x))).toArray());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7, 97, 103, 127})
  void squaresOfPrimesAgreeWithTheirTables(int p) {
    FiniteField digits = new Fields.Quadratic(new PrimePower(p, 2));
    FiniteField tables = new Fields.Tables(new PrimePower(p, 2));
    Function<FiniteField, int[]> facts =
        field ->
            IntStream.range(1, p * p)
                .flatMap(
                    a ->
                        IntStream.of(
                            field.isSquare(a) ? 1 : 0,
                            field.isPrimitive(a) ? 1 : 0,
                            field.inverse(a),
                            field.power(a, p)))
                .toArray();
    assertThat(facts.apply(digits)).isEqualTo(facts.apply(tables));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9, 16, 31, 41, 49, 81})
  void squaresAndGeneratorsAreRecognised(int q) {
    FiniteField field = FiniteField.of(q);
    for (int a = 0; a < q; a++) {
      int element = a;
      Set<Integer> powers = new HashSet<>();
      IntStream.range(1, q).forEach(e -> powers.add(field.power(element, e)));
      assertThat(field.isPrimitive(a)).isEqualTo(a != 0 && powers.size() == q - 1);
      assertThat(field.isSquare(a))
          .isEqualTo(IntStream.range(0, q).anyMatch(b -> field.multiply(b, b) == element));
    }
    assertThat(field.isPrimitive(field.primitiveElement())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "2, a + 1",
    "7, a + 4",
    "9, a^2 + 2*a + 2",
    "64, a^6 + a^4 + a^3 + a + 1",
    "243, a^5 + 2*a + 1",
    "256, a^8 + a^4 + a^3 + a^2 + 1",
    "3^12, a^12 + a^6 + a^5 + a^4 + a^2 + 2",
    "2^16, a^16 + a^5 + a^3 + a^2 + 1",
    "2^22, a^22 + a^12 + a^11 + a^10 + a^9 + a^8 + a^6 + a^5 + 1"
  })
  void conwayPolynomialsAreTheKnownOnes(String q, String expected) {
    assertThat(Conway.polynomial(PrimePower.parse(q)).toString("a")).isEqualTo(expected);
  }

  /** A copy for each thread would be 4 GB. */
  @Test
  void manyThreadsShareTheTablesOfLargeFields() {
    List<Integer> sizes = List.of(1 << 22, 1 << 21, 157 * 157 * 157);
    List<Integer> asked = IntStream.range(0, 128).mapToObj(i -> sizes.get(i % 3)).toList();
    for (FiniteField field : Workers.map(asked, 128, FiniteField::of)) {
      assertThat(field).isSameAs(FiniteField.of(field.q()));
    }
  }

  @Test
  void unsupportedSizesAreRefused() {
    assertThatThrownBy(() -> FiniteField.of(12)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> FiniteField.of(1L << 23)).isInstanceOf(InputException.class);
  }
}
