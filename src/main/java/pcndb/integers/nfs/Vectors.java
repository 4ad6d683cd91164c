package pcndb.integers.nfs;

import java.util.ArrayList;
import java.util.List;

/** Euclidean geometry in a few dimensions, for the lattices of ideals and units. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** The multiple of {@code direction} that is nearest to {@code vector}. */
  static double coefficient(double[] vector, double[] direction) {
    return dot(vector, direction) / dot(direction, direction);
  }

  /** Subtracts {@code multiple} times {@code direction} from {@code vector}. */
  static void subtract(double[] vector, double multiple, double[] direction) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] -= multiple * direction[i];
    }
  }

  /** The part of {@code vector} at right angles to some mutually orthogonal vectors. */
  static double[] orthogonalPart(double[] vector, List<double[]> orthogonal) {
    double[] part = vector.clone();
    for (double[] direction : orthogonal) {
      subtract(part, coefficient(part, direction), direction);
    }
    return part;
  }

  /** All nonzero vectors with entries in [−bound, bound], one of each pair v, −v. */
  static List<long[]> box(int dimension, int bound) {
    int side = 2 * bound + 1;
    int count = (int) Math.pow(side, dimension);
    List<long[]> box = new ArrayList<>();
    for (int code = count / 2 + 1; code < count; code++) {
      long[] vector = new long[dimension];
      for (int i = 0, rest = code; i < dimension; i++, rest /= side) {
        vector[i] = (long) (rest % side) - bound;
      }
      box.add(vector);
    }
    return box;
  }
}
