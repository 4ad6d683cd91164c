package pcndb.checker.judge;

/**
 * A step of a primality proof, in the text of a row of prime_proofs.
 *
 * @param prime the prime in decimal
 * @param method n-1 or ecpp
 * @param proof integers separated by single spaces
 */
public record ProofStep(String prime, String method, String proof) {}
