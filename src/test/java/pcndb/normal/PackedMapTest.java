package pcndb.normal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcndb.fields.FiniteField;
import pcndb.fields.Matrix;

class PackedMapTest {
  private static final int LANES = 20;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 7, 17, 127, 257, 65521, 65537, Integer.MAX_VALUE})
  void tablesAgreeWithTheMatrixAcrossWordBoundaries(int p) {
    Random random = new Random(p);
    int perWord = new Packing(p, 1).digitsPerWord();
    for (int size : new int[] {1, perWord, perWord + 1, (2 * perWord) + 1}) {
      Packing packing = new Packing(p, size);
      int[][] images = new int[size][];
      Arrays.setAll(images, i -> random.ints(size, 0, p).toArray());
      Matrix matrix = Matrix.ofRows(FiniteField.of(p), images).transpose();
      PackedMap map =
          new PackedMap(
              packing, Arrays.stream(images).map(v -> pack(packing, v)).toArray(long[][]::new));

      int[] vector = new int[size];
      Arrays.fill(vector, p - 1);
      long[][] batch = new long[packing.words()][LANES];
      for (int word = 0; word < batch.length; word++) {
        batch[word][0] = pack(packing, vector)[word];
      }
      map.fillOrbit(batch);
      long[][] next = new long[packing.words()][LANES];
      map.apply(batch, next);
      for (int lane = 0; lane < LANES; lane++) {
        assertThat(lane(batch, lane)).isEqualTo(pack(packing, vector));
        vector = matrix.apply(vector);
        assertThat(lane(next, lane)).isEqualTo(pack(packing, vector));
      }
    }
  }

  private static long[] lane(long[][] batch, int lane) {
    return Arrays.stream(batch).mapToLong(words -> words[lane]).toArray();
  }

  private static long[] pack(Packing packing, int[] digits) {
    long[] packed = new long[packing.words()];
    for (int i = 0; i < digits.length; i++) {
      packing.put(packed, i, digits[i]);
    }
    return packed;
  }
}
