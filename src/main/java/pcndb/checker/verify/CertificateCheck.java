package pcndb.checker.verify;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import pcndb.checker.Claim;
import pcndb.checker.algebra.Budget;
import pcndb.checker.algebra.Conway;
import pcndb.checker.algebra.Field;
import pcndb.checker.algebra.Memory;
import pcndb.checker.algebra.Notation;
import pcndb.checker.algebra.Orbit;
import pcndb.checker.algebra.Polynomials;
import pcndb.checker.algebra.Replay;
import pcndb.checker.algebra.Ring;
import pcndb.checker.algebra.SmallIntegers;
import pcndb.checker.read.Certificate;
import pcndb.checker.read.Certificate.Determinant;
import pcndb.checker.read.Certificate.Factor;
import pcndb.checker.read.Rejection;

/** Establishes the claims of one certificate in turn, or throws a {@link Rejection}. */
public final class CertificateCheck {
  private final Certificate certificate;
  private final int n;
  private final int p;
  private final int r;
  private final int q;
  private final int[] f;
  private final List<BigInteger> primes;

  /** The claim being worked on, to be named if time runs out. */
  private Claim current = Claim.PRIMALITY;

  /** Checks the field and the form of the polynomial, which takes next to no time. */
  public CertificateCheck(Certificate certificate) {
    Certificate.Head head = certificate.head();
    long size = Field.size(head.p(), head.r());
    if (size == 0 || size != head.pair().q()) {
      throw new Rejection(
          Claim.FIELD,
          "p = %s and r = %s do not give q as a prime below 2^31 or a prime power up to 2^22"
              .formatted(head.p(), head.r()));
    }
    this.certificate = certificate;
    this.n = (int) head.pair().n(); // The reader has refused any degree beyond the limits.
    this.p = (int) head.p();
    this.r = (int) head.r();
    this.q = (int) size;
    this.primes = certificate.factors().stream().map(Factor::prime).toList();
    String conway = r == 1 ? null : Notation.modulus(Conway.polynomial(p, r));
    if (!Objects.equals(conway, head.modulus())) {
      throw new Rejection(
          Claim.MODULUS,
          r == 1 ? "a prime field takes no modulus" : "the Conway polynomial is " + conway);
    }
    Optional<int[]> parsed = Notation.parseMonic(head.polynomial(), p, q, n);
    if (parsed.isEmpty()) {
      throw new Rejection(
          Claim.POLYNOMIAL,
          "'%s' is not a monic polynomial of degree %s in the format's notation"
              .formatted(Notation.excerpt(head.polynomial()), n));
    }
    this.f = parsed.get();
    if (Polynomials.weight(f) != head.weight()) {
      throw new Rejection(
          Claim.POLYNOMIAL, "its weight is " + Polynomials.weight(f) + ", not " + head.weight());
    }
  }

  /**
   * Checks everything else, once the heap has room for it. The wait does not count as time spent.
   */
  void verify(ProofLedger proofs, Duration limit) {
    Memory.withRoomFor(
        p,
        r,
        n,
        () -> {
          verify(proofs, new Budget(limit));
          return true;
        });
  }

  /** Each step relies on the ones before it. */
  public void verify(ProofLedger proofs, Budget budget) {
    try {
      checkProduct();
      checkPrimes(proofs, budget);
      current = Claim.IRREDUCIBILITY;
      Ring ring = Ring.of(Conway.field(p, r), f, budget);
      if (!ring.isIrreducible()) {
        throw new Rejection(current, "the polynomial is reducible");
      }
      Orbit root = new Orbit(ring, ring.x());
      current = Claim.PRIMITIVITY;
      checkPrimitive(root.cofactorPowers(primes));
      current = Claim.NORMALITY;
      checkCompletelyNormal(root);
      current = Claim.MINIMALITY;
      Optional<int[]> earlier = new Replay(ring.field, n, primes, budget).earlierThan(f);
      if (earlier.isPresent()) {
        throw new Rejection(
            current, Notation.polynomial(p, earlier.get()) + " is PCN and comes earlier");
      }
    } catch (Budget.Spent e) {
      throw new Rejection(current, true, "the time budget ran out");
    }
  }

  /** Divides q^n − 1 down to 1, so that a huge exponent costs nothing. */
  private void checkProduct() {
    BigInteger rest = Orbit.groupOrder(q, n);
    for (Factor factor : certificate.factors()) {
      if (factor.prime().compareTo(BigInteger.TWO) < 0) {
        throw new Rejection(Claim.PRIMALITY, factor.prime() + " is not prime");
      }
      if (factor.exponent() < 1) {
        throw new Rejection(
            Claim.FACTORIZATION, "the exponent of " + factor.prime() + " is below 1");
      }
      for (long i = 0; i < factor.exponent(); i++) {
        BigInteger[] division = rest.divideAndRemainder(factor.prime());
        if (division[1].signum() != 0) {
          throw new Rejection(
              Claim.FACTORIZATION,
              factor.prime() + "^" + factor.exponent() + " does not fit into q^n - 1");
        }
        rest = division[0];
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      throw new Rejection(
          Claim.FACTORIZATION, "the factor " + Notation.excerpt(rest.toString()) + " is missing");
    }
  }

  /** The reader has found a proof for each large factor, and for each large prime in a proof. */
  private void checkPrimes(ProofLedger proofs, Budget budget) {
    for (BigInteger prime : primes) {
      if (SmallIntegers.isSmall(prime) && !SmallIntegers.isPrime(prime.longValue())) {
        throw new Rejection(Claim.PRIMALITY, prime + " is not prime");
      }
    }
    for (Certificate.Proof proof : certificate.proofs()) {
      proofs.require(proof, budget);
    }
  }

  private void checkPrimitive(Map<BigInteger, int[]> powers) {
    for (BigInteger prime : primes) {
      if (Ring.isOne(Objects.requireNonNull(powers.get(prime)))) {
        throw new Rejection(current, "the root is not primitive: u^((q^n-1)/" + prime + ") = 1");
      }
    }
    for (Factor factor : certificate.factors()) {
      int[] power = Objects.requireNonNull(powers.get(factor.prime()));
      int index = 0;
      while (power[index] == (index == 0 ? 1 : 0)) {
        index++;
      }
      if (index != factor.witnessIndex() || power[index] != factor.witnessValue()) {
        throw new Rejection(
            Claim.PRIMITIVITY_WITNESS,
            "for the prime %s it is index %s, value %s"
                .formatted(factor.prime(), index, power[index]));
      }
    }
  }

  /** The root is primitive, so each of its norms generates its field and 0 means "not normal". */
  private void checkCompletelyNormal(Orbit root) {
    List<Determinant> computed =
        Arrays.stream(SmallIntegers.divisors(n))
            .mapToObj(d -> new Determinant(d, root.determinant(d, root.norm(d))))
            .toList();
    for (Determinant determinant : computed) {
      if (determinant.value() == 0) {
        throw new Rejection(current, "the root is not normal over F_{q^" + determinant.d() + "}");
      }
    }
    for (Determinant determinant : computed) {
      if (!certificate.determinants().contains(determinant)) {
        throw new Rejection(
            Claim.NORMALITY_WITNESS,
            "for d = " + determinant.d() + " the determinant is " + determinant.value());
      }
    }
    if (certificate.determinants().size() != computed.size()) {
      throw new Rejection(Claim.NORMALITY_WITNESS, "there is a row whose d does not divide n");
    }
  }
}
