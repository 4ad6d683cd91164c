package pcndb.integers.primality;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pcndb.integers.primality.Discriminants.Discriminant;
import pcndb.integers.small.Roots;

/** The orders of the curves modulo a prime N that have complex multiplication by a given D. */
final class CurveOrders {
  private final Residues ring;
  private final ModularRoots roots;
  private final BigInteger n;
  private final BigInteger largestTrace;
  private final Map<Integer, List<BigInteger>> known = new HashMap<>();
  private final Map<Integer, Boolean> isResidue = new HashMap<>();
  private final Map<Integer, long[]> squareRoots = new HashMap<>();

  CurveOrders(Residues ring, ModularRoots roots) {
    this.ring = ring;
    this.roots = roots;
    n = ring.modulus();
    largestTrace = Roots.floor(n.shiftLeft(2), 2);
  }

  /** N + 1 ± t for each solution of 4N = t² + |D|v². Mostly there is none. */
  List<BigInteger> of(Discriminant d) {
    return known.computeIfAbsent(d.value(), value -> solve(d));
  }

  private List<BigInteger> solve(Discriminant d) {
    // By genus theory a solution needs every prime discriminant to be a square modulo N.
    for (Integer factor : d.primeFactors()) {
      if (!isResidue.computeIfAbsent(factor, p -> Squares.jacobi(p, n) == 1)) {
        return List.of();
      }
    }
    BigInteger t = cornacchia(d);
    BigInteger[] quotient =
        n.shiftLeft(2).subtract(t.multiply(t)).divideAndRemainder(BigInteger.valueOf(-d.value()));
    if (quotient[1].signum() != 0) {
      return List.of();
    }
    BigInteger middle = n.add(ONE);
    return Squares.exactRoot(quotient[0]).stream()
        .flatMap(v -> traces(d.value(), t, v))
        .flatMap(trace -> Stream.of(middle.subtract(trace), middle.add(trace)))
        .toList();
  }

  /** The only t that can solve the equation. */
  private BigInteger cornacchia(Discriminant d) {
    long[] product = ring.of(1);
    for (Integer factor : d.primeFactors()) {
      long[] root = squareRoots.computeIfAbsent(factor, p -> roots.squareRoot(ring.of(p)));
      ring.multiply(product, root, product);
    }
    BigInteger root = ring.value(product);
    BigInteger parityOfD = root.testBit(0) == (d.value() % 2 != 0) ? root : n.subtract(root);
    return Euclid.firstRemainderAtMost(n.shiftLeft(1), parityOfD, largestTrace);
  }

  /** The extra units of D = −3 and D = −4 give more solutions. */
  private static Stream<BigInteger> traces(int d, BigInteger t, BigInteger v) {
    BigInteger triple = v.add(v.shiftLeft(1));
    return switch (d) {
      case -3 -> Stream.of(t, t.add(triple).shiftRight(1), t.subtract(triple).shiftRight(1));
      case -4 -> Stream.of(t, v.shiftLeft(1));
      default -> Stream.of(t);
    };
  }
}
