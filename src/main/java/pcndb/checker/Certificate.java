package pcndb.checker;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcndb.checker.algebra.PrimeStep;

/**
 * A certificate as it is stored, with nothing about it established yet. The lists rise by prime and
 * by d, and {@code proofs} holds every step that the factors reach.
 */
record Certificate(
    Head head, List<Factor> factors, List<Determinant> determinants, List<Proof> proofs) {

  record Head(
      CheckedPair pair, long p, long r, @Nullable String modulus, String polynomial, long weight) {}

  record Factor(
      BigInteger prime, String primeText, long exponent, long witnessIndex, long witnessValue) {}

  record Determinant(long d, long value) {}

  record Proof(String prime, String method, String proof) {
    PrimeStep parse() {
      return PrimeStep.parse(prime, method, proof);
    }
  }
}
