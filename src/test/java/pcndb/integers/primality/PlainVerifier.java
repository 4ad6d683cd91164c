package pcndb.integers.primality;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import pcndb.integers.PrimalityProof;

/** The rules of schema/certificate-format.md, word for word, on BigInteger alone. */
final class PlainVerifier {
  private record Point(BigInteger x, BigInteger y) {}

  private PlainVerifier() {}

  /** The steps must prove {@code prime}, rise, and hold nothing that is not needed. */
  static void verifyChain(BigInteger prime, List<PrimalityProof> steps) {
    Set<BigInteger> needed = new HashSet<>(Set.of(prime));
    for (PrimalityProof step : steps) {
      verifyStep(step);
      for (BigInteger premise : step.premises()) {
        assertThat(premise).isLessThan(step.prime());
        if (premise.bitLength() > 64) {
          needed.add(premise);
        } else {
          assertThat(premise.isProbablePrime(50)).as("%s is prime", premise).isTrue();
        }
      }
    }
    assertThat(steps.stream().map(PrimalityProof::prime))
        .containsExactlyElementsOf(needed.stream().sorted().toList());
  }

  private static void verifyStep(PrimalityProof step) {
    if (step instanceof PrimalityProof.Elliptic elliptic) {
      verifyElliptic(elliptic);
    } else {
      verifyNMinusOne(step.prime(), step.premises());
    }
  }

  private static void verifyNMinusOne(BigInteger n, List<BigInteger> primes) {
    BigInteger even = n.subtract(ONE);
    List<BigInteger> powers = primes.stream().map(s -> even.gcd(s.pow(n.bitLength()))).toList();
    BigInteger f = powers.stream().reduce(ONE, BigInteger::multiply);
    assertThat(primes).isSorted().doesNotHaveDuplicates();
    assertThat(f.pow(3)).isGreaterThan(n);
    powers.forEach(power -> assertThat(f.divide(power).pow(3)).isLessThanOrEqualTo(n));
    for (BigInteger s : primes) {
      assertThat(LongStream.rangeClosed(2, 1000).mapToObj(BigInteger::valueOf))
          .anyMatch(
              b ->
                  b.modPow(even, n).equals(ONE)
                      && b.modPow(even.divide(s), n).subtract(ONE).gcd(n).equals(ONE));
    }
    if (f.pow(2).compareTo(n) < 0) {
      BigInteger[] c = even.divide(f).divideAndRemainder(f);
      BigInteger discriminant = c[1].pow(2).subtract(c[0].shiftLeft(2));
      assertThat(discriminant.abs().sqrt().pow(2)).isNotEqualTo(discriminant);
    }
  }

  private static void verifyElliptic(PrimalityProof.Elliptic step) {
    BigInteger n = step.prime();
    BigInteger singular =
        step.a().pow(3).shiftLeft(2).add(step.b().pow(2).multiply(BigInteger.valueOf(27)));
    assertThat(singular.multiply(BigInteger.valueOf(6)).gcd(n)).isOne();
    List.of(step.a(), step.b(), step.x())
        .forEach(value -> assertThat(value).isBetween(ZERO, n.subtract(ONE)));
    assertThat(step.y().shiftLeft(1)).isStrictlyBetween(ZERO, n);
    assertThat(step.x().pow(3).add(step.a().multiply(step.x())).add(step.b()).mod(n))
        .isEqualTo(step.y().pow(2).mod(n));
    assertThat(step.order()).isGreaterThanOrEqualTo(n.sqrt().sqrt().add(TWO).pow(2));

    Point point = new Point(step.x(), step.y());
    Point multiple = point;
    BigInteger k = step.order().subtract(ONE);
    for (int bit = k.bitLength() - 2; bit >= 0; bit--) {
      multiple = sum(multiple, multiple, step);
      multiple = k.testBit(bit) ? sum(multiple, point, step) : multiple;
    }
    assertThat(multiple).isEqualTo(new Point(step.x(), n.subtract(step.y())));
  }

  /** Throws unless the denominator is prime to N. */
  private static Point sum(Point p, Point q, PrimalityProof.Elliptic curve) {
    BigInteger n = curve.prime();
    BigInteger rise =
        p.equals(q)
            ? p.x().pow(2).multiply(BigInteger.valueOf(3)).add(curve.a())
            : q.y().subtract(p.y());
    BigInteger run = p.equals(q) ? p.y().shiftLeft(1) : q.x().subtract(p.x());
    BigInteger slope = rise.multiply(run.modInverse(n)).mod(n);
    BigInteger x = slope.pow(2).subtract(p.x()).subtract(q.x()).mod(n);
    return new Point(x, slope.multiply(p.x().subtract(x)).subtract(p.y()).mod(n));
  }
}
