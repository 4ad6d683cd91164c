package pcndb.integers.nfs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** An ideal of the ring, with a basis that is LLL-reduced under the real embeddings. */
final class ReducedLattice {
  private static final double LOVASZ = 0.99;

  private final RealCyclotomicRing ring;
  private final List<long[]> basis = new ArrayList<>();

  /** The ideal (norm, θ − root); the whole ring if {@code norm} is 1. */
  ReducedLattice(RealCyclotomicRing ring, int norm, int root) {
    this.ring = ring;
    long power = 1;
    for (int i = 0; i < ring.degree(); i++) {
      long[] element = new long[ring.degree()];
      element[i] = 1;
      element[0] = i == 0 ? norm : -power;
      basis.add(element);
      power = power * root % norm;
    }
    reduce();
  }

  /** The elements of the given norm among the combinations of the basis with the given weights. */
  Stream<long[]> elementsOfNorm(int norm, List<long[]> weights) {
    return weights.stream()
        .map(this::combine)
        .filter(element -> Math.round(ring.absoluteNorm(element)) == norm);
  }

  private long[] combine(long[] weights) {
    long[] sum = new long[weights.length];
    for (int i = 0; i < weights.length; i++) {
      addMultiple(sum, weights[i], basis.get(i));
    }
    return sum;
  }

  private void reduce() {
    List<double[]> orthogonal = new ArrayList<>();
    while (orthogonal.size() < basis.size()) {
      int k = orthogonal.size();
      long[] element = basis.get(k);
      for (int j = k - 1; j >= 0; j--) {
        long nearest = Math.round(Vectors.coefficient(ring.embed(element), orthogonal.get(j)));
        addMultiple(element, -nearest, basis.get(j));
      }
      double[] image = ring.embed(element);
      if (k > 0 && isShorter(image, orthogonal.subList(0, k - 1), orthogonal.get(k - 1))) {
        Collections.swap(basis, k, k - 1);
        orthogonal.remove(k - 1);
      } else {
        orthogonal.add(Vectors.orthogonalPart(image, orthogonal));
      }
    }
  }

  private static boolean isShorter(double[] image, List<double[]> earlier, double[] previous) {
    double[] part = Vectors.orthogonalPart(image, earlier);
    return Vectors.dot(part, part) < LOVASZ * Vectors.dot(previous, previous);
  }

  private static void addMultiple(long[] sum, long multiple, long[] element) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += multiple * element[i];
    }
  }
}
