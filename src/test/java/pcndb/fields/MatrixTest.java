package pcndb.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.fields.kernel.Echelon;

class MatrixTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 809993})
  void fastDeterminantsAreThoseOfPlainElimination(int q) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    for (int n : new int[] {1, 2, 3, 7, 30, 63, 64, 65, 65, 65, 130}) {
      int[][] rows = new int[n][];
      for (int i = 0; i < n; i++) {
        rows[i] = random.ints(n, 0, q).toArray();
      }
      Echelon plain = new Echelon(Fields.arithmetic(field), n);
      Arrays.stream(rows).forEach(plain::add);
      assertThat(Matrix.ofRows(field, rows).determinant()).isEqualTo(plain.determinant());
    }
  }

  private static Matrix random(FiniteField field, int height, int width, Random random) {
    return Matrix.ofRows(
        field,
        IntStream.range(0, height)
            .mapToObj(i -> random.ints(width, 0, field.q()).toArray())
            .toArray(int[][]::new));
  }

  /** Laplace's expansion of the rows from {@code row} on, in the columns not yet used. */
  private static int expand(Matrix m, int row, int usedColumns) {
    FiniteField field = m.field();
    int sum = row == m.rowCount() ? 1 : 0;
    for (int j = 0, sign = 1; j < m.columnCount(); j++) {
      if (((usedColumns >> j) & 1) == 0) {
        int minor = expand(m, row + 1, usedColumns | (1 << j));
        sum = field.add(sum, field.multiply(sign, field.multiply(m.get(row, j), minor)));
        sign = field.negate(sign);
      }
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8, 9, 27, 256, 19372651, 2147483647})
  void determinantsMatchLaplace(int q) {
    Random random = new Random(q);
    for (int trial = 0; trial < 120; trial++) {
      int n = 1 + (trial % 6);
      Matrix m = random(FiniteField.of(q), n, n, random);
      assertThat(m.determinant()).as("%s", m).isEqualTo(expand(m, 0, 0));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void kernelsHoldExactlyTheSolutions(int q) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    for (int trial = 0; trial < 100; trial++) {
      int width = 1 + random.nextInt(5);
      int inner = 1 + random.nextInt(5);
      Matrix m =
          random(field, 1 + random.nextInt(6), inner, random)
              .multiply(random(field, inner, width, random));
      List<int[]> kernel = m.kernel();
      long solutions =
          IntStream.range(0, (int) Math.pow(q, width))
              .mapToObj(k -> IntStream.iterate(k, x -> x / q).limit(width).map(x -> x % q))
              .filter(v -> IntStream.of(m.apply(v.toArray())).allMatch(x -> x == 0))
              .count();
      assertThat((long) Math.pow(q, kernel.size())).as("%s", m).isEqualTo(solutions);
      assertThat(m.rank()).isEqualTo(width - kernel.size()).isEqualTo(m.transpose().rank());
      kernel.forEach(v -> assertThat(m.apply(v)).containsOnly(0));
      if (!kernel.isEmpty()) {
        assertThat(Matrix.ofRows(field, kernel.toArray(int[][]::new)).rank())
            .isEqualTo(kernel.size());
      }
    }
  }

  @Test
  void refusesSizesThatDoNotFit() {
    FiniteField field = FiniteField.of(5);
    Matrix wide = Matrix.ofRows(field, new int[] {1, 2});
    assertThatThrownBy(wide::determinant).hasMessageContaining("square");
    assertThatThrownBy(() -> wide.multiply(wide)).hasMessageContaining("columns");
    assertThatThrownBy(() -> Matrix.ofRows(field, new int[] {5})).hasMessageContaining("code");
  }
}
