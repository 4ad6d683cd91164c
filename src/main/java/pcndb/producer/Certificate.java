package pcndb.producer;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimalityProof;

/**
 * The smallest PCN polynomial of a pair with its evidence, as schema/certificate-format.md defines
 * it.
 *
 * @param pair the base field and the degree
 * @param modulus the Conway polynomial as text, null for prime q
 * @param polynomial the polynomial as text
 * @param weight its number of nonzero coefficients
 * @param factors the factorization of q^n − 1, by rising prime
 * @param normality one witness for each divisor of n, rising
 * @param proofs every proof step that the factors reach, by rising prime
 */
public record Certificate(
    Pair pair,
    @Nullable String modulus,
    String polynomial,
    int weight,
    List<WitnessedFactor> factors,
    List<NormalityWitness> normality,
    List<PrimalityProof> proofs) {

  /**
   * A prime power of q^n − 1, and where u^((q^n−1)/prime) first differs from 1.
   *
   * @param prime the prime
   * @param exponent its multiplicity
   * @param witnessIndex the index of the coordinate
   * @param witnessValue the code of the coordinate
   */
  public record WitnessedFactor(
      BigInteger prime, int exponent, int witnessIndex, int witnessValue) {}

  /**
   * The evidence of normality over one intermediate field.
   *
   * @param d the field's degree over F_q
   * @param determinant the code of a nonzero determinant
   */
  public record NormalityWitness(int d, int determinant) {}

  /** Copies the lists. */
  public Certificate {
    factors = List.copyOf(factors);
    normality = List.copyOf(normality);
    proofs = List.copyOf(proofs);
  }
}
