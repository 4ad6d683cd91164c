package pcndb.integers.nfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Independent units of the ring, chosen shortest first. In the supported rings they generate all
 * units up to sign; a unit outside their span would only cost a relation.
 */
final class UnitGroup {
  private static final double TOLERANCE = 1e-6;

  private final List<Generator> basis = new ArrayList<>();
  private final List<double[]> orthogonal = new ArrayList<>();

  UnitGroup(RealCyclotomicRing ring) {
    new ReducedLattice(ring, 1, 0)
        .elementsOfNorm(1, Vectors.box(ring.degree(), 2))
        .map(unit -> new Generator(ring, unit))
        .sorted(Comparator.comparingDouble(unit -> Vectors.dot(unit.logs, unit.logs)))
        .forEachOrdered(this::addIfIndependent);
  }

  private void addIfIndependent(Generator unit) {
    double[] part = Vectors.orthogonalPart(unit.logs, orthogonal);
    if (Vectors.dot(part, part) > TOLERANCE) {
      basis.add(unit);
      orthogonal.add(part);
    }
  }

  List<Generator> basis() {
    return basis;
  }

  /** The exponents in the basis of the unit with these logarithms, if it lies in the span. */
  Optional<byte[]> exponents(double[] logs) {
    double[] rest = logs.clone();
    byte[] exponents = new byte[basis.size()];
    for (int i = exponents.length - 1; i >= 0; i--) {
      exponents[i] = (byte) Math.round(Vectors.coefficient(rest, orthogonal.get(i)));
      Vectors.subtract(rest, exponents[i], basis.get(i).logs);
    }
    return Vectors.dot(rest, rest) < TOLERANCE ? Optional.of(exponents) : Optional.empty();
  }
}
