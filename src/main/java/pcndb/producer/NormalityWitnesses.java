package pcndb.producer;

import java.util.ArrayList;
import java.util.List;
import pcndb.fields.Matrix;
import pcndb.integers.Primes;
import pcndb.producer.Certificate.NormalityWitness;

/** The determinants that schema/certificate-format.md stores for a PCN root. */
final class NormalityWitnesses {
  private NormalityWitnesses() {}

  static List<NormalityWitness> of(Root root) {
    List<NormalityWitness> witnesses = new ArrayList<>();
    for (int d : Primes.divisors(root.degree())) {
      root.checkTime();
      int determinant = determinant(root, d);
      if (determinant == 0) {
        throw new IllegalStateException(
            "the tests of normality disagree for " + root.ring().modulus() + " at d = " + d);
      }
      witnesses.add(new NormalityWitness(d, determinant));
    }
    return witnesses;
  }

  private static int determinant(Root root, int d) {
    int n = root.degree();
    if (d == n) {
      // The rows u, u², …, u^n form the matrix of multiplication by u.
      return root.norm();
    }
    int[] gamma = d == 1 ? new int[0] : root.norm(d);
    int[][] rows = new int[n][];
    for (int row = 0; row < n; row++) {
      if (row % d == 0) {
        rows[row] = root.conjugate(row);
      } else {
        rows[row] = new int[n];
        root.ring().multiply(rows[row - 1], gamma, rows[row]);
      }
    }
    return Matrix.ofRows(root.field(), rows).determinant();
  }
}
