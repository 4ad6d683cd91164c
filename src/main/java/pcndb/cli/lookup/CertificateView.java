package pcndb.cli.lookup;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.stream.Collectors;
import pcndb.cli.terminal.Terminal;
import pcndb.integers.Factorization;
import pcndb.integers.PrimalityProof;
import pcndb.integers.PrimePower;
import pcndb.producer.Certificate;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;

/** A certificate for people. Its text may come from a stranger's file. */
final class CertificateView {
  private CertificateView() {}

  static void printResult(Certificate c, PrintWriter out) {
    PrimePower field = c.pair().field();
    String modulus = c.modulus();
    out.println(Terminal.oneLine(c.polynomial()));
    out.println(
        "field: F_"
            + field.q()
            + (modulus == null
                ? ""
                : " = F_" + field.p() + "[a]/(" + Terminal.oneLine(modulus) + ")"));
    Factorization order =
        new Factorization(
            c.factors().stream()
                .map(f -> new Factorization.Factor(f.prime(), f.exponent()))
                .toList());
    out.println("order: " + field.q() + "^" + c.pair().n() + " - 1 = " + order);
  }

  static void printEvidence(Certificate c, PrintWriter out) {
    out.println();
    out.println("Below, u is a root, and each element of F_q is written as a number, its code:");
    out.println("  " + explainCodes(c.pair().field()));
    out.println("primitivity: for each prime l, u^((q^n - 1)/l) is not 1");
    for (WitnessedFactor f : c.factors()) {
      out.println(
          "  l = "
              + f.prime()
              + ": its coefficient of u^"
              + f.witnessIndex()
              + " is "
              + f.witnessValue());
    }
    out.println("normality: for each d | n, the conjugates of u over F_(q^d) are a basis");
    for (NormalityWitness w : c.normality()) {
      out.println("  d = " + w.d() + ": determinant " + w.determinant());
    }
    out.println("primality: Miller-Rabin settles the primes below 2^64");
    c.proofs().forEach(proof -> out.println("  " + proof.prime() + ": " + describe(proof)));
  }

  private static String explainCodes(PrimePower field) {
    int p = field.p();
    return field.r() == 1
        ? "its residue, from 0 to " + (p - 1)
        : "the digits of the code in base %s are the coefficients in a, so %s is a + 1"
            .formatted(p, p + 1);
  }

  private static String describe(PrimalityProof proof) {
    if (proof instanceof PrimalityProof.Elliptic e) {
      return "ECPP, with the point (%s, %s) of prime order %s on y^2 = x^3 + %s*x + %s"
          .formatted(e.x(), e.y(), e.order(), e.a(), e.b());
    }
    return "N - 1 test, with the primes "
        + proof.premises().stream().map(BigInteger::toString).collect(Collectors.joining(", "));
  }
}
