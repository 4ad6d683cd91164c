package pcndb.checker.read;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckedPair;
import pcndb.checker.Claim;
import pcndb.checker.algebra.Notation;
import pcndb.checker.algebra.PrimeStep;

/**
 * A certificate as it is stored, with nothing about it established yet. The lists rise by prime and
 * by d, and {@code proofs} holds every step that the factors reach.
 */
public record Certificate(
    Head head, List<Factor> factors, List<Determinant> determinants, List<Proof> proofs) {

  public record Head(
      CheckedPair pair, long p, long r, @Nullable String modulus, String polynomial, long weight) {}

  public record Factor(
      BigInteger prime, String primeText, long exponent, long witnessIndex, long witnessValue) {}

  public record Determinant(long d, long value) {}

  public record Proof(String prime, String method, String proof) {
    public PrimeStep parse() {
      return PrimeStep.parse(prime, method, proof);
    }

    public Rejection invalid(PrimeStep.Invalid cause) {
      return new Rejection(
          Claim.PRIMALITY,
          "the proof of " + Notation.excerpt(prime) + " is invalid: " + cause.getMessage());
    }
  }
}
